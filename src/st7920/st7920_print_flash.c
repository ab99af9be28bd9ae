#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_print_flash(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                              const char *text) LCD12864_STACKED
{
    return lcd12864_st7920_print_text(LCD, column, line, TEXT_IN_FLASH(text));
}
