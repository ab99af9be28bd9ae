#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_graphics(lcd12864_t *lcd, uint8_t on) LCD12864_STACKED
{
    if (on) {
        LCD->flags &= (uint8_t)~GRAPHICS_HIDDEN;
        lcd12864_st7920_enter_graphics(LCD);
    } else {
        /* RE first: the datasheet forbids changing it together with G. */
        lcd12864_st7920_enter(LCD, EXTENDED);
        LCD->flags |= GRAPHICS_HIDDEN;
        LCD->function_set &= (uint8_t)~GRAPHICS_ON;
        lcd12864_st7920_send(LCD, LCD->function_set);
    }
    return lcd12864_finish(LCD);
}
