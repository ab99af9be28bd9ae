#include "round.h"

/* An edge that is far away is brought nearer, which changes nothing that can be seen. */
static int16_t limit(int32_t edge)
{
    return (int16_t)(edge < -ROUND_LIMIT ? -ROUND_LIMIT : SMALLER(edge, ROUND_LIMIT));
}

static void draw_job(lcd12864_canvas_t *canvas, uint8_t radius, uint8_t filled) LCD12864_STACKED
{
    round_t shape;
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
    shape.left = limit((int32_t)CANVAS->x + radius);
    shape.top = limit((int32_t)CANVAS->y + radius);
    shape.right = limit((int32_t)CANVAS->x + CANVAS->width - 1 - radius);
    shape.bottom = limit((int32_t)CANVAS->y + CANVAS->height - 1 - radius);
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
