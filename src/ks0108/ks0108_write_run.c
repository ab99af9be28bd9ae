#include "ks0108_internal.h"

void lcd12864_ks0108_write_run(lcd12864_t *lcd, uint8_t kind, uint8_t x, uint8_t page,
                               const uint8_t *bytes, uint8_t count) LCD12864_STACKED
{
    while (count) {
        const uint8_t run = RUN_ON_CHIP(x, count);
        lcd12864_ks0108_seek(LCD, x, page);
        BUS_WRITE((uint8_t)(kind | CHIP_AT(x)), bytes, run);
        bytes += run;
        count = (uint8_t)(count - run);
        x = HALF_WIDTH;
    }
}
