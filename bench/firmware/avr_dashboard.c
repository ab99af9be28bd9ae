/* Counts up on the dashboard: all of it again with REDRAW, otherwise only the number. */
#include "board.h"
#include "dashboard.h"

static lcd12864_t lcd;
static lcd12864_canvas_t canvas;
static lcd12864_frame_t frame;

int main(void)
{
    SET_UP_MARKER();
    START(&lcd);
    FRAME_CANVAS(&canvas, &lcd, &frame);
    lcd12864_set_font(&canvas, lcd12864_font_6x10);
#if defined(REDRAW)
    static lcd12864_checksums_t checksums;
    lcd12864_use_checksums(&canvas, &checksums);
#endif
    draw_dashboard(&canvas);
    lcd12864_refresh(&canvas);
    while (speed++ < LAST_SPEED) {
        MARK(1);
#if defined(REDRAW)
        lcd12864_clear(&canvas);
        draw_dashboard(&canvas);
#else
        lcd12864_set_opaque(&canvas, 1);
        lcd12864_draw_number(&canvas, 104, 31, speed, 0);
#endif
        lcd12864_refresh(&canvas);
        MARK(0);
        /* So that each update starts with the module at rest, as it would in use. */
        _delay_loop_2(1000);
    }
    for (;;) {
    }
}
