#include "font.h"

void lcd12864_look_up(lcd12864_canvas_t *canvas)
{
    USE_BASE_REGISTER(canvas);
    if (!lcd12864_find_glyph(CANVAS, CANVAS->pen.font)) {
        CANVAS->source.bytes = NULL;
        if (CANVAS->pen.look_further) {
            CANVAS->pen.look_further(CANVAS);
        }
    }
}
