/* What the headers and docs/formats.md promise, worked out a dot at a time in wide arithmetic. It
 * shares nothing with the library. */
#ifndef TESTS_GRAPHICS_REFERENCE_H
#define TESTS_GRAPHICS_REFERENCE_H

#include "shape.h"

/* What a call does to each dot of the unclipped, unrotated canvas. */
#define STAMP_SIDE 128
enum {
    STAMP_NONE,
    STAMP_INK,
    STAMP_PAPER /* painted only by an opaque pen */
};
typedef struct {
    uint8_t dots[STAMP_SIDE][STAMP_SIDE];
} stamp_t;
void stamp_dot(stamp_t *stamp, int64_t x, int64_t y, uint8_t mark);

/* Returns what the library's call should. */
int16_t reference_draw(const shape_t *shape, lcd12864_sim_glass_t *glass);
/* The dots of the glass that a rectangle covers with this shape's pen. */
void reference_cover(const shape_t *pen, const int16_t rect[4], lcd12864_sim_glass_t *glass);

/* Random fonts and strings take CODE_SPAN codes from each base, for each kind of code. */
#define CODE_SPAN 16
extern const uint16_t code_bases[4][3];
int reference_codes(const font_chain_t *fonts);
/* Stamps a well-formed string unless `stamp` is NULL, and returns its width. */
int32_t reference_text(stamp_t *stamp, const font_chain_t *fonts, int32_t x, int32_t baseline,
                       const char *text);

#endif
