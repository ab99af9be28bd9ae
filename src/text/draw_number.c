#include "../common/digits.h"
#include "font.h"

/* Digit by digit: a string would take a sixth of an 8052's stack. */
int16_t lcd12864_draw_number(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int32_t value,
                             uint8_t decimals) LCD12864_STACKED
{
    uint8_t started = 0;
    uint8_t place;
    CANVAS->text_x = x;
    CANVAS->baseline = y;
    if (value < 0) {
        value = (int32_t)(0u - (uint32_t)value);
        lcd12864_draw_byte(CANVAS, '-');
    }
    if (decimals > MOST_DECIMALS) {
        decimals = MOST_DECIMALS;
    }
    place = FIRST_PLACE((uint32_t)value, decimals);
    do {
        const char digit = take_digit((uint32_t TO_STACK *)&value, place);
        if (started || digit != '0' || place == decimals) {
            started = 1;
            lcd12864_draw_byte(CANVAS, (uint8_t)digit);
            if (place && place == decimals) {
                lcd12864_draw_byte(CANVAS, '.');
            }
        }
    } while (place--);
    return CANVAS->text_x;
}
