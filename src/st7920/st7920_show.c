#include "st7920_internal.h"

/* Sends the dots of a row from `done` on, and the padding to a whole word. */
static void send_gathered(lcd12864_t *lcd, const view_t *view, uint8_t row, uint8_t done)
    LCD12864_STACKED
{
    const uint8_t width = view->width;
    for (; done < width || (done & 15); done = (uint8_t)(done + 8)) {
        const uint8_t rest = (uint8_t)(width - done);
        BUS_PUT(LCD12864_BUS_DATA,
                done >= width ? 0
                              : lcd12864_gather(&view->source, (uint16_t)(view->source_x + done),
                                                (uint16_t)(view->source_y + row),
                                                rest < 8 ? rest : 8, GATHER_ACROSS));
    }
}

lcd12864_status_t lcd12864_st7920_show_part(lcd12864_t *lcd, int16_t x, int16_t y,
                                            const lcd12864_bitmap_t *bitmap,
                                            const lcd12864_part_t *part) LCD12864_STACKED
{
    view_t view;
    const uint8_t *first = NULL;
    uint8_t whole_bytes = 0;
    uint8_t kind;
    uint8_t row;
    if ((uint16_t)x & 15u) {
        return LCD12864_ERROR_ARGUMENT;
    }
    if (!lcd12864_view(&view, x, y, bitmap, part)) {
        return LCD12864_OK;
    }
    kind = LCD12864_BUS_DATA | (view.source.flags & LCD12864_IN_FLASH);
    if (!(view.source.flags & LCD12864_PAGES) && !(view.source_x & 7)) {
        whole_bytes = view.width >> 3;
        first =
            view.source.bytes + (size_t)view.source_y * view.source.pitch + (view.source_x >> 3);
    }
    lcd12864_st7920_enter_graphics(LCD);
    for (row = 0; row < view.height; row++) {
        lcd12864_st7920_seek_graphics(LCD, view.x >> 4, (uint8_t)(view.y + row));
        if (whole_bytes) {
            BUS_WRITE(kind, first + (size_t)row * view.source.pitch, whole_bytes);
        }
        send_gathered(LCD, &view, row, (uint8_t)(whole_bytes << 3));
    }
    return lcd12864_finish(LCD);
}
