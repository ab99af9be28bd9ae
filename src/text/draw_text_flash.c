#include "font.h"

int16_t lcd12864_draw_text_flash(lcd12864_canvas_t *canvas, int16_t x, int16_t y, const char *text)
    LCD12864_STACKED
{
    return lcd12864_draw_span(CANVAS, x, y, TEXT_IN_FLASH(text), NO_END);
}
