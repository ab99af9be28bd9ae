#include "ks0108_internal.h"

void lcd12864_ks0108_seek(lcd12864_t *lcd, uint8_t x, uint8_t page)
{
    const uint8_t chip = CHIP_AT(x);
    BUS_PUT(chip, SET_PAGE | page);
    BUS_PUT(chip, SET_COLUMN | x);
}
