#include "font.h"

int16_t lcd12864_draw_ascii(lcd12864_canvas_t *canvas, int16_t x, int16_t y, const char *text)
    LCD12864_STACKED
{
    uint8_t byte;
    USE_BASE_REGISTER(canvas);
    CANVAS->text_x = x;
    CANVAS->baseline = y;
    while ((byte = (uint8_t)*text++) != 0) {
        lcd12864_draw_byte(CANVAS, byte);
    }
    return CANVAS->text_x;
}
