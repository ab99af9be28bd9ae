#include "font.h"

void lcd12864_look_further(lcd12864_canvas_t *canvas)
{
    if (CANVAS->pen.fallback) {
        if (lcd12864_find_glyph(CANVAS, CANVAS->pen.fallback)) {
            return;
        }
        /* The box has the first font's size. */
        (void)lcd12864_find_glyph(CANVAS, CANVAS->pen.font);
        CANVAS->source.bytes = NULL;
    }
    if (CANVAS->pen.external) {
        CANVAS->pen.external->find(CANVAS);
    }
}
