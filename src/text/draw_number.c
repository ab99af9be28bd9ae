#include "font.h"

int16_t lcd12864_draw_number(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int32_t value,
                             uint8_t decimals) LCD12864_STACKED
{
    char text[sizeof "-2.147483648"];
    return lcd12864_draw_ascii(CANVAS, x, y, lcd12864_format_number(text, value, decimals, 0));
}
