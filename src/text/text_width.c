#include "font.h"

static int16_t measure(lcd12864_canvas_t *canvas, lcd12864_text_t text) LCD12864_STACKED
{
    int16_t width = 0;
    while (CANVAS->pen.font && TEXT_BYTE(text)) {
        text = lcd12864_next_glyph(CANVAS, text);
        width = ADVANCED(width);
    }
    return width;
}

int16_t lcd12864_text_width(lcd12864_canvas_t *canvas, const char *text) LCD12864_STACKED
{
    return measure(CANVAS, TEXT_IN_RAM(text));
}

int16_t lcd12864_text_width_flash(lcd12864_canvas_t *canvas, const char *text) LCD12864_STACKED
{
    return measure(CANVAS, TEXT_IN_FLASH(text));
}
