#include "../canvas/canvas_internal.h"
#include "../st7920/st7920_internal.h"

static void transfer_row(lcd12864_canvas_t *canvas, lcd12864_t *lcd)
{
    const uint8_t count = (uint8_t)(CANVAS->window.right - CANVAS->window.left) >> 3;
    lcd12864_st7920_seek_graphics(LCD, CANVAS->window.left >> 4, CANVAS->window.top);
    if (CANVAS->drawn) {
        BUS_WRITE(LCD12864_BUS_DATA, CANVAS->buffer, count);
    } else {
        lcd12864_read_run(LCD, LCD12864_BUS_DATA, CANVAS->buffer, count);
    }
}

static void transfer(lcd12864_canvas_t *canvas)
{
    transfer_row(CANVAS, CANVAS_LCD);
}

static void paint(lcd12864_canvas_t *canvas)
{
    lcd12864_st7920_enter_graphics(CANVAS_LCD);
    lcd12864_paint_direct(CANVAS, LCD12864_WIDTH, 1, transfer);
}

lcd12864_status_t lcd12864_st7920_direct_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd)
    LCD12864_STACKED
{
    lcd12864_canvas_reset(CANVAS, LCD);
    if (WIRING & LCD12864_WIRING_KS0108) {
        return LCD12864_ERROR_ARGUMENT;
    }
    return lcd12864_attach_direct(CANVAS, paint);
}
