#include "font.h"

int16_t lcd12864_draw_ascii(lcd12864_canvas_t *canvas, int16_t x, int16_t y, const char *text)
    LCD12864_STACKED
{
    USE_BASE_REGISTER(canvas);
    CANVAS->text_x = x;
    CANVAS->baseline = y;
    while (CANVAS->pen.font && (CANVAS->character = (uint8_t)*text++) != 0) {
        lcd12864_look_up(CANVAS);
        lcd12864_put_glyph(CANVAS);
    }
    return CANVAS->text_x;
}
