#include "ks0108_internal.h"

static void send_gathered(lcd12864_t *lcd, const view_t *view, uint8_t page, uint8_t row,
                          uint8_t rows) LCD12864_STACKED
{
    uint8_t column;
    for (column = 0; column < view->width; column++) {
        const uint8_t x = (uint8_t)(view->x + column);
        const uint8_t dots =
            lcd12864_gather(&view->source, (uint16_t)(view->source_x + column),
                            (uint16_t)(view->source_y + row), rows, GATHER_DOWN | GATHER_REVERSED);
        if (column == 0 || x == HALF_WIDTH) {
            lcd12864_ks0108_seek(LCD, x, page);
        }
        BUS_PUT((uint8_t)(LCD12864_BUS_DATA | CHIP_AT(x)), (uint8_t)(dots >> (8 - rows)));
    }
}

lcd12864_status_t lcd12864_ks0108_show_part(lcd12864_t *lcd, int16_t x, int16_t y,
                                            const lcd12864_bitmap_t *bitmap,
                                            const lcd12864_part_t *part) LCD12864_STACKED
{
    view_t view;
    const uint8_t *native = NULL;
    uint8_t page;
    uint8_t row;
    if ((uint16_t)y & 7u) {
        return LCD12864_ERROR_ARGUMENT;
    }
    if (!lcd12864_view(&view, x, y, bitmap, part)) {
        return LCD12864_OK;
    }
    if ((view.source.flags & LCD12864_PAGES) && !(view.source_y & 7)) {
        native =
            view.source.bytes + (size_t)(view.source_y >> 3) * view.source.pitch + view.source_x;
    }
    lcd12864_settle(LCD);
    for (row = 0, page = view.y >> 3; row < view.height; row = (uint8_t)(row + 8), page++) {
        const uint8_t rest = (uint8_t)(view.height - row);
        if (native && rest >= 8) {
            native += row ? view.source.pitch : 0;
            lcd12864_ks0108_write_run(LCD,
                                      LCD12864_BUS_DATA | (view.source.flags & LCD12864_IN_FLASH),
                                      view.x, page, native, view.width);
        } else {
            send_gathered(LCD, &view, page, row, rest < 8 ? rest : 8);
        }
    }
    return lcd12864_finish(LCD);
}
