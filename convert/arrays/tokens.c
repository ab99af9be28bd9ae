#include "convert/arrays/tokens.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static size_t word_length(const char *at)
{
    size_t length = 0;
    while (isalnum((uint8_t)at[length]) || at[length] == '_' || (uint8_t)at[length] >= 0x80) {
        /* Pasted from a web page, arrays bring no-break and ideographic spaces. */
        if (strncmp(at + length, "\u00A0", 2) == 0 || strncmp(at + length, "\u3000", 3) == 0) {
            break;
        }
        length++;
    }
    return length;
}

static bool is_db_line(const char *at)
{
    for (size_t word = 0; word < 2; word++) {
        at += strspn(at, " \t:.");
        const size_t length = word_length(at);
        if (length == 2 && strncasecmp(at, "db", 2) == 0) {
            at += 2 + strspn(at + 2, " \t");
            const convert_token_t operand = {CONVERT_TOKEN_WORD, at, word_length(at), 0};
            uint32_t number = 0;
            return convert_token_number(&operand, true, &number);
        }
        at += length;
    }
    return false;
}

convert_lexer_t convert_lexer_start(const char *text)
{
    convert_lexer_t lexer = {text, 1, false};
    /* A C file may keep the tool's assembly output in a comment. */
    for (convert_lexer_t probe = lexer; *probe.at && !lexer.is_assembly;) {
        const uint32_t line = probe.line;
        const bool is_first = probe.at == text;
        const convert_token_t token = convert_next_token(&probe);
        lexer.is_assembly = token.kind != CONVERT_TOKEN_COMMENT &&
                            (is_first || token.line != line) && is_db_line(token.text);
    }
    return lexer;
}

static size_t quoted_length(const char *at, bool is_assembly)
{
    size_t length = 0;
    for (const char quote = *at++; at[length] && at[length] != quote && at[length] != '\n';) {
        length += at[length] == '\\' && at[length + 1] && !is_assembly ? 2 : 1;
    }
    return length;
}

static size_t block_comment_length(const char *at)
{
    size_t length = 0;
    while (at[length] && !(at[length] == '*' && at[length + 1] == '/')) {
        length++;
    }
    return length;
}

convert_token_t convert_next_token(convert_lexer_t *lexer)
{
    for (; isspace((uint8_t)*lexer->at) || *lexer->at == '\\' ||
           ((uint8_t)*lexer->at >= 0x80 && word_length(lexer->at) == 0);) {
        lexer->line += *lexer->at == '\n';
        lexer->at += (uint8_t)*lexer->at < 0x80 ? 1 : (uint8_t)*lexer->at == 0xC2 ? 2 : 3;
    }
    const char *const at = lexer->at;
    convert_token_t token = {*at ? CONVERT_TOKEN_WORD : CONVERT_TOKEN_END, at, word_length(at),
                             lexer->line};
    size_t closing = 0;
    if (at[0] == '/' && at[1] == '*') {
        token = (convert_token_t){CONVERT_TOKEN_COMMENT, at + 2, block_comment_length(at + 2),
                                  token.line};
        closing = token.text[token.length] ? 2 : 0;
    } else if ((at[0] == '/' && at[1] == '/') || (at[0] == ';' && lexer->is_assembly)) {
        token.kind = CONVERT_TOKEN_COMMENT;
        token.text += at[0] == ';' ? 1 : 2;
        token.length = strcspn(token.text, "\n");
    } else if (at[0] == '"' || at[0] == '\'') {
        token = (convert_token_t){CONVERT_TOKEN_STRING, at + 1,
                                  quoted_length(at, lexer->is_assembly), token.line};
        closing = token.text[token.length] == at[0];
    } else if (at[0] == '#' && !lexer->is_assembly) {
        token.kind = CONVERT_TOKEN_DIRECTIVE;
        token.length = strcspn(at, "\n/");
    } else if (at[0] && token.length == 0) {
        token.kind = CONVERT_TOKEN_SIGN;
        token.length = 1;
    }
    for (size_t i = 0; i < token.length; i++) {
        lexer->line += token.text[i] == '\n';
    }
    lexer->at = token.text + token.length + closing;
    return token;
}

bool convert_token_is(const convert_token_t *token, const char *text)
{
    return (token->kind == CONVERT_TOKEN_WORD || token->kind == CONVERT_TOKEN_SIGN) &&
           token->length == strlen(text) && strncasecmp(token->text, text, token->length) == 0;
}

static bool read_digits(const char *at, size_t length, uint32_t base, uint32_t *number)
{
    *number = 0;
    for (size_t i = 0; i < length; i++) {
        const uint32_t digit = (uint32_t)(at[i] <= '9' ? at[i] - '0' : (at[i] | 0x20) - 'a' + 10);
        if (!isxdigit((uint8_t)at[i]) || digit >= base || *number > 0xFFFFFF) {
            return false;
        }
        *number = *number * base + digit;
    }
    return length > 0;
}

bool convert_token_number(const convert_token_t *token, bool is_assembly, uint32_t *number)
{
    const char *const at = token->text;
    size_t length = token->length;
    if (token->kind != CONVERT_TOKEN_WORD || length == 0) {
        return false;
    }
    const int last = tolower((uint8_t)at[length - 1]);
    if (is_assembly && last == 'h') {
        return read_digits(at, length - 1, 16, number);
    }
    length -= last == 'u';
    if (length > 2 && strncasecmp(at, "0x", 2) == 0) {
        return read_digits(at + 2, length - 2, 16, number);
    }
    if (length > 2 && strncasecmp(at, "0b", 2) == 0) {
        return read_digits(at + 2, length - 2, 2, number);
    }
    if (is_assembly) {
        return read_digits(at, length - (last == 'b'), last == 'b' ? 2 : 10, number);
    }
    return at[0] == 'B' ? read_digits(at + 1, length - 1, 2, number)
                        : read_digits(at, length, at[0] == '0' ? 8 : 10, number);
}
