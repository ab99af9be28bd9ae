#include "canvas_internal.h"

uint8_t lcd12864_area_on_canvas(lcd12864_canvas_t *canvas)
{
    uint8_t any;
    CANVAS->visible.left = 0;
    CANVAS->visible.top = 0;
    CANVAS->visible.right = lcd12864_width(CANVAS);
    CANVAS->visible.bottom = lcd12864_height(CANVAS);
    any = lcd12864_clip_job(CANVAS);
    lcd12864_update_visible(CANVAS);
    return any;
}

void lcd12864_reset_clip(lcd12864_canvas_t *canvas)
{
    CANVAS->pen.clip.left = 0;
    CANVAS->pen.clip.top = 0;
    CANVAS->pen.clip.right = lcd12864_width(CANVAS);
    CANVAS->pen.clip.bottom = lcd12864_height(CANVAS);
    lcd12864_update_visible(CANVAS);
}

static void narrow_to_job(lcd12864_canvas_t *canvas)
{
    if (!lcd12864_area_on_canvas(CANVAS) || !lcd12864_narrow(&CANVAS->pen.clip, &CANVAS->area)) {
        CANVAS->pen.clip.right = 0;
    }
    lcd12864_update_visible(CANVAS);
}

void lcd12864_narrow_clip(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                          int16_t height) LCD12864_STACKED
{
    SET_JOB(x, y, width, height);
    narrow_to_job(CANVAS);
}

void lcd12864_set_clip(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                       int16_t height) LCD12864_STACKED
{
    SET_JOB(x, y, width, height);
    lcd12864_reset_clip(CANVAS);
    narrow_to_job(CANVAS);
}
