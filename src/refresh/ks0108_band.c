#include "../canvas/canvas_internal.h"
#include "../ks0108/ks0108_internal.h"

#define PAGE_BYTES (TILE_HEIGHT * FRAME_STRIDE)

static lcd12864_status_t send_band(lcd12864_canvas_t *canvas)
{
    const uint8_t *rows = CANVAS->buffer;
    uint8_t y;
    lcd12864_settle(CANVAS_LCD);
    for (y = CANVAS->window.top; y < CANVAS->window.bottom; y = (uint8_t)(y + TILE_HEIGHT)) {
        lcd12864_ks0108_send_rows(CANVAS_LCD, rows, CANVAS->stride, y >> 3, CANVAS->window.left,
                                  CANVAS->window.right);
        rows += (uint8_t)(CANVAS->stride * TILE_HEIGHT);
    }
    CANVAS->window.bottom = 0; /* nothing can be drawn between bands */
    return lcd12864_canvas_finish(CANVAS);
}

lcd12864_status_t lcd12864_ks0108_band_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd,
                                              uint8_t *band, uint16_t size) LCD12864_STACKED
{
    lcd12864_canvas_reset(CANVAS, LCD);
    if (size < TILE_WIDTH || !(WIRING & LCD12864_WIRING_KS0108)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    /* A band is whole pages high, so a small one is narrower than the glass. */
    if (size < PAGE_BYTES) {
        CANVAS->stride = (uint8_t)((uint8_t)size / TILE_WIDTH * 2);
        size = PAGE_BYTES;
    }
    CANVAS->buffer = band;
    CANVAS->band_rows = (uint8_t)(SMALLER(size / PAGE_BYTES, PAGES) * TILE_HEIGHT);
    CANVAS->clear = lcd12864_clear_band;
    CANVAS->send = send_band;
    return LCD12864_OK;
}
