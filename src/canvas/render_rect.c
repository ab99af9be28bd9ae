#include "canvas_internal.h"

lcd12864_status_t lcd12864_render_rect(lcd12864_canvas_t *canvas, lcd12864_draw_t draw, int16_t x,
                                       int16_t y, int16_t width, int16_t height) LCD12864_STACKED
{
    lcd12864_status_t status;
    SET_JOB(x, y, width, height);
    if (!lcd12864_area_on_canvas(CANVAS)) {
        return LCD12864_OK;
    }
    lcd12864_turn_area(CANVAS);
    CANVAS->area.left &= (uint8_t) ~(TILE_WIDTH - 1);
    CANVAS->area.top &= (uint8_t) ~(TILE_HEIGHT - 1);
    CANVAS->area.right = NEXT_MULTIPLE(CANVAS->area.right - 1, TILE_WIDTH);
    CANVAS->area.bottom = NEXT_MULTIPLE(CANVAS->area.bottom - 1, TILE_HEIGHT);
    if (CANVAS->frame) {
        /* The buffer begins where the window does. */
        CANVAS->buffer += (uint16_t)(CANVAS->area.top * FRAME_STRIDE) + (CANVAS->area.left >> 3);
    }
    status = lcd12864_render_area(CANVAS, draw, CANVAS->area.left, CANVAS->area.top,
                                  CANVAS->area.right, CANVAS->area.bottom);
    if (CANVAS->frame) {
        CANVAS->buffer = CANVAS->frame->pixels;
    }
    if (CANVAS->frame || CANVAS->direct) {
        lcd12864_open_window(CANVAS);
    }
    return status;
}
