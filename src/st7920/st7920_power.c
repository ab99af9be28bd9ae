#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_standby(lcd12864_t *lcd, uint8_t on) LCD12864_STACKED
{
    /* Any instruction wakes the chip, and this one changes nothing. */
    return lcd12864_st7920_instruct(LCD, EXTENDED, on ? STANDBY : SELECT_SCROLL);
}

lcd12864_status_t lcd12864_st7920_sleep(lcd12864_t *lcd, uint8_t on) LCD12864_STACKED
{
    if (on) {
        return lcd12864_st7920_instruct(LCD, EXTENDED, SLEEP);
    }
    /* Chips without sleep take this for display control, so that must be put back. */
    lcd12864_st7920_enter(LCD, EXTENDED);
    lcd12864_st7920_send(LCD, WAKE);
    return lcd12864_st7920_instruct(LCD, BASIC, DISPLAY_INSTRUCTION);
}
