#include "canvas_internal.h"

void lcd12864_open_window(lcd12864_canvas_t *canvas)
{
    CANVAS->window.left = 0;
    CANVAS->window.top = 0;
    CANVAS->window.right = LCD12864_WIDTH;
    CANVAS->window.bottom = LCD12864_HEIGHT;
    lcd12864_update_visible(CANVAS);
}
