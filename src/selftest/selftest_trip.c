#include "selftest_internal.h"

lcd12864_status_t lcd12864_selftest_begin(lcd12864_t *lcd, lcd12864_selftest_t *result)
    LCD12864_STACKED
{
    result->stuck_high = 0;
    result->stuck_low = 0;
    result->shorted = 0;
    if (!(WIRING & LCD12864_WIRING_RW)) {
        result->verdict = LCD12864_SELFTEST_WRITE_ONLY;
        return LCD12864_ERROR_WRITE_ONLY;
    }
    result->verdict = LCD12864_SELFTEST_PASSED;
    return LCD12864_OK;
}

uint8_t lcd12864_selftest_fill(uint8_t *bytes) LCD12864_STACKED
{
    uint8_t differences = 0;
    uint8_t i;
    for (i = 0; i < TRIP_BYTES; i++) {
        uint8_t byte = (uint8_t)(1 << (i & (DATA_LINES - 1)));
        if (i & DATA_LINES) {
            byte = (uint8_t)~byte;
        }
        differences |= *bytes ^ byte;
        *bytes++ = byte;
    }
    return !differences;
}
