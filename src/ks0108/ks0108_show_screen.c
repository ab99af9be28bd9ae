#include "ks0108_internal.h"

lcd12864_status_t lcd12864_ks0108_show_screen(lcd12864_t *lcd, const lcd12864_bitmap_t *bitmap)
{
    uint8_t kind = lcd12864_screen_kind(bitmap, LCD12864_PAGES);
    const uint8_t *columns = bitmap->bytes;
    uint8_t half = 0;
    if (!kind) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_settle(LCD);
    do {
        const uint8_t chip = kind & LCD12864_BUS_RIGHT;
        BUS_PUT(chip, SET_PAGE | half >> 1);
        BUS_PUT(chip, SET_COLUMN);
        BUS_WRITE(kind, columns, HALF_WIDTH);
        columns += HALF_WIDTH;
        kind ^= LCD12864_BUS_RIGHT;
    } while (++half != 2 * PAGES);
    return lcd12864_finish(LCD);
}
