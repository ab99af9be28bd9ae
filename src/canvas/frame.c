#include "canvas_internal.h"

static void blank_window(lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    const uint8_t bytes = (uint8_t)(CANVAS->window.right - CANVAS->window.left) >> 3;
    const uint8_t words =
        FROM_DOT(CANVAS->window.left >> 4) & BEFORE_DOT(CANVAS->window.right >> 4);
    uint8_t *dirty = &CANVAS->frame->dirty[CANVAS->window.top];
    uint8_t *row = CANVAS->buffer;
    uint8_t rows = (uint8_t)(CANVAS->window.bottom - CANVAS->window.top);
    CANVAS->drawn = 1;
    for (;;) {
#if !defined(LCD12864_MCS51)
        if (bytes == FRAME_STRIDE) {
            USE_BASE_REGISTER(row);
            row[0] = row[1] = row[2] = row[3] = row[4] = row[5] = row[6] = row[7] = 0;
            row[8] = row[9] = row[10] = row[11] = row[12] = row[13] = row[14] = row[15] = 0;
        } else
#endif
        {
            lcd12864_zero(row, bytes);
        }
        *dirty++ |= words;
        if (--rows == 0) {
            return;
        }
        row += FRAME_STRIDE;
    }
}

/* SDCC cannot point to a stacked function from a plain pointer. */
static void clear_frame(lcd12864_canvas_t *canvas)
{
    blank_window(CANVAS);
}

void lcd12864_attach_frame(lcd12864_canvas_t *canvas, lcd12864_frame_t *frame) LCD12864_STACKED
{
    lcd12864_zero(frame->dirty, (uint8_t)(sizeof *frame - sizeof frame->pixels));
    CANVAS->frame = frame;
    CANVAS->buffer = frame->pixels;
    CANVAS->clear = clear_frame;
    lcd12864_open_window(CANVAS);
    clear_frame(CANVAS);
}
