/* Draws WORKLOAD into a frame. Every workload is linked, and its numbers are not known until it
 * runs, so that the optimiser cannot tailor the library to one of them. */
#include "board.h"
#include "chinese_font.h"

enum {
    CLEAR,
    BOX_FULL,
    BOX_SMALL,
    LINES,
    DISC,
    TEXT,
    CHINESE
};

static lcd12864_t lcd;
static lcd12864_canvas_t canvas;
static lcd12864_frame_t frame;
static volatile uint8_t workload = WORKLOAD;
static volatile uint8_t zero;

int main(void)
{
    const uint8_t o = zero;
    SET_UP_MARKER();
    START(&lcd);
    FRAME_CANVAS(&canvas, &lcd, &frame);
    lcd12864_set_color(&canvas, LCD12864_SET + o);
    lcd12864_set_font(&canvas, workload == CHINESE ? chinese_font : lcd12864_font_6x10);
    if (workload == CLEAR) {
        lcd12864_fill_rect(&canvas, 0, 0, 128, 64);
    }
    lcd12864_refresh(&canvas);
    MARK(1);
    switch (workload) {
    case CLEAR:
        lcd12864_clear(&canvas);
        break;
    case BOX_FULL:
        lcd12864_fill_rect(&canvas, o, o, 128 + o, 64 + o);
        break;
    case BOX_SMALL:
        lcd12864_fill_rect(&canvas, 3 + o, 5 + o, 50 + o, 30 + o);
        break;
    case LINES:
        for (uint8_t i = 0; i < 64; i++) {
            lcd12864_draw_line(&canvas, o, i, 127 + o, 63 - i);
        }
        break;
    case DISC:
        lcd12864_fill_circle(&canvas, 64 + o, 32 + o, (uint8_t)(30 + o));
        break;
    case TEXT:
        lcd12864_draw_text(&canvas, o, 20 + o, "The quick brown fox 1");
        break;
    default:
        lcd12864_draw_text(&canvas, o, 20 + o, "你好中文大小上下");
        break;
    }
    MARK(0);
    lcd12864_refresh(&canvas);
    for (;;) {
    }
}
