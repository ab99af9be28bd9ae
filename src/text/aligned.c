#include "font.h"

int16_t lcd12864_draw_text_aligned(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t align,
                                   const char *text) LCD12864_STACKED
{
    const int16_t width = lcd12864_text_width(CANVAS, text);
    const int16_t before = (int16_t)SHARE_BEFORE(align, width);
    if (x < 0 && WRAP_SUBTRACT(x, before) >= 0) {
        /* It starts before the lowest coordinate, and so ends before the screen. */
        return (int16_t)(x + (width - before));
    }
    return lcd12864_draw_span(CANVAS, (int16_t)(x - before), y, TEXT_IN_RAM(text), NO_END);
}
