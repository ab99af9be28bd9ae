#include "board/wiring.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_ITEM 40

typedef enum {
    ANY_BUS,
    PARALLEL_BUS,
    SERIAL_BUS
} bus_t;

static const struct {
    const char *name;
    int pin;
    bus_t bus;
} control_names[] = {
    {"RS", BOARD_RS, ANY_BUS},        {"DI", BOARD_RS, PARALLEL_BUS},
    {"D/I", BOARD_RS, PARALLEL_BUS},  {"RW", BOARD_RW, ANY_BUS},
    {"R/W", BOARD_RW, ANY_BUS},       {"E", BOARD_E, ANY_BUS},
    {"EN", BOARD_E, ANY_BUS},         {"CS", BOARD_RS, SERIAL_BUS},
    {"SID", BOARD_RW, SERIAL_BUS},    {"MOSI", BOARD_RW, SERIAL_BUS},
    {"SCLK", BOARD_E, SERIAL_BUS},    {"SCK", BOARD_E, SERIAL_BUS},
    {"CLK", BOARD_E, SERIAL_BUS},     {"RST", BOARD_RST, ANY_BUS},
    {"RESET", BOARD_RST, ANY_BUS},    {"PSB", BOARD_PSB, ANY_BUS},
    {"CS1", BOARD_CS1, PARALLEL_BUS}, {"CS2", BOARD_CS2, PARALLEL_BUS},
};

static const char *module_pin_name(int pin, bool serial)
{
    static const char *const names[BOARD_MODULE_PINS] = {"DB0", "DB1", "DB2", "DB3", "DB4",
                                                         "DB5", "DB6", "DB7", "RS",  "RW",
                                                         "E",   "RST", "PSB", "CS1", "CS2"};
    static const char *const serial_names[] = {"CS", "SID", "SCLK"};
    return serial && pin >= BOARD_RS && pin <= BOARD_E ? serial_names[pin - BOARD_RS] : names[pin];
}

bool board_parse_port(const char *text, size_t length, board_pin_t *first_pin)
{
    if (length != 2 && length != 5) {
        return false;
    }
    for (size_t i = 0; i + 1 < length; i++) {
        if (toupper((unsigned char)text[i]) != "PORT"[i]) {
            return false;
        }
    }
    const int port = toupper((unsigned char)text[length - 1]);
    if (port >= '0' && port <= '7') {
        *first_pin = (board_pin_t)(8 * (port - '0'));
    } else if (port >= 'A' && port <= 'L') {
        *first_pin = (board_pin_t)(8 * (BOARD_PORT_A + port - 'A'));
    } else {
        return false;
    }
    return true;
}

bool board_parse_pin(const char *text, size_t length, board_pin_t *pin)
{
    if (length < 3 || text[length - 1] < '0' || text[length - 1] > '7') {
        return false;
    }
    const char separator = text[length - 2];
    const size_t port_length = length - (separator && strchr(".^_", separator) ? 2 : 1);
    if (!board_parse_port(text, port_length, pin)) {
        return false;
    }
    *pin = (board_pin_t)(*pin + text[length - 1] - '0');
    return true;
}

board_pin_name_t board_pin_name(board_pin_t pin)
{
    static const char *const others[] = {"MOVX", "0", "1", "-"};
    board_pin_name_t name;
    if (pin < 8 * BOARD_PORT_A) {
        snprintf(name.text, sizeof name.text, "P%d.%d", pin / 8, pin % 8);
    } else if (pin < BOARD_PIN_COUNT) {
        snprintf(name.text, sizeof name.text, "P%c%d", 'A' + pin / 8 - BOARD_PORT_A, pin % 8);
    } else if (pin < BOARD_PIN_MOVX) {
        snprintf(name.text, sizeof name.text, "A%d", pin - BOARD_PIN_A0);
    } else {
        snprintf(name.text, sizeof name.text, "%s",
                 others[(pin < BOARD_PIN_NONE ? pin : BOARD_PIN_NONE) - BOARD_PIN_MOVX]);
    }
    return name;
}

board_wiring_t board_empty_wiring(void)
{
    board_wiring_t wiring = {.serial = false};
    memset(wiring.pins, BOARD_PIN_NONE, sizeof wiring.pins);
    return wiring;
}

static bool parse_number(const char **text, int base, unsigned long limit, unsigned long *number)
{
    char *end;
    if (!isxdigit((unsigned char)**text)) {
        return false;
    }
    *number = strtoul(*text, &end, base);
    const bool valid = end != *text && *number <= limit;
    *text = end + (base == 16 && *end == 'H');
    return valid;
}

/* What follows "MOVX": nothing, or ":VALUE/MASK". */
static bool parse_decoder(const char *text, board_wiring_t *wiring)
{
    unsigned long value = 0;
    unsigned long mask = 0;
    if (*text && !(*text++ == ':' && parse_number(&text, 16, 0xFFFF, &value) && *text++ == '/' &&
                   parse_number(&text, 16, 0xFFFF, &mask) && !*text)) {
        return false;
    }
    wiring->movx_value = (uint16_t)(value & mask);
    wiring->movx_mask = (uint16_t)mask;
    return true;
}

static bool parse_source(const char *text, int module_pin, board_wiring_t *wiring)
{
    board_pin_t *const pin = &wiring->pins[module_pin];
    if (module_pin >= BOARD_RS && (*text == '~' || *text == '!')) {
        wiring->inverted |= (uint16_t)(1u << module_pin);
        text++;
    } else if (strcmp(text, "0") == 0 || strcmp(text, "GND") == 0) {
        *pin = BOARD_PIN_LOW;
        return true;
    } else if (strcmp(text, "1") == 0 || strcmp(text, "VCC") == 0) {
        *pin = BOARD_PIN_HIGH;
        return true;
    } else if (module_pin == BOARD_E && strncmp(text, "MOVX", 4) == 0) {
        *pin = BOARD_PIN_MOVX;
        return parse_decoder(text + 4, wiring);
    }
    if (*text == 'A' && module_pin >= BOARD_RS && module_pin != BOARD_E) {
        unsigned long line = 0;
        text++;
        const bool valid = parse_number(&text, 10, 15, &line) && !*text;
        *pin = (board_pin_t)(BOARD_PIN_A0 + line);
        return valid;
    }
    return board_parse_pin(text, strlen(text), pin);
}

static bool find_module_pin(const char *name, int *pin, bus_t *bus)
{
    for (size_t i = 0; i < sizeof control_names / sizeof control_names[0]; i++) {
        if (strcmp(name, control_names[i].name) == 0) {
            *pin = control_names[i].pin;
            *bus = control_names[i].bus;
            return true;
        }
    }
    if (name[0] != 'D') {
        return false;
    }
    const char *const digit = name + (name[1] == 'B' ? 2 : 1);
    *pin = *digit - '0';
    *bus = PARALLEL_BUS;
    return *digit >= '0' && *digit <= '7' && !digit[1];
}

static bool parse_item(char *item, board_wiring_t *wiring, bool named[3], board_text_t *error)
{
    char *value = strchr(item, '=');
    if (!value) {
        return board_say(error, "'%s' is not of the form PIN=SOURCE, such as E=P2.7",
                         "“%s”不是“引脚=来源”的形式，例如 E=P2.7", item);
    }
    *value++ = '\0';
    if (strcmp(item, "DB") == 0 || strcmp(item, "D") == 0) {
        board_pin_t first;
        if (!board_parse_port(value, strlen(value), &first)) {
            return board_say(error, "DB=%s: expected a port, such as P0 or PORTD",
                             "DB=%s：应为端口，例如 P0 或 PORTD", value);
        }
        for (int line = 0; line < 8; line++) {
            if (wiring->pins[line] == BOARD_PIN_NONE) {
                wiring->pins[line] = (board_pin_t)(first + line);
            }
        }
        named[PARALLEL_BUS] = true;
        return true;
    }
    int pin;
    bus_t bus;
    if (!find_module_pin(item, &pin, &bus)) {
        return board_say(error,
                         "the module has no pin '%s'; it has RS, RW, E, DB, DB0-DB7, CS, SID, "
                         "SCLK, CS1, CS2, RST and PSB",
                         "模块没有引脚“%s”；可用的有 "
                         "RS、RW、E、DB、DB0-DB7、CS、SID、SCLK、CS1、CS2、RST 和 PSB",
                         item);
    }
    if (pin >= BOARD_RS && wiring->pins[pin] != BOARD_PIN_NONE) {
        return board_say(error, "the pin %s is wired twice", "引脚 %s 被重复连接", item);
    }
    named[bus] = true;
    return parse_source(value, pin, wiring) ||
           board_say(error,
                     "%s=%s: expected a pin such as P2.6 or PB0, 0, 1, an address line such as "
                     "A8, or for E, MOVX or MOVX:VALUE/MASK",
                     "%s=%s：应为引脚（如 P2.6、PB0）、0、1、地址线（如 A8）；E 还可以是 MOVX 或 "
                     "MOVX:值/掩码",
                     item, value);
}

static bool check_complete(const board_wiring_t *wiring, board_text_t *error)
{
    const board_pin_t *const pins = wiring->pins;
    const bool on_bus = pins[BOARD_E] == BOARD_PIN_MOVX;
    bool eight_bits = false;
    for (int line = 0; line < 4; line++) {
        eight_bits |= pins[line] < BOARD_PIN_COUNT;
    }
    for (int i = BOARD_MODULE_PINS - 1; i >= 0; i--) {
        const char *const name = module_pin_name(i, wiring->serial);
        const bool needed = i == BOARD_E || i == (wiring->serial ? BOARD_RW : BOARD_RS) ||
                            (i < 8 && !wiring->serial && !on_bus && (i >= 4 || eight_bits));
        if (needed && pins[i] == BOARD_PIN_NONE) {
            return board_say(error, "%s is not wired", "%s 没有连接", name);
        }
        if (!on_bus && pins[i] >= BOARD_PIN_A0 && pins[i] < BOARD_PIN_MOVX) {
            return board_say(error, "%s is on an address line, which needs E=MOVX",
                             "%s 接在地址线上，这需要 E=MOVX", name);
        }
        if (on_bus && i < 8 && pins[i] >= 8 && pins[i] != BOARD_PIN_NONE) {
            return board_say(error, "with E=MOVX, %s must be on P0", "E=MOVX 时，%s 必须接在 P0",
                             name);
        }
    }
    return true;
}

bool board_parse_wiring(const char *text, board_wiring_t *wiring, board_text_t *error)
{
    bool named[3] = {false};
    *wiring = board_empty_wiring();
    while (*text) {
        char item[MAX_ITEM + 1];
        size_t length = 0;
        for (; *text && *text != ','; text++) {
            const unsigned char character = (unsigned char)*text;
            if (character >= 0x7F || (character < ' ' && !isspace(character))) {
                return board_say(error, "the wiring must be in ASCII, with plain commas",
                                 "接线必须使用半角字符和半角逗号");
            }
            if (!isspace(character) && length < MAX_ITEM) {
                item[length++] = (char)toupper(character);
            }
        }
        item[length] = '\0';
        text += *text == ',';
        if (length && !parse_item(item, wiring, named, error)) {
            return false;
        }
    }
    if (named[SERIAL_BUS] && named[PARALLEL_BUS]) {
        return board_say(error,
                         "the wiring mixes the serial bus (CS, SID, SCLK) with the parallel one "
                         "(DB, CS1, CS2)",
                         "接线混用了串行总线（CS、SID、SCLK）和并行总线（DB、CS1、CS2）");
    }
    wiring->serial = named[SERIAL_BUS];
    return check_complete(wiring, error);
}

static bool is_whole_port(const board_pin_t lines[8])
{
    for (int line = 0; line < 8; line++) {
        if (lines[line] >= BOARD_PIN_COUNT || lines[line] != lines[0] / 8 * 8 + line) {
            return false;
        }
    }
    return true;
}

void board_format_wiring(const board_wiring_t *wiring, char text[BOARD_WIRING_TEXT_SIZE])
{
    static const int order[BOARD_MODULE_PINS] = {BOARD_RS,  BOARD_RW,  BOARD_E,  0, 1, 2,
                                                 3,         4,         5,        6, 7, BOARD_CS1,
                                                 BOARD_CS2, BOARD_PSB, BOARD_RST};
    const bool whole_port = is_whole_port(wiring->pins);
    size_t used = 0;
    text[0] = '\0';
    for (int i = 0; i < BOARD_MODULE_PINS; i++) {
        const int pin = order[i];
        if (wiring->pins[pin] == BOARD_PIN_NONE || (whole_port && pin > 0 && pin < 8)) {
            continue;
        }
        const char *name = module_pin_name(pin, wiring->serial);
        const board_pin_name_t source = board_pin_name(wiring->pins[pin]);
        char value[24];
        if (whole_port && pin == 0) {
            name = "DB";
            snprintf(value, sizeof value, "%s%c", wiring->pins[0] < 8 * BOARD_PORT_A ? "P" : "PORT",
                     source.text[1]);
        } else if (wiring->pins[pin] == BOARD_PIN_MOVX && wiring->movx_mask) {
            snprintf(value, sizeof value, "MOVX:%04X/%04X", wiring->movx_value, wiring->movx_mask);
        } else {
            snprintf(value, sizeof value, "%s%s", wiring->inverted >> pin & 1 ? "~" : "",
                     source.text);
        }
        used += (size_t)snprintf(text + used, BOARD_WIRING_TEXT_SIZE - used, "%s%s=%s",
                                 used ? "," : "", name, value);
    }
}
