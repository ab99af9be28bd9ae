#include "edge.h"

#define EDGES 3

/* The 8051's stack has room for one edge, so it starts each again in every row. */
#if defined(LCD12864_MCS51)
#define KEPT_EDGES 1
#define EDGE(i) edges
#else
#define KEPT_EDGES EDGES
#define EDGE(i) (&edges[i])
#endif

typedef struct {
    int16_t x;
    int16_t y;
} corner_t;

/* Makes `run` cover `other` as well, and empties that, if they overlap or `always`. */
static void join(run_t LCD12864_NEAR *run, run_t LCD12864_NEAR *other, uint8_t always)
    LCD12864_STACKED
{
    if (always || (run->left <= other->right && other->left <= run->right)) {
        run->left = SMALLER(run->left, other->left);
        if (run->right < other->right) {
            run->right = other->right;
        }
        other->left = 0xFF;
        other->right = 0;
    }
}

static void draw_rows(lcd12864_canvas_t *canvas, const corner_t LCD12864_NEAR *corners,
                      uint8_t filled) LCD12864_STACKED
{
    edge_t NEAR_LOCAL edges[KEPT_EDGES];
    run_t NEAR_LOCAL runs[EDGES];
    uint8_t y;
    uint8_t i;
    for (y = CANVAS->visible.top; y < CANVAS->visible.bottom; y++) {
        for (i = 0; i < EDGES; i++) {
#if KEPT_EDGES == EDGES
            if (y == CANVAS->visible.top)
#endif
            {
                const corner_t LCD12864_NEAR *const next = i == 0 ? &corners[2] : &corners[i - 1];
                SET_ENDS(corners[i].x, corners[i].y, next->x, next->y);
                lcd12864_edge_start(CANVAS, EDGE(i), y);
            }
            runs[i].left = 0xFF;
            runs[i].right = 0;
            (void)lcd12864_edge_run(EDGE(i), y, &runs[i]);
        }
        /* The third may bridge the other two, so it takes in each of them in turn. */
        join(&runs[1], &runs[0], filled);
        join(&runs[2], &runs[0], filled);
        join(&runs[2], &runs[1], filled);
        for (i = 0; i < EDGES; i++) {
            if (runs[i].right) {
                lcd12864_fill_run(CANVAS, &runs[i], y);
            }
        }
    }
}

#define DRAW_TRIANGLE(filled)           \
    corner_t NEAR_LOCAL corners[EDGES]; \
    corners[0].x = x0;                  \
    corners[0].y = y0;                  \
    corners[1].x = x1;                  \
    corners[1].y = y1;                  \
    corners[2].x = x2;                  \
    corners[2].y = y2;                  \
    draw_rows(CANVAS, corners, filled)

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
