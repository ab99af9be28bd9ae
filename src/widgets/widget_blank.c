#include "widget.h"

void lcd12864_widget_blank(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t width,
                           uint8_t height) LCD12864_STACKED
{
    const uint8_t ink = lcd12864_get_color(canvas) != LCD12864_CLEAR;
    lcd12864_set_color(canvas, OPPOSITE(ink));
    lcd12864_fill_rect(canvas, x, y, width, height);
    lcd12864_set_color(canvas, ink);
}
