#include "canvas_internal.h"

uint8_t *lcd12864_buffer_at(lcd12864_canvas_t *canvas, uint8_t x)
{
    const uint8_t row = (uint8_t)(CANVAS->area.top - CANVAS->window.top);
    x = (uint8_t)(x - CANVAS->window.left) >> 3;
    return CANVAS->buffer + (uint16_t)(row * CANVAS->stride + x);
}
