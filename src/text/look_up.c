#include "font.h"

void lcd12864_look_up(lcd12864_canvas_t *canvas)
{
    if (!lcd12864_find_glyph(CANVAS, CANVAS->pen.font)) {
        CANVAS->source.bytes = NULL;
        if (CANVAS->look_further) {
            CANVAS->look_further(CANVAS);
        }
    }
}
