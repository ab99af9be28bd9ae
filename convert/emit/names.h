/* Users' text as C identifiers and inside comments. */
#ifndef CONVERT_EMIT_NAMES_H
#define CONVERT_EMIT_NAMES_H

#include <stdbool.h>

#include "convert/base/buffer.h"

/* Whether C, C++, Keil C51, SDCC and A51 all leave this name to the user. */
bool convert_is_free_name(const char *name);
/* Makes a free name from a file's name; `kind`, such as "font", is added where that is needed. */
void convert_derive_name(const char *path, const char *kind, convert_buffer_t *name);
/* Appends one word of a command line, quoted for a POSIX shell where it must be. */
void convert_append_word(convert_buffer_t *line, const char *word);
/* Appends one line of text that cannot end the comment around it or upset a compiler. */
void convert_append_comment_text(convert_buffer_t *source, const char *text, size_t length,
                                 bool is_assembly);
/* Ends a rewritten source with the command, in ASCII. Coming last, it keeps the line numbers. */
void convert_append_closing_record(convert_buffer_t *source, const char *command);

#endif
