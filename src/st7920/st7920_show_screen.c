#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_show_screen(lcd12864_t *lcd, const lcd12864_bitmap_t *bitmap)
{
    const uint8_t kind = lcd12864_screen_kind(bitmap, LCD12864_ROWS);
    const uint8_t *row = bitmap->bytes;
    uint8_t y = 0;
    if (!kind) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_st7920_enter_graphics(LCD);
    do {
        /* The counter runs straight on from row y into row y + 32. */
        lcd12864_st7920_seek_graphics(LCD, 0, y);
        BUS_WRITE(kind, row, ROW_BYTES);
        BUS_WRITE(kind, row + HALF_HEIGHT * ROW_BYTES, ROW_BYTES);
        row += ROW_BYTES;
    } while (++y != HALF_HEIGHT);
    return lcd12864_finish(LCD);
}
