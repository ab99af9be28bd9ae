#include "selftest_internal.h"

static uint8_t round_trip(lcd12864_t *lcd) LCD12864_STACKED
{
    uint8_t saved[TRIP_BYTES];
    uint8_t bytes[TRIP_BYTES];
    lcd12864_zero(bytes, TRIP_BYTES);
    (void)lcd12864_selftest_fill(bytes);
    return lcd12864_st7920_read_graphics(LCD, 0, 0, saved, TRIP_BYTES) == LCD12864_OK &&
           lcd12864_st7920_write_graphics(LCD, 0, 0, bytes, TRIP_BYTES) == LCD12864_OK &&
           lcd12864_st7920_read_graphics(LCD, 0, 0, bytes, TRIP_BYTES) == LCD12864_OK &&
           lcd12864_st7920_write_graphics(LCD, 0, 0, saved, TRIP_BYTES) == LCD12864_OK &&
           lcd12864_selftest_fill(bytes);
}

lcd12864_status_t lcd12864_st7920_selftest(lcd12864_t *lcd, lcd12864_selftest_t *result)
    LCD12864_STACKED
{
    const lcd12864_status_t status = lcd12864_selftest_begin(LCD, result);
    if (status != LCD12864_OK || round_trip(LCD)) {
        return status;
    }
    result->verdict = LCD12864_SELFTEST_MISMATCH;
    if (!lcd12864_selftest_probe(LCD, 0, result)) {
        result->verdict = LCD12864_SELFTEST_NO_MODULE;
    }
    return LCD12864_ERROR_IO;
}
