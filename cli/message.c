#include "message.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>

/* The length of the printable character at `text`, or 0. */
static size_t printable_length(const uint8_t *text)
{
    if (text[0] < 0x80) {
        return text[0] >= 0x20 && text[0] != 0x7F;
    }
    static const uint32_t lowest[] = {0, 0, 0xA0, 0x800, 0x10000};
    const size_t length = text[0] >= 0xF0 ? 4 : text[0] >= 0xE0 ? 3 : 2;
    uint32_t character = text[0] & (0x7Fu >> length);
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xC0) != 0x80) {
            return 0;
        }
        character = character << 6 | (text[i] & 0x3Fu);
    }
    const bool valid = text[0] >= 0xC0 && text[0] < 0xF8 && character >= lowest[length] &&
                       character <= 0x10FFFF && (character & ~0x7FFu) != 0xD800;
    return valid ? length : 0;
}

__attribute__((format(printf, 2, 0))) static void say(FILE *stream, const char *format,
                                                      va_list values)
{
    char *line = NULL;
    if (vasprintf(&line, format, values) < 0) {
        fputs("out of memory\n", stream);
        return;
    }
    for (const uint8_t *at = (const uint8_t *)line; *at;) {
        const size_t length = printable_length(at);
        if (length == 0) {
            fprintf(stream, "\\x%02X", *at++);
        } else {
            fwrite(at, 1, length, stream);
            at += length;
        }
    }
    fputc('\n', stream);
    free(line);
}

bool cli_error(const char *format, ...)
{
    va_list values;
    fflush(stdout);
    fputs("lcd12864: ", stderr);
    va_start(values, format);
    say(stderr, format, values);
    va_end(values);
    return false;
}

void cli_say(FILE *stream, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    say(stream, format, values);
    va_end(values);
}
