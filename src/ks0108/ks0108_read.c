#include "ks0108_internal.h"

lcd12864_status_t lcd12864_ks0108_read(lcd12864_t *lcd, uint8_t x, uint8_t page, uint8_t *bytes,
                                       uint8_t count) LCD12864_STACKED
{
    if (!(WIRING & LCD12864_WIRING_RW)) {
        return LCD12864_ERROR_WRITE_ONLY;
    }
    if (!IS_COLUMN_RUN(x, page, count)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_settle(LCD);
    while (count) {
        const uint8_t run = RUN_ON_CHIP(x, count);
        lcd12864_ks0108_seek(LCD, x, page);
        lcd12864_read_run(LCD, (uint8_t)(LCD12864_BUS_DATA | CHIP_AT(x)), bytes, run);
        bytes += run;
        count = (uint8_t)(count - run);
        x = HALF_WIDTH;
    }
    return lcd12864_finish(LCD);
}

lcd12864_status_t lcd12864_ks0108_read_status(lcd12864_t *lcd, uint8_t half, uint8_t *status)
    LCD12864_STACKED
{
    if (!(WIRING & LCD12864_WIRING_RW)) {
        return LCD12864_ERROR_WRITE_ONLY;
    }
    if (half > LCD12864_KS0108_RIGHT) {
        return LCD12864_ERROR_ARGUMENT;
    }
    *status = BUS_READ(half == LCD12864_KS0108_RIGHT ? LCD12864_BUS_RIGHT : 0);
    return lcd12864_finish(LCD);
}
