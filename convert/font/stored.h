/* The library's font format, version 1: see docs/formats.md. */
#ifndef CONVERT_FONT_STORED_H
#define CONVERT_FONT_STORED_H

#include "convert/font/face.h"

/* Leaves out, and names, the glyphs that have no code in `codes`. */
bool convert_encode_font(const convert_font_t *font, convert_codes_t codes,
                         convert_buffer_t *stored, convert_log_t *log);

/* Whether the bytes are a font whose groups all lie within them. The calls below rely on it. */
bool convert_is_stored_font(const uint8_t *stored, size_t size);
bool convert_find_stored_glyph(const uint8_t *stored, uint32_t code, convert_picture_t *glyph);
void convert_decode_font(const uint8_t *stored, convert_font_t *font);

#endif
