#include "digits.h"

char *lcd12864_format_number(char *text, int32_t value, uint8_t decimals, uint8_t width)
    LCD12864_STACKED
{
    uint32_t size = value < 0 ? 0u - (uint32_t)value : (uint32_t)value;
    char *at = text;
    uint8_t length;
    uint8_t place;
    char digit;
    if (decimals > MOST_DECIMALS) {
        decimals = MOST_DECIMALS;
    }
    place = FIRST_PLACE(size, decimals);
    while ((digit = take_digit(&size, place)) == '0' && place != decimals) {
        place--;
    }
    length = (uint8_t)(place + (decimals ? 2 : 1));
    if (value < 0) {
        length++;
    }
    for (; length < width && length < LCD12864_NUMBER_SIZE - 1; length++) {
        *at++ = ' ';
    }
    if (value < 0) {
        *at++ = '-';
    }
    for (*at++ = digit; place; *at++ = take_digit(&size, --place)) {
        if (place == decimals) {
            *at++ = '.';
        }
    }
    *at = '\0';
    return text;
}
