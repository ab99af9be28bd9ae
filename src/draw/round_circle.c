#include "round.h"

void lcd12864_round_circle(lcd12864_canvas_t *canvas, const round_t *shape, uint8_t radius)
    LCD12864_STACKED
{
    int16_t slack = radius; /* radius^2 + radius - reach^2 - row^2 */
    uint8_t reach = radius;
    uint8_t nearest = 0;
    uint8_t row;
    for (row = 0; row < radius; row++) {
        slack = (int16_t)(slack - 2 * row - 1);
        if (slack < 0) {
            const uint8_t outer = reach;
            do {
                slack = (int16_t)(slack + 2 * reach - 1);
                reach--;
            } while (slack < 0);
            lcd12864_round_slab(CANVAS, shape, nearest, row, outer, reach);
            nearest = (uint8_t)(row + 1);
        }
    }
    lcd12864_round_slab(CANVAS, shape, nearest, radius, reach, -1);
}
