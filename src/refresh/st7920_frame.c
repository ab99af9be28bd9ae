#include "../st7920/st7920_internal.h"
#include "frame.h"

#define WORDS_IN_HALF 8

/* Sends the dirty words of GDRAM row y, which is glass rows y and y + 32; bit 15 is its first. */
static void send_row(lcd12864_t *lcd, const uint8_t *pixels, uint8_t y, uint16_t words)
    LCD12864_STACKED
{
    uint8_t word = 0;
    do {
        uint8_t start;
        uint8_t gap = 0;
        if (!(words >> 8)) {
            words = (uint16_t)(words << 8);
            word = (uint8_t)(word + WORDS_IN_HALF);
        }
        for (; !(words & 0x8000u); words = (uint16_t)(words << 1)) {
            word++;
        }
        start = word;
        lcd12864_st7920_seek_graphics(LCD, start, y);
        if (words == 0xFFFFu) {
            words = 0;
            word = 2 * WORDS_IN_HALF;
        }
        for (; words && gap <= BRIDGE_WORDS(LCD); words = (uint16_t)(words << 1), word++) {
            gap = (uint8_t)((words & 0x8000u) ? 0 : gap + 1);
        }
        gap = (uint8_t)(word - gap); /* now the end of the run */
        if (start < WORDS_IN_HALF) {
            const uint8_t end = SMALLER(gap, WORDS_IN_HALF);
            BUS_WRITE(LCD12864_BUS_DATA, pixels + (uint8_t)(start * 2),
                      (uint8_t)((end - start) * 2));
            start = end;
        }
        if (start < gap) {
            BUS_WRITE(LCD12864_BUS_DATA,
                      pixels + (HALF_HEIGHT - 1) * FRAME_STRIDE + (uint8_t)(start * 2),
                      (uint8_t)((gap - start) * 2));
        }
    } while (words);
}

static void send_rows(lcd12864_t *lcd, lcd12864_frame_t *frame) LCD12864_STACKED
{
    uint8_t *dirty = frame->dirty;
    uint8_t entered = 0;
    uint8_t y;
    for (y = 0; y < HALF_HEIGHT; y++, dirty++) {
        const uint8_t top = dirty[0];
        const uint8_t bottom = dirty[HALF_HEIGHT];
        if (top | bottom) {
            if (!entered) {
                lcd12864_st7920_enter_graphics(LCD);
                entered = 1;
            }
            dirty[0] = dirty[HALF_HEIGHT] = 0;
            send_row(LCD, &frame->pixels[(uint16_t)(y * FRAME_STRIDE)], y,
                     (uint16_t)((uint16_t)top << 8 | bottom));
        }
    }
}

static lcd12864_status_t send_frame(lcd12864_canvas_t *canvas)
{
    lcd12864_prepare_frame(CANVAS);
    send_rows(CANVAS_LCD, CANVAS->frame);
    return lcd12864_frame_sent(CANVAS);
}

lcd12864_status_t lcd12864_st7920_frame_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd,
                                               lcd12864_frame_t *frame) LCD12864_STACKED
{
    lcd12864_canvas_reset(CANVAS, LCD);
    if (WIRING & LCD12864_WIRING_KS0108) {
        return LCD12864_ERROR_ARGUMENT;
    }
    CANVAS->send = send_frame;
    lcd12864_attach_frame(CANVAS, frame);
    if (!(LCD->flags & PAGE_0_CLEAN)) {
        /* The glass is about to be blanked, as the frame is. */
        lcd12864_zero(frame->dirty, sizeof frame->dirty);
    }
    lcd12864_st7920_enter_graphics(LCD);
    return lcd12864_frame_sent(CANVAS);
}
