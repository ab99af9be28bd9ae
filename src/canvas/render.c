#include "canvas_internal.h"

/* Draws the window from blank, and leaves the pen as it was. */
static void draw_window(lcd12864_canvas_t *canvas, lcd12864_draw_t draw) LCD12864_STACKED
{
    lcd12864_pen_t pen;
    pen = CANVAS->pen;
    lcd12864_update_visible(CANVAS);
    lcd12864_clear(CANVAS);
    draw(CANVAS);
    CANVAS->pen = pen;
}

lcd12864_status_t lcd12864_render_area(lcd12864_canvas_t *canvas, lcd12864_draw_t draw)
    LCD12864_STACKED
{
    const uint8_t left = CANVAS->area.left;
    const uint8_t right = CANVAS->area.right;
    const uint8_t bottom = CANVAS->area.bottom;
    if (!CANVAS->send) {
        return LCD12864_ERROR_ARGUMENT;
    }
    CANVAS->window = CANVAS->area;
    if (!CANVAS->band_rows) {
        if (CANVAS->frame) {
            CANVAS->buffer += (uint16_t)(CANVAS->window.top * FRAME_STRIDE) + (left >> 3);
        }
        draw_window(CANVAS, draw);
        CANVAS->buffer = (uint8_t *)CANVAS->frame; /* its pixels come first */
        lcd12864_open_window(CANVAS);
        return CANVAS->send(CANVAS);
    }
    do {
        CANVAS->window.bottom = SMALLER((uint8_t)(CANVAS->window.top + CANVAS->band_rows), bottom);
        for (CANVAS->window.left = left; CANVAS->window.left < right;
             CANVAS->window.left = CANVAS->window.right) {
            CANVAS->window.right =
                SMALLER((uint8_t)(CANVAS->window.left + CANVAS->stride * 8), right);
            draw_window(CANVAS, draw);
            CANVAS->status = CANVAS->send(CANVAS);
        }
        CANVAS->window.top = CANVAS->window.bottom;
    } while (CANVAS->window.top < bottom);
    lcd12864_update_visible(CANVAS);
    return lcd12864_canvas_finish(CANVAS);
}

lcd12864_status_t lcd12864_render(lcd12864_canvas_t *canvas, lcd12864_draw_t draw) LCD12864_STACKED
{
    CANVAS->area.left = 0;
    CANVAS->area.top = 0;
    CANVAS->area.right = LCD12864_WIDTH;
    CANVAS->area.bottom = LCD12864_HEIGHT;
    return lcd12864_render_area(CANVAS, draw);
}
