/* A set of characters that keeps the order in which they were first added. */
#ifndef CONVERT_TEXT_CHARACTERS_H
#define CONVERT_TEXT_CHARACTERS_H

#include "convert/base/log.h"
#include "convert/text/charset.h"

/* All zeros is empty. */
typedef struct {
    uint32_t *items;
    size_t count;
    uint8_t *is_member; /* one bit for each character */
} convert_characters_t;

void convert_characters_add(convert_characters_t *set, uint32_t character);
bool convert_characters_has(const convert_characters_t *set, uint32_t character);
/* Adds the printable characters of UTF-8 text. False if it is not UTF-8. */
bool convert_characters_add_text(convert_characters_t *set, const char *text);
/* Adds ranges such as "0x20-0x7E,U+4E2D,a-z,gb2312-1". */
bool convert_characters_add_ranges(convert_characters_t *set, const char *ranges,
                                   convert_log_t *log);
/* Warns "`what`: " and every member, if there are any. */
void convert_characters_warn(const convert_characters_t *set, const char *what, convert_log_t *log);
void convert_characters_free(convert_characters_t *set);

#endif
