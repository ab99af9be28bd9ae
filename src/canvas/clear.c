#include "canvas_internal.h"

void lcd12864_clear(lcd12864_canvas_t *canvas)
{
    if (CANVAS->clear) {
        CANVAS->clear(CANVAS);
    }
}
