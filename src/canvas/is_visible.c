#include "canvas_internal.h"

uint8_t lcd12864_is_visible(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                            int16_t height) LCD12864_STACKED
{
    SET_JOB(x, y, width, height);
    if (!lcd12864_clip_job(CANVAS)) {
        return 0;
    }
    lcd12864_turn_area(CANVAS);
    return lcd12864_narrow(&CANVAS->area, &CANVAS->window);
}
