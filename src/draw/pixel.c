#include "../canvas/canvas_internal.h"

void lcd12864_draw_pixel(lcd12864_canvas_t *canvas, int16_t x, int16_t y) LCD12864_STACKED
{
    SET_JOB(x, y, 1, 1);
    lcd12864_fill_job(CANVAS);
}
