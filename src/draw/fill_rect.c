#include "../canvas/canvas_internal.h"

void lcd12864_fill_rect(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                        int16_t height) LCD12864_STACKED
{
    SET_JOB(x, y, width, height);
    lcd12864_fill_job(CANVAS);
}
