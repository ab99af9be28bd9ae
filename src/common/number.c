#include "internal.h"

#define MOST_DECIMALS 9

#if defined(__AVR__)
#define POWER(place) pgm_read_dword(&powers[place])
#else
#define POWER(place) powers[place]
#endif

static const uint32_t LCD12864_FLASH powers[] = {
    1, 10, 100, 1000, 10000, 100000UL, 1000000UL, 10000000UL, 100000000UL, 1000000000UL};

char *lcd12864_format_number(char *text, int32_t value, uint8_t decimals, uint8_t width)
    LCD12864_STACKED
{
    const uint8_t negative = value < 0;
    uint32_t rest = negative ? 0u - (uint32_t)value : (uint32_t)value;
    char *at = text;
    uint8_t place;
    uint8_t length;
    if (decimals > MOST_DECIMALS) {
        decimals = MOST_DECIMALS;
    }
    if (width >= LCD12864_NUMBER_SIZE) {
        width = LCD12864_NUMBER_SIZE - 1;
    }
    place = decimals;
    while (place < MOST_DECIMALS && rest >= POWER(place + 1)) {
        place++;
    }
    for (length = (uint8_t)(place + 1 + negative + (decimals != 0)); length < width; length++) {
        *at++ = ' ';
    }
    if (negative) {
        *at++ = '-';
    }
    do {
        const uint32_t power = POWER(place);
        char digit = '0';
        for (; rest >= power; rest -= power) {
            digit++;
        }
        *at++ = digit;
        if (place && place == decimals) {
            *at++ = '.';
        }
    } while (place--);
    *at = '\0';
    return text;
}
