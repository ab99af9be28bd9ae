#include "selftest_internal.h"

#define SLOWEST_KS0108_US 20

void lcd12864_selftest_send(lcd12864_t *lcd, uint8_t kind, uint8_t byte) LCD12864_STACKED
{
    /* A port without R/W paces every byte itself. */
    if (WIRING & LCD12864_WIRING_RW) {
        BUS_WAIT_US((WIRING & LCD12864_WIRING_KS0108) ? SLOWEST_KS0108_US : UNPOLLED_US);
    }
    BUS_PUT(kind | LCD12864_BUS_UNPOLLED, byte);
}
