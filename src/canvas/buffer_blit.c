#include "canvas_internal.h"

#if !defined(AVR_ASSEMBLY)

/* The source is painted in strips that lie within one byte of it and one byte of the buffer. Only
 * dots that change are marked dirty. */
static void paint_strip(const uint8_t *from, uint8_t *to, uint8_t left, uint8_t right,
                        lcd12864_canvas_t *canvas)
{
    const uint8_t mask = FROM_DOT(left & 7) & BEFORE_DOT((uint8_t)(right - (left & 0xF8)));
    /* Multiplying is the one shift by any count that 8-bit chips do quickly. */
    const uint8_t factor = ONLY_DOT((uint8_t)((uint8_t)CANVAS->x - 1) & 7);
    uint8_t y = CANVAS->area.top;
    for (;;) {
        const uint16_t shifted =
            (uint16_t)(LCD12864_READ(from, CANVAS->source.flags & LCD12864_IN_FLASH) * factor);
        const uint8_t old = *to;
        uint8_t change = (uint8_t)shifted | HIGH_BYTE(shifted);
        if (CANVAS->pen.color != LCD12864_XOR) {
            /* The dots that already have the pen's colour. */
            const uint8_t inked = CANVAS->pen.color == LCD12864_SET ? old : (uint8_t)~old;
            change = CANVAS->pen.opaque ? change ^ inked : change & (uint8_t)~inked;
        }
        change &= mask;
        if (change) {
            *to = old ^ change;
            if (CANVAS->frame) {
                CANVAS->frame->dirty[y] |= ONLY_DOT(left >> 4);
            }
        }
        if (++y == CANVAS->area.bottom) {
            return;
        }
        from += CANVAS->source.pitch;
        to += CANVAS->stride;
    }
}

void lcd12864_buffer_blit(lcd12864_canvas_t *canvas)
{
    uint8_t left = CANVAS->area.left;
    do {
        const uint16_t skipped = (uint16_t)WRAP_SUBTRACT(left, CANVAS->x);
        uint8_t right = (uint8_t)((uint8_t)skipped & 7);
        if (right < (uint8_t)(left & 7)) {
            right = left & 7;
        }
        right = (uint8_t)(left + 8 - right);
        if (right > CANVAS->area.right) {
            right = CANVAS->area.right;
        }
        paint_strip(CANVAS->source.bytes +
                        ((size_t)(uint16_t)WRAP_SUBTRACT(CANVAS->area.top, CANVAS->y) *
                             CANVAS->source.pitch +
                         (skipped >> 3)),
                    lcd12864_buffer_at(CANVAS, left), left, right, CANVAS);
        left = right;
    } while (left != CANVAS->area.right);
}

#endif
