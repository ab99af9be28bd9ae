#include "st7920_internal.h"

#define LINE_HEIGHT 16

lcd12864_status_t lcd12864_st7920_highlight(lcd12864_t *lcd, uint8_t line, uint8_t on)
    LCD12864_STACKED
{
    uint8_t y = (uint8_t)(line * LINE_HEIGHT);
    uint8_t count;
    if (line >= LCD12864_ST7920_LINES) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_st7920_enter_graphics(LCD);
    do {
        lcd12864_st7920_seek_graphics(LCD, 0, y);
        for (count = ROW_BYTES; count; count--) {
            BUS_PUT(LCD12864_BUS_DATA, on ? 0xFF : 0x00);
        }
    } while (++y % LINE_HEIGHT);
    return lcd12864_finish(LCD);
}
