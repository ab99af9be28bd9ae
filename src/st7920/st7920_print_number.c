#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_print_number(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                               int32_t value, uint8_t decimals, uint8_t width)
    LCD12864_STACKED
{
    char text[LCD12864_NUMBER_SIZE];
    return lcd12864_st7920_print(LCD, column, line,
                                 lcd12864_format_number(text, value, decimals, width));
}
