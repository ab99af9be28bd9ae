#include "detect/grammar.h"

/* A driver sets the module up first. */
#define SET_UP_INSTRUCTIONS 24

typedef struct {
    uint8_t seen[4][256];
    float score;
    unsigned instructions, invalid;
} tally_t;

enum {
    BASIC,
    EXTENDED,
    ADDRESS,
    CHARACTER
};

static void award(tally_t *tally, int kind, unsigned value, float points)
{
    static const float fading[] = {1.0f, 0.15f, 0.05f};
    uint8_t *const seen = &tally->seen[kind][value & 0xFF];
    if (*seen < 3) {
        tally->score += points * fading[(*seen)++];
    }
}

static void reject(tally_t *tally, int kind, unsigned value)
{
    tally->invalid++;
    award(tally, kind, value, -2.0f);
}

static float total(const tally_t *tally)
{
    return tally->score - 12.0f * (float)tally->invalid / (float)(tally->instructions + 1);
}

static float at_most(float value, float limit)
{
    return value < limit ? value : limit;
}

static float basic_points(unsigned code)
{
    switch (code) {
    case 0x30:
    case 0x0C:
        return 5.0f;
    case 0x01:
    case 0x06:
        return 4.0f;
    case 0x34:
    case 0x36:
    case 0x38:
    case 0x20:
    case 0x28:
        return 2.0f;
    case 0x02:
    case 0x08:
    case 0x0E:
    case 0x0F:
    case 0x24:
    case 0x26:
    case 0x3E:
        return 0.7f;
    default:
        /* Entry modes, shifts, and the function sets of a 4-bit start-up. */
        return code < 0x10 || (code < 0x20 && code % 4 == 0) || code >= 0x32 ? -0.2f : -1.0f;
    }
}

typedef struct {
    tally_t tally;
    bool extended, in_text;
    unsigned last_row;
    float rows, text;
} st7920_reader_t;

/* Returns how many more tokens it took. */
static size_t read_gdram_address(st7920_reader_t *reader, const token_t *tokens, size_t left)
{
    const unsigned row = tokens[0];
    reader->in_text = false;
    if (left < 3 || (tokens[1] & 0x1C0) != 0x80) {
        return 0;
    }
    if (row == reader->last_row + 1 && tokens[1] < 0x90 && (tokens[2] & TOKEN_DATA) &&
        !reader->tally.seen[EXTENDED][row]++) {
        reader->rows += 0.8f;
    }
    reader->last_row = row;
    return 1;
}

static size_t read_st7920_instruction(st7920_reader_t *reader, const token_t *tokens, size_t left)
{
    tally_t *const tally = &reader->tally;
    const unsigned code = tokens[0];
    const bool data_follows = left > 1 && (tokens[1] & TOKEN_DATA);
    tally->instructions++;
    if (code >= 0xC0 && code < 0xE8 && data_follows) {
        reader->in_text = true; /* a line of a 1602 character LCD */
    } else if (code == 0 || code > 0xC0) {
        reject(tally, BASIC, code);
    } else if (code < 0x40) {
        const float points = basic_points(code);
        const bool late = tally->instructions > SET_UP_INSTRUCTIONS && points > 0;
        award(tally, BASIC, code, late ? points / 3 : points);
        reader->extended = code >= 0x20 ? code & 4 : reader->extended;
        reader->in_text |= code <= 0x02 && !reader->extended;
    } else if (code < 0x80) {
        reader->in_text = false;
        if (!reader->extended && (code % 16 || !data_follows)) {
            award(tally, BASIC, code, -0.5f);
        }
    } else if (reader->extended) {
        return read_gdram_address(reader, tokens, left);
    } else {
        reader->in_text = true;
        const float points = code >= 0xA0 ? -0.3f : (code % 8 == 0 ? 2.5f : 0.3f);
        award(tally, ADDRESS, code, data_follows ? points : -0.1f);
    }
    return 0;
}

static size_t read_text(st7920_reader_t *reader, const token_t *tokens, size_t left)
{
    const unsigned first = tokens[0] & 0xFF;
    const bool wide =
        first >= 0xA1 && first <= 0xF7 && left > 1 && tokens[1] >= (TOKEN_DATA | 0xA1);
    if (!reader->tally.seen[CHARACTER][first]) {
        reader->tally.seen[CHARACTER][first] = 1;
        const bool common =
            wide ? first <= 0xA3 || (first >= 0xB0 && first <= 0xD7) : first >= ' ' && first <= 'z';
        reader->text += common ? 0.4f : -0.2f;
    }
    return wide;
}

float grammar_st7920(const token_t *tokens, size_t count)
{
    st7920_reader_t reader = {.in_text = true};
    for (size_t i = 0; i < count; i++) {
        if (!(tokens[i] & TOKEN_DATA)) {
            i += read_st7920_instruction(&reader, tokens + i, count - i);
        } else if (reader.in_text) {
            i += read_text(&reader, tokens + i, count - i);
        }
    }
    /* Counters and scanned displays make plausible text, but they never set a module up. */
    const float set_up = total(&reader.tally) + at_most(reader.rows, 20.0f);
    return set_up + at_most(at_most(reader.text, 20.0f), set_up > 0 ? set_up : 0);
}

static bool data_comes_soon(const token_t *tokens, size_t left)
{
    for (size_t i = 1; i < left && i < 5; i++) {
        if (tokens[i] & TOKEN_DATA) {
            return true;
        }
    }
    return false;
}

float grammar_ks0108(const token_t *tokens, size_t count)
{
    tally_t tally = {.score = 0};
    unsigned last_page = 0;
    bool page_set = false;
    bool column_set = false;
    bool set_up = false;
    bool paged = false; /* BFH alone is more often a scanned LED display */
    float bursts = 0;
    for (size_t i = 0; i < count; i++) {
        const unsigned code = tokens[i];
        if (code & TOKEN_DATA) {
            bursts += page_set && column_set ? 1.0f : 0.0f;
            page_set = column_set = false;
            continue;
        }
        tally.instructions++;
        if (code == 0x3F || code == 0xC0 || code == 0x40) {
            award(&tally, BASIC, code, 4.0f);
            set_up |= code != 0x40 && tally.instructions <= SET_UP_INSTRUCTIONS;
        } else if (code == 0x3E) {
            award(&tally, BASIC, code, 1.5f);
        } else if (code >= 0xB8 && code <= 0xBF) {
            award(&tally, BASIC, code, data_comes_soon(tokens + i, count - i) ? 1.5f : 0.3f);
            if (code == last_page + 1) {
                award(&tally, ADDRESS, code, 1.0f);
            }
            last_page = code;
            page_set = true;
            paged |= code != 0xBF;
        } else if (code > 0xC0) {
            award(&tally, BASIC, code, -0.1f);
        } else if (code < 0x40 || code >= 0x80) {
            reject(&tally, BASIC, code);
        }
        column_set |= code >= 0x40 && code < 0x80;
    }
    const float score = total(&tally) + at_most(bursts, 16.0f) - (set_up ? 0.0f : 6.0f);
    return paged ? score : score / 2;
}

bool grammar_is_hd44780(const token_t *tokens, size_t count)
{
    bool two_lines = false;
    for (size_t i = 0; i < count; i++) {
        if (tokens[i] == 0x34 || tokens[i] == 0x36 || tokens[i] == 0x3E || tokens[i] == 0x26 ||
            tokens[i] == 0x90 || tokens[i] == 0x98) {
            return false;
        }
        two_lines |= tokens[i] >= 0xC0 && tokens[i] < 0xD0;
    }
    return two_lines;
}

bool grammar_is_big5(const token_t *tokens, size_t count)
{
    unsigned wide = 0;
    unsigned low_trails = 0;
    bool in_text = true;
    bool extended = false;
    for (size_t i = 0; i + 1 < count; i++) {
        const unsigned byte = tokens[i] & 0xFF;
        if (!(tokens[i] & TOKEN_DATA)) {
            extended = (byte & 0xE0) == 0x20 ? byte & 4 : extended;
            in_text = byte >= 0x40 ? byte >= 0x80 && !extended : in_text;
        } else if (in_text && byte >= 0x80 && (tokens[i + 1] & TOKEN_DATA)) {
            const unsigned trail = tokens[++i] & 0xFF;
            if (byte < 0xA1 || byte > 0xD7 || trail < 0x40 || (trail >= 0x7F && trail < 0xA1)) {
                return false;
            }
            wide++;
            low_trails += trail < 0x7F;
        }
    }
    return low_trails >= 3 && 5 * low_trails >= wide;
}
