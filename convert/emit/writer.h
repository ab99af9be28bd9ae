/* What the emitters share: the frame of a generated C or A51 file, and rows of numbers. */
#ifndef CONVERT_EMIT_WRITER_H
#define CONVERT_EMIT_WRITER_H

#include "convert/emit/emit.h"

typedef struct {
    const convert_target_t *target;
    convert_output_t *output;
    convert_buffer_t about; /* lines for the opening comment */
    convert_buffer_t body;
} convert_writer_t;

/* The opening comment: signature, command and the lines of `about`. */
void convert_write_banner(const convert_writer_t *writer, convert_buffer_t *source);
/* Declares a C object and opens its definition up to the `=`. */
void convert_write_definition(convert_writer_t *writer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* Declares NAME_SUFFIX as a number. */
void convert_write_constant(convert_writer_t *writer, const char *suffix, size_t value);
/* Indented lines of bytes in the target's language. */
void convert_write_bytes(convert_writer_t *writer, const uint8_t *bytes, size_t size);
/* A C array `name_suffix` of numbers in flash. */
void convert_write_table(convert_writer_t *writer, const char *suffix, size_t count,
                         const uint32_t *values, bool is_hex);
/* Puts the file together and frees the writer. */
void convert_write_file(convert_writer_t *writer);

/* Cells as plain bytes in the target's layout and language. */
void convert_write_plain(convert_writer_t *writer, const convert_cells_t *cells,
                         convert_codes_t codes);
/* Appends one cell's bytes in the target's layout and polarity. */
void convert_pack_for(const convert_target_t *target, const convert_picture_t *picture,
                      convert_buffer_t *bytes);
/* The size and, for frames, the count and the delays. */
void convert_write_frame_facts(convert_writer_t *writer, const convert_cells_t *frames);

#endif
