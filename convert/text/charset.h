/* Unicode, the two Chinese double-byte codes, and the ST7920's ROMs. */
#ifndef CONVERT_TEXT_CHARSET_H
#define CONVERT_TEXT_CHARSET_H

#include <stdbool.h>

#include "convert/base/buffer.h"

/* The values are those of the stored formats. */
typedef enum {
    CONVERT_ASCII,
    CONVERT_UNICODE,
    CONVERT_GB,
    CONVERT_BIG5
} convert_codes_t;

enum {
    CONVERT_INVALID = 0xFFFD,
    CONVERT_LAST_CHARACTER = 0x10FFFF
};

const char *convert_codes_name(convert_codes_t codes);

/* Reads one character and moves on. A bad sequence gives CONVERT_INVALID and moves one byte. */
uint32_t convert_next_utf8(const uint8_t **at, const uint8_t *end);
/* The same for CONVERT_GB (all of GBK) or CONVERT_BIG5 bytes. */
uint32_t convert_next_pair(convert_codes_t codes, const uint8_t **at, const uint8_t *end);
void convert_append_utf8(convert_buffer_t *buffer, uint32_t character);
/* False for controls and for what is invisible or reorders the text around it. */
bool convert_is_printable(uint32_t character);
/* Appends `中 (U+4E2D)`. */
void convert_describe_character(convert_buffer_t *buffer, uint32_t character);

/* Between characters and 16-bit codes (lead * 256 + trail); 0 where there is none. */
uint32_t convert_character_of(convert_codes_t codes, uint32_t code);
uint16_t convert_code_of(convert_codes_t codes, uint32_t character);

/* Whether GB2312 itself, without the additions of GBK, assigns this code. */
bool convert_is_gb2312(uint32_t code);
/* A full-width code, or a half-width one below 80H, or 0 if that ROM lacks the character. */
uint16_t convert_rom_code(convert_codes_t rom, uint32_t character);

#endif
