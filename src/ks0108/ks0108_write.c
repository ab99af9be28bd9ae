#include "ks0108_internal.h"

lcd12864_status_t lcd12864_ks0108_write(lcd12864_t *lcd, uint8_t x, uint8_t page,
                                        const uint8_t *bytes, uint8_t count) LCD12864_STACKED
{
    if (!IS_COLUMN_RUN(x, page, count)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_settle(LCD);
    lcd12864_ks0108_write_run(LCD, LCD12864_BUS_DATA, x, page, bytes, count);
    return lcd12864_finish(LCD);
}
