#include "convert/text/strings.h"

#include <ctype.h>
#include <string.h>

#include "convert/text/literals.h"

typedef struct {
    const convert_text_t *text;
    convert_codes_t rom;
    convert_log_t *log;
    bool has_failed;
    convert_characters_t *characters;
    unsigned codes_seen;
    bool is_thorough;
    convert_buffer_t *escaped;
    size_t copied; /* how much of the text has gone into `escaped` */
    bool keeps_comments;
} visit_t;

static void report(visit_t *visit, convert_severity_t severity, const convert_letter_t *letter,
                   const char *problem)
{
    convert_buffer_t name = {0};
    if (letter->character == CONVERT_INVALID) {
        convert_print(&name, "a byte that is not %s",
                      letter->is_escaped ? "part of a whole character"
                                         : convert_encoding_names[visit->text->encoding]);
    } else {
        convert_describe_character(&name, letter->character);
    }
    convert_say(visit->log, severity, "%s:%u: %s %s", visit->text->name, letter->line,
                convert_string(&name), problem);
    convert_buffer_free(&name);
    visit->has_failed = visit->has_failed || severity == CONVERT_ERROR;
}

static const char *not_in_rom(convert_codes_t rom)
{
    return rom == CONVERT_GB ? "is not in the GB2312 ROM" : "is not in the BIG5 ROM";
}

static void collect(void *context, const convert_literal_t *literal)
{
    visit_t *const visit = context;
    for (size_t i = 0; i < literal->count && !visit->has_failed; i++) {
        const convert_letter_t *const letter = &literal->letters[i];
        if (letter->character == CONVERT_INVALID && !letter->is_escaped) {
            report(visit, CONVERT_ERROR, letter,
                   "is in a string; retype the string, or name the right --encoding");
        } else if (convert_is_printable(letter->character)) {
            convert_characters_add(visit->characters, letter->character);
            visit->codes_seen |= 1u << letter->codes;
        }
    }
}

bool convert_collect_literals(const convert_text_t *text, convert_codes_t rom,
                              convert_characters_t *characters, unsigned *codes_seen,
                              convert_log_t *log)
{
    visit_t visit = {.text = text, .rom = rom, .log = log, .characters = characters};
    convert_visit_literals(text, rom, collect, &visit);
    if (visit.codes_seen & ~(1u << CONVERT_ASCII)) {
        convert_warn_of_rival(text, log);
    }
    *codes_seen |= visit.codes_seen;
    return !visit.has_failed;
}

static void check_bytes(visit_t *visit, const convert_letter_t *letter)
{
    if (letter->codes == CONVERT_ASCII || letter->is_escaped || letter->is_protected) {
        return;
    }
    const bool is_unicode = letter->codes == CONVERT_UNICODE;
    const uint16_t code =
        convert_code_of(is_unicode ? visit->rom : letter->codes, letter->character);
    if (is_unicode) {
        if ((code & 0xFF) == 0xFD) {
            report(visit, CONVERT_NOTE, letter,
                   "would have the byte FDH, which Keil C51 drops, if the file were saved as ANSI");
        }
    } else if ((code & 0xFF) == 0xFD || code >> 8 == 0xFD) {
        report(visit, CONVERT_WARNING, letter,
               "has the byte FDH, which Keil C51 drops; write it as escapes (--escape)");
    } else if ((code & 0xFF) == '\\') {
        report(visit, CONVERT_WARNING, letter,
               "ends in the byte 5CH, which compilers read as a backslash; write it as escapes "
               "(--escape)");
    }
}

static void check(void *context, const convert_literal_t *literal)
{
    visit_t *const visit = context;
    bool is_odd = false;
    bool is_column_known = true;
    for (size_t i = 0; i < literal->count; i++) {
        const convert_letter_t *const letter = &literal->letters[i];
        const uint16_t code = convert_rom_code(visit->rom, letter->character);
        if (letter->character == CONVERT_INVALID) {
            if (visit->is_thorough && literal->count > 1 && (!letter->is_escaped || i > 0)) {
                report(visit, CONVERT_WARNING, letter, "is in a string: a split character");
            }
            is_column_known = false;
        } else if (letter->character >= 0x80 && !code) {
            report(visit, CONVERT_WARNING, letter, not_in_rom(visit->rom));
        } else if (code > 0xFF && is_odd && is_column_known && visit->is_thorough) {
            report(visit, CONVERT_WARNING, letter,
                   "follows an odd number of half-width characters and would be split between two "
                   "cells; add a space (the lcd12864 driver adds it itself)");
            is_odd = false;
        }
        if (visit->is_thorough && letter->character != CONVERT_INVALID) {
            check_bytes(visit, letter);
        }
        /* What printf puts in place of a conversion has a width of its own. */
        const bool is_conversion = letter->character == '%' && i + 1 < literal->count &&
                                   letter[1].character < 0x80 && letter[1].character != ' ';
        is_column_known = letter->character == '\n' || (is_column_known && !is_conversion);
        is_odd = letter->character != '\n' &&
                 is_odd != (letter->character < 0x80 || (code && code < 0x80));
    }
}

void convert_check_literals(const convert_text_t *text, convert_codes_t rom, bool is_thorough,
                            convert_log_t *log)
{
    visit_t visit = {.text = text, .rom = rom, .log = log, .is_thorough = is_thorough};
    convert_visit_literals(text, rom, check, &visit);
}

static void copy_up_to(visit_t *visit, size_t end)
{
    const uint8_t *const bytes = visit->text->utf8.bytes;
    for (const uint8_t *at = bytes + visit->copied; at < bytes + end;) {
        const uint32_t character = convert_next_utf8(&at, bytes + end);
        if (character < 0x80 || visit->keeps_comments) {
            convert_append_utf8(visit->escaped, character);
        } else {
            convert_print(visit->escaped, character > 0xFFFF ? "\\U%08X" : "\\u%04X", character);
        }
    }
    visit->copied = end;
}

static void escape(void *context, const convert_literal_t *literal)
{
    visit_t *const visit = context;
    for (size_t i = 0; i < literal->count; i++) {
        const convert_letter_t *const letter = &literal->letters[i];
        const uint16_t code = convert_rom_code(visit->rom, letter->character);
        if (letter->character < 0x80 || (letter->is_escaped && letter->codes != CONVERT_UNICODE)) {
            continue;
        }
        if (!code || literal->is_raw) {
            report(visit, CONVERT_ERROR, letter,
                   code ? "is in a raw string, which has no escapes" : not_in_rom(visit->rom));
            continue;
        }
        copy_up_to(visit, letter->start);
        if (code > 0xFF) {
            convert_print(visit->escaped, "\\x%02X", code >> 8);
        }
        convert_print(visit->escaped, "\\x%02X", code & 0xFF);
        visit->copied = letter->end;
        /* A hex escape would swallow a hex digit after it, even across a continued line. */
        const char *next = convert_string(&visit->text->utf8) + letter->end;
        while (strncmp(next, "\\\n", 2) == 0) {
            next += 2;
        }
        if (isxdigit((uint8_t)*next) && !literal->is_character) {
            convert_print(visit->escaped, "\" \"");
        }
    }
}

bool convert_escape_source(const convert_text_t *text, convert_codes_t rom, bool keeps_comments,
                           convert_buffer_t *escaped, convert_log_t *log)
{
    visit_t visit = {
        .text = text, .rom = rom, .log = log, .escaped = escaped, .keeps_comments = keeps_comments};
    convert_visit_literals(text, rom, escape, &visit);
    copy_up_to(&visit, text->utf8.size);
    return !visit.has_failed;
}

bool convert_escape_text(const char *utf8, convert_codes_t rom, convert_buffer_t *escaped,
                         convert_log_t *log)
{
    convert_text_t text = {.name = "the text", .encoding = CONVERT_UTF8};
    convert_print(&text.utf8, "\"");
    for (const uint8_t *at = (const uint8_t *)utf8; *at; at++) {
        const bool needs_backslash =
            *at == '"' || *at == '\\' || (*at == '?' && text.utf8.bytes[text.utf8.size - 1] == '?');
        convert_print(&text.utf8, *at < 0x20 ? "\\%03o" : needs_backslash ? "\\%c" : "%c", *at);
    }
    convert_print(&text.utf8, "\"");
    const bool is_done = convert_escape_source(&text, rom, false, escaped, log);
    convert_buffer_free(&text.utf8);
    return is_done;
}
