#include "../canvas/canvas_internal.h"

void lcd12864_draw_bitmap(lcd12864_canvas_t *canvas, int16_t x, int16_t y,
                          const lcd12864_bitmap_t *bitmap) LCD12864_STACKED
{
    SET_JOB(x, y, (int16_t)SMALLER(bitmap->width, COORDINATE_MAX),
            (int16_t)SMALLER(bitmap->height, COORDINATE_MAX));
    if (!lcd12864_clip_job(CANVAS)) {
        return;
    }
    lcd12864_source_of(&CANVAS->source, bitmap);
    if (CANVAS->source.flags & LCD12864_PAGES) {
        lcd12864_paint_gathered(CANVAS);
    } else if (CANVAS->pen.detour) {
        CANVAS->pen.detour(CANVAS);
    } else {
        lcd12864_buffer_blit(CANVAS);
    }
}
