#include "tank_screen.h"

#define LOW_PERCENT 20
#define TANK_DEPTH 56

void draw_tank_screen(lcd12864_canvas_t *canvas, uint8_t percent)
{
    char number[LCD12864_NUMBER_SIZE];
    const uint8_t shown = percent < 100 ? percent : 100;
    const int16_t water = (int16_t)(shown * TANK_DEPTH / 100);

    lcd12864_clear(canvas);
    lcd12864_draw_round_rect(canvas, 0, 0, 36, 64, 4);
    lcd12864_fill_rect(canvas, 4, (int16_t)(60 - water), 28, water);

    lcd12864_set_font(canvas, lcd12864_font_digits);
    lcd12864_draw_text_aligned(canvas, 106, 44, LCD12864_ALIGN_RIGHT,
                               lcd12864_format_number(number, shown, 0, 0));
    lcd12864_draw_text(canvas, 106, 44, "%");

    lcd12864_set_font(canvas, lcd12864_font_6x10);
    lcd12864_draw_text(canvas, 54, 8, "Water tank");
    if (shown < LOW_PERCENT) {
        lcd12864_draw_text(canvas, 66, 61, "REFILL");
        lcd12864_invert_rect(canvas, 42, 51, 86, 13);
    }
}
