#include "st7920_internal.h"

/* The steps, in order; those with no name force the basic set. Each sends at most one byte. */
#define STEP_FIRST_PROBE 2
#define STEP_SECOND_PROBE 3
#define STEP_SECOND_ECHO 4
#define STEP_AFTER_PHASE 5
#define STEP_ENTRY_MODE 7
#define STEP_DISPLAY 8
#define STEP_HOME 9
#define STEP_FIRST_SPACE 10
#define STEP_HIDDEN_SPACE (STEP_FIRST_SPACE + 64)
#define STEP_EXTENDED (STEP_FIRST_SPACE + 128)
#define STEP_SELECT_SCROLL (STEP_EXTENDED + 1)
#define STEP_SCROLL (STEP_EXTENDED + 2)
#define STEP_LAST_REVERSE (STEP_EXTENDED + 4)

#define FIRST_PROBE 0x10
#define SECOND_PROBE 0x02
#define READABLE_4BIT (LCD12864_WIRING_ST7920_4BIT | LCD12864_WIRING_RW)

/* The search of lcd12864_st7920_align_nibbles, a byte at a time: unless the status gives back both
 * addresses, the chip is a nibble out. */
static uint8_t probe_phase(lcd12864_t *lcd, uint8_t step) LCD12864_STACKED
{
    if ((WIRING & READABLE_4BIT) != READABLE_4BIT || (LCD->settings & NO_ECHO)) {
        return STEP_AFTER_PHASE;
    }
    BUS_WAIT_US(UNPOLLED_US);
    if (step != STEP_FIRST_PROBE &&
        BUS_READ(BUS_INSTRUCTION) != (step == STEP_SECOND_PROBE ? FIRST_PROBE : SECOND_PROBE)) {
        BUS_WAIT_US(UNPOLLED_US);
        BUS_PUT(LCD12864_BUS_UNPOLLED | LCD12864_BUS_NIBBLE, FUNCTION_SET);
        return STEP_AFTER_PHASE;
    }
    if (step != STEP_SECOND_ECHO) {
        BUS_PUT(LCD12864_BUS_UNPOLLED,
                DDRAM_ADDRESS | (step == STEP_FIRST_PROBE ? FIRST_PROBE : SECOND_PROBE));
    }
    return (uint8_t)(step + 1);
}

uint8_t lcd12864_st7920_resync_step(lcd12864_t *lcd, uint8_t step) LCD12864_STACKED
{
    if (step >= STEP_FIRST_PROBE && step < STEP_AFTER_PHASE) {
        return probe_phase(LCD, step);
    }
    if (step < STEP_ENTRY_MODE) {
        lcd12864_st7920_force_basic(LCD);
    } else if (step == STEP_ENTRY_MODE) {
        lcd12864_st7920_send(LCD, ENTRY_MODE | LCD12864_ST7920_FORWARD);
    } else if (step == STEP_DISPLAY) {
        lcd12864_st7920_send(LCD, DISPLAY_INSTRUCTION);
        if (LCD->flags & TEXT_USED) {
            return STEP_EXTENDED;
        }
    } else if (step == STEP_HOME) {
        lcd12864_st7920_send(LCD, HOME);
    } else if (step < STEP_EXTENDED) {
        /* Spaces, not Clear, which would hold the next step up for 1.6 ms. */
        BUS_PUT(LCD12864_BUS_DATA, ' ');
        if (step == STEP_HIDDEN_SPACE - 1 && LCD->scroll == 0) {
            return STEP_EXTENDED;
        }
    } else if (step == STEP_EXTENDED) {
        lcd12864_st7920_enter(LCD, EXTENDED);
    } else if (step == STEP_SELECT_SCROLL) {
        lcd12864_st7920_send(LCD, SELECT_SCROLL);
    } else if (step == STEP_SCROLL) {
        lcd12864_st7920_send(LCD, SCROLL_ADDRESS | LCD->scroll);
        if (LCD->flags & REVERSE_USED) {
            return 0;
        }
    } else {
        /* As in the start-up: twice, on the row that the scroll has just taken off the glass. */
        lcd12864_st7920_send(LCD, (uint8_t)(REVERSE | (((LCD->scroll >> 4) + 3) & 3)));
    }
    return step == STEP_LAST_REVERSE ? 0 : (uint8_t)(step + 1);
}

lcd12864_status_t lcd12864_st7920_resync(lcd12864_t *lcd)
{
    uint8_t step = 0;
    lcd12864_settle(LCD);
    do {
        step = lcd12864_st7920_resync_step(LCD, step);
    } while (step);
    return lcd12864_finish(LCD);
}
