#include "font.h"

int16_t lcd12864_draw_span(lcd12864_canvas_t *canvas, int16_t x, int16_t y, lcd12864_text_t text,
                           lcd12864_text_t end) LCD12864_STACKED
{
    CANVAS->text_x = x;
    CANVAS->baseline = y;
    while (CANVAS->pen.font && text != end && TEXT_BYTE(text)) {
        text = lcd12864_next_glyph(CANVAS, text);
        lcd12864_put_glyph(CANVAS);
    }
    return CANVAS->text_x;
}
