#include "internal.h"

/* One axis. Moves `from` past what lies before the screen, and returns the length that shows. */
static uint8_t fit(uint16_t *from, uint16_t length, uint16_t size, int16_t place, uint8_t screen)
    LCD12864_STACKED
{
    const uint16_t hidden = place < 0 ? (uint16_t)(0u - (uint16_t)place) : 0u;
    if (*from >= size || place >= screen) {
        return 0;
    }
    size = (uint16_t)(size - *from);
    if (length > size) {
        length = size;
    }
    if (length <= hidden) {
        return 0;
    }
    *from = (uint16_t)(*from + hidden);
    length = (uint16_t)(length - hidden);
    if (place > 0) {
        screen = (uint8_t)(screen - place);
    }
    return length < screen ? (uint8_t)length : screen;
}

uint8_t lcd12864_view(view_t *view, int16_t x, int16_t y, const lcd12864_bitmap_t *bitmap,
                      const lcd12864_part_t *part) LCD12864_STACKED
{
    static LCD12864_CONST lcd12864_part_t whole = {0, 0, 0xFFFF, 0xFFFF};
    if (!part) {
        part = &whole;
    }
    lcd12864_source_of(&view->source, bitmap);
    view->source_x = part->x;
    view->source_y = part->y;
    view->x = (uint8_t)(x < 0 ? 0 : x);
    view->y = (uint8_t)(y < 0 ? 0 : y);
    view->width = fit(&view->source_x, part->width, bitmap->width, x, LCD12864_WIDTH);
    view->height = fit(&view->source_y, part->height, bitmap->height, y, LCD12864_HEIGHT);
    return view->width && view->height;
}
