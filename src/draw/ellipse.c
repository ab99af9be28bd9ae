#include "round.h"

/* With w and h the odd diameters, a dot is inside if (2x)^2 h^2 + (2y)^2 w^2 <= w^2 h^2. The slack
 * in that, divided by 4, stays within 2^28. */
static void draw_slabs(lcd12864_canvas_t *canvas, const round_t LCD12864_NEAR *shape, uint8_t reach,
                       uint8_t radius_y) LCD12864_STACKED
{
    const int32_t width_squared = (int32_t)(2 * reach + 1) * (2 * reach + 1);
    const int32_t height_squared = (int32_t)(2 * radius_y + 1) * (2 * radius_y + 1);
    int32_t slack = height_squared * (4 * reach + 1) >> 2;
    uint8_t nearest = 0;
    uint8_t row;
    for (row = 0; row < radius_y; row++) {
        slack -= width_squared * (2 * row + 1);
        if (slack < 0) {
            uint8_t lost = 0;
            do {
                slack += height_squared * (2 * (uint8_t)(reach - lost) - 1);
                lost++;
            } while (slack < 0);
            lcd12864_round_slab(CANVAS, shape, nearest, row, reach, (uint8_t)(reach - lost));
            reach = (uint8_t)(reach - lost);
            nearest = (uint8_t)(row + 1);
        }
    }
    lcd12864_round_slab(CANVAS, shape, nearest, radius_y, reach, -1);
}

void lcd12864_draw_ellipse(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius_x,
                           uint8_t radius_y) LCD12864_STACKED
{
    round_t NEAR_LOCAL shape;
    if (lcd12864_round_at(&shape, x, y, 0)) {
        draw_slabs(CANVAS, &shape, radius_x, radius_y);
    }
}

void lcd12864_fill_ellipse(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius_x,
                           uint8_t radius_y) LCD12864_STACKED
{
    round_t NEAR_LOCAL shape;
    if (lcd12864_round_at(&shape, x, y, 1)) {
        draw_slabs(CANVAS, &shape, radius_x, radius_y);
    }
}
