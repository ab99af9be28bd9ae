#include "round.h"

uint8_t lcd12864_round_at(round_t LCD12864_NEAR *shape, int16_t x, int16_t y, uint8_t filled)
    LCD12864_STACKED
{
    /* Not chained, which SDCC 4.2 gets wrong here. */
    shape->left = x;
    shape->top = y;
    shape->right = x;
    shape->bottom = y;
    shape->filled = filled;
    shape->paint = NULL;
    return x > -ROUND_LIMIT && x < ROUND_LIMIT && y > -ROUND_LIMIT && y < ROUND_LIMIT;
}

/* The job's columns, in the given rows above and below the core. Row 0 is the core's own rows. */
static void paint_rows(lcd12864_canvas_t *canvas, const round_t LCD12864_NEAR *shape,
                       uint8_t nearest, uint8_t farthest) LCD12864_STACKED
{
    CANVAS->y = (int16_t)(shape->top - farthest);
    if (nearest == 0) {
        CANVAS->height = (int16_t)(shape->bottom + farthest + 1 - CANVAS->y);
    } else {
        CANVAS->height = (int16_t)((uint8_t)(farthest - nearest) + 1);
    }
    for (;;) {
        if (shape->paint) {
            shape->paint(shape, CANVAS);
        } else {
            lcd12864_fill_job(CANVAS);
        }
        if (nearest == 0) {
            return;
        }
        CANVAS->y = (int16_t)(shape->bottom + nearest);
        nearest = 0;
    }
}

/* The dots from `inner` to `outer` beyond the core at each side; from 0, those between as well. */
static void paint_sides(lcd12864_canvas_t *canvas, const round_t LCD12864_NEAR *shape,
                        uint8_t nearest, uint8_t farthest, uint8_t inner, uint8_t outer)
    LCD12864_STACKED
{
    CANVAS->x = (int16_t)(shape->left - outer);
    if (inner == 0) {
        CANVAS->width = (int16_t)(shape->right + outer + 1 - CANVAS->x);
    } else {
        CANVAS->width = (int16_t)((uint8_t)(outer - inner) + 1);
        paint_rows(CANVAS, shape, nearest, farthest);
        CANVAS->x = (int16_t)(shape->right + inner);
    }
    paint_rows(CANVAS, shape, nearest, farthest);
}

void lcd12864_round_slab(lcd12864_canvas_t *canvas, const round_t LCD12864_NEAR *shape,
                         uint8_t nearest, uint8_t farthest, uint8_t reach, int16_t next_reach)
    LCD12864_STACKED
{
    if (shape->filled) {
        paint_sides(CANVAS, shape, nearest, farthest, 0, reach);
        return;
    }
    /* Only the farthest row has dots inside its ends that the next row leaves uncovered. */
    if (nearest < farthest) {
        paint_sides(CANVAS, shape, nearest, (uint8_t)(farthest - 1), reach, reach);
    }
    paint_sides(CANVAS, shape, farthest, farthest, (uint8_t)(next_reach + 1), reach);
}
