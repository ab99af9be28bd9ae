#include "canvas_internal.h"

void lcd12864_clear_band(lcd12864_canvas_t *canvas)
{
    uint16_t count;
    uint8_t *at;
    USE_BASE_REGISTER(canvas);
    count = (uint16_t)(CANVAS->band_rows * CANVAS->stride);
    at = CANVAS->buffer;
    do {
        *at++ = 0;
    } while (--count);
}
