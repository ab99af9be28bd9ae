#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_read_graphics(lcd12864_t *lcd, uint8_t x, uint8_t y,
                                                uint8_t *bytes, uint8_t count) LCD12864_STACKED
{
    if (!(WIRING & LCD12864_WIRING_RW)) {
        return LCD12864_ERROR_WRITE_ONLY;
    }
    if (!IS_GRAPHICS_RUN(x, y, count)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    if (count) {
        lcd12864_st7920_enter_graphics(LCD);
        lcd12864_st7920_seek_graphics(LCD, x >> 4, y);
        lcd12864_read_run(LCD, LCD12864_BUS_DATA, bytes, count);
    }
    return lcd12864_finish(LCD);
}
