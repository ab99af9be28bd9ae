#include "round.h"

void lcd12864_draw_circle(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius)
    LCD12864_STACKED
{
    round_t NEAR_LOCAL shape;
    if (lcd12864_round_at(&shape, x, y, 0)) {
        lcd12864_round_circle(CANVAS, &shape, radius);
    }
}

void lcd12864_fill_circle(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius)
    LCD12864_STACKED
{
    round_t NEAR_LOCAL shape;
    if (lcd12864_round_at(&shape, x, y, 1)) {
        lcd12864_round_circle(CANVAS, &shape, radius);
    }
}
