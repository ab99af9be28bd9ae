#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_display(lcd12864_t *lcd, uint8_t flags) LCD12864_STACKED
{
    if (flags >= DISPLAY_CONTROL) {
        return LCD12864_ERROR_ARGUMENT;
    }
    LCD->settings = (uint8_t)((LCD->settings & ~DISPLAY_BITS) | flags);
    return lcd12864_st7920_instruct(LCD, BASIC, DISPLAY_INSTRUCTION);
}
