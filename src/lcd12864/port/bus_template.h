/* The bus protocols of both controllers, for every target but the 8051.
 *
 * A port defines the lcd12864_hw_ functions declared below, includes this file, and fills a bus
 * with LCD12864_TEMPLATE_BUS. Where the wiring is a constant, only the code for it remains. The
 * delays meet the ST7920's limits at 3 V, which cover 5 V. Private to the ports that ship with the
 * library: yours would use callback.h or fill in a lcd12864_bus_t. */
#ifndef LCD12864_PORT_BUS_TEMPLATE_H
#define LCD12864_PORT_BUS_TEMPLATE_H

#include "hardware.h"

#define LCD12864_HAS(flag) (lcd12864_hw_wiring(lcd) & LCD12864_WIRING_##flag)
#define LCD12864_E_HIGH_NS 450
#define LCD12864_KS0108_E_LOW_NS 550  /* a cycle of 1000 ns; it covers the set-up too */
#define LCD12864_ST7920_E_LOW_NS 1350 /* a cycle of 1800 ns */
#define LCD12864_SET_UP_NS 140
#define LCD12864_HOLD_NS 20
#define LCD12864_CLOCK_PHASE_NS 300
#define LCD12864_SELECT_NS 60
#define LCD12864_RESET_US 1000
#define LCD12864_QUICK_POLLS 200
#define LCD12864_SLOW_POLLS 50 /* 100 us apart: the busy flag gets 5 ms */

/* Set by a port whose clock takes so long to read that a KS0108's E has rested meanwhile. */
#if !defined(LCD12864_PACING_RESTS_E)
#define LCD12864_PACING_RESTS_E 0
#endif

/* ---- Pacing, where the busy flag cannot be read ---- */

LCD12864_INLINE void lcd12864_pace_wait(lcd12864_t *lcd, uint8_t chip, uint16_t ticks)
{
    if (lcd12864_hw_has_clock(lcd)) {
        const uint16_t stamp = lcd12864_hw_stamps(lcd)[chip];
        while ((uint16_t)(lcd12864_hw_now(lcd) - stamp) < ticks) {
        }
    } else {
        lcd12864_hw_delay_ticks(lcd, ticks);
    }
}

LCD12864_INLINE void lcd12864_pace_stamp(lcd12864_t *lcd, uint8_t chip)
{
    if (lcd12864_hw_has_clock(lcd)) {
        lcd12864_hw_stamps(lcd)[chip] = lcd12864_hw_now(lcd);
    }
}

/* ---- Serial ---- */

/* Clocks out the high `bits` of a byte, and puts the next one on SID. */
static void lcd12864_shift_bits(lcd12864_t *lcd, uint8_t byte, uint8_t bits)
{
    for (;;) {
        lcd12864_hw_set(lcd, LCD12864_PIN_SID, byte & 0x80);
        lcd12864_hw_delay_ns(lcd, LCD12864_CLOCK_PHASE_NS);
        if (bits-- == 0) {
            return;
        }
        lcd12864_hw_set(lcd, LCD12864_PIN_SCLK, 1);
        lcd12864_hw_delay_ns(lcd, LCD12864_CLOCK_PHASE_NS);
        lcd12864_hw_set(lcd, LCD12864_PIN_SCLK, 0);
        byte = (uint8_t)(byte << 1);
    }
}

/* A byte takes effect at its last clock, so all that comes before is sent while the chip is busy.
 */
LCD12864_INLINE void lcd12864_serial_byte(lcd12864_t *lcd, uint8_t byte, uint16_t ticks)
{
    const uint8_t high = byte & 0xF0;
    const uint8_t low = (uint8_t)(byte << 4);
    if (lcd12864_hw_has_spi(lcd)) {
        lcd12864_hw_spi_wait(lcd);
        lcd12864_hw_spi_send(lcd, high);
        if (lcd12864_hw_has_clock(lcd)) {
            lcd12864_hw_spi_wait(lcd);
            lcd12864_pace_wait(lcd, 0, ticks);
        } else {
            lcd12864_pace_wait(lcd, 0, ticks);
            lcd12864_hw_spi_wait(lcd);
        }
        lcd12864_hw_spi_send(lcd, low);
        lcd12864_pace_stamp(lcd, 0);
    } else {
        lcd12864_shift_bits(lcd, high, 8);
        lcd12864_shift_bits(lcd, low, 7);
        lcd12864_pace_wait(lcd, 0, ticks);
        lcd12864_hw_set(lcd, LCD12864_PIN_SCLK, 1);
        lcd12864_pace_stamp(lcd, 0);
        lcd12864_hw_delay_ns(lcd, LCD12864_CLOCK_PHASE_NS);
        lcd12864_hw_set(lcd, LCD12864_PIN_SCLK, 0);
    }
}

LCD12864_INLINE void lcd12864_serial_write(lcd12864_t *lcd, uint8_t kind, const uint8_t *bytes,
                                           uint8_t count)
{
    lcd12864_pace_t *const pace = lcd12864_hw_pace(lcd);
    const uint8_t sync = (kind & LCD12864_BUS_DATA) ? 0xFA : 0xF8;
    uint16_t ticks = pace->byte_ticks;
    if (pace->last != sync) {
        if (!pace->last) {
            lcd12864_hw_acquire(lcd);
            lcd12864_hw_set(lcd, LCD12864_PIN_CS, 1);
            lcd12864_hw_delay_ns(lcd, LCD12864_SELECT_NS);
        } else if (lcd12864_hw_has_spi(lcd)) {
            lcd12864_hw_spi_wait(lcd);
        }
        if (lcd12864_hw_has_spi(lcd)) {
            lcd12864_hw_spi_send(lcd, sync);
        } else {
            lcd12864_shift_bits(lcd, sync, 8);
        }
        pace->last = sync;
        ticks = pace->first_ticks;
    }
    do {
        lcd12864_serial_byte(lcd, LCD12864_READ(bytes, kind & LCD12864_BUS_IN_FLASH), ticks);
        bytes++;
        ticks = pace->byte_ticks;
    } while (--count);
}

/* ---- Parallel ---- */

LCD12864_INLINE void lcd12864_select(lcd12864_t *lcd, uint8_t kind)
{
    if (LCD12864_HAS(KS0108)) {
        const uint8_t flipped = !LCD12864_HAS(CS_ACTIVE_LOW) != !LCD12864_HAS(CS_SWAPPED);
        if (kind & LCD12864_BUS_RIGHT) {
            lcd12864_hw_set(lcd, LCD12864_PIN_CS1, flipped);
            lcd12864_hw_set(lcd, LCD12864_PIN_CS2, !flipped);
        } else {
            lcd12864_hw_set(lcd, LCD12864_PIN_CS2, flipped);
            lcd12864_hw_set(lcd, LCD12864_PIN_CS1, !flipped);
        }
    }
}

/* Waits until E may rise again after a strobe. */
LCD12864_INLINE void lcd12864_rest(lcd12864_t *lcd)
{
    if (LCD12864_HAS(KS0108)) {
        lcd12864_hw_delay_ns(lcd, LCD12864_KS0108_E_LOW_NS);
    } else {
        lcd12864_hw_delay_ns(lcd, LCD12864_ST7920_E_LOW_NS);
    }
}

/* One pulse of E, which returns the data lines if `reading`. */
LCD12864_INLINE uint8_t lcd12864_strobe(lcd12864_t *lcd, uint8_t reading)
{
    uint8_t byte = 0;
    lcd12864_hw_set(lcd, LCD12864_PIN_E, 1);
    lcd12864_hw_delay_ns(lcd, LCD12864_E_HIGH_NS);
    if (reading) {
        byte = lcd12864_hw_read_data(lcd);
    }
    lcd12864_hw_set(lcd, LCD12864_PIN_E, 0);
    lcd12864_hw_delay_ns(lcd, LCD12864_HOLD_NS);
    return byte;
}

LCD12864_INLINE uint8_t lcd12864_read_byte(lcd12864_t *lcd)
{
    uint8_t byte;
    lcd12864_rest(lcd);
    byte = lcd12864_strobe(lcd, 1);
    if (LCD12864_HAS(ST7920_4BIT)) {
        lcd12864_rest(lcd);
        byte = (uint8_t)((byte & 0xF0) | lcd12864_strobe(lcd, 1) >> 4);
    }
    return byte;
}

LCD12864_INLINE void lcd12864_turn_to_read(lcd12864_t *lcd)
{
    lcd12864_hw_data_input(lcd, 1);
    lcd12864_hw_set(lcd, LCD12864_PIN_RS, 0);
    lcd12864_hw_set(lcd, LCD12864_PIN_RW, 1);
}

/* Leaves the bus turned for reading. 0 if the chip stayed busy, now or earlier in this call. */
LCD12864_INLINE uint8_t lcd12864_poll(lcd12864_t *lcd)
{
    uint8_t polls = LCD12864_QUICK_POLLS + LCD12864_SLOW_POLLS;
    lcd12864_turn_to_read(lcd);
    if (lcd->status != LCD12864_OK) {
        return 0;
    }
    while (lcd12864_read_byte(lcd) & 0x80) {
        if (--polls < LCD12864_SLOW_POLLS) {
            if (polls == 0) {
                lcd->status = LCD12864_ERROR_TIMEOUT;
                return 0;
            }
            lcd12864_hw_delay_us(lcd, 100);
        }
    }
    return 1;
}

/* 0 if the chip stayed busy. `chip` is 1 for a KS0108's right half. */
LCD12864_INLINE uint8_t lcd12864_parallel_byte(lcd12864_t *lcd, uint8_t kind, uint8_t chip,
                                               uint8_t byte, uint16_t ticks)
{
    lcd12864_pace_t *const pace = lcd12864_hw_pace(lcd);
    lcd12864_select(lcd, chip ? LCD12864_BUS_RIGHT : 0);
    if (LCD12864_HAS(RW)) {
        if (!(kind & LCD12864_BUS_UNPOLLED) && !lcd12864_poll(lcd)) {
            return 0;
        }
        lcd12864_hw_set(lcd, LCD12864_PIN_RW, 0);
        lcd12864_hw_set(lcd, LCD12864_PIN_RS, kind & LCD12864_BUS_DATA);
        lcd12864_hw_data_input(lcd, 0);
    }
    lcd12864_hw_write_data(lcd, byte);
    if (!LCD12864_PACING_RESTS_E || LCD12864_HAS(RW) || !LCD12864_HAS(KS0108)) {
        lcd12864_rest(lcd);
    }
    if (LCD12864_HAS(KS0108) && !LCD12864_HAS(RW) && !lcd12864_hw_has_clock(lcd)) {
        /* One delay rests both chips. `last` has a bit for each that was written since. */
        if (pace->last & (chip + 1)) {
            lcd12864_pace_wait(lcd, chip, ticks);
            pace->last = 0;
        }
        pace->last |= (uint8_t)(chip + 1);
    } else if (!LCD12864_HAS(RW)) {
        lcd12864_pace_wait(lcd, chip, ticks);
    }
    (void)lcd12864_strobe(lcd, 0);
    if (LCD12864_HAS(ST7920_4BIT) && !(kind & LCD12864_BUS_NIBBLE)) {
        lcd12864_hw_write_data(lcd, (uint8_t)(byte << 4));
        lcd12864_rest(lcd);
        (void)lcd12864_strobe(lcd, 0);
    }
    if (!LCD12864_HAS(RW)) {
        lcd12864_pace_stamp(lcd, chip);
    }
    return 1;
}

LCD12864_INLINE void lcd12864_parallel_write(lcd12864_t *lcd, uint8_t kind, const uint8_t *bytes,
                                             uint8_t count)
{
    lcd12864_pace_t *const pace = lcd12864_hw_pace(lcd);
    const uint8_t is_data = kind & LCD12864_BUS_DATA;
    uint16_t ticks = pace->byte_ticks;
    if (!LCD12864_HAS(RW)) {
        lcd12864_hw_set(lcd, LCD12864_PIN_RS, is_data);
        if (!LCD12864_HAS(KS0108) && pace->last != is_data) {
            pace->last = is_data;
            ticks = pace->first_ticks;
        }
    }
    if (LCD12864_HAS(KS0108) && (kind & LCD12864_BUS_ALTERNATE)) {
        while (lcd12864_parallel_byte(lcd, kind, 0, *bytes++, ticks) &&
               lcd12864_parallel_byte(lcd, kind, 1, *bytes++, ticks) &&
               (count = (uint8_t)(count - 2)) != 0) {
        }
        return;
    }
    while (lcd12864_parallel_byte(lcd, kind, LCD12864_HAS(KS0108) && (kind & LCD12864_BUS_RIGHT),
                                  LCD12864_READ(bytes, kind & LCD12864_BUS_IN_FLASH), ticks) &&
           --count) {
        bytes++;
        if (!LCD12864_HAS(KS0108)) {
            ticks = pace->byte_ticks;
        }
    }
}

/* ---- The bus's four functions ---- */

static void lcd12864_template_write(lcd12864_t *lcd, uint8_t kind, const uint8_t *bytes,
                                    uint8_t count)
{
    if (LCD12864_HAS(ST7920_SERIAL)) {
        lcd12864_serial_write(lcd, kind, bytes, count);
    } else {
        lcd12864_parallel_write(lcd, kind, bytes, count);
    }
}

static uint8_t lcd12864_template_read(lcd12864_t *lcd, uint8_t kind)
{
    if (!LCD12864_HAS(RW)) {
        return 0;
    }
    lcd12864_select(lcd, kind);
    if (!(kind & LCD12864_BUS_DATA)) {
        lcd12864_turn_to_read(lcd);
    } else if (lcd12864_poll(lcd)) {
        lcd12864_hw_set(lcd, LCD12864_PIN_RS, 1);
    } else {
        return 0;
    }
    return lcd12864_read_byte(lcd);
}

static void lcd12864_template_wait_us(lcd12864_t *lcd, uint16_t us)
{
    lcd12864_pace_t *const pace = lcd12864_hw_pace(lcd);
    if (LCD12864_HAS(ST7920_SERIAL) && pace->last) {
        if (lcd12864_hw_has_spi(lcd)) {
            lcd12864_hw_spi_wait(lcd);
        }
        lcd12864_hw_delay_ns(lcd, LCD12864_SELECT_NS);
        lcd12864_hw_set(lcd, LCD12864_PIN_CS, 0);
        lcd12864_hw_release(lcd);
        pace->last = 0;
    }
    if (us) {
        lcd12864_hw_delay_us(lcd, us);
    }
}

static void lcd12864_template_start(lcd12864_t *lcd, uint16_t byte_time, uint16_t first_time)
{
    lcd12864_pace_t *const pace = lcd12864_hw_pace(lcd);
    lcd12864_hw_set_up(lcd);
    if (!LCD12864_HAS(RW)) {
        pace->byte_ticks = lcd12864_hw_ticks(lcd, byte_time, 0);
        pace->first_ticks = lcd12864_hw_ticks(lcd, first_time, 1);
        pace->last = 0;
    }
    lcd12864_hw_set(lcd, LCD12864_PIN_PSB, !LCD12864_HAS(ST7920_SERIAL));
    lcd12864_hw_set(lcd, LCD12864_PIN_RST, 0);
    lcd12864_template_wait_us(lcd, LCD12864_RESET_US);
    lcd12864_hw_set(lcd, LCD12864_PIN_RST, 1);
    if (LCD12864_HAS(ST7920_4BIT) && LCD12864_HAS(RW)) {
        lcd12864_st7920_align_nibbles(lcd);
    }
}

/* clang-format off */
#define LCD12864_TEMPLATE_BUS(wiring) \
    {lcd12864_template_start, lcd12864_template_write, lcd12864_template_read, \
     lcd12864_template_wait_us, (wiring)}
/* clang-format on */

#endif
