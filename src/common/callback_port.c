#include "internal.h"

#if !defined(LCD12864_MCS51)

#include "../lcd12864/port/bus_template.h"
#include "../lcd12864/port/callback.h"

#define PORT ((lcd12864_callback_port_t *)lcd->bus)
#define USER (PORT->callbacks)

static uint8_t lcd12864_hw_wiring(lcd12864_t *lcd)
{
    return lcd->bus->wiring;
}

static lcd12864_pace_t *lcd12864_hw_pace(lcd12864_t *lcd)
{
    return &PORT->pace;
}

static void lcd12864_hw_set(lcd12864_t *lcd, lcd12864_pin_t pin, uint8_t level)
{
    /* A KS0108 has a select where an ST7920 has PSB. */
    if (pin != LCD12864_PIN_PSB || !LCD12864_HAS(KS0108)) {
        USER.set_pin(USER.context, pin, level != 0);
    }
}

static void lcd12864_hw_set_up(lcd12864_t *lcd)
{
    const uint8_t serial = LCD12864_HAS(ST7920_SERIAL);
    if (!lcd12864_hw_has_spi(lcd)) {
        lcd12864_hw_set(lcd, LCD12864_PIN_E, 0);
        lcd12864_hw_delay_ns(lcd, LCD12864_SET_UP_NS);
    }
    lcd12864_hw_set(lcd, LCD12864_PIN_RS, 0);
    if (!serial) {
        lcd12864_hw_set(lcd, LCD12864_PIN_RW, 0);
    }
}

static void lcd12864_hw_write_data(lcd12864_t *lcd, uint8_t byte)
{
    uint8_t line;
    if (USER.write_data) {
        USER.write_data(USER.context, byte);
        return;
    }
    for (line = LCD12864_HAS(ST7920_4BIT) ? 4 : 0; line < 8; line++) {
        lcd12864_hw_set(lcd, (lcd12864_pin_t)line, (uint8_t)(byte >> line) & 1);
    }
}

static uint8_t lcd12864_hw_read_data(lcd12864_t *lcd)
{
    return USER.read_data(USER.context);
}

static void lcd12864_hw_data_input(lcd12864_t *lcd, uint8_t input)
{
    USER.set_data_input(USER.context, input);
}

static void lcd12864_hw_acquire(lcd12864_t *lcd)
{
    (void)lcd;
}

static void lcd12864_hw_release(lcd12864_t *lcd)
{
    (void)lcd;
}

static uint8_t lcd12864_hw_has_spi(lcd12864_t *lcd)
{
    return LCD12864_HAS(ST7920_SERIAL) && USER.write_spi;
}

static void lcd12864_hw_spi_send(lcd12864_t *lcd, uint8_t byte)
{
    USER.write_spi(USER.context, byte);
}

static void lcd12864_hw_spi_wait(lcd12864_t *lcd)
{
    (void)lcd;
}

static void lcd12864_hw_delay_ns(lcd12864_t *lcd, uint16_t ns)
{
    if (USER.delay_ns) {
        USER.delay_ns(USER.context, ns);
    } else {
        USER.delay_us(USER.context, ns > 1000 ? 2 : 1);
    }
}

static void lcd12864_hw_delay_us(lcd12864_t *lcd, uint16_t us)
{
    USER.delay_us(USER.context, us);
}

/* Ticks are microseconds. */
static uint16_t lcd12864_hw_ticks(lcd12864_t *lcd, uint16_t time, uint8_t first)
{
    const uint8_t has_clock = lcd12864_hw_has_clock(lcd);
    /* A counter may tick just after it is read. */
    const uint16_t us = (uint16_t)(((time + 15) >> 4) + has_clock);
    const uint32_t bits = has_clock ? 8 : first ? 24 : 16;
    uint32_t on_wire_us = 0;
    if (lcd12864_hw_has_spi(lcd)) {
        /* A bit less: the wait begins half a clock after the edge that counts. */
        on_wire_us = USER.spi_hz ? (bits - 1) * (uint32_t)1000000UL / USER.spi_hz : 0;
    } else if (LCD12864_HAS(ST7920_SERIAL) && !has_clock) {
        on_wire_us = bits * 2 * (USER.delay_ns ? LCD12864_CLOCK_PHASE_NS : 1000) / 1000;
    }
    return (uint16_t)(us > on_wire_us ? us - on_wire_us : 0);
}

static uint8_t lcd12864_hw_has_clock(lcd12864_t *lcd)
{
    return USER.now_us != NULL;
}

static uint16_t lcd12864_hw_now(lcd12864_t *lcd)
{
    return (uint16_t)USER.now_us(USER.context);
}

static uint16_t *lcd12864_hw_stamps(lcd12864_t *lcd)
{
    return PORT->stamps;
}

static void lcd12864_hw_delay_ticks(lcd12864_t *lcd, uint16_t ticks)
{
    if (ticks) {
        USER.delay_us(USER.context, ticks);
    }
}

lcd12864_bus_t *lcd12864_callback_bus(lcd12864_callback_port_t *port,
                                      const lcd12864_callbacks_t *callbacks)
{
    static const lcd12864_bus_t functions = LCD12864_TEMPLATE_BUS(0);
    const uint8_t wiring = callbacks->wiring;
    if (!callbacks->set_pin || !callbacks->delay_us ||
        ((wiring & LCD12864_WIRING_RW) && (!callbacks->set_data_input || !callbacks->read_data ||
                                           (wiring & LCD12864_WIRING_ST7920_SERIAL)))) {
        return NULL;
    }
    port->bus = functions;
    port->bus.wiring = wiring;
    port->callbacks = *callbacks;
    port->stamps[0] = port->stamps[1] = 0;
    return &port->bus;
}

#endif
