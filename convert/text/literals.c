#include "convert/text/literals.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *start;
    const char *at;
    const char *end;
    const char *counted; /* `line` is the line of this place */
    uint32_t line;
    convert_codes_t codes;
    convert_codes_t rom;
    convert_literal_t literal;
} scanner_t;

static bool starts(const char *at, const char *prefix)
{
    return strncmp(at, prefix, strlen(prefix)) == 0;
}

static bool is_word_character(char character)
{
    return isalnum((uint8_t)character) || character == '_';
}

static void skip_line(scanner_t *scanner)
{
    while (*scanner->at && (*scanner->at != '\n' || scanner->at[-1] == '\\')) {
        scanner->at++;
    }
}

static void add_letter(scanner_t *scanner, const char *from, uint32_t character,
                       convert_codes_t codes, bool is_escaped)
{
    convert_literal_t *const literal = &scanner->literal;
    for (; scanner->counted < from; scanner->counted++) {
        scanner->line += *scanner->counted == '\n';
    }
    literal->letters = convert_grow(literal->letters, literal->count, sizeof *literal->letters);
    literal->letters[literal->count++] =
        (convert_letter_t){character,
                           scanner->line,
                           (size_t)(from - scanner->start),
                           (size_t)(scanner->at - scanner->start),
                           character < 0x80 ? CONVERT_ASCII : codes,
                           is_escaped,
                           false};
}

static uint32_t read_digits(const char **at, uint32_t base, size_t most)
{
    uint32_t value = 0;
    for (; most > 0 && isxdigit((uint8_t) * *at); most--, (*at)++) {
        const uint32_t digit = (uint32_t)(**at <= '9' ? **at - '0' : (**at | 0x20) - 'a' + 10);
        if (digit >= base) {
            break;
        }
        value = value > CONVERT_LAST_CHARACTER ? value : value * base + digit;
    }
    return value;
}

/* Reads \x41 or \101; false, having moved nothing, for anything else. */
static bool read_byte_escape(const char **at, uint32_t *value)
{
    const bool is_hex = starts(*at, "\\x") && isxdigit((uint8_t)(*at)[2]);
    if (!is_hex && !(**at == '\\' && (*at)[1] >= '0' && (*at)[1] <= '7')) {
        return false;
    }
    *at += is_hex ? 2 : 1;
    *value = read_digits(at, is_hex ? 16 : 8, is_hex ? SIZE_MAX : 3);
    return true;
}

/* A run of escaped bytes is UTF-8 only if all of it is: many GB2312 pairs pass on their own. */
static bool is_utf8_run(const convert_buffer_t *bytes)
{
    const uint8_t *const end = bytes->bytes + bytes->size;
    for (const uint8_t *at = bytes->bytes; at < end;) {
        const uint32_t character = convert_next_utf8(&at, end);
        if (character == CONVERT_INVALID || (character >= 0x100 && character < 0x800)) {
            return false;
        }
    }
    return true;
}

/* False if no escaped byte is next. */
static bool read_escaped_bytes(scanner_t *scanner)
{
    convert_buffer_t bytes = {0};
    uint32_t value = 0;
    for (const char *at = scanner->at; read_byte_escape(&at, &value);) {
        convert_append_number(&bytes, value > 0xFF ? 0xFF : value, 1);
    }
    if (bytes.size == 0) {
        return false;
    }
    const convert_codes_t pairs = scanner->codes == CONVERT_UNICODE ? scanner->rom : scanner->codes;
    const bool is_utf8 = scanner->codes == CONVERT_UNICODE && is_utf8_run(&bytes);
    const uint8_t *const end = bytes.bytes + bytes.size;
    for (const uint8_t *at = bytes.bytes; at < end;) {
        const char *const from = scanner->at;
        const uint8_t *taken = at;
        const uint32_t character =
            is_utf8 ? convert_next_utf8(&at, end) : convert_next_pair(pairs, &at, end);
        for (; taken < at; taken++) {
            read_byte_escape(&scanner->at, &value);
        }
        add_letter(scanner, from, character, is_utf8 ? CONVERT_UNICODE : pairs, true);
    }
    convert_buffer_free(&bytes);
    return true;
}

static void read_plain(scanner_t *scanner)
{
    const char *const from = scanner->at;
    const uint8_t *at = (const uint8_t *)from;
    const uint32_t character = convert_next_utf8(&at, (const uint8_t *)scanner->end);
    const uint32_t trail = scanner->codes != CONVERT_UNICODE && character >= 0x80
                               ? convert_code_of(scanner->codes, character) & 0xFFu
                               : 0;
    const char *after = scanner->at = (const char *)at;
    uint32_t value = 0;
    if (trail == '\\' && *after == '\\') {
        scanner->at++;
    } else if (trail == 0xFD && read_byte_escape(&after, &value) && value == 0xFD) {
        scanner->at = after;
    }
    add_letter(scanner, from, character, scanner->codes, false);
    scanner->literal.letters[scanner->literal.count - 1].is_protected =
        scanner->at != (const char *)at;
}

static void read_escape(scanner_t *scanner)
{
    static const char names[] = "abefnrtv";
    const char *const from = scanner->at++;
    const char name = *scanner->at;
    if (name == '\0' || name == '\n') {
        scanner->at += name == '\n';
    } else if ((uint8_t)name >= 0x80) {
        read_plain(scanner);
    } else if (name == 'u' || name == 'U') {
        scanner->at++;
        const uint32_t character = read_digits(&scanner->at, 16, name == 'u' ? 4 : 8);
        add_letter(scanner, from, character > CONVERT_LAST_CHARACTER ? CONVERT_INVALID : character,
                   CONVERT_UNICODE, true);
    } else {
        const char *const control = strchr(names, name);
        scanner->at++;
        add_letter(scanner, from, (uint8_t)(control ? "\a\b\033\f\n\r\t\v"[control - names] : name),
                   CONVERT_ASCII, true);
    }
}

static void read_quoted(scanner_t *scanner)
{
    const char quote = *scanner->at++;
    while (*scanner->at && *scanner->at != quote && *scanner->at != '\n') {
        if (*scanner->at != '\\') {
            read_plain(scanner);
        } else if (!read_escaped_bytes(scanner)) {
            read_escape(scanner);
        }
    }
    scanner->at += *scanner->at == quote;
}

static void read_raw(scanner_t *scanner)
{
    const char *const delimiter = ++scanner->at;
    while (*scanner->at && *scanner->at != '(' && scanner->at - delimiter < 16) {
        scanner->at++;
    }
    const size_t length = (size_t)(scanner->at - delimiter);
    scanner->at += *scanner->at == '(';
    while (*scanner->at) {
        if (*scanner->at == ')' && strncmp(scanner->at + 1, delimiter, length) == 0 &&
            scanner->at[1 + length] == '"') {
            scanner->at += length + 2;
            return;
        }
        read_plain(scanner);
    }
}

/* Passes over white space, a comment or a directive that holds no text for the screen. */
static bool skip_filler(scanner_t *scanner)
{
    static const char *const directives[] = {"include", "pragma", "error", "warning", "line"};
    const char *const from = scanner->at;
    if (isspace((uint8_t)*from) || starts(from, "\\\n")) {
        scanner->at++;
    } else if (starts(from, "/*")) {
        for (scanner->at += 2; *scanner->at && !starts(scanner->at, "*/");) {
            scanner->at++;
        }
        scanner->at += *scanner->at ? 2 : 0;
    } else if (starts(from, "//")) {
        skip_line(scanner);
    } else if (*from == '#') {
        const char *const word = from + 1 + strspn(from + 1, " \t");
        for (size_t i = 0; i < sizeof directives / sizeof *directives; i++) {
            if (starts(word, directives[i]) && !is_word_character(word[strlen(directives[i])])) {
                skip_line(scanner);
            }
        }
    }
    return scanner->at != from;
}

static void read_token(scanner_t *scanner)
{
    const char *const from = scanner->at;
    if (*from == '\'') {
        scanner->literal.is_character = true;
        read_quoted(scanner);
        return;
    }
    /* A quote inside a number separates its digits. */
    while (is_word_character(*scanner->at) || (*scanner->at == '\'' && isdigit((uint8_t)*from))) {
        scanner->at++;
    }
    const size_t length = (size_t)(scanner->at - from);
    if (length == 0) {
        scanner->at++;
    } else if (*scanner->at == '"' && scanner->at[-1] == 'R' && strspn(from, "u8ULR") == length) {
        scanner->literal.is_raw = true;
        read_raw(scanner);
    } else if (length == 6 && starts(from, "extern")) {
        scanner->at += strspn(scanner->at, " \t");
        scanner->at += starts(scanner->at, "\"C\"") ? 3 : 0;
    }
}

static void finish_literal(scanner_t *scanner, convert_literal_visitor_t visit, void *context)
{
    if (scanner->literal.count > 0) {
        visit(context, &scanner->literal);
    }
    free(scanner->literal.letters);
    scanner->literal = (convert_literal_t){0};
}

void convert_visit_literals(const convert_text_t *text, convert_codes_t rom,
                            convert_literal_visitor_t visit, void *context)
{
    const char *const start = convert_string(&text->utf8);
    scanner_t scanner = {start, start, start + text->utf8.size,
                         start, 1,     convert_codes_of_encoding(text->encoding),
                         rom,   {0}};
    while (*scanner.at) {
        if (*scanner.at == '"') {
            read_quoted(&scanner);
        } else if (!skip_filler(&scanner)) {
            finish_literal(&scanner, visit, context);
            read_token(&scanner);
            finish_literal(&scanner, visit, context);
        }
    }
    finish_literal(&scanner, visit, context);
}
