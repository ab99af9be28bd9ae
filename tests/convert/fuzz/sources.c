/* libFuzzer target: any bytes as a source for `strings` and `font --scan`. */
#include <stdlib.h>

#include "convert/text/strings.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const convert_codes_t rom = size % 2 ? CONVERT_GB : CONVERT_BIG5;
    convert_log_t log = {0};
    convert_text_t text;
    if (!convert_decode(&(convert_file_t){"a.c", bytes, size}, CONVERT_DETECT, &text, &log)) {
        return 0;
    }
    convert_characters_t characters = {0};
    convert_buffer_t escaped = {0};
    unsigned seen = 0;
    convert_collect_literals(&text, rom, &characters, &seen, &log);
    convert_check_literals(&text, rom, true, &log);
    convert_escape_source(&text, rom, false, &escaped, &log);
    for (size_t i = 0; i < escaped.size; i++) {
        if (escaped.bytes[i] >= 0x80) {
            abort();
        }
    }
    convert_buffer_free(&escaped);
    convert_characters_free(&characters);
    convert_buffer_free(&text.utf8);
    return 0;
}
