/* From pin edges to whole bytes. */
#ifndef SIM_MODULE_BUS_H
#define SIM_MODULE_BUS_H

#include "lcd12864_sim.h"

enum {
    LOW_LINES = 0x0F,
    HIGH_LINES = 0xF0,
    BUSY_FLAG = 0x80,
    LEFT_CHIP = 1, /* and the ST7920 */
    RIGHT_CHIP = 2,
    BOTH_CHIPS = 3
};

typedef struct {
    bool started;
    lcd12864_sim_pins_t host;
    int64_t host_since;
    uint16_t pull_ups;
    uint16_t levels; /* as the chips see them */
    uint16_t moved;  /* pins that have ever changed */
    int64_t reset_fell;
    int64_t reset_rose;
} wires_t;

typedef struct {
    int64_t rose; /* E */
    int64_t rose_before;
    int64_t fell;
    int64_t control_changed;
    int64_t control_set_up; /* at the last rise */
    int64_t data_changed;
    int64_t control_held_from; /* the fall that ended the last strobe */
    int64_t data_held_from;
    bool control_moved; /* since E rose */
    bool sampled;       /* by the host, since E rose */
    bool lingering;     /* the last strobe was a read, and RW is still high */
    uint8_t lingering_value;
    /* The strobe before this one, which on a 4-bit bus held the high nibble. */
    int64_t first_rose;
    uint16_t first_levels;
    uint8_t first_value;
} parallel_t;

typedef enum {
    FRAMER_HUNTING,
    FRAMER_IN_ONES,
    FRAMER_IN_HEADER,
    FRAMER_IN_PAYLOAD,
    FRAMER_IN_READ
} framer_state_t;

typedef enum {
    FRAMER_NOTHING,
    FRAMER_BYTE,
    FRAMER_READ_SYNC,
    FRAMER_BAD_SYNC,
    FRAMER_CUT_SHORT
} framer_event_t;

/* Finds serial frames in a stream of bits. All zeros is its idle state. */
typedef struct {
    framer_state_t state;
    uint16_t bits; /* the latest is bit 0 */
    uint8_t count; /* of bits in this state, or of this byte */
    uint8_t ones;  /* in a row, up to 8 */
    bool is_data;
    uint64_t bytes; /* since the sync */
} framer_t;

typedef struct {
    framer_t framer;
    int64_t rose; /* SCLK, while selected */
    int64_t fell;
    int64_t data_changed;
    int64_t selected;
    int64_t byte_started;
    bool has_clocked;
    bool first_one_missed; /* SCLK was high already when the first bit was to be clocked in */
} serial_t;

typedef struct {
    lcd12864_sim_transfer_kind_t kind;
    uint8_t value;
    uint8_t chips;
    bool after_sync;
    bool ignores_busy;
    int64_t started;
} access_t;

/* `before` holds the levels that `sim->wires.levels` replaced. */
void lcdsim_parallel_edges(lcd12864_sim_t *sim, uint16_t before);
void lcdsim_serial_edges(lcd12864_sim_t *sim, uint16_t before);
void lcdsim_parallel_sample(lcd12864_sim_t *sim);
/* The module's side of the data lines while the host's pins are at `levels`. */
lcd12864_sim_pins_t lcdsim_parallel_output(const lcd12864_sim_t *sim, uint16_t levels);

framer_event_t lcdsim_framer_shift(framer_t *framer, bool bit);

/* Hands a whole byte to the chips, and tells the listener. */
void lcdsim_transfer(lcd12864_sim_t *sim, const access_t *access);

static inline lcd12864_sim_transfer_kind_t kind_of(uint16_t levels)
{
    if (levels & LCD12864_SIM_RW) {
        return levels & LCD12864_SIM_RS ? LCD12864_SIM_DATA_READ : LCD12864_SIM_STATUS_READ;
    }
    return levels & LCD12864_SIM_RS ? LCD12864_SIM_DATA_WRITE : LCD12864_SIM_INSTRUCTION;
}

static inline bool is_reading(uint16_t levels)
{
    return (levels & LCD12864_SIM_RW) && (levels & LCD12864_SIM_E);
}

/* The 16 bits after a sync byte are DDDD0000 DDDD0000. */
static inline uint8_t payload_of(uint16_t bits)
{
    return (uint8_t)((bits >> 8 & 0xF0) | (bits >> 4 & 0x0F));
}

static inline uint16_t padding_of(uint16_t bits)
{
    return bits & 0x0F0F;
}

/* Shifts a bit in. A byte of zeros does not count, since any line at rest gives one. */
static inline bool ends_sound_frame(framer_t *framer, bool bit)
{
    return lcdsim_framer_shift(framer, bit) == FRAMER_BYTE && padding_of(framer->bits) == 0 &&
           framer->bits != 0;
}

#endif
