/* The string literals of a C or C++ source, as the characters that their author meant. */
#ifndef CONVERT_TEXT_LITERALS_H
#define CONVERT_TEXT_LITERALS_H

#include "convert/text/decode.h"

typedef struct {
    uint32_t character; /* CONVERT_INVALID for bytes that are no character */
    uint32_t line;
    size_t start; /* its spelling in the decoded text */
    size_t end;
    convert_codes_t codes; /* how it is stored in the program; CONVERT_ASCII below 80H */
    bool is_escaped;
    /* The author has doubled the second byte, which Keil C51 (FDH) or any compiler (5CH) eats. */
    bool is_protected;
} convert_letter_t;

/* Adjacent literals are one, as they are to the compiler. */
typedef struct {
    convert_letter_t *letters;
    size_t count;
    bool is_character; /* in single quotes */
    bool is_raw;       /* C++ R"(...)" */
} convert_literal_t;

typedef void (*convert_literal_visitor_t)(void *context, const convert_literal_t *literal);

/* Comments, #include lines and the like are passed over. Escaped bytes that are not UTF-8 are
 * read as codes of `rom`. */
void convert_visit_literals(const convert_text_t *text, convert_codes_t rom,
                            convert_literal_visitor_t visit, void *context);

#endif
