#include "frame.h"

lcd12864_status_t lcd12864_invalidate(lcd12864_canvas_t *canvas)
{
    if (!CANVAS->frame) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_spoil(CANVAS->frame, 0, LCD12864_HEIGHT / TILE_HEIGHT);
    return LCD12864_OK;
}
