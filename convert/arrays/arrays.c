#include "convert/arrays/arrays.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "convert/arrays/tokens.h"
#include "convert/emit/emit.h"

enum {
    FEWEST_BYTES = 5,       /* a 5x7 glyph */
    FEWEST_LOOSE_BYTES = 8, /* with no declaration, fewer are more likely a call's arguments */
    LONGEST_MARK = 1024
};

typedef struct {
    convert_lexer_t lexer;
    convert_token_t token;
    convert_arrays_t *arrays;
    convert_array_t array; /* being read; before its first byte it gathers the comments above it */
    bool has_other_values;
    uint32_t last_line;   /* where the previous array ended */
    convert_token_t word; /* the latest name */
    convert_box_t xbm;
} parser_t;

static char *copy_text(const convert_token_t *token)
{
    const size_t length = token->length < LONGEST_MARK ? token->length : LONGEST_MARK;
    return memcpy(convert_allocate(length + 1, 1), token->text, length);
}

static void add_mark(convert_array_t *array, convert_mark_kind_t kind, const convert_token_t *token)
{
    array->marks = convert_grow(array->marks, array->mark_count, sizeof *array->marks);
    array->marks[array->mark_count++] =
        (convert_mark_t){kind, array->bytes.size, token ? copy_text(token) : NULL};
}

static void free_array(convert_array_t *array)
{
    for (size_t i = 0; i < array->mark_count; i++) {
        free(array->marks[i].text);
    }
    free(array->marks);
    convert_buffer_free(&array->bytes);
    *array = (convert_array_t){0};
}

static void finish_array(parser_t *parser, size_t fewest_bytes)
{
    convert_arrays_t *const arrays = parser->arrays;
    convert_array_t *const array = &parser->array;
    if (array->bytes.size >= fewest_bytes && !parser->has_other_values) {
        if (!array->name[0]) {
            snprintf(array->name, sizeof array->name, "line_%u", array->line);
        }
        arrays->items = convert_grow(arrays->items, arrays->count, sizeof *array);
        arrays->items[arrays->count++] = *array;
        *array = (convert_array_t){0};
        parser->last_line = parser->token.line;
    }
    free_array(array);
    parser->has_other_values = false;
}

static void note_comment(parser_t *parser)
{
    const convert_token_t *const token = &parser->token;
    convert_arrays_t *const arrays = parser->arrays;
    if (!arrays->banner &&
        strncmp(token->text, " " CONVERT_SIGNATURE, sizeof CONVERT_SIGNATURE) == 0) {
        /* In assembly each line is a comment of its own; the facts follow the command. */
        const char *const facts = strstr(token->text, " Format: ");
        const char *const text = facts ? facts : "";
        arrays->banner = copy_text(&(convert_token_t){token->kind, text, strlen(text), 0});
    }
    /* PCtoLCD2002 puts a glyph's label and size after it, even past the closing brace. */
    const bool trails =
        arrays->count > 0 && parser->array.bytes.size == 0 && !parser->lexer.is_assembly &&
        (token->line == parser->last_line ||
         (token->line <= parser->last_line + 2 && strncmp(token->text, " (", 2) == 0));
    add_mark(trails ? &arrays->items[arrays->count - 1] : &parser->array, CONVERT_COMMENT, token);
}

static void note_directive(parser_t *parser)
{
    char *const line = copy_text(&parser->token);
    for (char *tab = line; (tab = strchr(tab, '\t'));) {
        *tab = ' ';
    }
    const char *const width = strstr(line, "width ");
    const char *const name_end = width ? width : strstr(line, "height ");
    if (name_end) {
        const long value = strtol(name_end + strcspn(name_end, " "), NULL, 0);
        *(width ? &parser->xbm.width : &parser->xbm.height) =
            value > 0 && value <= INT32_MAX ? (int32_t)value : 0;
    }
    free(line);
}

static void advance(parser_t *parser)
{
    for (;;) {
        parser->token = convert_next_token(&parser->lexer);
        if (parser->token.kind == CONVERT_TOKEN_COMMENT) {
            note_comment(parser);
        } else if (parser->token.kind == CONVERT_TOKEN_DIRECTIVE) {
            note_directive(parser);
        } else {
            return;
        }
    }
}

static bool is(const parser_t *parser, const char *text)
{
    return convert_token_is(&parser->token, text);
}

static bool is_number(const parser_t *parser)
{
    uint32_t number = 0;
    return convert_token_number(&parser->token, parser->lexer.is_assembly, &number);
}

static void name_array(parser_t *parser, const convert_token_t *name)
{
    const size_t room = sizeof parser->array.name - 1;
    snprintf(parser->array.name, room + 1, "%.*s", (int)(name->length < room ? name->length : room),
             name->text ? name->text : "");
    parser->array.line = name->line;
}

/* Takes a number, a string, a separator or whatever else stands among the values. */
static void take_value(parser_t *parser)
{
    const bool is_complemented = is(parser, "~");
    const bool is_negated = is(parser, "-");
    uint32_t number = 0;
    if (is_complemented || is_negated) {
        advance(parser);
    }
    if (convert_token_number(&parser->token, parser->lexer.is_assembly, &number)) {
        parser->has_other_values = parser->has_other_values || number > 0xFF;
        parser->array.line = parser->array.line ? parser->array.line : parser->token.line;
        convert_append_number(&parser->array.bytes,
                              is_complemented ? ~number
                              : is_negated    ? 0 - number
                                              : number,
                              1);
    } else if (parser->token.kind == CONVERT_TOKEN_STRING) {
        add_mark(&parser->array, CONVERT_STRING, &parser->token);
    } else if (is(parser, "}")) {
        add_mark(&parser->array, CONVERT_BRACE, NULL);
    } else if (!is(parser, ",") && !is(parser, "{")) {
        parser->has_other_values = true;
    }
    advance(parser);
}

static void read_initialiser(parser_t *parser)
{
    const size_t length = strlen(parser->array.name);
    if (length >= 4 && strcmp(parser->array.name + length - 4, "bits") == 0) {
        parser->array.xbm = parser->xbm;
        parser->xbm = (convert_box_t){0};
    }
    parser->last_line = 0;
    for (size_t depth = 0; parser->token.kind != CONVERT_TOKEN_END && !is(parser, ";");) {
        depth += is(parser, "{");
        if (is(parser, "}") && --depth == 0) {
            break;
        }
        take_value(parser);
    }
    /* An XBM may be a single byte. */
    finish_array(parser, parser->array.xbm.width || parser->arrays->banner ? 1 : FEWEST_BYTES);
    advance(parser);
}

/* The tools' own output, not yet pasted into a declaration. */
static void read_loose_numbers(parser_t *parser)
{
    parser->array.name[0] = '\0';
    parser->array.line = 0;
    while (is_number(parser) || is(parser, ",") || is(parser, "{") || is(parser, "}")) {
        take_value(parser);
    }
    finish_array(parser, FEWEST_LOOSE_BYTES);
    parser->last_line = 0;
}

/* Every dimension but the first counts towards the size of a row. */
static void note_dimension(parser_t *parser)
{
    convert_lexer_t ahead = parser->lexer;
    const convert_token_t number = convert_next_token(&ahead);
    const convert_token_t closing = convert_next_token(&ahead);
    size_t *const row_bytes = &parser->array.row_bytes;
    uint32_t size = 0;
    if (!parser->array.name[0]) {
        name_array(parser, &parser->word);
        *row_bytes = 1;
    } else if (convert_token_number(&number, false, &size) && convert_token_is(&closing, "]") &&
               size <= UINT16_MAX && *row_bytes <= UINT16_MAX) {
        *row_bytes *= size;
    } else {
        *row_bytes = 0;
    }
}

static void parse_c(parser_t *parser)
{
    size_t brackets = 0;
    while (parser->token.kind != CONVERT_TOKEN_END) {
        if (is(parser, "=")) {
            advance(parser);
            if (is(parser, "{")) {
                if (!parser->array.name[0]) {
                    name_array(parser, &parser->word);
                }
                read_initialiser(parser);
            }
            continue;
        }
        if (brackets == 0 && is_number(parser) && (parser->token.text[1] | 0x20) == 'x') {
            read_loose_numbers(parser);
            continue;
        }
        if (is(parser, "[") && brackets++ == 0) {
            note_dimension(parser);
        } else if (is(parser, "]") && brackets > 0) {
            brackets--;
        } else if (is(parser, ";") || is(parser, "}")) {
            free_array(&parser->array);
            brackets = 0;
        } else if (is(parser, ",") || is(parser, "{")) {
            parser->array.name[0] = '\0';
        } else if (parser->token.kind == CONVERT_TOKEN_WORD) {
            parser->word = parser->token;
        }
        advance(parser);
    }
}

/* Comments on lines of their own after the last DB introduce what comes next. */
static void finish_block(parser_t *parser, size_t own_marks)
{
    convert_array_t next = {0};
    convert_array_t *const array = &parser->array;
    for (size_t i = own_marks; i < array->mark_count; i++) {
        next.marks = convert_grow(next.marks, next.mark_count, sizeof *next.marks);
        next.marks[next.mark_count++] =
            (convert_mark_t){array->marks[i].kind, 0, array->marks[i].text};
    }
    array->mark_count = own_marks;
    finish_array(parser, parser->arrays->banner ? 1 : FEWEST_BYTES);
    *array = next;
}

static void parse_assembly(parser_t *parser)
{
    while (parser->token.kind != CONVERT_TOKEN_END) {
        const convert_token_t first = parser->token;
        if (!is(parser, "db")) {
            advance(parser);
            if (first.kind == CONVERT_TOKEN_WORD &&
                (is(parser, ":") || (is(parser, "db") && parser->token.line == first.line))) {
                name_array(parser, &first);
            } else if (first.kind == CONVERT_TOKEN_WORD && parser->token.line == first.line) {
                free_array(&parser->array);
            }
            continue;
        }
        size_t own_marks = 0;
        while (is(parser, "db") || is(parser, ".")) {
            const uint32_t line = parser->token.line;
            const bool is_dot = is(parser, ".");
            advance(parser);
            while (!is_dot && parser->token.kind != CONVERT_TOKEN_END &&
                   parser->token.line == line) {
                convert_lexer_t ahead = parser->lexer;
                const convert_token_t next = convert_next_token(&ahead);
                own_marks = parser->array.mark_count +
                            (next.kind == CONVERT_TOKEN_COMMENT && next.line == line);
                take_value(parser);
            }
        }
        finish_block(parser, own_marks);
    }
}

void convert_parse_arrays(const convert_text_t *text, convert_arrays_t *arrays)
{
    parser_t parser = {.lexer = convert_lexer_start(convert_string(&text->utf8)), .arrays = arrays};
    *arrays = (convert_arrays_t){0};
    advance(&parser);
    if (parser.lexer.is_assembly) {
        parse_assembly(&parser);
    } else {
        parse_c(&parser);
    }
    free_array(&parser.array);
}

void convert_wrap_bytes(const convert_file_t *file, convert_arrays_t *arrays)
{
    parser_t parser = {.arrays = arrays, .array.name = "bytes"};
    *arrays = (convert_arrays_t){0};
    convert_append(&parser.array.bytes, file->bytes, file->size);
    finish_array(&parser, 1);
}

void convert_arrays_free(convert_arrays_t *arrays)
{
    for (size_t i = 0; i < arrays->count; i++) {
        free_array(&arrays->items[i]);
    }
    free(arrays->items);
    free(arrays->banner);
    *arrays = (convert_arrays_t){0};
}
