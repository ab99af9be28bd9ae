/* Turns rows into the KS0108's columns. A header, so that the frame's copy has constant strides. */
#ifndef LCD12864_KS0108_TURN_H
#define LCD12864_KS0108_TURN_H

#include "../common/internal.h"

/* Exchanges the bits of `high` under `mask` with those of `low` under `mask << shift`. */
#define EXCHANGE(low, high, mask, shift)                                \
    moved = (uint8_t)(((uint8_t)((low) >> (shift)) ^ (high)) & (mask)); \
    (high) ^= moved;                                                    \
    (low) ^= (uint8_t)(moved << (shift))
#define JOIN(upper, lower)                                           \
    (uint8_t)(second_four ? ((upper)&0x0F) | (uint8_t)((lower) << 4) \
                          : (uint8_t)((upper) >> 4) | ((lower)&0xF0))

/* The first or second 4 columns of 8 rows become 4 bytes, `step` apart. Rows 0-3 go in the low
 * nibbles and rows 4-7 in the high ones, which leaves two 4x4 squares to transpose. */
static ALWAYS_INLINE void turn_four(const uint8_t *rows, uint8_t stride, uint8_t second_four,
                                    uint8_t *columns, uint8_t step) LCD12864_STACKED
{
    uint8_t a;
    uint8_t b;
    uint8_t c;
    uint8_t d;
    uint8_t moved;
    USE_BASE_REGISTER(rows);
    a = rows[0];
    b = rows[stride];
    c = rows[2 * stride];
    d = rows[3 * stride];
    rows += 4 * stride;
    USE_BASE_REGISTER(rows);
    a = JOIN(a, rows[0]);
    b = JOIN(b, rows[stride]);
    c = JOIN(c, rows[2 * stride]);
    d = JOIN(d, rows[3 * stride]);
    EXCHANGE(a, c, 0x33, 2);
    EXCHANGE(b, d, 0x33, 2);
    EXCHANGE(a, b, 0x55, 1);
    EXCHANGE(c, d, 0x55, 1);
    USE_BASE_REGISTER(columns);
    columns[0] = d;
    columns[step] = c;
    columns[2 * step] = b;
    columns[3 * step] = a;
}

#endif
