#include "edge.h"

#if !defined(LCD12864_MCS51)
#define IS_VISIBLE(x, y)                                                                         \
    ((x) >= CANVAS->visible.left && (x) < CANVAS->visible.right && (y) >= CANVAS->visible.top && \
     (y) < CANVAS->visible.bottom)

/* The usual line, dot by dot: wholly visible in a frame, and starting at its upper end. */
static void plot_in_frame(lcd12864_canvas_t *canvas, uint8_t x, uint8_t y, uint8_t end_x,
                          uint8_t end_y)
{
    const uint8_t force = CANVAS->pen.color == LCD12864_XOR ? 0x00 : 0xFF;
    const uint8_t flip = CANVAS->pen.color == LCD12864_SET ? 0x00 : 0xFF;
    const uint8_t leftwards = end_x < x;
    const uint8_t across = (uint8_t)(leftwards ? x - end_x : end_x - x);
    const uint8_t down = (uint8_t)(end_y - y);
    const uint8_t steep = across <= down;
    const uint8_t longer = steep ? down : across;
    const uint8_t shorter = steep ? across : down;
    uint8_t *at = &CANVAS->frame->pixels[(uint16_t)(y * FRAME_STRIDE) + (x >> 3)];
    uint8_t *dirty = &CANVAS->frame->dirty[y];
    const uint8_t last_in_byte = leftwards ? 0x80 : 0x01;
    uint8_t dot = ONLY_DOT(x & 7);
    uint8_t word = ONLY_DOT(x >> 4);
    uint8_t odd_byte = x & 8;
    uint8_t dots = 0;
    uint8_t error = longer >> 1;
    uint8_t remaining = (uint8_t)(longer + 1);
    CANVAS->drawn = 1;
    for (;;) {
        uint8_t sideways = 1;
        uint8_t downwards = 1;
        /* Dots gather until the line leaves their byte. */
        for (;;) {
            dots |= dot;
            if (--remaining == 0) {
                *at = (uint8_t)((*at | (dots & force)) ^ (dots & flip));
                *dirty |= word;
                return;
            }
            error = (uint8_t)(error + shorter);
            if (error >= longer) {
                error = (uint8_t)(error - longer);
                break;
            }
            if (steep) {
                sideways = 0;
                break;
            }
            if (dot == last_in_byte) {
                downwards = 0;
                break;
            }
            dot = (uint8_t)(leftwards ? dot << 1 : dot >> 1);
        }
        *at = (uint8_t)((*at | (dots & force)) ^ (dots & flip));
        *dirty |= word;
        dots = 0;
        if (downwards) {
            at += FRAME_STRIDE;
            dirty++;
        }
        if (sideways && leftwards) {
            dot = (uint8_t)(dot << 1);
            if (!dot) {
                dot = 0x01;
                at--;
                odd_byte ^= 8;
                word = (uint8_t)(odd_byte ? word << 1 : word);
            }
        } else if (sideways) {
            dot >>= 1;
            if (!dot) {
                dot = 0x80;
                at++;
                odd_byte ^= 8;
                word = odd_byte ? word : word >> 1;
            }
        }
    }
}
#endif

void lcd12864_draw_line(lcd12864_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1)
    LCD12864_STACKED
{
    edge_t NEAR_LOCAL edge;
    run_t NEAR_LOCAL run;
    uint8_t y;
#if !defined(LCD12864_MCS51)
    if (CANVAS->frame && !CANVAS->pen.detour && IS_VISIBLE(x0, y0) && IS_VISIBLE(x1, y1)) {
        if (y0 <= y1) {
            plot_in_frame(CANVAS, (uint8_t)x0, (uint8_t)y0, (uint8_t)x1, (uint8_t)y1);
        } else {
            plot_in_frame(CANVAS, (uint8_t)x1, (uint8_t)y1, (uint8_t)x0, (uint8_t)y0);
        }
        return;
    }
#endif
    if (y0 < CANVAS->visible.top ? y1 < CANVAS->visible.top
                                 : y0 >= CANVAS->visible.bottom && y1 >= CANVAS->visible.bottom) {
        return;
    }
    SET_ENDS(x0, y0, x1, y1);
    lcd12864_edge_start(CANVAS, &edge, CANVAS->visible.top);
    for (y = CANVAS->visible.top; y < CANVAS->visible.bottom; y++) {
        if (lcd12864_edge_run(&edge, y, &run)) {
            lcd12864_fill_run(CANVAS, &run, y);
        }
    }
}
