#include "ks0108_internal.h"
#include "ks0108_turn.h"

void lcd12864_ks0108_columns(const uint8_t *rows, uint8_t stride, uint8_t x, uint8_t *columns,
                             uint8_t step) LCD12864_STACKED
{
    turn_four(rows, stride, x & 4, columns, step);
}
