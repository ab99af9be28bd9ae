#include "convert/font/face.h"

void convert_face_close(convert_face_t *face)
{
    if (face->release) {
        face->release(face->context);
    }
    convert_buffer_free(&face->credit);
    *face = (convert_face_t){0};
}

int32_t convert_find_baseline(const convert_face_t *face)
{
    static const uint32_t probes[] = {0x56FD, 0x9F0E, 'H', 'b', 'g', 'y'};
    int32_t above = 0;
    int32_t below = 0;
    for (size_t i = 0; i < sizeof probes / sizeof *probes; i++) {
        convert_raster_t raster;
        if (face->render(face, probes[i], &raster)) {
            const int32_t depth = raster.picture.height - raster.top;
            above = raster.top > above ? raster.top : above;
            below = depth > below ? depth : below;
            convert_picture_free(&raster.picture);
        }
    }
    const int32_t spare = face->height - above - below;
    const int32_t ascent = above ? above + (spare > 0 ? (spare + 1) / 2 : 0) : face->height * 7 / 8;
    return ascent < face->height ? ascent : face->height;
}

static int32_t clamp(int32_t value, int32_t low, int32_t high)
{
    return value < low ? low : value > high ? high : value;
}

/* Puts a glyph in its cell. One that sticks out is moved in; false if it is too tall for that. */
static bool place(convert_raster_t *raster, int32_t height, int32_t baseline)
{
    const convert_box_t ink = convert_ink_box(&raster->picture);
    const int32_t left = ink.width && raster->left + ink.x > 0 ? raster->left + ink.x : 0;
    const int32_t width = left + ink.width > raster->advance ? left + ink.width : raster->advance;
    const int32_t spare = height - ink.height;
    const int32_t top =
        clamp(baseline - raster->top + ink.y, spare < 0 ? spare : 0, spare < 0 ? 0 : spare);
    convert_reframe(&raster->picture,
                    (convert_box_t){ink.x - left, ink.y - top, width > 0 ? width : 1, height});
    return spare >= 0;
}

/* False if ink was cut off. */
static bool restyle(convert_picture_t *glyph, const convert_font_style_t *style)
{
    convert_enlarge(glyph, style->scale);
    if (!style->is_proportional && !style->width) {
        return true;
    }
    const convert_box_t ink = convert_ink_box(glyph);
    convert_box_t box = {(glyph->width - style->width) / 2, 0, style->width, glyph->height};
    if (style->is_proportional) {
        box.x = ink.x;
        box.width = ink.width ? ink.width + 1 : (glyph->width + 1) / 2;
    } else if (ink.width <= box.width) {
        box.x = clamp(box.x, ink.x + ink.width - box.width, ink.x);
    }
    convert_reframe(glyph, box);
    return ink.width <= box.width;
}

static void trim_rows(convert_font_t *font)
{
    int32_t top = font->height;
    int32_t bottom = 0;
    for (size_t i = 0; i < font->glyphs.count; i++) {
        const convert_box_t ink = convert_ink_box(&font->glyphs.items[i].picture);
        top = ink.height && ink.y < top ? ink.y : top;
        bottom = ink.y + ink.height > bottom ? ink.y + ink.height : bottom;
    }
    if (bottom == 0) {
        return;
    }
    font->height = bottom - top;
    font->ascent = clamp(font->ascent - top, 0, font->height);
    for (size_t i = 0; i < font->glyphs.count; i++) {
        convert_picture_t *const glyph = &font->glyphs.items[i].picture;
        convert_reframe(glyph, (convert_box_t){0, top, glyph->width, font->height});
    }
}

static bool check_size(const convert_font_t *font, size_t wanted, convert_log_t *log)
{
    if (font->height > CONVERT_LARGEST_GLYPH) {
        return CONVERT_FAIL(log, "the glyphs would be %d dots high; the limit is %d", font->height,
                            CONVERT_LARGEST_GLYPH);
    }
    if (wanted * (size_t)(font->height * font->height) / 8 > CONVERT_MOST_FONT_BYTES) {
        return CONVERT_FAIL(log,
                            "%zu glyphs %d dots high are too large: the limit is %d MiB; ask for "
                            "fewer characters or a smaller size",
                            wanted, font->height, CONVERT_MOST_FONT_BYTES >> 20);
    }
    return true;
}

static bool is_invisible(uint32_t character)
{
    static const uint32_t ranges[][2] = {{0x0000, 0x0020}, {0x007F, 0x00A0}, {0x00AD, 0x00AD},
                                         {0x2000, 0x200F}, {0x2028, 0x202F}, {0x205F, 0x206F},
                                         {0x2800, 0x2800}, {0x3000, 0x3000}, {0x3164, 0x3164},
                                         {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF}};
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        if (character >= ranges[i][0] && character <= ranges[i][1]) {
            return true;
        }
    }
    return false;
}

/* Some fonts list characters that they have no drawing for. */
static bool render_with_ink(const convert_face_t *face, uint32_t character,
                            convert_raster_t *raster)
{
    if (!face->render(face, character, raster)) {
        return false;
    }
    if (convert_ink_box(&raster->picture).width == 0 && !is_invisible(character)) {
        convert_picture_free(&raster->picture);
        return false;
    }
    return true;
}

bool convert_gather(const convert_face_t *faces, size_t face_count,
                    const convert_characters_t *characters, const convert_font_style_t *style,
                    convert_font_t *font, convert_log_t *log)
{
    const convert_face_t *const end = faces + face_count;
    const convert_face_t *tallest = faces;
    *font = (convert_font_t){0};
    for (const convert_face_t *face = faces; face < end; face++) {
        tallest = face->height > tallest->height ? face : tallest;
        convert_print(&font->credit, "%s\n", convert_string(&face->credit));
    }
    font->height = tallest->height * (style->scale ? style->scale : 1);
    font->ascent = tallest->ascent * (style->scale ? style->scale : 1);
    if (!check_size(font, characters->count, log)) {
        return false;
    }
    convert_characters_t missing = {0};
    convert_characters_t clipped = {0};
    for (size_t i = 0; i < characters->count; i++) {
        const uint32_t character = characters->items[i];
        const convert_face_t *face = faces;
        convert_raster_t raster = {0};
        while (face < end && !render_with_ink(face, character, &raster)) {
            face++;
        }
        if (face == end) {
            convert_characters_add(&missing, character);
            continue;
        }
        const int32_t baseline =
            clamp(tallest->ascent, face->ascent, face->ascent + tallest->height - face->height);
        bool is_whole = place(&raster, tallest->height, baseline);
        is_whole = restyle(&raster.picture, style) && is_whole;
        if (raster.picture.width > CONVERT_LARGEST_GLYPH) {
            convert_reframe(&raster.picture,
                            (convert_box_t){0, 0, CONVERT_LARGEST_GLYPH, font->height});
            is_whole = false;
        }
        if (!is_whole) {
            convert_characters_add(&clipped, character);
        }
        convert_cells_add(&font->glyphs, (convert_cell_t){raster.picture, character, 0});
    }
    convert_characters_warn(&missing, "missing from the font", log);
    convert_characters_warn(&clipped, "clipped to fit the cell", log);
    convert_characters_free(&missing);
    convert_characters_free(&clipped);
    if (style->trims_rows) {
        trim_rows(font);
    }
    return font->glyphs.count > 0 || CONVERT_FAIL(log, "the font has none of the characters");
}

void convert_font_free(convert_font_t *font)
{
    convert_cells_free(&font->glyphs);
    convert_buffer_free(&font->credit);
}
