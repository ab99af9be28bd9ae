#include "widget.h"

#define MARGIN 2 /* the outline and a gap */

void lcd12864_draw_progress(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t width,
                            uint8_t height, uint16_t value, uint16_t maximum) LCD12864_STACKED
{
    const uint8_t color = lcd12864_get_color(canvas);
    if (!lcd12864_is_visible(canvas, x, y, width, height)) {
        return;
    }
    lcd12864_widget_blank(canvas, x, y, width, height);
    lcd12864_draw_rect(canvas, x, y, width, height);
    if (width > 2 * MARGIN && height > 2 * MARGIN) {
        width = (uint8_t)(width - 2 * MARGIN);
        height = (uint8_t)(height - 2 * MARGIN);
        if (height > width) {
            y = (int16_t)(y + height);
            height = (uint8_t)lcd12864_widget_share(height, value, maximum);
            y = (int16_t)(y - height);
        } else {
            width = (uint8_t)lcd12864_widget_share(width, value, maximum);
        }
        lcd12864_fill_rect(canvas, (int16_t)(x + MARGIN), (int16_t)(y + MARGIN), width, height);
    }
    lcd12864_set_color(canvas, color);
}
