/* Numbers as text, without printf or division. */
#ifndef LCD12864_NUMBER_H
#define LCD12864_NUMBER_H

#include "target.h"

/* Room for any result. */
#define LCD12864_NUMBER_SIZE 17

LCD12864_BEGIN_C

/* Writes value / 10^decimals to `text` and returns `text`: (-5, 1) gives "-0.5". Spaces on the left
 * pad it to `width`. `decimals` is cut to 9 and `width` to 16. */
char *lcd12864_format_number(char *text, int32_t value, uint8_t decimals, uint8_t width)
    LCD12864_STACKED;

LCD12864_END_C

#endif
