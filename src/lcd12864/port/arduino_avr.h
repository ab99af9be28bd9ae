/* Part of arduino.h: turns Arduino pin numbers into port bits while compiling, on boards whose
 * numbering is known. On any other it defines nothing. */
#ifndef LCD12864_PORT_ARDUINO_AVR_H
#define LCD12864_PORT_ARDUINO_AVR_H

/* The port and the bit of each pin, from pin 0 on. Other cores borrow these boards' names, so the
 * chip and the count of pins must agree too. */
#if (defined(ARDUINO_AVR_UNO) || defined(ARDUINO_AVR_NANO) || defined(ARDUINO_AVR_PRO) || \
     defined(ARDUINO_AVR_MINI) || defined(ARDUINO_AVR_DUEMILANOVE)) &&                    \
    (defined(__AVR_ATmega328P__) || defined(__AVR_ATmega168__)) && NUM_DIGITAL_PINS == 20
#define LCD12864_ARDUINO_PORTS "DDDDDDDDBBBBBBCCCCCC"
#define LCD12864_ARDUINO_BITS "01234567012345012345"
#elif (defined(ARDUINO_AVR_MEGA2560) || defined(ARDUINO_AVR_MEGA) || defined(ARDUINO_AVR_ADK)) && \
    (defined(__AVR_ATmega2560__) || defined(__AVR_ATmega1280__)) && NUM_DIGITAL_PINS == 70
#define LCD12864_ARDUINO_PORTS \
    "EEEEGEHHHHBBBBJJHHDDDDAAAAAAAACCCCCCCCDGGGLLLLLLLLBBBBFFFFFFFFKKKKKKKK"
#define LCD12864_ARDUINO_BITS \
    "0145533456456710103210012345677654321072107654321032100123456701234567"
#elif (defined(ARDUINO_AVR_LEONARDO) || defined(ARDUINO_AVR_MICRO) || defined(ARDUINO_AVR_YUN) || \
       defined(ARDUINO_AVR_PROMICRO)) &&                                                          \
    defined(__AVR_ATmega32U4__) && NUM_DIGITAL_PINS == 31
#define LCD12864_ARDUINO_PORTS "DDDDDCDEBBBBDCBBBBFFFFFFDDBBBDD"
#define LCD12864_ARDUINO_BITS "2310467645676731207654104745665"
#endif

#if defined(LCD12864_ARDUINO_PORTS)
#include "pin_numbers.h"

void lcd12864_arduino_bad_pin() __attribute__((
    __error__("lcd12864: each pin must be a constant that names a digital pin of this board")));

/* The number that avr.h gives the same pin. */
LCD12864_INLINE uint16_t lcd12864_arduino_avr_number(uint16_t pin)
{
    if (pin == LCD12864_NOT_WIRED) {
        return pin;
    }
#if defined(__OPTIMIZE_SIZE__)
    if (!__builtin_constant_p(pin) || pin >= NUM_DIGITAL_PINS) {
        lcd12864_arduino_bad_pin();
    }
#endif
    /* On these chips PINA is at 20H and PINH at 100H, a port has three registers, and none is I. */
    const char port = LCD12864_ARDUINO_PORTS[pin];
    const int address =
        port < 'H' ? 0x20 + 3 * (port - 'A') : 0x100 + 3 * (port - 'H' - (port > 'I'));
    return (uint16_t)(address * 8 + (LCD12864_ARDUINO_BITS[pin] - '0'));
}

#define LCD12864_AVR_NUMBER(pin) lcd12864_arduino_avr_number(lcd12864_pin_number(pin))
#endif

#endif
