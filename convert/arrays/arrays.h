/* The byte arrays in someone's C or assembly file, with the comments around them. */
#ifndef CONVERT_ARRAYS_ARRAYS_H
#define CONVERT_ARRAYS_ARRAYS_H

#include "convert/picture/layout.h"
#include "convert/text/decode.h"

typedef enum {
    CONVERT_COMMENT,
    CONVERT_STRING, /* a string among the numbers, as in {"中", 0x00, ...} */
    CONVERT_BRACE   /* the end of an inner pair of braces */
} convert_mark_kind_t;

typedef struct {
    convert_mark_kind_t kind;
    size_t offset; /* how many of the array's bytes come before it */
    char *text;    /* NULL for a brace */
} convert_mark_t;

typedef struct {
    char name[64]; /* numbers with no declaration or label are called line_N */
    uint32_t line;
    convert_buffer_t bytes;
    convert_mark_t *marks;
    size_t mark_count;
    size_t row_bytes;  /* the 32 of name[][32]; at most 1 if there is none */
    convert_box_t xbm; /* the size from XBM's two #defines, or zeros */
} convert_array_t;

/* All zeros is empty. */
typedef struct {
    convert_array_t *items;
    size_t count;
    /* From the opening comment of a file that the converter made. */
    char *banner;
} convert_arrays_t;

/* Arrays that hold anything but bytes are passed over. */
void convert_parse_arrays(const convert_text_t *text, convert_arrays_t *arrays);
/* A binary file as one array, or as none if it is empty. */
void convert_wrap_bytes(const convert_file_t *file, convert_arrays_t *arrays);
void convert_arrays_free(convert_arrays_t *arrays);

#endif
