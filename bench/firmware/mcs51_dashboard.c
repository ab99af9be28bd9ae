/* The dashboard in the 256 bytes of an AT89S52. */
#include "board.h"
#include "dashboard.h"

static lcd12864_t lcd;
static lcd12864_canvas_t canvas;
static uint8_t LCD12864_NEAR band[32];

int main(void)
{
    SET_UP_MARKER();
    START(&lcd);
    lcd12864_st7920_band_canvas(&canvas, &lcd, band, sizeof band);
    lcd12864_set_font(&canvas, lcd12864_font_6x10);
    speed = LAST_SPEED;
    MARK(1);
    lcd12864_render(&canvas, draw_dashboard);
    MARK(0);
    for (;;) {
    }
}
