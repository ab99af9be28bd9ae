/* Looks inside a module model, and breaks it on purpose. */
#ifndef LCD12864_SIM_INSPECT_H
#define LCD12864_SIM_INSPECT_H

#include "lcd12864_sim.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A byte's index is 2 * word + (0 high, 1 low) on the ST7920, where a GDRAM word is 16 * Y + X,
 * and 64 * page + column on a KS0108. */
typedef enum {
    LCD12864_SIM_DDRAM,    /* ST7920, 128 bytes */
    LCD12864_SIM_CGRAM,    /* ST7920, 128 bytes */
    LCD12864_SIM_GDRAM,    /* ST7920, 2048 bytes */
    LCD12864_SIM_LEFT_RAM, /* KS0108, 512 bytes */
    LCD12864_SIM_RIGHT_RAM /* KS0108, 512 bytes */
} lcd12864_sim_ram_t;

typedef struct {
    bool display_on;
    bool cursor_on;
    bool blink_on;
    bool eight_bits;      /* DL */
    bool extended;        /* RE */
    bool graphics_on;     /* G */
    bool scroll_selected; /* SR */
    bool counts_up;       /* I/D */
    bool shifts_on_write; /* S */
    bool standby;
    bool reversed;
    uint8_t reversed_row;   /* of DDRAM, 0-3 */
    uint8_t scroll;         /* dot rows, 0-63 */
    uint8_t shift;          /* words to the left, 0-15 */
    lcd12864_sim_ram_t ram; /* the one last addressed */
    uint8_t address;        /* AC: a word of DDRAM or CGRAM, or X in GDRAM */
    uint8_t gdram_y;
    bool low_byte_next;
    bool gdram_x_next;
    bool low_nibble_next;
    bool dummy_read_next;
    bool busy;
} lcd12864_sim_st7920_t;

typedef struct {
    bool display_on;
    uint8_t page;
    uint8_t column;
    uint8_t start_line;
    uint8_t output; /* what the next data read returns */
    bool busy;
} lcd12864_sim_ks0108_t;

/* False if the module has the other controller. `half` is 0 for the left chip, 1 for the right. */
bool lcd12864_sim_st7920(const lcd12864_sim_t *sim, lcd12864_sim_st7920_t *state);
bool lcd12864_sim_ks0108(const lcd12864_sim_t *sim, unsigned half, lcd12864_sim_ks0108_t *state);

/* A RAM's bytes, live until the model is destroyed. NULL and size 0 if the module has no such RAM.
 * `size` may be NULL. */
const uint8_t *lcd12864_sim_ram(const lcd12864_sim_t *sim, lcd12864_sim_ram_t ram, size_t *size);

typedef struct {
    uint64_t time_ns;
    uint32_t program_address;
    uint8_t value;
    bool by_clear; /* set by the Clear instruction, not by a data write */
} lcd12864_sim_write_t;

/* The write that last set a byte. False if it still holds power-on noise, or does not exist. */
bool lcd12864_sim_last_write(const lcd12864_sim_t *sim, lcd12864_sim_ram_t ram, size_t index,
                             lcd12864_sim_write_t *write);

typedef struct {
    lcd12864_sim_ram_t ram;
    uint16_t index;
    uint8_t mask; /* the dot's bit; FFH for a character code */
} lcd12864_sim_source_t;

#define LCD12864_SIM_MAX_SOURCES 3

/* The RAM bytes under a dot at the present scroll and shift, shown or not; returns how many.
 * ST7920: DDRAM, GDRAM, then CGRAM if the cell holds a custom glyph. KS0108: one. */
size_t lcd12864_sim_sources(const lcd12864_sim_t *sim, unsigned x, unsigned y,
                            lcd12864_sim_source_t sources[LCD12864_SIM_MAX_SOURCES]);

/* Cheap. While it stays the same, so do the glass and the text. */
uint64_t lcd12864_sim_glass_version(const lcd12864_sim_t *sim);

/* All zeros is a sound module. Data lines are masks with DB0 as bit 0, and fail in both
 * directions. */
typedef struct {
    bool absent;
    uint8_t dead_halves; /* KS0108: bit 0 left, bit 1 right; they neither listen nor answer */
    uint8_t stuck_high;
    uint8_t stuck_low;
    uint8_t shorted; /* joined to each other: a low on one pulls all of them low */
} lcd12864_sim_faults_t;

/* Replaces the faults from now on. */
void lcd12864_sim_set_faults(lcd12864_sim_t *sim, const lcd12864_sim_faults_t *faults);

#ifdef __cplusplus
}
#endif

#endif
