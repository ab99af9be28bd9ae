#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_standby(lcd12864_t *lcd, uint8_t on) LCD12864_STACKED
{
    /* Any instruction wakes the chip, and this one changes nothing. */
    return lcd12864_st7920_instruct(LCD, EXTENDED, on ? STANDBY : SELECT_SCROLL);
}

lcd12864_status_t lcd12864_st7920_sleep(lcd12864_t *lcd, uint8_t on) LCD12864_STACKED
{
    return lcd12864_st7920_instruct(LCD, EXTENDED, on ? SLEEP : WAKE);
}
