#include "font.h"

void lcd12864_draw_byte(lcd12864_canvas_t *canvas, uint8_t byte)
{
    USE_BASE_REGISTER(canvas);
    if (CANVAS->pen.font) {
        CANVAS->character = byte;
        lcd12864_look_up(CANVAS);
        lcd12864_put_glyph(CANVAS);
    }
}
