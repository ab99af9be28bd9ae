#include "round.h"

/* An edge that is far away is brought nearer, which changes nothing that can be seen. The shape is
 * visible, so no near edge is past the canvas and no far edge before it. */
static int16_t near_edge(int16_t start) LCD12864_STACKED
{
    return (int16_t)(start < -ROUND_LIMIT ? -ROUND_LIMIT : start);
}

static int16_t far_edge(int16_t start, int16_t length) LCD12864_STACKED
{
    const uint16_t edge = (uint16_t)WRAP_ADD(start, length - 1);
    return (int16_t)SMALLER(edge, ROUND_LIMIT);
}

static void draw_job(lcd12864_canvas_t *canvas, uint8_t radius, uint8_t filled) LCD12864_STACKED
{
    round_t NEAR_LOCAL shape;
    int16_t largest;
    if (!lcd12864_clip_job(CANVAS)) {
        return;
    }
    largest = (int16_t)((SMALLER(CANVAS->width, CANVAS->height) - 1) >> 1);
    if (radius > largest) {
        radius = (uint8_t)largest;
    }
    if (radius == 0 && !filled) {
        lcd12864_outline_job(CANVAS);
        return;
    }
    shape.left = (int16_t)(near_edge(CANVAS->x) + radius);
    shape.top = (int16_t)(near_edge(CANVAS->y) + radius);
    shape.right = (int16_t)(far_edge(CANVAS->x, CANVAS->width) - radius);
    shape.bottom = (int16_t)(far_edge(CANVAS->y, CANVAS->height) - radius);
    shape.filled = filled;
    shape.paint = NULL;
    lcd12864_round_circle(CANVAS, &shape, radius);
}

void lcd12864_draw_round_rect(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                              int16_t height, uint8_t radius) LCD12864_STACKED
{
    SET_JOB(x, y, width, height);
    draw_job(CANVAS, radius, 0);
}

void lcd12864_fill_round_rect(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                              int16_t height, uint8_t radius) LCD12864_STACKED
{
    SET_JOB(x, y, width, height);
    draw_job(CANVAS, radius, 1);
}
