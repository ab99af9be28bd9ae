#include "internal.h"

void lcd12864_read_run(lcd12864_t *lcd, uint8_t kind, uint8_t *bytes, uint8_t count)
    LCD12864_STACKED
{
    (void)BUS_READ(kind);
    for (; count; count--) {
        *bytes++ = BUS_READ(kind);
    }
}
