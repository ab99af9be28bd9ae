#include "convert/font/face.h"
#include "convert/font/stored.h"

/* Written at build time by edge/embed_fonts.c. */
extern const uint8_t convert_built_in_font[];
extern const uint8_t convert_built_in_credit[];

static bool render(const convert_face_t *face, uint32_t character, convert_raster_t *raster)
{
    if (!convert_find_stored_glyph(convert_built_in_font, character, &raster->picture)) {
        return false;
    }
    *raster = (convert_raster_t){raster->picture, 0, face->ascent, raster->picture.width};
    return true;
}

void convert_open_built_in(convert_face_t *face)
{
    *face = (convert_face_t){
        .height = convert_built_in_font[3], .ascent = convert_built_in_font[4], .render = render};
    convert_print(&face->credit, "%s", (const char *)convert_built_in_credit);
}
