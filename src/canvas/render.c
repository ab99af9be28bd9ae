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

/* Draws the window from blank, and leaves the pen as it was. */
static void draw_window(lcd12864_draw_t draw, lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    lcd12864_pen_t pen;
    COPY_PEN(pen, CANVAS->pen);
    lcd12864_update_visible(CANVAS);
    CANVAS->clear(CANVAS);
    draw(CANVAS);
    COPY_PEN(CANVAS->pen, pen);
}

lcd12864_status_t lcd12864_render_area(lcd12864_canvas_t *canvas, lcd12864_draw_t draw)
{
    const uint8_t left = CANVAS->area.left;
    const uint8_t right = CANVAS->area.right;
    const uint8_t bottom = CANVAS->area.bottom;
    uint8_t edge = CANVAS->area.top;
    USE_BASE_REGISTER(canvas);
    if (!CANVAS->send) {
        return LCD12864_ERROR_ARGUMENT;
    }
    /* A canvas without bands is drawn in one go. */
    do {
        CANVAS->window.top = edge;
        edge = (uint8_t)(edge + CANVAS->band_rows);
        CANVAS->window.bottom = edge > bottom || !CANVAS->band_rows ? bottom : edge;
        edge = left;
        do {
            CANVAS->window.left = edge;
            edge = (uint8_t)(edge + (uint8_t)(CANVAS->stride << 3));
            CANVAS->window.right = edge > right || !CANVAS->band_rows ? right : edge;
            draw_window(draw, CANVAS);
            CANVAS->status = CANVAS->send(CANVAS);
            edge = CANVAS->window.right;
        } while (edge != right);
        edge = CANVAS->window.bottom;
    } while (edge != bottom);
    if (CANVAS->band_rows) {
        CANVAS->window.bottom = 0;
    }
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
