#include "internal.h"

const uint32_t LCD12864_FLASH lcd12864_powers_of_ten[] = {
    1, 10, 100, 1000, 10000, 100000UL, 1000000UL, 10000000UL, 100000000UL, 1000000000UL};
