/* Decimal digits by subtraction, which 8-bit chips do far faster than they divide. */
#ifndef LCD12864_DIGITS_H
#define LCD12864_DIGITS_H

#include "internal.h"

/* SDCC's stack is in internal RAM, where a pointer takes one byte. */
#if defined(__SDCC_mcs51)
#define TO_STACK __idata
#else
#define TO_STACK
#endif

#define MOST_DECIMALS 9

extern const uint32_t LCD12864_FLASH lcd12864_powers_of_ten[MOST_DECIMALS + 1];

/* A power of ten at or above the first digit to be shown. Most numbers on a screen are short. */
#define FIRST_PLACE(size, decimals) \
    ((uint8_t)((size) < 10000 && (decimals) < 4 ? 3 : MOST_DECIMALS))

/* Removes the digit at `place`, which must be the highest that is left. */
static ALWAYS_INLINE char take_digit(uint32_t TO_STACK *size, uint8_t place)
{
#if defined(__AVR__) || defined(ESP8266)
    const uint32_t power = pgm_read_dword(&lcd12864_powers_of_ten[place]);
#else
    const uint32_t power = lcd12864_powers_of_ten[place];
#endif
    char digit = '0';
    for (; *size >= power; *size -= power) {
        digit++;
    }
    return digit;
}

#endif
