#include "../canvas/canvas_internal.h"

void lcd12864_invert_rect(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                          int16_t height) LCD12864_STACKED
{
    const uint8_t color = CANVAS->pen.color;
    CANVAS->pen.color = LCD12864_XOR;
    SET_JOB(x, y, width, height);
    lcd12864_fill_job(CANVAS);
    CANVAS->pen.color = color;
}
