#include "canvas_internal.h"

void lcd12864_attach_frame(lcd12864_canvas_t *canvas, lcd12864_frame_t *frame) LCD12864_STACKED
{
    lcd12864_zero(frame->dirty, (uint8_t)(sizeof *frame - sizeof frame->pixels));
    CANVAS->frame = frame;
    CANVAS->buffer = frame->pixels;
    lcd12864_open_window(CANVAS);
    lcd12864_clear(CANVAS);
}
