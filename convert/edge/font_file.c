#include "convert/edge/font_file.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define ZLIB_CONST
#include <ft2build.h>
#include <zlib.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_SFNT_NAMES_H
#include FT_TRUETYPE_IDS_H

typedef struct {
    FT_Library library;
    FT_Face face;
    convert_buffer_t inflated;
    convert_codes_t codes;
    uint16_t code_mask;
} font_file_t;

static void release(void *context)
{
    font_file_t *const font = context;
    FT_Done_FreeType(font->library);
    convert_buffer_free(&font->inflated);
    free(font);
}

/* FreeType reads gzipped PCF itself, but inflates it from the start for every backward seek. */
static bool inflate_file(const convert_file_t *file, convert_buffer_t *inflated, convert_log_t *log)
{
    z_stream stream = {.next_in = file->bytes, .avail_in = (uInt)file->size};
    int status = inflateInit2(&stream, MAX_WBITS + 16);
    while (status == Z_OK && inflated->size <= CONVERT_MOST_FONT_FILE_BYTES) {
        stream.avail_out = 1 << 16;
        stream.next_out = convert_extend(inflated, stream.avail_out);
        status = inflate(&stream, Z_NO_FLUSH);
        inflated->size -= stream.avail_out;
    }
    inflateEnd(&stream);
    if (status == Z_OK) {
        return CONVERT_FAIL(log, "%s is too large: it unpacks to more than %d MiB", file->name,
                            CONVERT_MOST_FONT_FILE_BYTES >> 20);
    }
    return status == Z_STREAM_END || CONVERT_FAIL(log, "%s is damaged or cut short", file->name);
}

static FT_UInt glyph_index(const font_file_t *font, uint32_t character)
{
    if (font->codes == CONVERT_UNICODE) {
        const FT_UInt index = FT_Get_Char_Index(font->face, character);
        const bool is_symbol = font->face->charmap->encoding == FT_ENCODING_MS_SYMBOL;
        return !index && is_symbol ? FT_Get_Char_Index(font->face, 0xF000 + character) : index;
    }
    const uint16_t code = convert_code_of(font->codes, character);
    const bool is_masked = font->code_mask != 0xFFFF && code >= 0x80;
    if (!code || (is_masked && !convert_is_gb2312(code))) {
        return 0;
    }
    return FT_Get_Char_Index(font->face, code & font->code_mask);
}

static bool is_dark(const FT_Bitmap *bitmap, int32_t x, int32_t y)
{
    const uint8_t *const row = bitmap->buffer + (ptrdiff_t)y * bitmap->pitch;
    const int32_t bits = bitmap->pixel_mode == FT_PIXEL_MODE_MONO    ? 1
                         : bitmap->pixel_mode == FT_PIXEL_MODE_GRAY2 ? 2
                         : bitmap->pixel_mode == FT_PIXEL_MODE_GRAY4 ? 4
                                                                     : 8;
    return row[x * bits / 8] & 0x80 >> x * bits % 8;
}

static bool render(const convert_face_t *face, uint32_t character, convert_raster_t *raster)
{
    const font_file_t *const font = face->context;
    const FT_UInt index = glyph_index(font, character);
    if (!index || FT_Load_Glyph(font->face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO)) {
        return false;
    }
    const FT_GlyphSlotRec *const slot = font->face->glyph;
    const FT_Pos advance = (slot->advance.x + 32) / 64;
    const int32_t limit = 8 * CONVERT_LARGEST_GLYPH;
    if (slot->bitmap.width > (unsigned)limit || slot->bitmap.rows > (unsigned)limit ||
        labs(advance) > limit || abs(slot->bitmap_left) > limit) {
        return false;
    }
    *raster = (convert_raster_t){
        convert_picture_new((int32_t)slot->bitmap.width, (int32_t)slot->bitmap.rows),
        slot->bitmap_left, slot->bitmap_top, (int32_t)advance};
    for (int32_t y = 0; y < raster->picture.height; y++) {
        for (int32_t x = 0; x < raster->picture.width; x++) {
            convert_set_dot(&raster->picture, x, y, is_dark(&slot->bitmap, x, y));
        }
    }
    return true;
}

/* Some X fonts name their character set only in their full name, after its 13th hyphen. */
static const char *registry_in_name(FT_Face file)
{
    BDF_PropertyRec property;
    const bool has_name = FT_Get_BDF_Property(file, "FONT", &property) == 0 &&
                          property.type == BDF_PROPERTY_TYPE_ATOM;
    const char *at = has_name ? property.u.atom : NULL;
    for (size_t hyphens = 0; at && hyphens < 13; hyphens++) {
        at = strchr(at, '-');
        at = at ? at + 1 : NULL;
    }
    return at ? at : "";
}

static bool choose_charmap(font_file_t *font, const char *name, convert_log_t *log)
{
    const char *encoding = NULL;
    const char *registry = NULL;
    font->codes = CONVERT_UNICODE;
    font->code_mask = 0xFFFF;
    if (FT_Select_Charmap(font->face, FT_ENCODING_UNICODE) == 0) {
        return true;
    }
    if (font->face->num_charmaps == 0 || FT_Set_Charmap(font->face, font->face->charmaps[0])) {
        return CONVERT_FAIL(log, "%s does not say which character each glyph is", name);
    }
    if (FT_Get_BDF_Charset_ID(font->face, &encoding, &registry) || !registry) {
        registry = registry_in_name(font->face);
    }
    const FT_Encoding marked = font->face->charmap->encoding;
    if (marked == FT_ENCODING_PRC || strncasecmp(registry, "GB", 2) == 0) {
        font->codes = CONVERT_GB;
        /* Most X fonts store GB2312 codes without their top bits. */
        font->code_mask = FT_Get_Char_Index(font->face, 0xB0A1) ? 0xFFFF : 0x7F7F;
    } else if (marked == FT_ENCODING_BIG5 || strncasecmp(registry, "BIG5", 4) == 0) {
        font->codes = CONVERT_BIG5;
    } else if (marked != FT_ENCODING_MS_SYMBOL && *registry) {
        font->codes = CONVERT_ASCII;
        convert_say(log, CONVERT_NOTE, "%s is encoded as %s; only its ASCII can be used", name,
                    registry);
    }
    return true;
}

static bool choose_size(convert_face_t *face, FT_Face file, int32_t size, const char *name,
                        convert_log_t *log)
{
    if (FT_IS_SCALABLE(file)) {
        face->height = size ? size : 16;
        if (FT_Set_Pixel_Sizes(file, 0, (FT_UInt)face->height)) {
            return CONVERT_FAIL(log, "%s cannot be drawn %d dots high", name, face->height);
        }
        face->ascent = convert_find_baseline(face);
        return true;
    }
    for (FT_Int i = 0; i < file->num_fixed_sizes; i++) {
        const FT_Bitmap_Size *const strike = &file->available_sizes[i];
        if ((!size || strike->height == size || strike->y_ppem == size * 64) &&
            strike->height > 0 && FT_Select_Size(file, i) == 0) {
            const FT_Pos ascent = file->size->metrics.ascender / 64;
            face->height = strike->height;
            face->ascent = ascent < 0 || ascent > face->height ? face->height : (int32_t)ascent;
            return true;
        }
    }
    return CONVERT_FAIL(log, "%s is a bitmap font %d dots high; leave out --size, or use --scale",
                        name, file->num_fixed_sizes ? file->available_sizes[0].height : 0);
}

static void append_copyright(convert_buffer_t *credit, FT_Face file)
{
    BDF_PropertyRec property;
    if (FT_Get_BDF_Property(file, "COPYRIGHT", &property) == 0 &&
        property.type == BDF_PROPERTY_TYPE_ATOM && property.u.atom) {
        convert_print(credit, ": %s", property.u.atom);
    }
    for (FT_UInt i = 0; i < FT_Get_Sfnt_Name_Count(file); i++) {
        FT_SfntName name;
        if (FT_Get_Sfnt_Name(file, i, &name) == 0 && name.name_id == TT_NAME_ID_COPYRIGHT &&
            name.platform_id == TT_PLATFORM_MICROSOFT) {
            const convert_file_t bytes = {"", name.string, name.string_len};
            convert_log_t silent = {0};
            convert_text_t text;
            if (convert_decode(&bytes, CONVERT_UTF16BE, &text, &silent)) {
                convert_print(credit, ": %s", convert_string(&text.utf8));
                convert_buffer_free(&text.utf8);
            }
            return;
        }
    }
}

static bool open_other(const convert_file_t *file, int32_t size, convert_face_t *face,
                       convert_log_t *log)
{
    if (!convert_open_hzk(file->name, file->bytes, file->size, face)) {
        return CONVERT_FAIL(
            log, "%s is damaged, or is not a TTF, OTF, TTC, BDF, PCF, HZK16, HZK12 or ASC16 font",
            file->name);
    }
    return !size || size == face->height ||
           CONVERT_FAIL(log, "%s is a bitmap font %d dots high; leave out --size, or use --scale",
                        file->name, face->height);
}

bool convert_open_font_file(const convert_file_t *file, int32_t size, int32_t index,
                            convert_face_t *face, convert_log_t *log)
{
    font_file_t *const font = convert_allocate(1, sizeof *font);
    convert_file_t content = *file;
    *face = (convert_face_t){.render = render, .release = release, .context = font};
    if (file->size >= 2 && file->bytes[0] == 0x1F && file->bytes[1] == 0x8B) {
        if (!inflate_file(file, &font->inflated, log)) {
            return false;
        }
        content = (convert_file_t){file->name, font->inflated.bytes, font->inflated.size};
    }
    if (FT_Init_FreeType(&font->library)) {
        return CONVERT_FAIL(log, "FreeType does not start");
    }
    if (FT_New_Memory_Face(font->library, content.bytes, (FT_Long)content.size, 0, &font->face)) {
        convert_face_close(face);
        return open_other(file, size, face, log);
    }
    const FT_Long faces = font->face->num_faces;
    if (index > 0 && FT_New_Memory_Face(font->library, content.bytes, (FT_Long)content.size, index,
                                        &font->face)) {
        return CONVERT_FAIL(log, "%s has no face %d: the last is %ld", file->name, index,
                            faces - 1);
    }
    convert_print(&face->credit, "%s",
                  font->face->family_name ? font->face->family_name : "Unnamed");
    append_copyright(&face->credit, font->face);
    return choose_charmap(font, file->name, log) &&
           choose_size(face, font->face, size, file->name, log);
}
