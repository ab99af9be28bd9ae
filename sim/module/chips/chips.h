/* The controllers: registers, RAM, and the way from RAM to the glass. */
#ifndef SIM_MODULE_CHIPS_H
#define SIM_MODULE_CHIPS_H

#include "lcd12864_sim_inspect.h"

#include "rom/rom.h"

/* Where each RAM starts in memory_t. */
enum {
    DDRAM_START = 0,
    CGRAM_START = 128,
    GDRAM_START = 256,
    MEMORY_SIZE = 2304,
    KS0108_RAM_SIZE = 512
};

typedef struct {
    uint8_t bytes[MEMORY_SIZE];
    bool written[MEMORY_SIZE];
    lcd12864_sim_write_t writes[MEMORY_SIZE];
} memory_t;

typedef struct {
    lcd12864_sim_st7920_t registers;
    uint8_t last_data;     /* what a dummy read returns */
    bool first_strobe_ran; /* as a whole byte, because the bus was still 8 bits wide */
} st7920_t;

typedef lcd12864_sim_ks0108_t ks0108_t;

typedef enum {
    ACTION_NONE,
    ACTION_UNSELECTED,
    ACTION_IN_RESET,
    ACTION_DROPPED,
    ACTION_UNDEFINED,
    ACTION_STATUS,
    ACTION_WRITE,
    ACTION_READ,
    ACTION_DUMMY_READ,
    ACTION_CLEAR,
    ACTION_HOME,
    ACTION_ENTRY_MODE,
    ACTION_DISPLAY_CONTROL,
    ACTION_SHIFT,
    ACTION_FUNCTION_SET,
    ACTION_CGRAM_ADDRESS,
    ACTION_CGRAM_ADDRESS_BARRED,
    ACTION_DDRAM_ADDRESS,
    ACTION_STANDBY,
    ACTION_SCROLL_SELECT,
    ACTION_REVERSE,
    ACTION_SLEEP,
    ACTION_SCROLL,
    ACTION_ICON_ADDRESS,
    ACTION_GDRAM_Y,
    ACTION_GDRAM_X,
    ACTION_ON_OFF,
    ACTION_COLUMN,
    ACTION_PAGE,
    ACTION_START_LINE,
    ACTION_COUNT
} action_t;

typedef struct {
    action_t action;
    uint8_t value;
    uint16_t place; /* in memory_t, of a data write or read */
} meaning_t;

enum {
    FUNCTION_DL = 0x10,
    FUNCTION_RE = 0x04,
    FUNCTION_G = 0x02
};

void lcdsim_store(lcd12864_sim_t *sim, unsigned place, uint8_t value, bool by_clear);

void lcdsim_st7920_reset(lcd12864_sim_t *sim);
action_t lcdsim_st7920_decode(const lcd12864_sim_st7920_t *chip, uint8_t code);
void lcdsim_st7920_execute(lcd12864_sim_t *sim, lcd12864_sim_transfer_kind_t kind, uint8_t value);
uint8_t lcdsim_st7920_answer(const lcd12864_sim_t *sim, bool is_data);
/* The byte of memory_t that the next data write or read is for. */
unsigned lcdsim_st7920_place(const lcd12864_sim_st7920_t *chip);

/* NULL if the module's ROM has no such 16x16 character. */
const glyph_t *lcdsim_wide_glyph(const lcd12864_sim_t *sim, uint8_t lead, uint8_t trail);
void lcdsim_st7920_glass(const lcd12864_sim_t *sim, lcd12864_sim_glass_t *glass);
size_t lcdsim_st7920_sources(const lcd12864_sim_t *sim, unsigned x, unsigned y,
                             lcd12864_sim_source_t *sources);
bool lcdsim_st7920_blinks_now(const lcd12864_sim_t *sim);

void lcdsim_ks0108_reset(lcd12864_sim_t *sim);
action_t lcdsim_ks0108_decode(uint8_t code);
void lcdsim_ks0108_execute(lcd12864_sim_t *sim, uint8_t chips, lcd12864_sim_transfer_kind_t kind,
                           uint8_t value);
uint8_t lcdsim_ks0108_answer(const lcd12864_sim_t *sim, uint8_t chips, bool is_data);
unsigned lcdsim_ks0108_place(const lcd12864_sim_t *sim, unsigned half);
void lcdsim_ks0108_glass(const lcd12864_sim_t *sim, lcd12864_sim_glass_t *glass);
lcd12864_sim_source_t lcdsim_ks0108_source(const lcd12864_sim_t *sim, unsigned x, unsigned y);

static inline unsigned start_of(lcd12864_sim_ram_t ram)
{
    static const uint16_t starts[] = {DDRAM_START, CGRAM_START, GDRAM_START, 0, KS0108_RAM_SIZE};
    return starts[ram];
}

static inline unsigned place_of(lcd12864_sim_source_t source)
{
    return start_of(source.ram) + source.index;
}

#endif
