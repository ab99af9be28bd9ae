#include "reference.h"

const uint16_t code_bases[4][3] = {
    {0x20, 0x28, 0x70}, {0x20, 0x7F8, 0xFFE8}, {0x20, 0xA1A1, 0xF7EF}, {0x70, 0x8140, 0xA470}};

typedef struct {
    const uint8_t *font;
    const uint8_t *rows; /* NULL for the box */
    int pitch;
    int width;
} glyph_t;

static size_t word_at(const uint8_t *at)
{
    return at[0] + 256u * at[1];
}

int reference_codes(const font_chain_t *fonts)
{
    const uint8_t *const chain[] = {fonts->font, fonts->fallback, fonts->external};
    for (int i = 0; i < 3; i++) {
        if (chain[i] && chain[i][2]) {
            return chain[i][2];
        }
    }
    return 0;
}

static bool find_glyph(const uint8_t *font, size_t code, glyph_t *glyph)
{
    for (int i = 0; font && i < font[6]; i++) {
        const uint8_t *const group = font + 8 + 12 * i;
        const uint8_t *const body = font + word_at(group + 8) + (word_at(group + 10) << 16);
        const size_t count = word_at(group + 4);
        const bool listed = group[7] & 1;
        const bool proportional = group[7] & 2;
        const int pitch = (group[6] + 7) / 8;
        for (size_t index = 0; index < count; index++) {
            if (code == (listed ? word_at(body + 2 * index) : word_at(group) + index)) {
                const uint8_t *const at =
                    body + (listed ? 2 * count : 0) + index * (proportional + pitch * font[3]);
                *glyph = (glyph_t){font, at + proportional, pitch, proportional ? *at : group[6]};
                return true;
            }
        }
    }
    return false;
}

static size_t next_code(const uint8_t **text, int codes)
{
    size_t code = *(*text)++;
    if (code < 0x80) {
        return code;
    }
    if (codes > 1) {
        return code * 256 + *(*text)++;
    }
    int following = code < 0xE0 ? 1 : code < 0xF0 ? 2 : 3;
    for (code &= 0x3Fu >> following; following > 0; following--) {
        code = code * 64 + (*(*text)++ & 0x3Fu);
    }
    return code;
}

static bool is_ink(const glyph_t *glyph, int x, int y)
{
    if (glyph->rows) {
        return glyph->rows[y * glyph->pitch + x / 8] >> (7 - x % 8) & 1;
    }
    /* The box stands on the baseline and leaves a column of space. */
    const int right = glyph->width > 1 ? glyph->width - 2 : 0;
    const int bottom = (glyph->font[4] ? glyph->font[4] : glyph->font[3]) - 1;
    return x <= right && y <= bottom && (x == 0 || y == 0 || x == right || y == bottom);
}

int32_t reference_text(stamp_t *stamp, const font_chain_t *fonts, int32_t x, int32_t baseline,
                       const char *text)
{
    int32_t width = 0;
    for (const uint8_t *at = (const uint8_t *)text; *at;) {
        const size_t code = next_code(&at, reference_codes(fonts));
        glyph_t glyph;
        if (!find_glyph(fonts->font, code, &glyph) && !find_glyph(fonts->fallback, code, &glyph) &&
            !find_glyph(fonts->external, code, &glyph)) {
            glyph = (glyph_t){fonts->font, NULL, 0, fonts->font[5]};
        }
        for (int row = 0; stamp && row < glyph.font[3]; row++) {
            for (int column = 0; column < glyph.width; column++) {
                stamp_dot(stamp, x + width + column, baseline - glyph.font[4] + row,
                          is_ink(&glyph, column, row) ? STAMP_INK : STAMP_PAPER);
            }
        }
        width += glyph.width;
    }
    return width;
}
