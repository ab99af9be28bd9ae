#include "ks0108_internal.h"

void lcd12864_ks0108_send_rows(lcd12864_t *lcd, const uint8_t *rows, uint8_t stride, uint8_t page,
                               uint8_t x, uint8_t end) LCD12864_STACKED
{
    uint8_t columns[4];
    lcd12864_ks0108_seek(LCD, x, page);
    for (;;) {
        lcd12864_ks0108_columns(rows, stride, x, columns, 1);
        BUS_WRITE((uint8_t)(LCD12864_BUS_DATA | CHIP_AT(x)), columns, sizeof columns);
        x = (uint8_t)(x + sizeof columns);
        if (x == end) {
            return;
        }
        if (!(x & 7)) {
            rows++;
        }
        if (x == HALF_WIDTH) {
            lcd12864_ks0108_seek(LCD, x, page);
        }
    }
}
