/* Usage: make_rom GB2312_FONT UNICODE_FONT OUTPUT.c    Writes the tables that rom.h declares. */
#include <iconv.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include <ft2build.h>
#include FT_FREETYPE_H

#include "rom.h"

/* The codes below 20H follow code page 437. */
static const uint16_t symbols[32] = {
    0,      0,      0x263B, 0x2665, 0x2666, 0x2663, 0x2660, 0x2022, 0x25D8, 0x25CB, 0x25D9,
    0x2642, 0x2640, 0x266A, 0x266B, 0x263C, 0x25BA, 0x25C4, 0x2195, 0x203C, 0x00B6, 0x00A7,
    0x25AC, 0x21A8, 0x2191, 0x2193, 0x2192, 0x2190, 0x221F, 0x2194, 0x25B2, 0x25BC};
enum {
    HOUSE = 0x2302,
    BROKEN_BAR = 0x00A6,
    FIRST_HANZI = 0x554A,
    FIRST_HANZI_GB2312 = 0x3021
};

static glyph_t half_width[HALF_WIDTH_GLYPHS];
static glyph_t gb2312[GB2312_GLYPHS];
static glyph_t big5[BIG5_GLYPHS];

static _Noreturn void fail(const char *problem, const char *subject)
{
    fprintf(stderr, "make_rom: %s: %s\n", subject, problem);
    exit(EXIT_FAILURE);
}

static bool is_unicode(FT_Face face)
{
    return face->charmap->encoding == FT_ENCODING_UNICODE;
}

static FT_Face open_font(FT_Library library, const char *path)
{
    FT_Face face = NULL;
    if (FT_New_Face(library, path, 0, &face) != 0 || face->num_charmaps == 0) {
        fail("not a font that FreeType can read", path);
    }
    if (face->charmap == NULL) {
        FT_Set_Charmap(face, face->charmaps[0]);
    }
    if (face->charmap == NULL || FT_Set_Pixel_Sizes(face, 0, 16) != 0) {
        fail("the font has no 16-dot size", path);
    }
    if (FT_Get_Char_Index(face, is_unicode(face) ? FIRST_HANZI : FIRST_HANZI_GB2312) == 0) {
        fail("the font has no Chinese characters", path);
    }
    return face;
}

/* A narrow glyph is centred in a wide cell, and a wide one squeezed into a narrow cell. */
static void draw(FT_Face face, FT_ULong code, int cell_width, glyph_t *glyph)
{
    if (FT_Get_Char_Index(face, code) == 0 ||
        FT_Load_Char(face, code, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO) != 0 ||
        face->glyph->bitmap.pixel_mode != FT_PIXEL_MODE_MONO) {
        return;
    }
    const FT_Bitmap *bitmap = &face->glyph->bitmap;
    const int advance = (int)(face->glyph->advance.x / 64);
    const int squeeze = advance > cell_width ? 2 : 1;
    const int left = face->glyph->bitmap_left + (squeeze == 1 ? (cell_width - advance) / 2 : 0);
    const int top = 16 + (int)(face->size->metrics.descender / 64) - face->glyph->bitmap_top;
    for (int row = 0; row < (int)bitmap->rows; row++) {
        for (int column = 0; column < (int)bitmap->width; column++) {
            const int x = (left + column) / squeeze;
            const int y = top + row;
            const bool dark =
                bitmap->buffer[row * bitmap->pitch + column / 8] & (0x80 >> column % 8);
            if (dark && x >= 0 && x < cell_width && y >= 0 && y < 16) {
                glyph->rows[y] |= (uint16_t)(0x8000 >> x);
            }
        }
    }
}

static iconv_t open_decoder(const char *encoding)
{
    iconv_t decoder = iconv_open("UTF-16BE", encoding);
    if ((intptr_t)decoder == -1) {
        fail("iconv does not know this encoding", encoding);
    }
    return decoder;
}

/* 0 for a code with no character, or one for private use. */
static uint16_t decode(iconv_t decoder, unsigned lead, unsigned trail)
{
    char pair[2] = {(char)lead, (char)trail};
    unsigned char unit[2];
    char *input = pair;
    char *output = (char *)unit;
    size_t input_left = sizeof pair;
    size_t output_left = sizeof unit;
    if (iconv(decoder, &input, &input_left, &output, &output_left) != 0 || output_left != 0) {
        return 0;
    }
    return (uint16_t)(unit[0] >= 0xE0 && unit[0] <= 0xF8 ? 0 : unit[0] << 8 | unit[1]);
}

static void make_half_width(FT_Face face)
{
    for (unsigned code = 2; code < HALF_WIDTH_GLYPHS; code++) {
        glyph_t *glyph = &half_width[code];
        glyph->unicode = (uint16_t)(code < 0x20 ? symbols[code] : code == 0x7F ? HOUSE : code);
        draw(face, code == '|' ? BROKEN_BAR : glyph->unicode, 8, glyph);
    }
}

/* GB2312 says which codes exist; GBK names them as Windows does (it differs in the dot and dash).
 */
static void make_gb2312(FT_Face face)
{
    iconv_t strict = open_decoder("GB2312");
    iconv_t windows = open_decoder("GBK");
    for (unsigned index = 0; index < GB2312_GLYPHS; index++) {
        const unsigned lead = FIRST_LEAD + index / GB2312_ROW;
        const unsigned trail = 0xA1 + index % GB2312_ROW;
        glyph_t *glyph = &gb2312[index];
        if (decode(strict, lead, trail) != 0) {
            glyph->unicode = decode(windows, lead, trail);
            draw(face, is_unicode(face) ? glyph->unicode : (lead << 8 | trail) & 0x7F7F, 16, glyph);
        }
    }
    iconv_close(windows);
    iconv_close(strict);
}

static void make_big5(FT_Face face)
{
    iconv_t decoder = open_decoder("BIG5");
    for (unsigned index = 0; index < BIG5_GLYPHS; index++) {
        const unsigned place = index % BIG5_ROW;
        const unsigned trail =
            place < BIG5_LOW_TRAILS ? 0x40 + place : 0xA1 + place - BIG5_LOW_TRAILS;
        glyph_t *glyph = &big5[index];
        glyph->unicode = decode(decoder, FIRST_LEAD + index / BIG5_ROW, trail);
        if (glyph->unicode != 0) {
            draw(face, glyph->unicode, 16, glyph);
        }
    }
    iconv_close(decoder);
}

static void write_table(FILE *file, const char *name, const glyph_t *glyphs, size_t count)
{
    fprintf(file, "const glyph_t lcdsim_%s_rom[] = {\n", name);
    for (size_t index = 0; index < count; index++) {
        fprintf(file, "{%u,{", glyphs[index].unicode);
        for (size_t row = 0; row < 16; row++) {
            fprintf(file, "%u,", glyphs[index].rows[row]);
        }
        fputs("}},\n", file);
    }
    fputs("};\n", file);
}

int main(int argc, char **argv)
{
    FT_Library library = NULL;
    if (argc != 4) {
        fail("make_rom GB2312_FONT UNICODE_FONT OUTPUT.c", "usage");
    }
    if (FT_Init_FreeType(&library) != 0) {
        fail("cannot start", "FreeType");
    }
    FT_Face unicode_font = open_font(library, argv[2]);
    if (!is_unicode(unicode_font)) {
        fail("the font is not encoded as Unicode", argv[2]);
    }
    make_half_width(unicode_font);
    make_big5(unicode_font);
    make_gb2312(open_font(library, argv[1]));
    FT_Done_FreeType(library);

    FILE *file = fopen(argv[3], "w");
    if (file == NULL) {
        fail("cannot be created", argv[3]);
    }
    fputs("/* Generated by lcd12864's make_rom. The fonts' notices are in licenses/. */\n"
          "#include \"rom/rom.h\"\n",
          file);
    write_table(file, "half_width", half_width, HALF_WIDTH_GLYPHS);
    write_table(file, "gb2312", gb2312, GB2312_GLYPHS);
    write_table(file, "big5", big5, BIG5_GLYPHS);
    const bool failed = ferror(file) != 0;
    if (fclose(file) != 0 || failed) {
        remove(argv[3]);
        fail("cannot be written", argv[3]);
    }
    return EXIT_SUCCESS;
}
