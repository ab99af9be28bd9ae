#include "canvas_internal.h"

#if !defined(AVR_ASSEMBLY)

static void fill_rows(uint8_t *at, lcd12864_canvas_t *canvas)
{
    const uint8_t last_dot = (uint8_t)(CANVAS->area.right - 1);
    const uint8_t steps = (uint8_t)((uint8_t)(last_dot >> 3) - (uint8_t)(CANVAS->area.left >> 3));
    uint8_t rows = (uint8_t)(CANVAS->area.bottom - CANVAS->area.top);
    for (;;) {
        uint8_t mask = FROM_DOT(CANVAS->area.left & 7);
        uint8_t count = steps;
        for (;;) {
            uint8_t byte = *at;
            if (!count) {
                mask &= BEFORE_DOT((uint8_t)((last_dot & 7) + 1));
            }
            if (CANVAS->pen.color != LCD12864_XOR) {
                byte |= mask;
            }
            if (CANVAS->pen.color != LCD12864_SET) {
                byte ^= mask;
            }
            *at = byte;
            if (!count) {
                break;
            }
            count--;
            at++;
            mask = 0xFF;
        }
        if (--rows == 0) {
            return;
        }
        at += (uint8_t)(CANVAS->stride - steps);
    }
}

static void mark_rows(lcd12864_canvas_t *canvas)
{
    const uint8_t words =
        FROM_DOT(CANVAS->area.left >> 4) & BEFORE_DOT((uint8_t)(CANVAS->area.right + 15) >> 4);
    uint8_t y = CANVAS->area.top;
    do {
        CANVAS->frame->dirty[y] |= words;
    } while (++y != CANVAS->area.bottom);
}

void lcd12864_buffer_fill(lcd12864_canvas_t *canvas)
{
    fill_rows(lcd12864_buffer_at(CANVAS, CANVAS->area.left), CANVAS);
    if (CANVAS->frame) {
        mark_rows(CANVAS);
    }
}

#endif
