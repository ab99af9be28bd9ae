#include "internal.h"

void lcd12864_zero(void *memory, uint8_t size)
{
    uint8_t *at = (uint8_t *)memory;
    do {
        *at++ = 0;
    } while (--size);
}
