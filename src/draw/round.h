/* Circles, ellipses, arcs and rounded rectangles are a core rectangle (one dot for the first three)
 * grown by a rounded profile. Rows of equal width are painted as one slab. */
#ifndef LCD12864_ROUND_H
#define LCD12864_ROUND_H

#include "../canvas/canvas_internal.h"

typedef struct round {
    int16_t left; /* the core; all four edges are included */
    int16_t top;
    int16_t right;
    int16_t bottom;
    uint8_t filled;
    /* Paints the canvas's job in place of lcd12864_fill_job, if not NULL. */
    void (*paint)(const struct round LCD12864_NEAR *shape, lcd12864_canvas_t *canvas)
        LCD12864_STACKED;
} round_t;

/* Makes the core the dot (x, y). 0 if it is so far away that no radius reaches the canvas. */
uint8_t lcd12864_round_at(round_t LCD12864_NEAR *shape, int16_t x, int16_t y, uint8_t filled)
    LCD12864_STACKED;
/* The rows from `nearest` to `farthest` beyond the core, above and below, which reach `reach` dots
 * beyond it at each side. The next row reaches `next_reach`, or -1 if there is none. */
void lcd12864_round_slab(lcd12864_canvas_t *canvas, const round_t LCD12864_NEAR *shape,
                         uint8_t nearest, uint8_t farthest, uint8_t reach, int16_t next_reach)
    LCD12864_STACKED;
void lcd12864_round_circle(lcd12864_canvas_t *canvas, const round_t LCD12864_NEAR *shape,
                           uint8_t radius) LCD12864_STACKED;

/* Beyond this no corner or circle shows, and within it no sum overflows. */
#define ROUND_LIMIT 1024

#endif
