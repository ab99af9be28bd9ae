#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_reverse(lcd12864_t *lcd, uint8_t line) LCD12864_STACKED
{
    if (line >= LCD12864_ST7920_LINES) {
        return LCD12864_ERROR_ARGUMENT;
    }
    LCD->flags |= REVERSE_USED;
    return lcd12864_st7920_instruct(LCD, EXTENDED,
                                    (uint8_t)(REVERSE | PAGE_OFFSET >> 4 | (line & 1)));
}
