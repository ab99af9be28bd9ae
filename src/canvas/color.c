#include "canvas_internal.h"

void lcd12864_set_color(lcd12864_canvas_t *canvas, uint8_t color)
{
    CANVAS->pen.color = color > LCD12864_XOR ? LCD12864_SET : color;
}

uint8_t lcd12864_get_color(lcd12864_canvas_t *canvas)
{
    return CANVAS->pen.color;
}

void lcd12864_set_opaque(lcd12864_canvas_t *canvas, uint8_t opaque)
{
    CANVAS->pen.opaque = opaque != 0;
}
