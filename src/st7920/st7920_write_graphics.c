#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_write_graphics(lcd12864_t *lcd, uint8_t x, uint8_t y,
                                                 const uint8_t *bytes, uint8_t count)
    LCD12864_STACKED
{
    if (!IS_GRAPHICS_RUN(x, y, count)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    if (count) {
        lcd12864_st7920_enter_graphics(LCD);
        lcd12864_st7920_seek_graphics(LCD, x >> 4, y);
        BUS_WRITE(LCD12864_BUS_DATA, bytes, count);
    }
    return lcd12864_finish(LCD);
}
