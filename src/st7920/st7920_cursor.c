#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_set_cursor(lcd12864_t *lcd, uint8_t column, uint8_t line)
    LCD12864_STACKED
{
    if (!IS_TEXT_PLACE(column, line)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    return lcd12864_st7920_instruct(LCD, BASIC,
                                    (uint8_t)(DDRAM_ADDRESS | TEXT_ADDRESS(column, line) >> 1));
}

lcd12864_status_t lcd12864_st7920_home(lcd12864_t *lcd)
{
    return lcd12864_st7920_instruct(LCD, BASIC, HOME);
}

lcd12864_status_t lcd12864_st7920_shift(lcd12864_t *lcd, uint8_t what) LCD12864_STACKED
{
    if (what & (uint8_t)~LCD12864_ST7920_TEXT_RIGHT) {
        return LCD12864_ERROR_ARGUMENT;
    }
    return lcd12864_st7920_instruct(LCD, BASIC, SHIFT | what);
}
