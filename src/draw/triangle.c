#include "edge.h"

#define EDGES 3

/* Draws each row's runs from left to right, joining those that overlap, or all if `filled`. */
static void draw_rows(lcd12864_canvas_t *canvas, edge_t *edges, uint8_t filled) LCD12864_STACKED
{
    run_t runs[EDGES];
    run_t run;
    uint8_t y;
    for (y = CANVAS->visible.top; y < CANVAS->visible.bottom; y++) {
        uint8_t count = 0;
        uint8_t i;
        for (i = 0; i < EDGES; i++) {
            if (lcd12864_edge_run(&edges[i], y, &run)) {
                uint8_t slot = count++;
                for (; slot && runs[slot - 1].left > run.left; slot--) {
                    runs[slot] = runs[slot - 1];
                }
                runs[slot] = run;
            }
        }
        for (i = 0; i < count; i++) {
            if (i + 1 < count && (filled || runs[i + 1].left <= runs[i].right)) {
                runs[i + 1].left = runs[i].left;
                if (runs[i + 1].right < runs[i].right) {
                    runs[i + 1].right = runs[i].right;
                }
            } else {
                lcd12864_fill_run(CANVAS, &runs[i], y);
            }
        }
    }
}

#define DRAW_TRIANGLE(filled)                               \
    edge_t edges[EDGES];                                    \
    lcd12864_edge_start(CANVAS, &edges[0], x0, y0, x1, y1); \
    lcd12864_edge_start(CANVAS, &edges[1], x1, y1, x2, y2); \
    lcd12864_edge_start(CANVAS, &edges[2], x2, y2, x0, y0); \
    draw_rows(CANVAS, edges, filled)

void lcd12864_draw_triangle(lcd12864_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1,
                            int16_t y1, int16_t x2, int16_t y2) LCD12864_STACKED
{
    DRAW_TRIANGLE(0);
}

void lcd12864_fill_triangle(lcd12864_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1,
                            int16_t y1, int16_t x2, int16_t y2) LCD12864_STACKED
{
    DRAW_TRIANGLE(1);
}
