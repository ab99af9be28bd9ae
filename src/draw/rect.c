#include "../canvas/canvas_internal.h"

void lcd12864_outline_job(lcd12864_canvas_t *canvas)
{
    const int16_t height = CANVAS->height;
    const int16_t top = CANVAS->y;
    if (CANVAS->width <= 2 || height <= 2) {
        lcd12864_fill_job(CANVAS);
        return;
    }
    /* With the near edges before the canvas's end, a far edge that wraps is off the screen. */
    if (!lcd12864_clip_job(CANVAS)) {
        return;
    }
    CANVAS->height = 1;
    lcd12864_fill_job(CANVAS);
    CANVAS->y = WRAP_ADD(top, height - 1);
    lcd12864_fill_job(CANVAS);
    CANVAS->y = (int16_t)(top + 1);
    CANVAS->height = (int16_t)(height - 2);
    {
        const int16_t right = WRAP_ADD(CANVAS->x, CANVAS->width - 1);
        CANVAS->width = 1;
        lcd12864_fill_job(CANVAS);
        CANVAS->x = right;
        lcd12864_fill_job(CANVAS);
    }
}

void lcd12864_draw_rect(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                        int16_t height) LCD12864_STACKED
{
    SET_JOB(x, y, width, height);
    lcd12864_outline_job(CANVAS);
}
