#include "ks0108_internal.h"

/* Exchanges the bits of `high` under `mask` with those of `low` under `mask << shift`. */
#define EXCHANGE(low, high, mask, shift)                                \
    moved = (uint8_t)(((uint8_t)((low) >> (shift)) ^ (high)) & (mask)); \
    (high) ^= moved;                                                    \
    (low) ^= (uint8_t)(moved << (shift))
#define NEXT_ROW() (*(rows += stride))

void lcd12864_ks0108_columns(const uint8_t *rows, uint8_t stride, uint8_t x, uint8_t *columns,
                             uint8_t step) LCD12864_STACKED
{
    /* Rows 0-3 go in the low nibbles and rows 4-7 in the high ones: two 4x4 squares to transpose.
     */
    uint8_t a = *rows;
    uint8_t b = NEXT_ROW();
    uint8_t c = NEXT_ROW();
    uint8_t d = NEXT_ROW();
    uint8_t moved;
    if (x & 4) {
        a = (uint8_t)((a & 0x0F) | (uint8_t)(NEXT_ROW() << 4));
        b = (uint8_t)((b & 0x0F) | (uint8_t)(NEXT_ROW() << 4));
        c = (uint8_t)((c & 0x0F) | (uint8_t)(NEXT_ROW() << 4));
        d = (uint8_t)((d & 0x0F) | (uint8_t)(NEXT_ROW() << 4));
    } else {
        a = (uint8_t)((uint8_t)(a >> 4) | (NEXT_ROW() & 0xF0));
        b = (uint8_t)((uint8_t)(b >> 4) | (NEXT_ROW() & 0xF0));
        c = (uint8_t)((uint8_t)(c >> 4) | (NEXT_ROW() & 0xF0));
        d = (uint8_t)((uint8_t)(d >> 4) | (NEXT_ROW() & 0xF0));
    }
    EXCHANGE(a, c, 0x33, 2);
    EXCHANGE(b, d, 0x33, 2);
    EXCHANGE(a, b, 0x55, 1);
    EXCHANGE(c, d, 0x55, 1);
    *columns = d;
    *(columns += step) = c;
    *(columns += step) = b;
    columns[step] = a;
}
