#include "canvas_internal.h"

#define PIECE_BYTES 16

void lcd12864_paint_direct(lcd12864_canvas_t *canvas, uint8_t piece_width, uint8_t piece_height,
                           lcd12864_stage_t transfer) LCD12864_STACKED
{
    const uint8_t replaces =
        CANVAS->pen.color != LCD12864_XOR && (!CANVAS->source.bytes || CANVAS->pen.opaque);
    lcd12864_box_t whole;
    lcd12864_box_t window;
    uint8_t piece[PIECE_BYTES];
    uint8_t left;
    uint8_t top;
    /* After a time-out, drawing on would wait for it again with every call. */
    if (CANVAS->status == LCD12864_ERROR_TIMEOUT) {
        return;
    }
    whole = CANVAS->area;
    window = CANVAS->window;
    CANVAS->buffer = piece;
    CANVAS->stride = piece_width >> 3;
    for (top = whole.top; top < whole.bottom; top = CANVAS->window.bottom) {
        for (left = whole.left; left < whole.right; left = CANVAS->window.right) {
            CANVAS->window.left = left & (uint8_t) ~(TILE_WIDTH - 1);
            CANVAS->window.top = top & (uint8_t) ~(piece_height - 1);
            CANVAS->window.right = SMALLER(NEXT_MULTIPLE(left, piece_width),
                                           NEXT_MULTIPLE(whole.right - 1, TILE_WIDTH));
            CANVAS->window.bottom = NEXT_MULTIPLE(top, piece_height);
            CANVAS->area = whole;
            (void)lcd12864_narrow(&CANVAS->area, &CANVAS->window);
            lcd12864_zero(piece, PIECE_BYTES);
            /* A piece that is replaced whole need not be read. */
            if (!replaces || (uint8_t)(CANVAS->area.bottom - CANVAS->area.top) != piece_height ||
                ((CANVAS->area.left | CANVAS->area.right) & (TILE_WIDTH - 1))) {
                CANVAS->drawn = 0;
                transfer(CANVAS);
            }
            if (CANVAS->source.bytes) {
                lcd12864_buffer_blit(CANVAS);
            } else {
                lcd12864_buffer_fill(CANVAS);
            }
            CANVAS->drawn = 1;
            transfer(CANVAS);
        }
    }
    CANVAS->window = window;
    CANVAS->buffer = NULL;
    CANVAS->stride = FRAME_STRIDE;
    CANVAS->status = lcd12864_canvas_finish(CANVAS);
}

static void clear_glass(lcd12864_canvas_t *canvas)
{
    const uint8_t color = CANVAS->pen.color;
    CANVAS->pen.color = LCD12864_CLEAR;
    CANVAS->source.bytes = NULL;
    CANVAS->area = CANVAS->window;
    CANVAS->direct(CANVAS);
    CANVAS->pen.color = color;
}

lcd12864_status_t lcd12864_attach_direct(lcd12864_canvas_t *canvas, lcd12864_stage_t paint)
    LCD12864_STACKED
{
    if (!(WIRING_OF(CANVAS_LCD) & LCD12864_WIRING_RW)) {
        return LCD12864_ERROR_WRITE_ONLY;
    }
    CANVAS->direct = CANVAS->pen.detour = paint;
    CANVAS->clear = clear_glass;
    CANVAS->send = lcd12864_canvas_finish;
    lcd12864_open_window(CANVAS);
    return LCD12864_OK;
}
