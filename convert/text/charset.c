#include "convert/text/charset.h"

#include <iconv.h>

/* wasi-libc's iconv decodes GBK and BIG5 but cannot encode them, so both directions come from
 * decoding every pair once. */
typedef struct {
    uint16_t characters[0x8000]; /* by code - 8000H */
    uint16_t codes[0x10000];
} table_t;

typedef struct {
    convert_codes_t codes;
    uint16_t code;
    uint16_t character;
} synonym_t;

/* Where the older mapping tables, which some editors still use, give another character. */
static const synonym_t synonyms[] = {{CONVERT_GB, 0xA1A4, 0x30FB},
                                     {CONVERT_GB, 0xA1AA, 0x2015},
                                     {CONVERT_BIG5, 0xA1E3, 0x223C},
                                     {CONVERT_BIG5, 0xA1C2, 0x203E}};

/* The half-width ROM from 02H to 1FH. */
static const uint16_t symbols[] = {0x263B, 0x2665, 0x2666, 0x2663, 0x2660, 0x2022, 0x25D8, 0x25CB,
                                   0x25D9, 0x2642, 0x2640, 0x266A, 0x266B, 0x263C, 0x25BA, 0x25C4,
                                   0x2195, 0x203C, 0x00B6, 0x00A7, 0x25AC, 0x21A8, 0x2191, 0x2193,
                                   0x2192, 0x2190, 0x221F, 0x2194, 0x25B2, 0x25BC};

const char *convert_codes_name(convert_codes_t codes)
{
    static const char *const names[] = {"ASCII", "Unicode", "GB2312", "BIG5"};
    return names[codes];
}

uint32_t convert_next_utf8(const uint8_t **at, const uint8_t *end)
{
    static const uint32_t lowest[] = {0, 0x80, 0x800, 0x10000};
    const uint8_t lead = *(*at)++;
    if (lead < 0x80) {
        return lead;
    }
    const size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC2 || lead > 0xF4 || (size_t)(end - *at) < more) {
        return CONVERT_INVALID;
    }
    uint32_t character = lead & (0x3Fu >> more);
    for (size_t i = 0; i < more; i++) {
        if (((*at)[i] & 0xC0) != 0x80) {
            return CONVERT_INVALID;
        }
        character = character << 6 | ((*at)[i] & 0x3Fu);
    }
    if (character < lowest[more] || character > CONVERT_LAST_CHARACTER ||
        (character & ~0x7FFu) == 0xD800) {
        return CONVERT_INVALID;
    }
    *at += more;
    return character;
}

uint32_t convert_next_pair(convert_codes_t codes, const uint8_t **at, const uint8_t *end)
{
    const uint32_t lead = *(*at)++;
    if (lead < 0x80) {
        return lead;
    }
    const uint32_t character = *at < end ? convert_character_of(codes, lead << 8 | **at) : 0;
    *at += character != 0;
    return character ? character : CONVERT_INVALID;
}

void convert_append_utf8(convert_buffer_t *buffer, uint32_t character)
{
    static const uint8_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    const size_t more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    uint8_t *const bytes = convert_extend(buffer, more + 1);
    for (size_t i = more; i > 0; i--, character >>= 6) {
        bytes[i] = (uint8_t)(0x80 | (character & 0x3F));
    }
    bytes[0] = (uint8_t)(leads[more] | character);
}

bool convert_is_printable(uint32_t character)
{
    return character >= 0x20 && !(character >= 0x7F && character < 0xA0) &&
           !(character >= 0x200B && character <= 0x200F) &&
           !(character >= 0x2028 && character <= 0x202E) &&
           !(character >= 0x2060 && character <= 0x206F) &&
           !(character >= 0xD800 && character <= 0xDFFF) && character != 0xFEFF &&
           character != CONVERT_INVALID;
}

void convert_describe_character(convert_buffer_t *buffer, uint32_t character)
{
    if (convert_is_printable(character)) {
        convert_append_utf8(buffer, character);
        convert_print(buffer, " (U+%04X)", character);
    } else {
        convert_print(buffer, "U+%04X", character);
    }
}

/* C libraries disagree about vendors' additions and user-defined areas, so those are left out. */
static bool is_standard(convert_codes_t codes, uint32_t code)
{
    if (codes == CONVERT_BIG5) {
        return (code >= 0xA140 && code <= 0xA3BF) || (code >= 0xA440 && code <= 0xC67E) ||
               (code >= 0xC940 && code <= 0xF9D5);
    }
    return code < 0xFE50 && code != 0xA2E3 && code != 0xA8BC && code != 0xA8BF &&
           !(code >= 0xA989 && code <= 0xA995);
}

static uint16_t decode_pair(iconv_t decoder, uint32_t code)
{
    char pair[2] = {(char)(code >> 8), (char)code};
    uint8_t unit[2];
    char *from = pair;
    char *to = (char *)unit;
    size_t from_left = sizeof pair;
    size_t to_left = sizeof unit;
    if (iconv(decoder, &from, &from_left, &to, &to_left) != 0 || to_left != 0) {
        return 0;
    }
    const uint16_t character = (uint16_t)convert_read_number(unit, 2);
    return character >= 0xE000 && character < 0xF900 ? 0 : character;
}

static void fill_table(table_t *table, convert_codes_t codes)
{
    iconv_t decoder = iconv_open("UTF-16LE", codes == CONVERT_GB ? "GBK" : "BIG5");
    if ((intptr_t)decoder == -1) {
        return;
    }
    for (uint32_t code = 0x8140; code < 0xFF00; code++) {
        const uint16_t character =
            (code & 0xFF) >= 0x40 && is_standard(codes, code) ? decode_pair(decoder, code) : 0;
        table->characters[code - 0x8000] = character;
        /* BIG5 has 十 and 卅 twice, first among the numerals; text uses the second. */
        if (character) {
            table->codes[character] = (uint16_t)code;
        }
    }
    iconv_close(decoder);
    for (size_t i = 0; i < sizeof synonyms / sizeof *synonyms; i++) {
        if (synonyms[i].codes == codes) {
            table->codes[synonyms[i].character] = synonyms[i].code;
        }
    }
}

static const table_t *table_of(convert_codes_t codes)
{
    static table_t tables[2];
    static bool is_filled[2];
    const size_t which = codes == CONVERT_BIG5;
    if (!is_filled[which]) {
        fill_table(&tables[which], codes);
        is_filled[which] = true;
    }
    return &tables[which];
}

uint32_t convert_character_of(convert_codes_t codes, uint32_t code)
{
    if (code < 0x80 || codes == CONVERT_UNICODE) {
        return code;
    }
    return codes == CONVERT_ASCII || code < 0x8000 || code > 0xFFFF
               ? 0
               : table_of(codes)->characters[code - 0x8000];
}

uint16_t convert_code_of(convert_codes_t codes, uint32_t character)
{
    if (character > 0xFFFF || (character >= 0x80 && codes == CONVERT_ASCII)) {
        return 0;
    }
    return character < 0x80 || codes == CONVERT_UNICODE ? (uint16_t)character
                                                        : table_of(codes)->codes[character];
}

bool convert_is_gb2312(uint32_t code)
{
    const bool is_addition = (code >= 0xA2A1 && code <= 0xA2AA) ||
                             (code >= 0xA6D9 && code <= 0xA6FE) ||
                             (code >= 0xA8BB && code <= 0xA8C4);
    return code >= 0xA1A1 && code <= 0xF7FE && (code & 0xFF) >= 0xA1 && !is_addition &&
           convert_character_of(CONVERT_GB, code) != 0;
}

uint16_t convert_rom_code(convert_codes_t rom, uint32_t character)
{
    const uint16_t code = convert_code_of(rom, character);
    if (code != 0 &&
        (code < 0x80 || (rom == CONVERT_GB ? convert_is_gb2312(code) : code <= 0xD75F))) {
        return code;
    }
    for (size_t i = 0; i < sizeof symbols / sizeof *symbols; i++) {
        if (symbols[i] == character) {
            return (uint16_t)(i + 2);
        }
    }
    return character == 0x2302 ? 0x7F : character == 0xA6 ? 0x7C : 0;
}
