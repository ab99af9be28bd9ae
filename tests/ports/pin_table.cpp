/* Holds the port's pin table against the core's own. The compiler folds every comparison, and one
 * that differs leaves a call that it refuses. */
#define ARDUINO_MAIN
#define LCD12864_SID 0
#define LCD12864_SCLK 1
#include <Arduino.h>
#include <lcd12864/port/arduino_avr.h>

void pinDiffers() __attribute__((error("a pin differs from the core's")));

template <uint8_t count> inline __attribute__((always_inline)) void comparePins()
{
    const uint8_t pin = count - 1;
    const uint16_t number = lcd12864_arduino_avr_number(pin);
    if (port_to_input_PGM[digital_pin_to_port_PGM[pin]] != number >> 3 ||
        digital_pin_to_bit_mask_PGM[pin] != 1 << (number & 7)) {
        pinDiffers();
    }
    comparePins<pin>();
}

template <> inline void comparePins<0>()
{
}

void compareAllPins()
{
    comparePins<NUM_DIGITAL_PINS>();
}
