/* What is done with a source's literals: collecting, checking and escaping them. */
#ifndef CONVERT_TEXT_STRINGS_H
#define CONVERT_TEXT_STRINGS_H

#include "convert/text/characters.h"
#include "convert/text/decode.h"

/* Adds the printable characters of the literals, and sets bit `codes` of `codes_seen` for each
 * way in which they are stored. Fails on bytes that are no character. */
bool convert_collect_literals(const convert_text_t *text, convert_codes_t rom,
                              convert_characters_t *characters, unsigned *codes_seen,
                              convert_log_t *log);

/* Warns `file:line: problem` for each character that the ROM lacks and, if `is_thorough`, for
 * split characters and for the bytes that compilers eat, FDH and 5CH. */
void convert_check_literals(const convert_text_t *text, convert_codes_t rom, bool is_thorough,
                            convert_log_t *log);

/* Appends the source with its literals as escaped ROM codes, in pure ASCII. Outside literals,
 * other characters are spelled \uXXXX unless `keeps_comments`. Fails where the ROM lacks one. */
bool convert_escape_source(const convert_text_t *text, convert_codes_t rom, bool keeps_comments,
                           convert_buffer_t *escaped, convert_log_t *log);
/* Appends UTF-8 text as one such literal, with its quotes. */
bool convert_escape_text(const char *utf8, convert_codes_t rom, convert_buffer_t *escaped,
                         convert_log_t *log);

#endif
