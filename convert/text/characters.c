#include "convert/text/characters.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *name;
    convert_codes_t codes;
    uint16_t first;
    uint16_t last;
} named_range_t;

static const named_range_t named_ranges[] = {
    {"ascii", CONVERT_UNICODE, 0x20, 0x7E},         {"digits", CONVERT_UNICODE, '0', '9'},
    {"latin1", CONVERT_UNICODE, 0x20, 0xFF},        {"gb2312", CONVERT_GB, 0xA1A1, 0xF7FE},
    {"gb2312-1", CONVERT_GB, 0xB0A1, 0xD7F9},       {"gb2312-2", CONVERT_GB, 0xD8A1, 0xF7FE},
    {"一级", CONVERT_GB, 0xB0A1, 0xD7F9},           {"二级", CONVERT_GB, 0xD8A1, 0xF7FE},
    {"gb2312-symbols", CONVERT_GB, 0xA1A1, 0xA9FE}, {"big5", CONVERT_BIG5, 0xA140, 0xF9D5},
    {"big5-1", CONVERT_BIG5, 0xA440, 0xC67E}};

bool convert_characters_has(const convert_characters_t *set, uint32_t character)
{
    return set->is_member && character <= CONVERT_LAST_CHARACTER &&
           (set->is_member[character / 8] >> character % 8 & 1);
}

void convert_characters_add(convert_characters_t *set, uint32_t character)
{
    if (character > CONVERT_LAST_CHARACTER || convert_characters_has(set, character)) {
        return;
    }
    if (!set->is_member) {
        set->is_member = convert_allocate(CONVERT_LAST_CHARACTER / 8 + 1, 1);
    }
    set->is_member[character / 8] |= (uint8_t)(1u << character % 8);
    set->items = convert_grow(set->items, set->count, sizeof *set->items);
    set->items[set->count++] = character;
}

bool convert_characters_add_text(convert_characters_t *set, const char *text)
{
    const uint8_t *at = (const uint8_t *)text;
    for (const uint8_t *const end = at + strlen(text); at < end;) {
        const uint32_t character = convert_next_utf8(&at, end);
        if (character == CONVERT_INVALID) {
            return false;
        }
        if (convert_is_printable(character)) {
            convert_characters_add(set, character);
        }
    }
    return true;
}

static void add_range(convert_characters_t *set, convert_codes_t codes, uint32_t first,
                      uint32_t last)
{
    for (uint32_t code = first; code <= last; code++) {
        const uint32_t character = convert_character_of(codes, code);
        if (convert_is_printable(character) && (codes != CONVERT_GB || convert_is_gb2312(code))) {
            convert_characters_add(set, character);
        }
    }
}

/* A number of two or more characters, or one character that stands for itself. */
static uint32_t read_bound(const char **at, const char *end)
{
    const bool is_hex = strncasecmp(*at, "0x", 2) == 0 || strncasecmp(*at, "U+", 2) == 0;
    if (*at == end || (is_hex && !isxdigit((uint8_t)(*at)[2]))) {
        return UINT32_MAX;
    }
    if (is_hex || (isdigit((uint8_t)(*at)[0]) && isdigit((uint8_t)(*at)[1]))) {
        char *after = NULL;
        const unsigned long number = strtoul(*at + (is_hex ? 2 : 0), &after, is_hex ? 16 : 10);
        *at = after;
        return number > CONVERT_LAST_CHARACTER ? UINT32_MAX : (uint32_t)number;
    }
    const uint8_t *bytes = (const uint8_t *)*at;
    const uint32_t character = convert_next_utf8(&bytes, (const uint8_t *)end);
    *at = (const char *)bytes;
    return character == CONVERT_INVALID ? UINT32_MAX : character;
}

static bool add_item(convert_characters_t *set, const char *at, size_t length)
{
    const char *const end = at + length;
    for (size_t i = 0; i < sizeof named_ranges / sizeof *named_ranges; i++) {
        const named_range_t *const range = &named_ranges[i];
        if (strlen(range->name) == length && strncasecmp(range->name, at, length) == 0) {
            add_range(set, range->codes, range->first, range->last);
            return true;
        }
    }
    const uint32_t first = read_bound(&at, end);
    uint32_t last = first;
    if (at < end && *at == '-') {
        at++;
        last = read_bound(&at, end);
    }
    if (at != end || first > last || last == UINT32_MAX) {
        return false;
    }
    add_range(set, CONVERT_UNICODE, first, last);
    return true;
}

bool convert_characters_add_ranges(convert_characters_t *set, const char *ranges,
                                   convert_log_t *log)
{
    for (const char *at = ranges + strspn(ranges, ", "); *at; at += strspn(at, ", ")) {
        const size_t length = strcspn(at, ", ");
        if (!add_item(set, at, length)) {
            return CONVERT_FAIL(
                log,
                "'%.*s' is not a range; write 0x20-0x7E, U+4E2D, a-z, ascii, digits, "
                "latin1, gb2312, gb2312-1, gb2312-2, gb2312-symbols, big5 or big5-1",
                (int)length, at);
        }
        at += length;
    }
    return true;
}

void convert_characters_warn(const convert_characters_t *set, const char *what, convert_log_t *log)
{
    convert_buffer_t list = {0};
    for (size_t i = 0; i < set->count; i++) {
        size_t last = i;
        while (last + 1 < set->count && set->items[last + 1] == set->items[last] + 1) {
            last++;
        }
        convert_print(&list, "%s", i ? ", " : "");
        convert_describe_character(&list, set->items[i]);
        if (last - i >= 8) {
            convert_print(&list, " to ");
            convert_describe_character(&list, set->items[last]);
            i = last;
        }
    }
    if (set->count > 0) {
        convert_say(log, CONVERT_WARNING, "%s: %s", what, convert_string(&list));
    }
    convert_buffer_free(&list);
}

void convert_characters_free(convert_characters_t *set)
{
    free(set->items);
    free(set->is_member);
    *set = (convert_characters_t){0};
}
