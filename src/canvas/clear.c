#include "canvas_internal.h"

static void clear_glass(lcd12864_canvas_t *canvas)
{
    const uint8_t color = CANVAS->pen.color;
    CANVAS->pen.color = LCD12864_CLEAR;
    CANVAS->source.bytes = NULL;
    CANVAS->area = CANVAS->window;
    CANVAS->direct(CANVAS);
    CANVAS->pen.color = color;
}

void lcd12864_clear(lcd12864_canvas_t *canvas)
{
    const uint8_t bytes = (uint8_t)(CANVAS->window.right - CANVAS->window.left) >> 3;
    uint8_t *row = CANVAS->buffer;
    uint8_t y;
    if (CANVAS->direct) {
        clear_glass(CANVAS);
        return;
    }
    for (y = (uint8_t)(CANVAS->window.bottom - CANVAS->window.top); y; y--) {
#if !defined(LCD12864_MCS51)
        if (bytes == FRAME_STRIDE) {
            row[0] = row[1] = row[2] = row[3] = row[4] = row[5] = row[6] = row[7] = 0;
            row[8] = row[9] = row[10] = row[11] = row[12] = row[13] = row[14] = row[15] = 0;
        } else
#endif
        {
            lcd12864_zero(row, bytes);
        }
        row += CANVAS->stride;
    }
    if (CANVAS->frame) {
        CANVAS->area = CANVAS->window;
        CANVAS->drawn = 1;
        lcd12864_mark_area(CANVAS);
    }
}
