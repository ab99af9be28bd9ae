/* The port for a bare AVR (ATmega and ATtiny with PINx, DDRx and PORTx). In one file:
 *
 *     #define LCD12864_RS LCD12864_AVR_PIN(B, 0)
 *     #define LCD12864_E LCD12864_AVR_PIN(B, 2)
 *     #define LCD12864_DB LCD12864_AVR_PORT(D)
 *     #include "lcd12864/port/avr.h"
 *     ... lcd12864_st7920_init(&lcd, &lcd12864_bus);
 *
 * named_pins.h lists the pins. F_CPU must be set. Options:
 *
 *   LCD12864_SPI_HZ       the most that the SPI clock may be; 1,600,000 suits 3.3 V and 5 V
 *   LCD12864_USE_TIMER1   without R/W, pace by Timer1, which then runs freely at F_CPU. Time spent
 *                         between bytes is no longer waited for twice. */
#ifndef LCD12864_PORT_AVR_H
#define LCD12864_PORT_AVR_H

#include <avr/interrupt.h>
#include <avr/io.h>
#include <util/delay_basic.h>

#if !defined(F_CPU)
#error "lcd12864: define F_CPU as the clock in hertz"
#endif

/* A pin's number is the address of its PINx register times 8, plus its bit. */
#define LCD12864_AVR_PIN(port, bit) ((uint16_t)(_SFR_MEM_ADDR(PIN##port) * 8 + (bit)))
#define LCD12864_AVR_PORT(port) LCD12864_AVR_PIN(port, 0)

#include "pin_numbers.h"

#include "avr_pins.h"
#include "avr_spi.h"
#include "avr_time.h"
#include "bus_template.h"

LCD12864_INLINE uint8_t lcd12864_hw_wiring(lcd12864_t *lcd)
{
    (void)lcd;
    return LCD12864_FIXED_WIRING;
}

LCD12864_INLINE lcd12864_pace_t *lcd12864_hw_pace(lcd12864_t *lcd)
{
    static lcd12864_pace_t pace;
    (void)lcd;
    return &pace;
}

LCD12864_INLINE void lcd12864_hw_set_up(lcd12864_t *lcd)
{
    lcd12864_avr_set_up_pins(lcd);
    lcd12864_avr_set_up_spi();
    lcd12864_avr_set_up_timer();
}

static lcd12864_bus_t lcd12864_bus = LCD12864_TEMPLATE_BUS(LCD12864_FIXED_WIRING);

#endif
