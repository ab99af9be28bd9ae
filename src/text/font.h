/* The font format (docs/formats.md), and how text becomes jobs. */
#ifndef LCD12864_FONT_H
#define LCD12864_FONT_H

#include "../canvas/canvas_internal.h"

#define FONT_MAGIC 0x46
#define FONT_VERSION 1
#define FONT_CODES 2
#define FONT_HEIGHT 3
#define FONT_ASCENT 4
#define FONT_GROUPS 6
#define FONT_HEADER_SIZE 8

#define CODES_ASCII 0
#define CODES_GB2312 2

#define GROUP_LOWEST 0
#define GROUP_HIGHEST 2
#define GROUP_COUNT 4
#define GROUP_WIDTH 6
#define GROUP_FLAGS 7
#define GROUP_BODY 8
#define GROUP_SIZE 12
#define GROUP_LISTED 0x01
#define GROUP_PROPORTIONAL 0x02

#define IS_FONT(font) (FLASH_WORD(font) == (FONT_MAGIC | FORMAT_VERSION << 8))

/* Gives the job the font's height and ascent, and the glyph for its character. If there is none it
 * returns 0, and the width is the box's. */
uint8_t lcd12864_find_glyph(lcd12864_canvas_t *canvas, flash_pointer_t font);
/* The same over all the fonts that are set; a missing glyph has no bytes. */
void lcd12864_look_up(lcd12864_canvas_t *canvas);
void lcd12864_look_further(lcd12864_canvas_t *canvas);
/* Draws the job's glyph at the text's place, and moves that on. */
void lcd12864_put_glyph(lcd12864_canvas_t *canvas);

/* Looks a one-byte character up and draws it, if a font is set. */
void lcd12864_draw_byte(lcd12864_canvas_t *canvas, uint8_t byte);

/* How strings are read with the fonts that are set. */
uint8_t lcd12864_font_codes(lcd12864_canvas_t *canvas);
/* Reads one character, gives the job its size, ascent and source (no bytes if it is missing), and
 * returns what follows it. A font must be set. */
lcd12864_text_t lcd12864_next_glyph(lcd12864_canvas_t *canvas, lcd12864_text_t text);
/* Draws up to `end`, or to the string's end if that comes first. */
int16_t lcd12864_draw_span(lcd12864_canvas_t *canvas, int16_t x, int16_t y, lcd12864_text_t text,
                           lcd12864_text_t end) LCD12864_STACKED;

/* How much of `room` goes before aligned text. */
#define SHARE_BEFORE(align, room) \
    ((align) == LCD12864_ALIGN_RIGHT ? (room) : (align) == LCD12864_ALIGN_CENTER ? (room) >> 1 : 0)

#define NO_END ((lcd12864_text_t)0)
/* x moved on by the job's width, stopping at the largest coordinate. */
#define ADVANCED(x) \
    ((int16_t)((x) > COORDINATE_MAX - CANVAS->width ? COORDINATE_MAX : (x) + CANVAS->width))

#endif
