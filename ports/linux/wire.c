/* Reads "RS=25,E=24,..." and works out the bus. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "port.h"

enum {
    SERIAL_NAME = 1,
    PARALLEL_NAME = 2,
    HIGHEST_LINE = 65535,
    LONGEST_QUOTE = 40,
    HIGH_DATA_PINS = 0xF0,
    SHIFT_PINS = PIN_BIT(LCD12864_PIN_SID) | PIN_BIT(LCD12864_PIN_SCLK),
    SELECT_PINS = PIN_BIT(LCD12864_PIN_CS1) | PIN_BIT(LCD12864_PIN_CS2)
};

static const struct {
    const char *name;
    lcd12864_pin_t pin;
    unsigned bus;
} names[] = {{"CS", LCD12864_PIN_CS, SERIAL_NAME},
             {"SID", LCD12864_PIN_SID, SERIAL_NAME},
             {"SCLK", LCD12864_PIN_SCLK, SERIAL_NAME},
             {"RS", LCD12864_PIN_RS, PARALLEL_NAME},
             {"RW", LCD12864_PIN_RW, PARALLEL_NAME},
             {"E", LCD12864_PIN_E, PARALLEL_NAME},
             {"DB0", LCD12864_PIN_DB0, PARALLEL_NAME},
             {"DB1", LCD12864_PIN_DB1, PARALLEL_NAME},
             {"DB2", LCD12864_PIN_DB2, PARALLEL_NAME},
             {"DB3", LCD12864_PIN_DB3, PARALLEL_NAME},
             {"DB4", LCD12864_PIN_DB4, PARALLEL_NAME},
             {"DB5", LCD12864_PIN_DB5, PARALLEL_NAME},
             {"DB6", LCD12864_PIN_DB6, PARALLEL_NAME},
             {"DB7", LCD12864_PIN_DB7, PARALLEL_NAME},
             {"CS1", LCD12864_PIN_CS1, PARALLEL_NAME},
             {"CS2", LCD12864_PIN_CS2, PARALLEL_NAME},
             {"RST", LCD12864_PIN_RST, 0},
             {"PSB", LCD12864_PIN_PSB, 0}};

static bool spells(const char *text, size_t length, const char *word)
{
    return strlen(word) == length && strncasecmp(text, word, length) == 0;
}

static bool take_line(lcd12864_linux_t *port, size_t index, const char *value, size_t length)
{
    wire_t *const wire = &port->wire;
    const lcd12864_pin_t pin = names[index].pin;
    if ((wire->named & PIN_BIT(pin)) || (pin == LCD12864_PIN_CS && wire->kernel_selects)) {
        return lcd12864_linux_fail(port, "the pin %s is named twice", names[index].name);
    }
    if (pin == LCD12864_PIN_CS && spells(value, length, "spidev")) {
        wire->kernel_selects = true;
        return true;
    }
    const unsigned long line = strtoul(value, NULL, 10);
    if (length == 0 || strspn(value, "0123456789") != length || line > HIGHEST_LINE) {
        return lcd12864_linux_fail(port, "%s needs the number of a GPIO line, such as %s=25",
                                   names[index].name, names[index].name);
    }
    for (unsigned other = 0; other < LCD12864_PIN_COUNT; other++) {
        if ((wire->named & PIN_BIT(other)) && wire->lines[other] == line) {
            return lcd12864_linux_fail(port, "line %lu is given to two pins", line);
        }
    }
    wire->named |= PIN_BIT(pin);
    wire->lines[pin] = (uint32_t)line;
    return true;
}

static bool take_pin(lcd12864_linux_t *port, const char *item, size_t length, unsigned *buses)
{
    const size_t name_length = strcspn(item, "=, ");
    const size_t before_value = name_length + (name_length < length);
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (spells(item, name_length, names[i].name)) {
            *buses |= names[i].bus;
            return take_line(port, i, item + before_value, length - before_value);
        }
    }
    return lcd12864_linux_fail(
        port, "there is no pin '%.*s'; use CS, SID, SCLK, RS, RW, E, DB0-DB7, CS1, CS2, RST or PSB",
        (int)(name_length < LONGEST_QUOTE ? name_length : LONGEST_QUOTE), item);
}

static bool choose_serial(lcd12864_linux_t *port, bool on_spidev)
{
    const uint32_t shift_pins = port->wire.named & SHIFT_PINS;
    port->wire.wiring = LCD12864_WIRING_ST7920_SERIAL;
    if (on_spidev) {
        return !shift_pins ||
               lcd12864_linux_fail(port, "spidev drives SID and SCLK itself: leave them out");
    }
    return shift_pins == SHIFT_PINS ||
           lcd12864_linux_fail(port, "the serial bus needs both SID and SCLK, or a spidev device");
}

static bool choose_parallel(lcd12864_linux_t *port, const lcd12864_linux_config_t *config)
{
    const uint32_t named = port->wire.named;
    const uint32_t data = named & DATA_PINS;
    unsigned wiring = (named & PIN_BIT(LCD12864_PIN_RW)) ? LCD12864_WIRING_RW : 0;
    if (!(named & PIN_BIT(LCD12864_PIN_RS)) || !(named & PIN_BIT(LCD12864_PIN_E))) {
        return lcd12864_linux_fail(port,
                                   "name the pins: RS, E and the data lines, or SID and SCLK");
    }
    if (named & SELECT_PINS) {
        if (data != DATA_PINS || !(named & PIN_BIT(LCD12864_PIN_CS1)) ||
            (named & PIN_BIT(LCD12864_PIN_PSB))) {
            return lcd12864_linux_fail(port, "a KS0108 needs CS1 and DB0-DB7, and has no PSB");
        }
        wiring |= LCD12864_WIRING_KS0108;
        wiring |= config->cs_active_low ? LCD12864_WIRING_CS_ACTIVE_LOW : 0;
        wiring |= config->cs_swapped ? LCD12864_WIRING_CS_SWAPPED : 0;
    } else if (data == HIGH_DATA_PINS) {
        wiring |= LCD12864_WIRING_ST7920_4BIT;
    } else if (data != DATA_PINS) {
        return lcd12864_linux_fail(port, "the data lines must be DB0-DB7 or DB4-DB7");
    }
    port->wire.wiring = (uint8_t)wiring;
    return true;
}

bool lcd12864_linux_parse_wire(lcd12864_linux_t *port, const lcd12864_linux_config_t *config)
{
    unsigned buses = config->spidev ? SERIAL_NAME : 0;
    const char *item = config->wire ? config->wire : "";
    for (item += strspn(item, ", "); *item; item += strspn(item, ", ")) {
        const size_t length = strcspn(item, ", ");
        if (!take_pin(port, item, length, &buses)) {
            return false;
        }
        item += length;
    }
    if (buses == (SERIAL_NAME | PARALLEL_NAME)) {
        return lcd12864_linux_fail(port, "the serial bus has no data lines or CS1 and CS2, and its "
                                         "RS, R/W and E are named CS, SID and SCLK");
    }
    if (port->wire.kernel_selects && !config->spidev) {
        return lcd12864_linux_fail(port, "CS=spidev needs a spidev device");
    }
    return buses == SERIAL_NAME ? choose_serial(port, config->spidev != NULL)
                                : choose_parallel(port, config);
}
