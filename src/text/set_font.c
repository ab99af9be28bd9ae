#include "font.h"

lcd12864_status_t lcd12864_set_font(lcd12864_canvas_t *canvas,
                                    const lcd12864_font_t LCD12864_TO_FLASH *font)
{
    if (font && !IS_FONT(font)) {
        return LCD12864_ERROR_FORMAT;
    }
    CANVAS->pen.font = font;
    return LCD12864_OK;
}
