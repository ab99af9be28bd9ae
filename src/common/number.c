#include "internal.h"

#define MOST_DECIMALS 9
#define SHORT_PLACES 5 /* of a 16-bit number */

#if defined(__AVR__) || defined(ESP8266)
#define POWER(place) pgm_read_dword(&powers[place])
#else
#define POWER(place) powers[place]
#endif

static const uint32_t LCD12864_FLASH powers[] = {
    1, 10, 100, 1000, 10000, 100000UL, 1000000UL, 10000000UL, 100000000UL, 1000000000UL};

char *lcd12864_format_number(char *text, int32_t value, uint8_t decimals, uint8_t width)
{
    uint32_t rest = (uint32_t)value;
    char *at = text;
    char sign = '\0';
    uint8_t place = MOST_DECIMALS;
    uint8_t started = 0;
    if (value < 0) {
        rest = 0u - rest;
        sign = '-';
    }
    if (decimals > MOST_DECIMALS) {
        decimals = MOST_DECIMALS;
    }
    if (width >= LCD12864_NUMBER_SIZE) {
        width = LCD12864_NUMBER_SIZE - 1;
    }
    if (!(uint16_t)(rest >> 16) && decimals < SHORT_PLACES) {
        place = SHORT_PLACES - 1;
    }
    do {
        const uint32_t power = POWER(place);
        char digit = '0';
        for (; rest >= power; rest -= power) {
            digit++;
        }
        if (!started && (digit != '0' || place == decimals)) {
            /* From here on it counts the characters. */
            started = (uint8_t)(place + 1);
            if (decimals) {
                started++;
            }
            if (sign) {
                started++;
            }
            for (; started < width; started++) {
                *at++ = ' ';
            }
            if (sign) {
                *at++ = sign;
            }
        }
        if (started) {
            *at++ = digit;
            if (place && place == decimals) {
                *at++ = '.';
            }
        }
    } while (place--);
    *at = '\0';
    return text;
}
