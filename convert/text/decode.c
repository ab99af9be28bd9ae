#include "convert/text/decode.h"

const char *const convert_encoding_names[] = {"auto",     "UTF-8",    "Windows-1252", "GBK",
                                              "BIG5",     "UTF-16LE", "UTF-16BE",     "UTF-32LE",
                                              "UTF-32BE", NULL};

/* How surprising a character is in a source file. The cheapest reading of a file wins. */
enum {
    COMMON = 2,
    UNCOMMON = 4,
    RARE = 8,
    IMPOSSIBLE = 16
};

convert_codes_t convert_codes_of_encoding(convert_encoding_t encoding)
{
    return encoding == CONVERT_GBK_TEXT    ? CONVERT_GB
           : encoding == CONVERT_BIG5_TEXT ? CONVERT_BIG5
                                           : CONVERT_UNICODE;
}

static uint32_t next_unit(const uint8_t **at, const uint8_t *end, size_t size, bool is_big_endian)
{
    uint32_t unit = 0;
    if ((size_t)(end - *at) < size) {
        *at = end;
        return CONVERT_INVALID;
    }
    for (size_t i = 0; i < size; i++) {
        unit = unit << 8 | (*at)[is_big_endian ? i : size - 1 - i];
    }
    *at += size;
    return unit;
}

static uint32_t next_wide(convert_encoding_t encoding, const uint8_t **at, const uint8_t *end)
{
    const bool is_big_endian = encoding == CONVERT_UTF16BE || encoding == CONVERT_UTF32BE;
    const uint32_t unit = next_unit(at, end, encoding >= CONVERT_UTF32LE ? 4 : 2, is_big_endian);
    const uint8_t *after = *at;
    const uint32_t low = next_unit(&after, end, 2, is_big_endian);
    if ((unit & ~0x3FFu) == 0xD800 && (low & ~0x3FFu) == 0xDC00) {
        *at = after;
        return 0x10000 + ((unit & 0x3FF) << 10 | (low & 0x3FF));
    }
    return (unit & ~0x7FFu) == 0xD800 || unit > CONVERT_LAST_CHARACTER ? CONVERT_INVALID : unit;
}

static uint32_t next_character(convert_encoding_t encoding, const uint8_t **at, const uint8_t *end)
{
    static const uint16_t from_80h[] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    if (encoding == CONVERT_UTF8) {
        return convert_next_utf8(at, end);
    }
    if (encoding == CONVERT_WINDOWS_1252) {
        const uint8_t byte = *(*at)++;
        return byte >= 0x80 && byte < 0xA0 ? from_80h[byte - 0x80] : byte;
    }
    return encoding >= CONVERT_UTF16LE
               ? next_wide(encoding, at, end)
               : convert_next_pair(convert_codes_of_encoding(encoding), at, end);
}

static size_t cost_of_utf8(uint32_t character)
{
    /* Some GBK text, such as 模式, is also valid UTF-8, but for unlikely characters. */
    if (character < 0x100 || character >= 0x800) {
        return 0;
    }
    const bool is_greek_or_cyrillic = character >= 0x391 && character < 0x460;
    return character < 0x180 || is_greek_or_cyrillic ? COMMON : UNCOMMON;
}

static size_t cost_of_pair(convert_encoding_t encoding, uint32_t code)
{
    if (encoding == CONVERT_BIG5_TEXT) {
        /* BIG5 is sorted by strokes, and its first level covers nearly all text. */
        return code < 0xC000 ? COMMON : code <= 0xC67E ? COMMON + 1 : RARE;
    }
    if (!convert_is_gb2312(code)) {
        return RARE;
    }
    return code < 0xA400 || (code >= 0xB000 && code < 0xD800) ? COMMON : UNCOMMON;
}

static size_t cost_of_reading(const convert_file_t *file, convert_encoding_t encoding)
{
    const uint8_t *const end = file->bytes + file->size;
    size_t cost = 0;
    for (const uint8_t *at = file->bytes; at < end;) {
        const uint8_t *const start = at;
        const uint32_t character = *at < 0x80 ? *at++ : next_character(encoding, &at, end);
        if (character < 0x80) {
            continue;
        }
        if (character == CONVERT_INVALID && at == start + 1) {
            cost += IMPOSSIBLE;
        } else if (encoding == CONVERT_UTF8) {
            cost += cost_of_utf8(character);
        } else if (encoding == CONVERT_WINDOWS_1252) {
            /* Western text has its accents, degree signs and micro signs one at a time. */
            const bool is_usual = character >= 0xC0 || character == 0xB0 || character == 0xB5;
            cost += at < end && *at >= 0x80 ? RARE : is_usual ? COMMON : UNCOMMON;
        } else {
            cost += cost_of_pair(encoding, (uint32_t)start[0] << 8 | start[1]);
        }
    }
    return cost;
}

static void detect_narrow(const convert_file_t *file, convert_text_t *text)
{
    size_t costs[CONVERT_BIG5_TEXT + 1] = {[CONVERT_DETECT] = SIZE_MAX};
    for (convert_encoding_t tried = CONVERT_UTF8; tried <= CONVERT_BIG5_TEXT; tried++) {
        costs[tried] = cost_of_reading(file, tried);
        if (costs[tried] < costs[text->encoding]) {
            text->rival = text->encoding;
            text->encoding = tried;
        } else if (costs[tried] < costs[text->rival]) {
            text->rival = tried;
        }
        if (costs[tried] == 0) {
            break;
        }
    }
    if (costs[text->rival] - costs[text->encoding] >= COMMON) {
        text->rival = CONVERT_DETECT;
    }
}

/* UTF-16 with no mark shows in the zero halves of its ASCII characters. */
static convert_encoding_t detect_wide(const convert_file_t *file)
{
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < file->size; i++) {
        zeros[i % 2] += file->bytes[i] == 0;
    }
    const size_t half = zeros[1] > zeros[0];
    if (zeros[half] <= file->size / 16 || zeros[half] < 4 * zeros[!half]) {
        return CONVERT_DETECT;
    }
    return half ? CONVERT_UTF16LE : CONVERT_UTF16BE;
}

static convert_encoding_t marked_encoding(const convert_file_t *file)
{
    static const convert_encoding_t marked[] = {CONVERT_UTF8, CONVERT_UTF32LE, CONVERT_UTF32BE,
                                                CONVERT_UTF16LE, CONVERT_UTF16BE};
    for (size_t i = 0; file->size > 0 && i < sizeof marked / sizeof *marked; i++) {
        const uint8_t *at = file->bytes;
        if (next_character(marked[i], &at, at + file->size) == 0xFEFF) {
            return marked[i];
        }
    }
    return CONVERT_DETECT;
}

bool convert_decode(const convert_file_t *file, convert_encoding_t encoding, convert_text_t *text,
                    convert_log_t *log)
{
    *text = (convert_text_t){.name = file->name, .encoding = marked_encoding(file)};
    if (text->encoding == CONVERT_DETECT) {
        text->encoding = encoding == CONVERT_DETECT ? detect_wide(file) : encoding;
    }
    if (text->encoding == CONVERT_DETECT) {
        detect_narrow(file, text);
    }
    const uint8_t *const end = file->bytes + file->size;
    uint32_t previous = 0;
    bool has_ended = false;
    convert_extend(&text->utf8, 0);
    for (const uint8_t *at = file->bytes; at < end;) {
        const uint32_t character = next_character(text->encoding, &at, end);
        /* Old editors pad the end of a file with zeros or Ctrl-Z. */
        if (character == 0 || character == 0x1A) {
            has_ended = has_ended || character == 0;
        } else if (has_ended) {
            convert_buffer_free(&text->utf8);
            return CONVERT_FAIL(log, "%s is not a text file: it holds zero bytes", file->name);
        } else if (character != 0xFEFF && !(character == '\n' && previous == '\r')) {
            convert_append_utf8(&text->utf8, character == '\r' ? '\n' : character);
        }
        previous = character;
    }
    return true;
}

void convert_warn_of_rival(const convert_text_t *text, convert_log_t *log)
{
    if (text->rival != CONVERT_DETECT) {
        convert_say(log, CONVERT_WARNING,
                    "%s could be %s or %s and was read as %s; --encoding settles it", text->name,
                    convert_encoding_names[text->encoding], convert_encoding_names[text->rival],
                    convert_encoding_names[text->encoding]);
    }
}
