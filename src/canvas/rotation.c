#include "canvas_internal.h"

void lcd12864_set_rotation(lcd12864_canvas_t *canvas, uint8_t rotation) LCD12864_STACKED
{
    CANVAS->pen.rotation = rotation & 3;
    CANVAS->pen.detour = CANVAS->direct;
    if (CANVAS->pen.rotation != LCD12864_ROTATE_0) {
        CANVAS->pen.detour = lcd12864_paint_gathered;
    }
    lcd12864_reset_clip(CANVAS);
}
