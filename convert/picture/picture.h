/* Black-and-white pictures, and the orders in which their dots become bytes. */
#ifndef CONVERT_PICTURE_PICTURE_H
#define CONVERT_PICTURE_PICTURE_H

#include <stdbool.h>

#include "convert/base/buffer.h"

/* One byte a dot, row by row; 1 is dark. */
typedef struct {
    int32_t width;
    int32_t height;
    uint8_t *dots;
} convert_picture_t;

typedef struct {
    int32_t x;
    int32_t y;
    int32_t width;
    int32_t height;
} convert_box_t;

convert_picture_t convert_picture_new(int32_t width, int32_t height);
void convert_picture_free(convert_picture_t *picture);
/* Outside the picture, dots read as 0 and are not written. */
uint8_t convert_dot(const convert_picture_t *picture, int32_t x, int32_t y);
void convert_set_dot(convert_picture_t *picture, int32_t x, int32_t y, bool is_dark);
void convert_paste(convert_picture_t *onto, const convert_picture_t *picture, int32_t x, int32_t y);
/* Replaces the picture by a part of it; the box may reach outside. */
void convert_reframe(convert_picture_t *picture, convert_box_t box);
/* The smallest box around the dark dots; all zeros if there are none. */
convert_box_t convert_ink_box(const convert_picture_t *picture);
void convert_invert(convert_picture_t *picture);
void convert_mirror(convert_picture_t *picture, bool left_to_right, bool top_to_bottom);
/* Enlarges by a whole factor. Factors of 2 round off the steps of slanted edges. */
void convert_enlarge(convert_picture_t *picture, int32_t factor);

/* A picture with what is known about it: a glyph, a frame or a whole image. */
typedef struct {
    convert_picture_t picture;
    uint32_t character; /* 0 unless it is a glyph */
    uint32_t delay_ms;
} convert_cell_t;

/* All zeros is empty. The list owns its pictures. */
typedef struct {
    convert_cell_t *items;
    size_t count;
} convert_cells_t;

void convert_cells_add(convert_cells_t *cells, convert_cell_t cell);
/* The greatest width and the greatest height. */
convert_box_t convert_cells_extent(const convert_cells_t *cells);
/* All cells in reading order on a sheet at most `width` wide, or as wide as the widest cell. */
convert_picture_t convert_sheet(const convert_cells_t *cells, int32_t width, int32_t gap);
void convert_cells_free(convert_cells_t *cells);

#endif
