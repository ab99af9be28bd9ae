/* Appends UTF-8 to a fixed buffer. What does not fit is counted, and no character is cut in two. */
#ifndef SIM_MODULE_WRITER_H
#define SIM_MODULE_WRITER_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    char *text;
    size_t size;
    size_t length; /* that the text would have with room enough */
} writer_t;

/* `text` may be NULL if `size` is 0. */
writer_t lcdsim_writer(char *text, size_t size);
void lcdsim_write_bytes(writer_t *writer, const char *bytes, size_t count);
void lcdsim_write(writer_t *writer, const char *text);
void lcdsim_write_character(writer_t *writer, uint32_t unicode);
void lcdsim_write_number(writer_t *writer, int64_t number);

/* Copies `pattern`, replacing {0n} by values[0] as a number, {1x} by values[1] as in "3FH", {2t} by
 * values[2] nanoseconds in a fitting unit, and {s} by `text`. */
void lcdsim_write_pattern(writer_t *writer, const char *pattern, const int64_t *values,
                          const char *text);

#endif
