#include "st7920_internal.h"

/* The steps, in order. Each sends at most one byte, except the search for a 4-bit bus's phase. */
#define STEP_FIND_PHASE 2
#define STEP_ENTRY_MODE 5
#define STEP_DISPLAY 6
#define STEP_HOME 7
#define STEP_FIRST_SPACE 8
#define STEP_HIDDEN_SPACE (STEP_FIRST_SPACE + 64)
#define STEP_EXTENDED (STEP_FIRST_SPACE + 128)
#define STEP_SELECT_SCROLL (STEP_EXTENDED + 1)
#define STEP_SCROLL (STEP_EXTENDED + 2)
#define STEP_LAST_REVERSE (STEP_EXTENDED + 4)

uint8_t lcd12864_st7920_resync_step(lcd12864_t *lcd, uint8_t step) LCD12864_STACKED
{
    if (step == STEP_FIND_PHASE) {
        lcd12864_st7920_find_phase(LCD);
    } else if (step < STEP_ENTRY_MODE) {
        lcd12864_st7920_force_basic(LCD);
    } else if (step == STEP_ENTRY_MODE) {
        lcd12864_st7920_send(LCD, ENTRY_MODE | LCD12864_ST7920_FORWARD);
    } else if (step == STEP_DISPLAY) {
        lcd12864_st7920_send(LCD, LCD->display_control);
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
