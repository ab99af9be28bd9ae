#include "canvas_internal.h"

/* The source is painted in strips one byte wide. A byte rotated to its place falls on two bytes of
 * the buffer, and a mask for each does all the clipping. Only dots that change are marked dirty. */

/* The dots of `old` that `dots` changes. `wanting` has a bit for each that ink would change. */
#define CHANGE(old, dots, mask)                  \
    (wanting = (uint8_t)(((old)&looks) ^ flips), \
     (uint8_t)((opaque ? (uint8_t) ~(wanting ^ (dots)) : (uint8_t)(wanting & (dots))) & (mask)))

static void paint_strip(lcd12864_canvas_t *canvas, const uint8_t *from, uint8_t x, uint8_t factor,
                        uint8_t first_mask, uint8_t second_mask)
{
    const uint8_t looks = CANVAS->pen.color == LCD12864_XOR ? 0x00 : 0xFF;
    const uint8_t flips = CANVAS->pen.color == LCD12864_CLEAR ? 0x00 : 0xFF;
    const uint8_t opaque = CANVAS->pen.opaque & looks;
    const uint8_t first_word = ONLY_DOT(x >> 4);
    const uint8_t second_word = (x & 8) ? first_word >> 1 : first_word;
    uint8_t *to = BUFFER_AT(x, CANVAS->area.top);
    uint8_t y = CANVAS->area.top;
    for (;;) {
        uint8_t dots = LCD12864_READ(from, CANVAS->source.flags & LCD12864_IN_FLASH);
        if (dots | opaque) {
            /* A multiplication is the one shift by any count that 8-bit chips do quickly. */
            const uint16_t shifted = (uint16_t)(dots * factor);
            uint8_t marks = 0;
            uint8_t wanting;
            uint8_t change;
            dots = (uint8_t)((uint8_t)(shifted >> 8) | (uint8_t)shifted);
            change = CHANGE(to[0], dots, first_mask);
            if (change) {
                to[0] ^= change;
                marks = first_word;
            }
            if (second_mask) {
                change = CHANGE(to[1], dots, second_mask);
                if (change) {
                    to[1] ^= change;
                    marks |= second_word;
                }
            }
            if (CANVAS->frame) {
                CANVAS->frame->dirty[y] |= marks;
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
    const uint16_t skipped = (uint16_t)WRAP_SUBTRACT(CANVAS->area.left, CANVAS->x);
    const uint8_t *from =
        CANVAS->source.bytes + (skipped >> 3) +
        (size_t)(uint16_t)WRAP_SUBTRACT(CANVAS->area.top, CANVAS->y) * CANVAS->source.pitch;
    const uint8_t shift = (uint8_t)CANVAS->x & 7;
    const uint8_t factor = (uint8_t)(FROM_DOT((uint8_t)(shift ? shift : 8)) + 1);
    uint8_t left = CANVAS->area.left;
    uint8_t room = (uint8_t)(8 - ((uint8_t)skipped & 7));
    for (;;) {
        const uint8_t start = left & 7;
        const uint8_t rest = (uint8_t)(CANVAS->area.right - left);
        const uint8_t end = (uint8_t)(start + (rest < room ? rest : room));
        uint8_t first_mask = FROM_DOT(start);
        uint8_t second_mask = 0;
        if (end > 8) {
            second_mask = BEFORE_DOT((uint8_t)(end - 8));
        } else {
            first_mask &= BEFORE_DOT(end);
        }
        paint_strip(CANVAS, from, left, factor, first_mask, second_mask);
        if (rest <= room) {
            return;
        }
        left = (uint8_t)(left + room);
        room = 8;
        from++;
    }
}
