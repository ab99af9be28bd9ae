/* Part of arduino.h: the bus through the Arduino API alone. A tick is a microsecond. */
#ifndef LCD12864_PORT_ARDUINO_PORTABLE_H
#define LCD12864_PORT_ARDUINO_PORTABLE_H

#include "pin_numbers.h"

#include "bus_template.h"

#if defined(LCD12864_SPI)
#include <SPI.h>
#if !defined(LCD12864_SPI_BUS)
#define LCD12864_SPI_BUS SPI
#endif
#endif
#if !defined(LCD12864_SPI_HZ)
#define LCD12864_SPI_HZ 1600000UL
#endif

/* The most that micros() is behind: an AVR's counts once in 64 cycles. */
#if defined(__AVR__)
#define LCD12864_ARDUINO_MICROS_STEP ((64000000UL + F_CPU - 1) / F_CPU)
#else
#define LCD12864_ARDUINO_MICROS_STEP 1
#endif
/* Only init and lcd12864_wait_ms wait this long. */
#define LCD12864_ARDUINO_SLEEP_US 10000

LCD12864_INLINE uint8_t lcd12864_hw_wiring(lcd12864_t *)
{
    return LCD12864_FIXED_WIRING;
}

LCD12864_INLINE lcd12864_pace_t *lcd12864_hw_pace(lcd12864_t *)
{
    static lcd12864_pace_t pace;
    return &pace;
}

/* ---- Pins ---- */

LCD12864_INLINE void lcd12864_hw_set(lcd12864_t *, lcd12864_pin_t pin, uint8_t level)
{
    if (lcd12864_pin_number(pin) != LCD12864_NOT_WIRED) {
        digitalWrite((uint8_t)lcd12864_pin_number(pin), level ? HIGH : LOW);
    }
}

LCD12864_INLINE void lcd12864_arduino_mode(lcd12864_pin_t pin, uint8_t input)
{
    if (lcd12864_pin_number(pin) != LCD12864_NOT_WIRED) {
        pinMode((uint8_t)lcd12864_pin_number(pin), input ? INPUT_PULLUP : OUTPUT);
    }
}

#define LCD12864_ARDUINO_FIRST_LINE (LCD12864_HAS(ST7920_4BIT) ? 4 : 0)

LCD12864_INLINE void lcd12864_hw_write_data(lcd12864_t *lcd, uint8_t byte)
{
    for (uint8_t line = LCD12864_ARDUINO_FIRST_LINE; line < 8; line++) {
        lcd12864_hw_set(lcd, (lcd12864_pin_t)line, byte >> line & 1);
    }
}

LCD12864_INLINE uint8_t lcd12864_hw_read_data(lcd12864_t *lcd)
{
    uint8_t byte = 0;
    for (uint8_t line = LCD12864_ARDUINO_FIRST_LINE; line < 8; line++) {
        if (digitalRead((uint8_t)lcd12864_pin_number((lcd12864_pin_t)line)) == HIGH) {
            byte = (uint8_t)(byte | 1 << line);
        }
    }
    return byte;
}

LCD12864_INLINE void lcd12864_hw_data_input(lcd12864_t *lcd, uint8_t input)
{
    for (uint8_t line = LCD12864_ARDUINO_FIRST_LINE; line < 8; line++) {
        lcd12864_arduino_mode((lcd12864_pin_t)line, input);
    }
}

LCD12864_INLINE void lcd12864_hw_set_up(lcd12864_t *lcd)
{
    /* E comes first, so that the module ignores the others as they move. */
    static const uint8_t controls[] = {LCD12864_PIN_E,   LCD12864_PIN_RS,  LCD12864_PIN_RW,
                                       LCD12864_PIN_CS1, LCD12864_PIN_CS2, LCD12864_PIN_RST,
                                       LCD12864_PIN_PSB};
    for (uint8_t i = 0; i < sizeof controls; i++) {
        const lcd12864_pin_t pin = (lcd12864_pin_t)controls[i];
        lcd12864_arduino_mode(pin, 0);
        lcd12864_hw_set(lcd, pin, pin == LCD12864_PIN_PSB && !LCD12864_HAS(ST7920_SERIAL));
    }
    lcd12864_hw_data_input(lcd, 0);
#if defined(LCD12864_SPI)
    LCD12864_SPI_BUS.begin();
#endif
}

/* ---- SPI ---- */

LCD12864_INLINE uint8_t lcd12864_hw_has_spi(lcd12864_t *)
{
#if defined(LCD12864_SPI)
    return 1;
#else
    return 0;
#endif
}

LCD12864_INLINE void lcd12864_hw_acquire(lcd12864_t *)
{
#if defined(LCD12864_SPI)
    LCD12864_SPI_BUS.beginTransaction(SPISettings(LCD12864_SPI_HZ, MSBFIRST, SPI_MODE0));
#endif
}

LCD12864_INLINE void lcd12864_hw_release(lcd12864_t *)
{
#if defined(LCD12864_SPI)
    LCD12864_SPI_BUS.endTransaction();
#endif
}

LCD12864_INLINE void lcd12864_hw_spi_send(lcd12864_t *, uint8_t byte)
{
#if defined(LCD12864_SPI)
    LCD12864_SPI_BUS.transfer(byte);
#else
    (void)byte;
#endif
}

LCD12864_INLINE void lcd12864_hw_spi_wait(lcd12864_t *)
{
}

/* ---- Time ---- */

LCD12864_INLINE void lcd12864_hw_delay_ns(lcd12864_t *, uint16_t ns)
{
#if defined(F_CPU)
    /* delayMicroseconds(1) returns at once on some cores. A pass takes two cycles on the quickest
     * of them, since it loads what the pass before stored. */
    volatile uint16_t passes = (uint16_t)((uint32_t)ns * (F_CPU / 1000000UL + 1) / 2000);
    while (passes) {
        passes = (uint16_t)(passes - 1);
    }
#else
    delayMicroseconds(ns / 1000u + 2);
#endif
}

LCD12864_INLINE void lcd12864_hw_delay_us(lcd12864_t *, uint16_t us)
{
    if (us >= LCD12864_ARDUINO_SLEEP_US) {
        delay(us / 1000u + 2); /* under an RTOS it may end a tick early */
    } else {
        delayMicroseconds(us + 1u);
    }
}

LCD12864_INLINE uint16_t lcd12864_hw_ticks(lcd12864_t *lcd, uint16_t time, uint8_t)
{
    const uint16_t us = (uint16_t)((time + 15u) / 16 + LCD12864_ARDUINO_MICROS_STEP);
    /* The last eight clocks follow the wait, which began up to a clock after the edge before. */
    const uint16_t on_wire_us = lcd12864_hw_has_spi(lcd) ? 7000000UL / (LCD12864_SPI_HZ) : 0;
    return (uint16_t)(us > on_wire_us ? us - on_wire_us : 0);
}

LCD12864_INLINE uint8_t lcd12864_hw_has_clock(lcd12864_t *)
{
    return 1;
}

LCD12864_INLINE uint16_t lcd12864_hw_now(lcd12864_t *)
{
    return (uint16_t)micros();
}

LCD12864_INLINE uint16_t *lcd12864_hw_stamps(lcd12864_t *)
{
    static uint16_t stamps[2];
    return stamps;
}

LCD12864_INLINE void lcd12864_hw_delay_ticks(lcd12864_t *lcd, uint16_t ticks)
{
    lcd12864_hw_delay_us(lcd, ticks);
}

static void lcd12864_arduino_wait_us(lcd12864_t *lcd, uint16_t us)
{
    lcd12864_template_wait_us(lcd, us);
#if defined(ARDUINO_ARCH_ESP8266)
    /* With the bus released, Wi-Fi and the watchdog get their turn. Unlike yield(), this is
     * harmless in a timer's callback. */
    optimistic_yield(10000);
#endif
}

static lcd12864_bus_t lcd12864_bus = {lcd12864_template_start, lcd12864_template_write,
                                      lcd12864_template_read, lcd12864_arduino_wait_us,
                                      LCD12864_FIXED_WIRING};

#endif
