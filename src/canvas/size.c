#include "canvas_internal.h"

uint8_t lcd12864_width(lcd12864_canvas_t *canvas)
{
    return (CANVAS->pen.rotation & 1) ? LCD12864_HEIGHT : LCD12864_WIDTH;
}

uint8_t lcd12864_height(lcd12864_canvas_t *canvas)
{
    return (CANVAS->pen.rotation & 1) ? LCD12864_WIDTH : LCD12864_HEIGHT;
}
