#include "frame.h"

lcd12864_status_t lcd12864_refresh(lcd12864_canvas_t *canvas)
{
    return CANVAS->frame ? CANVAS->send(CANVAS) : lcd12864_canvas_finish(CANVAS);
}
