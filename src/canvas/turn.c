#include "canvas_internal.h"

void lcd12864_turn_area(lcd12864_canvas_t *canvas)
{
    const uint8_t rotation = CANVAS->pen.rotation;
    uint8_t held;
    if (rotation & 1) {
        held = CANVAS->area.left;
        CANVAS->area.left = CANVAS->area.top;
        CANVAS->area.top = held;
        held = CANVAS->area.right;
        CANVAS->area.right = CANVAS->area.bottom;
        CANVAS->area.bottom = held;
    }
    if (rotation == LCD12864_ROTATE_90 || rotation == LCD12864_ROTATE_180) {
        held = CANVAS->area.left;
        CANVAS->area.left = (uint8_t)(LCD12864_WIDTH - CANVAS->area.right);
        CANVAS->area.right = (uint8_t)(LCD12864_WIDTH - held);
    }
    if (rotation >= LCD12864_ROTATE_180) {
        held = CANVAS->area.top;
        CANVAS->area.top = (uint8_t)(LCD12864_HEIGHT - CANVAS->area.bottom);
        CANVAS->area.bottom = (uint8_t)(LCD12864_HEIGHT - held);
    }
}
