#include "canvas_internal.h"

void lcd12864_mark_area(lcd12864_canvas_t *canvas)
{
    const uint8_t words =
        FROM_DOT(CANVAS->area.left >> 4) & BEFORE_DOT((uint8_t)(CANVAS->area.right + 15) >> 4);
    uint8_t *dirty = CANVAS->frame->dirty + CANVAS->area.top;
    uint8_t rows = (uint8_t)(CANVAS->area.bottom - CANVAS->area.top);
    do {
        *dirty++ |= words;
    } while (--rows);
}
