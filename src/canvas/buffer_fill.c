#include "canvas_internal.h"

void lcd12864_buffer_fill(lcd12864_canvas_t *canvas)
{
    /* Every colour is (old | force) ^ flip. */
    const uint8_t force = CANVAS->pen.color == LCD12864_XOR ? 0x00 : 0xFF;
    const uint8_t flip = CANVAS->pen.color == LCD12864_SET ? 0x00 : 0xFF;
    const uint8_t last_dot = (uint8_t)(CANVAS->area.right - 1);
    const uint8_t steps = (uint8_t)((uint8_t)(last_dot >> 3) - (uint8_t)(CANVAS->area.left >> 3));
    const uint8_t skip = (uint8_t)(CANVAS->stride - steps);
    const uint8_t last = BEFORE_DOT((uint8_t)((last_dot & 7) + 1));
    uint8_t first = FROM_DOT(CANVAS->area.left & 7);
    uint8_t rows = (uint8_t)(CANVAS->area.bottom - CANVAS->area.top);
    uint8_t *at = BUFFER_AT(CANVAS->area.left, CANVAS->area.top);
    if (steps == 0) {
        first &= last;
    }
    for (;;) {
        *at = (uint8_t)((*at | (first & force)) ^ (first & flip));
        if (steps) {
            uint8_t count = steps;
            at++;
            if (force) {
                while (--count) {
                    *at++ = (uint8_t)~flip;
                }
            } else {
                while (--count) {
                    *at++ ^= 0xFF;
                }
            }
            *at = (uint8_t)((*at | (last & force)) ^ (last & flip));
        }
        if (--rows == 0) {
            break;
        }
        at += skip;
    }
    if (CANVAS->frame) {
        lcd12864_mark_area(CANVAS);
    }
}

void lcd12864_fill_job(lcd12864_canvas_t *canvas)
{
    if (!lcd12864_clip_job(CANVAS)) {
        return;
    }
    if (CANVAS->pen.detour) {
        CANVAS->source.bytes = NULL;
        CANVAS->pen.detour(CANVAS);
    } else {
        lcd12864_buffer_fill(CANVAS);
    }
}
