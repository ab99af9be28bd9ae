#include "round.h"

#if !defined(LCD12864_MCS51)
/* A filled shape that is wholly visible in the buffer needs no clipping. */
#define IS_PLAIN(shape, radius)                                   \
    ((shape)->filled && !(shape)->paint && !CANVAS->pen.detour && \
     (shape)->left - (radius) >= CANVAS->visible.left &&          \
     (shape)->right + (radius) < CANVAS->visible.right &&         \
     (shape)->top - (radius) >= CANVAS->visible.top &&            \
     (shape)->bottom + (radius) < CANVAS->visible.bottom)

static ALWAYS_INLINE void fill_plain_slab(lcd12864_canvas_t *canvas,
                                          const round_t LCD12864_NEAR *shape, uint8_t nearest,
                                          uint8_t farthest, uint8_t reach)
{
    USE_BASE_REGISTER(canvas);
    CANVAS->drawn = 1;
    CANVAS->area.left = (uint8_t)(shape->left - reach);
    CANVAS->area.right = (uint8_t)(shape->right + reach + 1);
    CANVAS->area.top = (uint8_t)(shape->top - farthest);
    if (nearest) {
        CANVAS->area.bottom = (uint8_t)(shape->top - nearest + 1);
        lcd12864_buffer_fill(CANVAS);
        CANVAS->area.top = (uint8_t)(shape->bottom + nearest);
    }
    CANVAS->area.bottom = (uint8_t)(shape->bottom + farthest + 1);
    lcd12864_buffer_fill(CANVAS);
}
#endif

void lcd12864_round_circle(lcd12864_canvas_t *canvas, const round_t LCD12864_NEAR *shape,
                           uint8_t radius) LCD12864_STACKED
{
#if !defined(LCD12864_MCS51)
    const uint8_t plain = IS_PLAIN(shape, radius);
#endif
    int16_t slack = radius; /* radius^2 + radius - reach^2 - row^2 */
    uint8_t reach = radius;
    uint8_t nearest = 0;
    uint8_t row;
    for (row = 0; row < radius; row++) {
        slack = (int16_t)(slack - 2 * row - 1);
        if (slack < 0) {
            /* Counted apart: SDCC 4.2 loses a copy of `reach` if the loop changes that. */
            uint8_t lost = 0;
            do {
                slack = (int16_t)(slack + 2 * (uint8_t)(reach - lost) - 1);
                lost++;
            } while (slack < 0);
#if !defined(LCD12864_MCS51)
            if (plain) {
                fill_plain_slab(CANVAS, shape, nearest, row, reach);
            } else
#endif
            {
                lcd12864_round_slab(CANVAS, shape, nearest, row, reach, (uint8_t)(reach - lost));
            }
            reach = (uint8_t)(reach - lost);
            nearest = (uint8_t)(row + 1);
        }
    }
    lcd12864_round_slab(CANVAS, shape, nearest, radius, reach, -1);
}
