/* The port for the 8051, with SDCC or Keil C51. In one file, after the chip's own header:
 *
 *     #define LCD12864_CLOCK_HZ 11059200
 *     #define LCD12864_RS P2_6      <at89x52.h> has these names under both compilers
 *     #define LCD12864_RW P2_5
 *     #define LCD12864_E P2_7
 *     #define LCD12864_DB P0
 *     #include "lcd12864/port/mcs51.h"
 *     ... lcd12864_st7920_init(&lcd, &lcd12864_bus);
 *
 * named_pins.h lists the pins; each is the plain name of an sbit or sfr. Ports must be in the
 * classic quasi-bidirectional mode, and P0 needs pull-up resistors. A 1-clock part also needs
 * `#define LCD12864_CLOCKS_PER_CYCLE 1`. For a module on the memory bus, see mcs51_movx.h. */
#ifndef LCD12864_PORT_MCS51_H
#define LCD12864_PORT_MCS51_H

#include "../../lcd12864.h"

#include "mcs51_time.h"

#if defined(LCD12864_MOVX_BASE)
#include "mcs51_movx.h"
#else
#include "named_pins.h"
#if LCD12864_NAMED_BUS == LCD12864_WIRING_ST7920_SERIAL
#include "mcs51_serial.h"
#else
#include "mcs51_parallel.h"
#endif
#endif

LCD12864_CONST lcd12864_bus_t lcd12864_bus = {LCD12864_FIXED_WIRING};

void lcd12864_bus_wait_us(uint16_t us)
{
    LCD12864_RELEASE();
    for (; us >= 256; us -= 256) {
        lcd12864_spin(LCD12864_LOOP_RATE << (8 - LCD12864_LOOP_SHIFT));
    }
    lcd12864_spin(LCD12864_LOOPS(us));
}

void lcd12864_bus_start(uint16_t byte_time, uint16_t first_time)
{
    lcd12864_display_state.wiring = LCD12864_FIXED_WIRING;
#if LCD12864_FIXED_WIRING & LCD12864_WIRING_RW
    (void)byte_time;
    (void)first_time;
#else
    lcd12864_byte_loops = lcd12864_pace_loops(byte_time);
    lcd12864_first_loops = lcd12864_pace_loops(first_time);
#endif
    LCD12864_SET_UP();
#if defined(LCD12864_PSB)
    LCD12864_PSB = !(LCD12864_FIXED_WIRING & LCD12864_WIRING_ST7920_SERIAL);
#endif
#if defined(LCD12864_RST)
    LCD12864_RST = 0;
    lcd12864_bus_wait_us(1000);
    LCD12864_RST = 1;
#endif
#if LCD12864_FIXED_WIRING == (LCD12864_WIRING_ST7920_4BIT | LCD12864_WIRING_RW)
    lcd12864_st7920_align_nibbles(0);
#endif
}

void lcd12864_bus_write(const uint8_t *bytes, uint8_t kind, uint8_t count)
{
#if defined(LCD12864_HAS_FLASH_RUN)
    if (kind & LCD12864_BUS_IN_FLASH) {
        LCD12864_SELECT(kind);
        lcd12864_run_left = count;
        bytes = lcd12864_write_flash_run((const uint8_t LCD12864_FLASH *)bytes);
        count = lcd12864_run_left;
    }
#endif
    for (; count; count--) {
        lcd12864_bus_put(*bytes++, kind);
#if LCD12864_FIXED_WIRING & LCD12864_WIRING_KS0108
        if (kind & LCD12864_BUS_ALTERNATE) {
            kind ^= LCD12864_BUS_RIGHT;
        }
#endif
    }
}

#endif
