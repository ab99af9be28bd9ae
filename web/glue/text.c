/* Glyphs from the built-in font, an HZK file or a font that the browser draws. */
#include <stdlib.h>
#include <wctype.h>

#include "cells.h"
#include "convert/picture/tone.h"
#include "host.h"

enum {
    NO_BREAK_SPACE = 0xA0
};

typedef enum {
    BUILT_IN,
    HZK,
    BROWSER
} source_t;

static convert_buffer_t hzk_name;
static convert_buffer_t hzk;

static bool render_in_browser(const convert_face_t *face, uint32_t character,
                              convert_raster_t *raster)
{
    const int32_t side = 3 * face->height;
    const size_t count = (size_t)side * (size_t)side;
    uint8_t *const pixels = convert_allocate(count, 4);
    const int32_t advance = draw_glyph(character, face->height, pixels);
    bool is_drawn = iswspace((wint_t)character) || character == NO_BREAK_SPACE;
    for (size_t i = 0; i < count; i++) {
        pixels[i] = convert_level(pixels + 4 * i, false);
        is_drawn = is_drawn || pixels[i] != UINT8_MAX;
    }
    if (is_drawn) {
        const convert_tone_t tone = {.threshold = request_integer("threshold")};
        convert_picture_t dots = convert_to_dots(&(convert_grey_t){side, side, pixels}, &tone);
        const convert_box_t ink = convert_ink_box(&dots);
        convert_reframe(&dots, ink);
        *raster = (convert_raster_t){dots, ink.x - face->height,
                                     ink.height ? 2 * face->height - ink.y : 0, advance};
    }
    free(pixels);
    return is_drawn;
}

static void open_face(convert_face_t *face)
{
    static const char *const sources[] = {"built-in", "hzk", "browser", NULL};
    const source_t source = (source_t)request_choice("source", sources);
    if (source == BROWSER) {
        *face = (convert_face_t){.height = request_integer("size"), .render = render_in_browser};
        face->ascent = convert_find_baseline(face);
        convert_print(&face->credit, "%s", request_text("credit"));
    } else if (source == BUILT_IN ||
               !convert_open_hzk(convert_string(&hzk_name), hzk.bytes, hzk.size, face)) {
        convert_open_built_in(face);
    }
}

/* Replies with the font's height, or 0 if the file is not an HZK font. */
WEB_EXPORT(text_load_hzk)
{
    convert_face_t face = {0};
    size_t size = 0;
    const uint8_t *const bytes = request_bytes("bytes", &size);
    if (convert_open_hzk(request_text("name"), bytes, size, &face)) {
        convert_buffer_free(&hzk_name);
        convert_buffer_free(&hzk);
        convert_print(&hzk_name, "%s", request_text("name"));
        convert_append(&hzk, bytes, size);
    }
    reply_number("height", face.height);
    convert_face_close(&face);
}

WEB_EXPORT(text_convert)
{
    convert_log_t *const log = cells_begin();
    convert_characters_t characters = {0};
    convert_face_t face = {0};
    convert_font_t font = {0};
    open_face(&face);
    convert_characters_add_text(&characters, request_text("text"));
    const convert_font_style_t style = {.scale = request_integer("size") / face.height};
    if (characters.count > 0) {
        convert_gather(&face, 1, &characters, &style, &font, log);
    }
    cells_end(&font);
    convert_characters_free(&characters);
    convert_face_close(&face);
}
