/* Just enough of C and of 8051 assembly to find rows of numbers. */
#ifndef CONVERT_ARRAYS_TOKENS_H
#define CONVERT_ARRAYS_TOKENS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    CONVERT_TOKEN_END,
    CONVERT_TOKEN_WORD, /* a name or a number */
    CONVERT_TOKEN_COMMENT,
    CONVERT_TOKEN_STRING,
    CONVERT_TOKEN_DIRECTIVE, /* a whole # line of C */
    CONVERT_TOKEN_SIGN
} convert_token_kind_t;

/* The text of a comment or a string is without its delimiters. */
typedef struct {
    convert_token_kind_t kind;
    const char *text;
    size_t length;
    uint32_t line;
} convert_token_t;

typedef struct {
    const char *at;
    uint32_t line;
    bool is_assembly;
} convert_lexer_t;

/* The text ends at a 0 byte. It is taken for assembly if a line has DB and a number. */
convert_lexer_t convert_lexer_start(const char *text);
convert_token_t convert_next_token(convert_lexer_t *lexer);
/* Ignores case. */
bool convert_token_is(const convert_token_t *token, const char *text);
/* Reads 0x1F, 31, 037, 0b11111, B00011111, and in assembly also 1FH, F8H and 11111B. */
bool convert_token_number(const convert_token_t *token, bool is_assembly, uint32_t *number);

#endif
