/* The headerless fonts of DOS-era Chinese systems. */
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "convert/font/face.h"
#include "convert/picture/layout.h"

typedef struct {
    const char *name;
    int32_t width;
    int32_t height;
    size_t fewest_glyphs;
    size_t most_glyphs;
    size_t space; /* the index of a glyph that must be blank */
} kind_t;

static const kind_t kinds[] = {{"HZK16", 16, 16, 87 * 94, 94 * 94, 0},
                               {"HZK12", 12, 12, 87 * 94, 94 * 94, 0},
                               {"ASC16", 8, 16, 256, 256, ' '}};

typedef struct {
    const kind_t *kind;
    const uint8_t *bytes;
    size_t size;
} hzk_t;

static size_t code_page_437(uint32_t character)
{
    uint8_t unit[4] = {(uint8_t)character, (uint8_t)(character >> 8), (uint8_t)(character >> 16)};
    uint8_t code = 0;
    char *from = (char *)unit;
    char *to = (char *)&code;
    size_t from_left = sizeof unit;
    size_t to_left = 1;
    iconv_t encoder = iconv_open("CP437", "UTF-32LE");
    if ((intptr_t)encoder == -1) {
        return character < 0x80 ? character : SIZE_MAX;
    }
    const bool is_encoded = iconv(encoder, &from, &from_left, &to, &to_left) == 0;
    iconv_close(encoder);
    return is_encoded ? code : SIZE_MAX;
}

static size_t index_of(const kind_t *kind, uint32_t character)
{
    if (kind->width == 8) {
        return code_page_437(character);
    }
    const size_t code = convert_code_of(CONVERT_GB, character);
    return convert_is_gb2312((uint32_t)code) ? ((code >> 8) - 0xA1) * 94 + (code & 0xFF) - 0xA1
                                             : SIZE_MAX;
}

static bool render(const convert_face_t *face, uint32_t character, convert_raster_t *raster)
{
    const hzk_t *const hzk = face->context;
    const size_t size = convert_packed_size(CONVERT_ROWS, hzk->kind->width, face->height);
    const size_t index = index_of(hzk->kind, character);
    if (index >= hzk->size / size) {
        return false;
    }
    *raster =
        (convert_raster_t){convert_unpack(hzk->bytes + index * size, size, (convert_layout_t){0},
                                          hzk->kind->width, face->height),
                           0, face->ascent, hzk->kind->width};
    return true;
}

static bool is_kind(const kind_t *kind, const char *name, const uint8_t *bytes, size_t size)
{
    static const uint8_t blank[32];
    const size_t glyph_size = convert_packed_size(CONVERT_ROWS, kind->width, kind->height);
    const size_t count = size / glyph_size;
    return strncasecmp(name, kind->name, strlen(kind->name)) == 0 ||
           (count >= kind->fewest_glyphs && count <= kind->most_glyphs &&
            memcmp(bytes + kind->space * glyph_size, blank, glyph_size) == 0);
}

bool convert_open_hzk(const char *name, const uint8_t *bytes, size_t size, convert_face_t *face)
{
    const char *const slash = strrchr(name, '/');
    for (const kind_t *kind = kinds; kind < kinds + sizeof kinds / sizeof *kinds; kind++) {
        if (is_kind(kind, slash ? slash + 1 : name, bytes, size)) {
            hzk_t *const hzk = convert_allocate(1, sizeof *hzk);
            *hzk = (hzk_t){kind, bytes, size};
            *face = (convert_face_t){kind->height, kind->height - 2, {0}, render, free, hzk};
            convert_print(&face->credit, "%s, which records no copyright", kind->name);
            return true;
        }
    }
    return false;
}
