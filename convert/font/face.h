/* Where glyphs come from, and how they are gathered into a font. */
#ifndef CONVERT_FONT_FACE_H
#define CONVERT_FONT_FACE_H

#include "convert/picture/picture.h"
#include "convert/text/characters.h"

enum {
    CONVERT_LARGEST_GLYPH = 128,
    CONVERT_MOST_FONT_BYTES = 16 << 20
};

/* A glyph as its source draws it. `left` and `top` place the picture's corner: to the right of
 * the pen, and above the baseline. */
typedef struct {
    convert_picture_t picture;
    int32_t left;
    int32_t top;
    int32_t advance;
} convert_raster_t;

typedef struct convert_face convert_face_t;
struct convert_face {
    int32_t height;
    int32_t ascent;
    convert_buffer_t credit;
    /* False if the face lacks the character. The caller frees the picture. */
    bool (*render)(const convert_face_t *face, uint32_t character, convert_raster_t *raster);
    void (*release)(void *context); /* may be NULL */
    void *context;
};

void convert_face_close(convert_face_t *face);
/* An outline font's own ascent leaves room for accents that a cell one em high does not have, so
 * the baseline comes from the letters that must fit. */
int32_t convert_find_baseline(const convert_face_t *face);

/* 16x16 Chinese and 8x16 Latin. */
void convert_open_built_in(convert_face_t *face);

/* HZK16, HZK12 or ASC16, which have no header: false if name and size suggest none of them. The
 * bytes must outlive the face. */
bool convert_open_hzk(const char *name, const uint8_t *bytes, size_t size, convert_face_t *face);

/* All zeros leaves glyphs as they are. */
typedef struct {
    int32_t scale;
    int32_t width;        /* centre every glyph in a cell this wide */
    bool is_proportional; /* each glyph is its ink and one blank column */
    bool trims_rows;      /* drop the top and bottom rows that are blank in every glyph */
} convert_font_style_t;

/* Glyphs of one height, each as wide as the pen advances. */
typedef struct {
    convert_cells_t glyphs;
    int32_t height;
    int32_t ascent;
    convert_buffer_t credit; /* a line for each face */
} convert_font_t;

/* Takes each character from the first face that has it, and names those that none has. */
bool convert_gather(const convert_face_t *faces, size_t face_count,
                    const convert_characters_t *characters, const convert_font_style_t *style,
                    convert_font_t *font, convert_log_t *log);
void convert_font_free(convert_font_t *font);

#endif
