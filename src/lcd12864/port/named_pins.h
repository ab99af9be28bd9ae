/* Turns the pins that a program has named with macros into a wiring, for the AVR, Arduino and 8051
 * ports. The pins named decide the bus:
 *
 *   ST7920 serial   LCD12864_SID and LCD12864_SCLK, or LCD12864_SPI for the hardware; LCD12864_CS
 *   ST7920 8-bit    LCD12864_RS, LCD12864_E, and LCD12864_DB or LCD12864_DB0 to LCD12864_DB7
 *   ST7920 4-bit    LCD12864_RS, LCD12864_E, LCD12864_DB4 to LCD12864_DB7
 *   KS0108          as 8-bit, and LCD12864_CS1, LCD12864_CS2
 *
 * Leave out LCD12864_RW if R/W is grounded, and LCD12864_CS, LCD12864_RST or LCD12864_PSB if they
 * are tied. For a KS0108, define LCD12864_CS_ACTIVE_LOW or LCD12864_CS_SWAPPED if the halves come
 * out exchanged; one with a single select line has LCD12864_CS1 only, and is
 * LCD12864_CS_ACTIVE_LOW if low selects its left half. */
#ifndef LCD12864_PORT_NAMED_PINS_H
#define LCD12864_PORT_NAMED_PINS_H

#include "../../lcd12864.h"

#if defined(LCD12864_SPI) || defined(LCD12864_SID) || defined(LCD12864_SCLK)
#define LCD12864_NAMED_BUS LCD12864_WIRING_ST7920_SERIAL
#if !defined(LCD12864_SPI) && !(defined(LCD12864_SID) && defined(LCD12864_SCLK))
#error "lcd12864: the serial bus needs both LCD12864_SID and LCD12864_SCLK"
#endif
#if defined(LCD12864_RW) || defined(LCD12864_RS) || defined(LCD12864_E)
#error \
    "lcd12864: on the serial bus, RS, R/W and E are named LCD12864_CS, LCD12864_SID and LCD12864_SCLK"
#endif
#elif !defined(LCD12864_RS) || !defined(LCD12864_E)
#error "lcd12864: name the pins, such as LCD12864_RS and LCD12864_E, before including the port"
#elif !defined(LCD12864_DB) && !(defined(LCD12864_DB4) && defined(LCD12864_DB5) && \
                                 defined(LCD12864_DB6) && defined(LCD12864_DB7))
#error "lcd12864: name the data lines: LCD12864_DB, or each of them"
#elif defined(LCD12864_DB) || (defined(LCD12864_DB0) && defined(LCD12864_DB1) && \
                               defined(LCD12864_DB2) && defined(LCD12864_DB3))
#if defined(LCD12864_CS1)
#define LCD12864_NAMED_BUS LCD12864_WIRING_KS0108
#else
#define LCD12864_NAMED_BUS LCD12864_WIRING_ST7920_8BIT
#endif
#elif defined(LCD12864_CS1) || defined(LCD12864_DB0) || defined(LCD12864_DB1) || \
    defined(LCD12864_DB2) || defined(LCD12864_DB3)
#error "lcd12864: an 8-bit bus, which a KS0108 needs, has all of LCD12864_DB0 to LCD12864_DB7"
#else
#define LCD12864_NAMED_BUS LCD12864_WIRING_ST7920_4BIT
#endif

#if defined(LCD12864_RW)
#define LCD12864_NAMED_RW LCD12864_WIRING_RW
#else
#define LCD12864_NAMED_RW 0
#endif
#if defined(LCD12864_CS_ACTIVE_LOW)
#define LCD12864_NAMED_POLARITY LCD12864_WIRING_CS_ACTIVE_LOW
#else
#define LCD12864_NAMED_POLARITY 0
#endif
#if defined(LCD12864_CS_SWAPPED)
#define LCD12864_NAMED_ORDER LCD12864_WIRING_CS_SWAPPED
#else
#define LCD12864_NAMED_ORDER 0
#endif

#define LCD12864_FIXED_WIRING \
    (LCD12864_NAMED_BUS | LCD12864_NAMED_RW | LCD12864_NAMED_POLARITY | LCD12864_NAMED_ORDER)

#endif
