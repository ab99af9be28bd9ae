#include "../canvas/canvas_internal.h"
#include "../st7920/st7920_internal.h"

static void send_rows(lcd12864_canvas_t *canvas, lcd12864_t *lcd)
{
    const uint8_t *row = CANVAS->buffer;
    uint8_t y;
    lcd12864_st7920_enter_graphics(LCD);
    for (y = CANVAS->window.top; y < CANVAS->window.bottom; y++, row += FRAME_STRIDE) {
        lcd12864_st7920_seek_graphics(LCD, CANVAS->window.left >> 4, y);
        BUS_WRITE(LCD12864_BUS_DATA, row,
                  (uint8_t)(CANVAS->window.right - CANVAS->window.left) >> 3);
    }
}

/* The bus is released between bands, for a drawing function that reads a font from it. */
static lcd12864_status_t send_band(lcd12864_canvas_t *canvas)
{
    send_rows(CANVAS, CANVAS_LCD);
    CANVAS->window.bottom = 0; /* nothing can be drawn between bands */
    return lcd12864_canvas_finish(CANVAS);
}

lcd12864_status_t lcd12864_st7920_band_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd,
                                              uint8_t *band, uint16_t size) LCD12864_STACKED
{
    lcd12864_canvas_reset(CANVAS, LCD);
    if (size < FRAME_STRIDE || (WIRING & LCD12864_WIRING_KS0108)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    USE_BASE_REGISTER(canvas);
    CANVAS->buffer = band;
    CANVAS->band_rows = (uint8_t)SMALLER(size / FRAME_STRIDE, LCD12864_HEIGHT);
    CANVAS->clear = lcd12864_clear_band;
    CANVAS->send = send_band;
    return LCD12864_OK;
}
