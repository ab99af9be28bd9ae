/* For ports whose pins are numbers: the number named for each of the module's pins. */
#ifndef LCD12864_PORT_PIN_NUMBERS_H
#define LCD12864_PORT_PIN_NUMBERS_H

#include "named_pins.h"

#include "hardware.h"

#define LCD12864_NOT_WIRED 0xFFFFu

LCD12864_INLINE uint16_t lcd12864_pin_number(lcd12864_pin_t pin)
{
    switch (pin) {
#if defined(LCD12864_DB0)
    case LCD12864_PIN_DB0:
        return LCD12864_DB0;
    case LCD12864_PIN_DB1:
        return LCD12864_DB1;
    case LCD12864_PIN_DB2:
        return LCD12864_DB2;
    case LCD12864_PIN_DB3:
        return LCD12864_DB3;
#endif
#if defined(LCD12864_DB4)
    case LCD12864_PIN_DB4:
        return LCD12864_DB4;
    case LCD12864_PIN_DB5:
        return LCD12864_DB5;
    case LCD12864_PIN_DB6:
        return LCD12864_DB6;
    case LCD12864_PIN_DB7:
        return LCD12864_DB7;
#endif
#if defined(LCD12864_RS)
    case LCD12864_PIN_RS:
        return LCD12864_RS;
    case LCD12864_PIN_E:
        return LCD12864_E;
#endif
#if defined(LCD12864_RW)
    case LCD12864_PIN_RW:
        return LCD12864_RW;
#endif
#if defined(LCD12864_CS)
    case LCD12864_PIN_CS:
        return LCD12864_CS;
#endif
#if defined(LCD12864_SID) && !defined(LCD12864_SPI)
    case LCD12864_PIN_SID:
        return LCD12864_SID;
    case LCD12864_PIN_SCLK:
        return LCD12864_SCLK;
#endif
#if defined(LCD12864_RST)
    case LCD12864_PIN_RST:
        return LCD12864_RST;
#endif
#if defined(LCD12864_PSB)
    case LCD12864_PIN_PSB:
        return LCD12864_PSB;
#endif
#if defined(LCD12864_CS1)
    case LCD12864_PIN_CS1:
        return LCD12864_CS1;
#endif
#if defined(LCD12864_CS2)
    case LCD12864_PIN_CS2:
        return LCD12864_CS2;
#endif
    default:
#if defined(LCD12864_DB)
        /* The first of eight in a row. */
        if (pin <= LCD12864_PIN_DB7) {
            return (uint16_t)(LCD12864_DB + pin);
        }
#endif
        return LCD12864_NOT_WIRED;
    }
}

#endif
