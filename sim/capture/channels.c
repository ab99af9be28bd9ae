#include "channels.h"

#include <stdio.h>
#include <string.h>

static const char *const pin_names[CHANNEL_BUS] = {"DB0", "DB1", "DB2", "DB3", "DB4", "DB5",
                                                   "DB6", "DB7", "RS",  "RW",  "E",   "RST",
                                                   "PSB", "CS1", "CS2", "CS",  "SID", "SCLK"};

channel_list_t channels_list(const capture_header_t *header)
{
    channel_list_t list = {"-"};
    size_t used = 0;
    for (size_t i = 0; i < header->count; i++) {
        const char *const name = header->signals[i].name;
        const bool fits = used + strlen(name) + 8 < sizeof list.text;
        used += (size_t)snprintf(list.text + used, sizeof list.text - used, "%s%s", i ? ", " : "",
                                 fits ? name : "...");
        if (!fits) {
            break;
        }
    }
    return list;
}

static size_t count_given(const channel_t *channels, size_t first, size_t count)
{
    size_t given = 0;
    for (size_t i = first; i < first + count; i++) {
        given += channels[i].kind != CHANNEL_LEFT_OUT;
    }
    return given;
}

static void fill(channel_t *pin, const channel_t *found)
{
    if (pin->kind == CHANNEL_LEFT_OUT) {
        *pin = *found;
    }
}

/* An analyser's spare channels keep names such as D4, so data lines alone prove nothing. */
static bool is_serial(const channel_map_t *map, const channel_t *found, bool is_ks0108)
{
    if (count_given(map->pins, 0, 8) > 0 || is_ks0108) {
        return false;
    }
    const bool has_strobe = map->pins[BOARD_E].kind || found[BOARD_E].kind;
    const bool has_select = map->pins[BOARD_RS].kind || found[BOARD_RS].kind;
    const bool has_serial_names = found[CHANNEL_SID].kind && found[CHANNEL_SCLK].kind;
    return map->serial || count_given(found, 0, 8) == 0 ||
           (has_serial_names && !(has_strobe && has_select));
}

static void fill_serial(channel_map_t *map, const channel_t *found)
{
    for (size_t i = 0; i < 3; i++) {
        fill(&map->pins[BOARD_RS + i], &found[CHANNEL_CS + i]);
        fill(&map->pins[BOARD_RS + i], &found[BOARD_RS + i]);
    }
}

static void fill_parallel(channel_map_t *map, const channel_t *found, bool is_ks0108)
{
    channel_t *const pins = map->pins;
    const bool wants_data = count_given(pins, 0, 8) == 0;
    for (size_t pin = count_given(found, 0, 4) == 4 ? 0 : 4; pin < 8 && wants_data; pin++) {
        pins[pin] = found[pin];
    }
    for (size_t pin = BOARD_RS; pin < BOARD_MODULE_PINS; pin++) {
        fill(&pins[pin], &found[pin]);
    }
    fill(&pins[BOARD_E], &found[CHANNEL_SCLK]);
    /* Some KS0108 modules have one select line, low for the left half. */
    if (is_ks0108 && count_given(pins, BOARD_CS1, 2) == 0 && found[CHANNEL_CS].kind) {
        pins[BOARD_CS1] = pins[BOARD_CS2] = found[CHANNEL_CS];
        pins[BOARD_CS1].inverted = true;
    }
}

static bool check_complete(const capture_header_t *header, const channel_map_t *map, bool is_ks0108,
                           board_text_t *error)
{
    static const char serial_example[] = "CS=CH0,SID=CH1,SCLK=CH2";
    static const char parallel_example[] = "RS=CH8,RW=CH9,E=CH10,DB=CH0..CH7";
    for (size_t pin = BOARD_E + 1; pin-- > 0;) {
        const bool needed =
            map->serial ? pin >= BOARD_RW : pin != BOARD_RW && (pin >= 4 || is_ks0108);
        if (needed && map->pins[pin].kind == CHANNEL_LEFT_OUT) {
            return board_say(error,
                             "no channel is named %s; the capture has %s. Name the pins as in "
                             "--wire %s or --wire %s",
                             "没有名为 %s 的通道；波形中有 %s。请指明引脚，例如 --wire %s 或 "
                             "--wire %s",
                             pin == BOARD_E ? "E/SCLK"
                             : map->serial  ? "SID"
                                            : pin_names[pin],
                             channels_list(header).text, parallel_example, serial_example);
        }
    }
    return true;
}

bool channels_map(const capture_header_t *header, const char *wire, bool is_ks0108,
                  channel_map_t *map, board_text_t *error)
{
    channel_t found[CHANNEL_ROLES];
    *map = (channel_map_t){0};
    if (wire && !channels_read_wire(header, wire, map, error)) {
        return false;
    }
    channels_find_by_name(header, map, found, &map->selects_low);
    map->serial = is_serial(map, found, is_ks0108);
    if (map->serial) {
        fill_serial(map, found);
        fill(&map->pins[BOARD_RST], &found[BOARD_RST]);
        fill(&map->pins[BOARD_PSB], &found[BOARD_PSB]);
    } else {
        fill_parallel(map, found, is_ks0108);
    }
    return check_complete(header, map, is_ks0108, error);
}

/* Whether the data lines are channels such as D0 to D7. */
static bool is_numbered_bus(const channel_t *pins)
{
    const size_t length = strlen(pins[0].name);
    for (size_t pin = 0; pin < 8; pin++) {
        char name[sizeof pins->name];
        snprintf(name, sizeof name, "%.*s%zu", (int)length - 1, pins[0].name, pin);
        if (pins[pin].kind != CHANNEL_SIGNAL || pins[pin].inverted || length < 2 ||
            strcmp(pins[pin].name, name) != 0) {
            return false;
        }
    }
    return true;
}

void channels_format(const channel_map_t *map, char text[CHANNELS_TEXT_SIZE])
{
    size_t used = 0;
    text[0] = '\0';
    for (size_t i = 0; i < BOARD_MODULE_PINS && used < CHANNELS_TEXT_SIZE; i++) {
        const size_t pin = (BOARD_RS + i) % BOARD_MODULE_PINS;
        const channel_t *const channel = &map->pins[pin];
        const bool has_serial_name = map->serial && pin >= BOARD_RS && pin <= BOARD_E;
        const char *const level = channel->kind == CHANNEL_HIGH ? "high" : "low";
        if (pin == BOARD_DB0 && is_numbered_bus(map->pins)) {
            snprintf(text + used, CHANNELS_TEXT_SIZE - used, ",DB=%s..%s", channel->name,
                     channel[7].name);
            return;
        }
        if (channel->kind != CHANNEL_LEFT_OUT) {
            used += (size_t)snprintf(text + used, CHANNELS_TEXT_SIZE - used, "%s%s=%s%s",
                                     used ? "," : "",
                                     pin_names[has_serial_name ? pin - BOARD_RS + CHANNEL_CS : pin],
                                     channel->inverted ? "~" : "",
                                     channel->kind == CHANNEL_SIGNAL ? channel->name : level);
        }
    }
}
