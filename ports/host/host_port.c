#include "lcd12864_host.h"

enum {
    PIN_CHANGE_NS =
        10, /* a fast MCU, so that the driver's own delays are all that keeps the limits */
    CLOCK_READ_NS = 100
};

static const uint16_t module_pins[LCD12864_PIN_COUNT] = {0x01,
                                                         0x02,
                                                         0x04,
                                                         0x08,
                                                         0x10,
                                                         0x20,
                                                         0x40,
                                                         0x80,
                                                         LCD12864_SIM_RS,
                                                         LCD12864_SIM_RW,
                                                         LCD12864_SIM_E,
                                                         LCD12864_SIM_RST,
                                                         LCD12864_SIM_PSB,
                                                         LCD12864_SIM_CS1,
                                                         LCD12864_SIM_CS2};

static bool is_serial(const lcd12864_host_t *host)
{
    return host->callbacks.wiring & LCD12864_WIRING_ST7920_SERIAL;
}

static uint16_t data_lines(const lcd12864_host_t *host)
{
    if (is_serial(host)) {
        return 0;
    }
    return (host->callbacks.wiring & LCD12864_WIRING_ST7920_4BIT) ? 0xF0 : 0xFF;
}

static void change(lcd12864_host_t *host, uint16_t pins, uint16_t levels)
{
    host->now_ns += PIN_CHANGE_NS;
    host->pins.levels = (uint16_t)((host->pins.levels & ~pins) | (levels & pins));
    lcd12864_sim_set_pins(host->sim, host->now_ns, host->pins);
}

static void set_pin(void *context, lcd12864_pin_t pin, uint8_t level)
{
    lcd12864_host_t *const host = context;
    const bool tied = (pin == LCD12864_PIN_RST && host->rst_tied) ||
                      (pin == LCD12864_PIN_CS && host->cs_tied && is_serial(host));
    change(host, module_pins[pin], level || tied ? UINT16_MAX : 0);
}

static void write_data(void *context, uint8_t byte)
{
    change(context, data_lines(context), byte);
}

static uint8_t read_data(void *context)
{
    const lcd12864_host_t *const host = context;
    const lcd12864_sim_pins_t module = lcd12864_sim_read_pins(host->sim, host->now_ns);
    return (uint8_t)(module.levels | ~module.driven);
}

static void set_data_input(void *context, uint8_t input)
{
    lcd12864_host_t *const host = context;
    const uint16_t lines = data_lines(host);
    host->pins.driven = (uint16_t)(input ? host->pins.driven & ~lines : host->pins.driven | lines);
    change(host, lines, input ? lines : host->pins.levels);
}

static void delay_ns(void *context, uint16_t ns)
{
    ((lcd12864_host_t *)context)->now_ns += ns;
}

static void delay_us(void *context, uint16_t us)
{
    lcd12864_host_wait_ns(context, (uint64_t)us * 1000);
}

static void write_spi(void *context, uint8_t byte)
{
    lcd12864_host_t *const host = context;
    const uint32_t half_clock_ns = (500000000u + host->spi_hz - 1) / host->spi_hz;
    for (uint8_t mask = 0x80; mask; mask >>= 1) {
        host->callbacks.set_pin(host->callbacks.context, LCD12864_PIN_SID, (byte & mask) != 0);
        host->now_ns += half_clock_ns;
        host->callbacks.set_pin(host->callbacks.context, LCD12864_PIN_SCLK, 1);
        host->now_ns += half_clock_ns;
        host->callbacks.set_pin(host->callbacks.context, LCD12864_PIN_SCLK, 0);
    }
}

static uint32_t now_us(void *context)
{
    lcd12864_host_t *const host = context;
    host->now_ns += CLOCK_READ_NS;
    return (uint32_t)(host->now_ns / 1000);
}

bool lcd12864_host_open(lcd12864_host_t *host, uint8_t wiring, const lcd12864_sim_config_t *config)
{
    lcd12864_sim_config_t module = config ? *config : (lcd12864_sim_config_t){0};
    if (wiring & LCD12864_WIRING_KS0108) {
        module.module = LCD12864_SIM_KS0108;
        module.cs_active_low = wiring & LCD12864_WIRING_CS_ACTIVE_LOW;
        module.cs_swapped = wiring & LCD12864_WIRING_CS_SWAPPED;
    } else if (module.module == LCD12864_SIM_KS0108) {
        module.module = LCD12864_SIM_ST7920;
    }
    *host = (lcd12864_host_t){.sim = lcd12864_sim_create(&module),
                              .callbacks = {.wiring = wiring,
                                            .context = host,
                                            .set_pin = set_pin,
                                            .delay_us = delay_us,
                                            .set_data_input = set_data_input,
                                            .read_data = read_data,
                                            .write_data = write_data,
                                            .delay_ns = delay_ns,
                                            .now_us = now_us}};
    if (!host->sim) {
        return false;
    }
    host->pins.driven = (uint16_t)(~(unsigned)LCD12864_SIM_DB | data_lines(host));
    host->pins.levels = (uint16_t)(LCD12864_SIM_RST | (is_serial(host) ? 0 : LCD12864_SIM_PSB));
    lcd12864_sim_set_pins(host->sim, 0, host->pins);
    return true;
}

void lcd12864_host_close(lcd12864_host_t *host)
{
    lcd12864_sim_destroy(host->sim);
    host->sim = NULL;
}

lcd12864_bus_t *lcd12864_host_bus(lcd12864_host_t *host)
{
    host->callbacks.spi_hz = host->spi_hz;
    host->callbacks.write_spi = host->spi_hz ? write_spi : NULL;
    return lcd12864_callback_bus(&host->port, &host->callbacks);
}

void lcd12864_host_wait_ns(lcd12864_host_t *host, uint64_t ns)
{
    host->now_ns += ns;
    lcd12864_sim_advance(host->sim, host->now_ns);
}

size_t lcd12864_host_faults(const lcd12864_host_t *host)
{
    lcd12864_sim_finding_t findings[LCD12864_SIM_MAX_FINDINGS];
    const size_t count =
        lcd12864_sim_findings(host->sim, LCD12864_SIM_ENGLISH, findings, LCD12864_SIM_MAX_FINDINGS);
    size_t faults = 0;
    for (size_t i = 0; i < count; i++) {
        faults += findings[i].severity != LCD12864_SIM_NOTE;
    }
    return faults;
}
