#include "selftest_internal.h"

#define RIGHT_X (LCD12864_WIDTH / 2)

/* Before the bytes are read back, the other half gets the opposite of the first: that shows a
 * select which is always active. */
static uint8_t round_trip(lcd12864_t *lcd, uint8_t x) LCD12864_STACKED
{
    const uint8_t other_x = x ^ RIGHT_X;
    uint8_t saved[TRIP_BYTES + 1];
    uint8_t bytes[TRIP_BYTES];
    lcd12864_status_t failed;
    lcd12864_zero(bytes, TRIP_BYTES);
    (void)lcd12864_selftest_fill(bytes);
    failed = lcd12864_ks0108_read(LCD, x, 0, saved, TRIP_BYTES);
    failed |= lcd12864_ks0108_read(LCD, other_x, 0, saved + TRIP_BYTES, 1);
    if (failed) {
        return 0;
    }
    failed |= lcd12864_ks0108_write(LCD, x, 0, bytes, TRIP_BYTES);
    failed |= lcd12864_ks0108_write(LCD, other_x, 0, bytes + DATA_LINES, 1);
    failed |= lcd12864_ks0108_read(LCD, x, 0, bytes, TRIP_BYTES);
    failed |= lcd12864_ks0108_write(LCD, other_x, 0, saved + TRIP_BYTES, 1);
    failed |= lcd12864_ks0108_write(LCD, x, 0, saved, TRIP_BYTES);
    return !failed && lcd12864_selftest_fill(bytes);
}

lcd12864_status_t lcd12864_ks0108_selftest(lcd12864_t *lcd, lcd12864_selftest_t *result)
    LCD12864_STACKED
{
    const lcd12864_status_t status = lcd12864_selftest_begin(LCD, result);
    uint8_t left_answers;
    if (status != LCD12864_OK || (round_trip(LCD, 0) && round_trip(LCD, RIGHT_X))) {
        return status;
    }
    result->verdict = LCD12864_SELFTEST_MISMATCH;
    left_answers = lcd12864_selftest_probe(LCD, 0, result);
    if (!lcd12864_selftest_probe(LCD, LCD12864_BUS_RIGHT, result)) {
        result->verdict = left_answers ? LCD12864_SELFTEST_RIGHT_DEAD : LCD12864_SELFTEST_NO_MODULE;
    } else if (!left_answers) {
        result->verdict = LCD12864_SELFTEST_LEFT_DEAD;
    }
    return LCD12864_ERROR_IO;
}
