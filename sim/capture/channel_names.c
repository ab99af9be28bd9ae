/* The names that people give to a logic analyser's channels and to a test bench's wires. */
#include <stdio.h>
#include <string.h>

#include "channels.h"

/* The first name of each role is the datasheet's, and wins over the others. */
static const char *const aliases[CHANNEL_ROLES] = {
    [BOARD_RS] = " RS DI A0 DC CD ",
    [BOARD_RW] = " RW RNW RWN WR ",
    [BOARD_E] = " E EN ENABLE ENA EP ",
    [BOARD_RST] = " RST RESET RES NRST RSTN RSTB NRESET RESETN XRESET REST ",
    [BOARD_PSB] = " PSB ",
    [BOARD_CS1] = " CS1 CSA CSL NCS1 CS1N CS1B ",
    [BOARD_CS2] = " CS2 CSB CSR NCS2 CS2N CS2B ",
    [CHANNEL_CS] = " CS SS CE NSS ",
    [CHANNEL_SID] = " SID MOSI COPI SDA SDI SDO STD DIN SI ",
    [CHANNEL_SCLK] = " SCLK SCK CLK SCL CLOCK ",
    [CHANNEL_BUS] = " DB D DATA DAT BUS DATABUS ",
};

enum {
    SCORE_OFFICIAL = 1,
    SCORE_WHOLE_NAME = 2,
    SCORE_PREFIXED = 4, /* "lcd_rst" is the module's, where "rst" may be the system's */
    SCORE_MATCH = 8
};

typedef struct {
    const capture_signal_t *signals[CHANNEL_ROLES];
    uint32_t bits[CHANNEL_ROLES];
    uint32_t scores[CHANNEL_ROLES];
} search_t;

channel_key_t channel_key(const char *name, size_t length)
{
    channel_key_t key = {{0}};
    size_t used = 0;
    for (size_t i = 0; i < length && used + 1 < sizeof key.text; i++) {
        const uint8_t byte = (uint8_t)name[i];
        if (byte >= 'a' && byte <= 'z') {
            key.text[used++] = (char)(byte - 'a' + 'A');
        } else if ((byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9') || byte >= 0x80) {
            key.text[used++] = (char)byte;
        }
    }
    return key;
}

/* 0 if the first `length` characters of `key` are no name for `role`. */
static uint32_t score_alias(size_t role, const char *key, size_t length)
{
    char word[16];
    if (!aliases[role] || length == 0 || length > 8) {
        return 0;
    }
    snprintf(word, sizeof word, " %.*s ", (int)length, key);
    const char *const found = strstr(aliases[role], word);
    return !found ? 0 : SCORE_MATCH | (found == aliases[role] ? SCORE_OFFICIAL : 0);
}

static size_t find_role(const char *key, uint32_t *score)
{
    const size_t length = strlen(key);
    if (length > 1 && key[length - 1] >= '0' && key[length - 1] <= '7' &&
        (*score = score_alias(CHANNEL_BUS, key, length - 1)) != 0) {
        return (size_t)(key[length - 1] - '0');
    }
    size_t role = 0;
    while (role < CHANNEL_ROLES && (*score = score_alias(role, key, length)) == 0) {
        role++;
    }
    return role;
}

size_t channel_role(const char *key)
{
    uint32_t score = 0;
    return find_role(key, &score);
}

static void offer(search_t *search, size_t role, const capture_signal_t *signal, uint32_t bit,
                  uint32_t score)
{
    if (score > search->scores[role]) {
        search->scores[role] = score;
        search->signals[role] = signal;
        search->bits[role] = bit;
    }
}

static bool offer_key(search_t *search, const capture_signal_t *signal, const char *key,
                      uint32_t bonus)
{
    uint32_t score = 0;
    const size_t role = find_role(key, &score);
    if (role == CHANNEL_BUS && (signal->width == 8 || signal->width == 4)) {
        for (uint32_t bit = 0; bit < signal->width; bit++) {
            offer(search, 8 - signal->width + bit, signal, bit, score | bonus);
        }
    } else if (role == CHANNEL_CS && signal->width == 2) {
        offer(search, BOARD_CS1, signal, 0, score | bonus);
        offer(search, BOARD_CS2, signal, 1, score | bonus);
    } else if (role < CHANNEL_ROLES && signal->width == 1) {
        offer(search, role == CHANNEL_BUS ? CHANNEL_SID : role, signal, 0,
              role == CHANNEL_BUS ? SCORE_MATCH : score | bonus);
    }
    return role < CHANNEL_ROLES;
}

static const char *skip_prefixes(const char *key)
{
    static const char *const prefixes[] = {"GLCD", "LCD", "LCM", "12864", "ST7920", "KS0108"};
    for (size_t i = 0; i < sizeof prefixes / sizeof prefixes[0]; i++) {
        key += strncmp(key, prefixes[i], strlen(prefixes[i])) == 0 ? strlen(prefixes[i]) : 0;
    }
    return key;
}

static void offer_signal(search_t *search, const capture_signal_t *signal)
{
    const channel_key_t key = channel_key(signal->name, strlen(signal->name));
    const char *const bare = skip_prefixes(key.text);
    const uint32_t prefixed = bare != key.text ? SCORE_PREFIXED : 0;
    if (offer_key(search, signal, bare, prefixed | SCORE_WHOLE_NAME)) {
        return;
    }
    /* Such as "RS(CS)", "R/W (SID)", "E/SCLK" or "P2.7 EN". */
    for (const char *part = signal->name; *part;) {
        size_t length = strcspn(part, " _-()/,:");
        if (length == 1 && part[1] == '/' && part[2] != '\0' && strchr(" _-()/", part[3])) {
            length = 3;
        }
        offer_key(search, signal, channel_key(part, length).text, prefixed);
        part += length + (part[length] != '\0');
    }
}

static bool is_taken(const channel_map_t *taken, const capture_signal_t *signal)
{
    for (size_t pin = 0; pin < BOARD_MODULE_PINS; pin++) {
        if (taken->pins[pin].kind == CHANNEL_SIGNAL && taken->pins[pin].source == signal->source) {
            return true;
        }
    }
    return false;
}

static bool is_prefixed_strobe(const capture_signal_t *signal)
{
    const channel_key_t key = channel_key(signal->name, strlen(signal->name));
    const char *const bare = skip_prefixes(key.text);
    return bare != key.text &&
           (channel_role(bare) == BOARD_E || channel_role(bare) == CHANNEL_SCLK);
}

static bool is_named_low(const capture_signal_t *signal)
{
    const channel_key_t key = channel_key(signal->name, strlen(signal->name));
    return strstr(signal->name, "/CS") || strpbrk(signal->name, "!~#") ||
           strstr(key.text, "NCS1") || strstr(key.text, "CS1N") || strstr(key.text, "CS1B");
}

void channels_find_by_name(const capture_header_t *header, const channel_map_t *taken,
                           channel_t found[CHANNEL_ROLES], bool *selects_low)
{
    search_t search = {0};
    bool prefixed = false;
    for (size_t i = 0; i < header->count; i++) {
        prefixed |= is_prefixed_strobe(&header->signals[i]);
        if (!is_taken(taken, &header->signals[i])) {
            offer_signal(&search, &header->signals[i]);
        }
    }
    for (size_t role = 0; role < CHANNEL_ROLES; role++) {
        const bool is_foreign =
            role == BOARD_RST && prefixed && !(search.scores[role] & SCORE_PREFIXED);
        found[role] = search.signals[role] && !is_foreign
                          ? channel_of_signal(header, search.signals[role], search.bits[role])
                          : (channel_t){0};
    }
    *selects_low = search.signals[BOARD_CS1] && is_named_low(search.signals[BOARD_CS1]);
}
