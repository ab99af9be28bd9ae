#include "internal.h"

void lcd12864_wait_ms(lcd12864_t *lcd, uint16_t ms) LCD12864_STACKED
{
    /* Long waits first, so that the calls' own time counts for little on a slow chip. */
    for (; ms >= 64; ms = (uint16_t)(ms - 64)) {
        BUS_WAIT_US(64000u);
    }
    BUS_WAIT_US((uint16_t)(ms * 1000u));
}
