/* What an array's comments and headers say about it. */
#ifndef CONVERT_ARRAYS_CLUES_H
#define CONVERT_ARRAYS_CLUES_H

#include "convert/arrays/arrays.h"

/* A stretch of an array that its comments set apart: usually one glyph or picture. */
typedef struct {
    size_t offset;
    size_t size;
    int32_t width; /* 0 if no comment gives the size */
    int32_t height;
    uint32_t character; /* 0 if it has no label, or not a single character */
    bool is_labelled;
} convert_part_t;

/* Bit 2 * scan + lsb_first stands for a layout. */
enum {
    CONVERT_ANY_LAYOUT = 0xFF
};
#define CONVERT_LAYOUTS_WITH_SCAN(scan) (3u << 2 * (scan))
#define CONVERT_LAYOUTS_WITH_ORDER(lsb_first) ((lsb_first) ? 0xAAu : 0x55u)

typedef struct {
    convert_part_t *parts; /* for free() */
    size_t part_count;
    bool labels_lead; /* quoted labels stand before their glyphs, not after */
    unsigned layouts; /* those that a tool's own comments allow */
    /* Image2Lcd's reversed scans, and our own record of 阳码. */
    bool is_right_to_left;
    bool is_bottom_to_top;
    bool is_inverted;
    uint32_t colour_bits; /* if not 0, Image2Lcd made a picture that is not black and white */
    /* Weaker, from people's remarks and from how the numbers are grouped. */
    unsigned likely_layouts;
    convert_box_t likely_size;
    size_t likely_bytes;
    uint32_t votes; /* how many of declaration, comments and braces give that number */
} convert_clues_t;

/* `banner` is that of convert_arrays_t. */
void convert_read_clues(const convert_array_t *array, const char *banner, convert_clues_t *clues);

#endif
