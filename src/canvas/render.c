#include "canvas_internal.h"

#if defined(__SDCC_mcs51)
/* An assignment would link memcpy. Both pens are in internal RAM. */
#define COPY_PEN(to, from) copy_pen((uint8_t __idata *)&(to), (const uint8_t __idata *)&(from))
static void copy_pen(uint8_t __idata *to, const uint8_t __idata *from)
{
    uint8_t count = sizeof(lcd12864_pen_t);
    do {
        *to++ = *from++;
    } while (--count);
}
#else
#define COPY_PEN(to, from) ((to) = (from))
#endif

NEVER_INLINE lcd12864_status_t lcd12864_render_area(lcd12864_canvas_t *canvas, lcd12864_draw_t draw,
                                                    uint8_t left, uint8_t top, uint8_t right,
                                                    uint8_t bottom)
{
    USE_BASE_REGISTER(canvas);
    if (!CANVAS->send) {
        return LCD12864_ERROR_ARGUMENT;
    }
    COPY_PEN(CANVAS->pen_before_render, CANVAS->pen);
    do {
        uint8_t edge = left;
        CANVAS->window.top = top;
        top = (uint8_t)(top + CANVAS->band_rows);
        if (top > bottom) {
            top = bottom;
        }
        do {
            CANVAS->window.bottom = top;
            CANVAS->window.left = edge;
            edge = (uint8_t)(edge + (uint8_t)(CANVAS->stride << 3));
            if (edge > right) {
                edge = right;
            }
            CANVAS->window.right = edge;
            lcd12864_update_visible(CANVAS);
            CANVAS->clear(CANVAS);
            draw(CANVAS);
            COPY_PEN(CANVAS->pen, CANVAS->pen_before_render);
            CANVAS->status = CANVAS->send(CANVAS);
        } while (edge != right);
    } while (top != bottom);
    lcd12864_update_visible(CANVAS);
    return lcd12864_canvas_finish(CANVAS);
}

lcd12864_status_t lcd12864_render(lcd12864_canvas_t *canvas, lcd12864_draw_t draw)
{
    return lcd12864_render_area(CANVAS, draw, 0, 0, LCD12864_WIDTH, LCD12864_HEIGHT);
}
