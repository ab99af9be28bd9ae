#include "canvas_internal.h"

void lcd12864_save_pen(lcd12864_canvas_t *canvas, lcd12864_pen_t *pen) LCD12864_STACKED
{
    *pen = CANVAS->pen;
}

void lcd12864_restore_pen(lcd12864_canvas_t *canvas, const lcd12864_pen_t *pen) LCD12864_STACKED
{
    CANVAS->pen = *pen;
    lcd12864_update_visible(CANVAS);
}
