#include "font.h"

lcd12864_status_t lcd12864_set_fallback_font(lcd12864_canvas_t *canvas,
                                             const lcd12864_font_t LCD12864_TO_FLASH *font)
{
    if (font && !IS_FONT(font)) {
        return LCD12864_ERROR_FORMAT;
    }
    CANVAS->pen.fallback = font;
    CANVAS->look_further = lcd12864_look_further;
    return LCD12864_OK;
}
