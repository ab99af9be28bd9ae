#include "canvas_internal.h"

void lcd12864_fill_job(lcd12864_canvas_t *canvas)
{
    if (!lcd12864_clip_job(CANVAS)) {
        return;
    }
    if (CANVAS->pen.detour) {
        CANVAS->source.bytes = NULL;
        CANVAS->pen.detour(CANVAS);
    } else {
        lcd12864_buffer_fill(CANVAS);
    }
}
