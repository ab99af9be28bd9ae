/* The value of --wire, with a capture's channels on the right of each "=". */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "channels.h"

/* "Channel 3" and "CH3" are one name. */
static bool same_key(const char *left, const char *right)
{
    channel_key_t keys[] = {channel_key(left, strlen(left)), channel_key(right, strlen(right))};
    for (size_t i = 0; i < 2; i++) {
        if (strncmp(keys[i].text, "CHANNEL", 7) == 0) {
            memmove(keys[i].text + 2, keys[i].text + 7, sizeof keys[i].text - 7);
        }
    }
    return keys[0].text[0] != '\0' && strcmp(keys[0].text, keys[1].text) == 0;
}

static const capture_signal_t *find_signal(const capture_header_t *header, const char *name)
{
    for (size_t i = 0; i < header->count; i++) {
        const capture_signal_t *const signal = &header->signals[i];
        if (strcmp(signal->name, name) == 0 || strcmp(signal->path, name) == 0) {
            return signal;
        }
    }
    for (size_t i = 0; i < header->count; i++) {
        const capture_signal_t *const signal = &header->signals[i];
        if (same_key(signal->name, name) || same_key(signal->path, name)) {
            return signal;
        }
    }
    return NULL;
}

channel_t channel_of_signal(const capture_header_t *header, const capture_signal_t *signal,
                            uint32_t bit)
{
    channel_t channel = {.kind = CHANNEL_SIGNAL, .source = signal->source, .bit = bit};
    const capture_signal_t *const namesake = find_signal(header, signal->name);
    const char *const name =
        namesake && namesake->source == signal->source ? signal->name : signal->path;
    if (signal->width == 1) {
        snprintf(channel.name, sizeof channel.name, "%s", name);
    } else {
        snprintf(channel.name, sizeof channel.name, "%.50s[%u]", name, signal->lowest_index + bit);
    }
    return channel;
}

/* A one-bit signal, or a vector's bit as "P2[6]" or "P2.6". */
static bool find_channel(const capture_header_t *header, const char *name, channel_t *channel)
{
    const capture_signal_t *signal = find_signal(header, name);
    uint32_t bit = 0;
    if (!signal || signal->width != 1) {
        char vector[CAPTURE_PATH_SIZE];
        const char *const mark = strrchr(name, strchr(name, '[') ? '[' : '.');
        if (!mark || mark[1] < '0' || mark[1] > '9') {
            return false;
        }
        snprintf(vector, sizeof vector, "%.*s", (int)(mark - name), name);
        signal = find_signal(header, vector);
        bit = signal ? (uint16_t)strtoul(mark + 1, NULL, 10) - signal->lowest_index : 0;
    }
    if (!signal || bit >= signal->width || bit >= CAPTURE_MAX_WIDTH) {
        return false;
    }
    *channel = channel_of_signal(header, signal, bit);
    return true;
}

static bool read_pin(const capture_header_t *header, const char *name, channel_t *channel)
{
    const bool high = strcasecmp(name, "high") == 0 || strcasecmp(name, "VCC") == 0;
    const bool low = strcasecmp(name, "low") == 0 || strcasecmp(name, "GND") == 0;
    const bool inverted = name[0] == '~';
    if (!high && !low && find_channel(header, name + inverted, channel)) {
        channel->inverted = inverted;
        return true;
    }
    *channel = (channel_t){.kind = high || strcmp(name, "1") == 0 ? CHANNEL_HIGH : CHANNEL_LOW};
    return channel->kind == CHANNEL_HIGH || low || strcmp(name, "0") == 0;
}

/* Channels PREFIXfirst to PREFIXlast, four or eight of them, end at DB7. */
static bool read_numbered(const capture_header_t *header, const char *prefix, size_t length,
                          long first, long last, channel_map_t *map)
{
    const long count = labs(last - first) + 1;
    for (long i = 0; i < count && (count == 4 || count == 8); i++) {
        char name[CAPTURE_PATH_SIZE];
        snprintf(name, sizeof name, "%.*s.%ld", (int)length, prefix,
                 first + (last > first ? i : -i));
        if (!find_channel(header, name, &map->pins[8 - count + i])) {
            return false;
        }
    }
    return count == 4 || count == 8;
}

static size_t before_digits(const char *text, size_t length)
{
    while (length > 0 && text[length - 1] >= '0' && text[length - 1] <= '9') {
        length--;
    }
    return length;
}

/* A vector, a range such as "D8..D15", or the prefix of eight channels such as "P0". */
static bool read_bus(const capture_header_t *header, const char *name, channel_map_t *map)
{
    const capture_signal_t *const vector = find_signal(header, name);
    const char *const dots = strstr(name, "..");
    if (dots) {
        const size_t prefix = before_digits(name, (size_t)(dots - name));
        const char *const last = name + before_digits(name, strlen(name));
        return read_numbered(header, name, prefix, (uint16_t)strtoul(name + prefix, NULL, 10),
                             (uint16_t)strtoul(last, NULL, 10), map);
    }
    const long first = vector ? (long)vector->lowest_index : 0;
    return read_numbered(header, name, strlen(name), first,
                         first + (vector && vector->width == 4 ? 3 : 7), map);
}

static bool read_item(const capture_header_t *header, const char *item, channel_map_t *map,
                      board_text_t *error)
{
    const char *const equals = strchr(item, '=');
    const size_t role =
        equals ? channel_role(channel_key(item, (size_t)(equals - item)).text) : CHANNEL_ROLES;
    if (!equals || role == CHANNEL_ROLES) {
        return board_say(error,
                         "--wire: '%.60s' is not PIN=CHANNEL; the pins are RS, RW, E, DB, DB0-DB7, "
                         "RST, PSB, CS1, CS2, CS, SID and SCLK",
                         "--wire：“%.60s”不是“引脚=通道”；引脚有 RS、RW、E、DB、DB0-DB7、RST、"
                         "PSB、CS1、CS2、CS、SID 和 SCLK",
                         item);
    }
    const char *const name = equals + 1 + strspn(equals + 1, " ");
    if (role == CHANNEL_BUS) {
        return read_bus(header, name, map) ||
               board_say(error,
                         "--wire: '%.60s' is not a vector or a range such as D0..D7 of 4 or 8 "
                         "channels; the capture has %s",
                         "--wire：“%.60s”不是 4 或 8 个通道的向量或范围（如 D0..D7）；波形中有 %s",
                         name, channels_list(header).text);
    }
    map->serial |= role >= CHANNEL_CS;
    return read_pin(header, name,
                    &map->pins[role < CHANNEL_CS ? role : role - CHANNEL_CS + BOARD_RS]) ||
           board_say(error, "--wire: there is no one-bit channel '%.60s'; the capture has %s",
                     "--wire：没有名为“%.60s”的单比特通道；波形中有 %s", name,
                     channels_list(header).text);
}

bool channels_read_wire(const capture_header_t *header, const char *wire, channel_map_t *map,
                        board_text_t *error)
{
    while (*(wire += strspn(wire, ", ")) != '\0') {
        char item[CAPTURE_PATH_SIZE];
        const size_t length = strcspn(wire, ",");
        snprintf(item, sizeof item, "%.*s", (int)length, wire);
        if (!read_item(header, item, map, error)) {
            return false;
        }
        wire += length;
    }
    return true;
}
