/* Text on a canvas.
 *
 * y is the baseline: capitals stand on row y - 1. Strings are UTF-8, or GB2312 or BIG5 bytes if the
 * first font that goes beyond ASCII was made for those. A glyph comes from the first of font,
 * fallback font and external font that has it; if none does, a box is drawn. */
#ifndef LCD12864_TEXT_H
#define LCD12864_TEXT_H

#include "state.h"

#define LCD12864_ALIGN_LEFT 0
#define LCD12864_ALIGN_CENTER 1
#define LCD12864_ALIGN_RIGHT 2

LCD12864_BEGIN_C

/* With no font, text draws nothing. A font that is refused leaves the old one in place. */
lcd12864_status_t lcd12864_set_font(lcd12864_canvas_t *canvas,
                                    const lcd12864_font_t LCD12864_TO_FLASH *font);
/* Usually the Chinese font behind a Latin one. NULL removes it. */
lcd12864_status_t lcd12864_set_fallback_font(lcd12864_canvas_t *canvas,
                                             const lcd12864_font_t LCD12864_TO_FLASH *font);

/* Prepares a font that `read` fetches from external flash or a file. `glyph` must hold its largest
 * glyph (32 bytes for 16x16), or the result is LCD12864_ERROR_ARGUMENT. */
lcd12864_status_t lcd12864_open_external_font(lcd12864_external_font_t *font,
                                              lcd12864_font_reader_t read, void *context,
                                              uint8_t *glyph, uint16_t glyph_size) LCD12864_STACKED;
/* NULL removes it. If a read fails, a box is drawn and the next refresh or render reports it. */
void lcd12864_set_external_font(lcd12864_canvas_t *canvas, lcd12864_external_font_t *font)
    LCD12864_STACKED;

/* Draws one line, and returns the x at which more text would follow. */
int16_t lcd12864_draw_text(lcd12864_canvas_t *canvas, int16_t x, int16_t y, const char *text)
    LCD12864_STACKED;
/* The same for a string in flash, such as the AVR's PSTR("..."). */
int16_t lcd12864_draw_text_flash(lcd12864_canvas_t *canvas, int16_t x, int16_t y, const char *text)
    LCD12864_STACKED;
/* The same with every byte a character. It links no decoder, which counts on a small chip. */
int16_t lcd12864_draw_ascii(lcd12864_canvas_t *canvas, int16_t x, int16_t y, const char *text)
    LCD12864_STACKED;
/* The text starts at x, starts half its width (rounded down) before x, or ends just before x. */
int16_t lcd12864_draw_text_aligned(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t align,
                                   const char *text) LCD12864_STACKED;
/* Draws value / 10^decimals. To pad or align it, use lcd12864_format_number. */
int16_t lcd12864_draw_number(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int32_t value,
                             uint8_t decimals) LCD12864_STACKED;

/* Draws lines aligned within a column `width` dots wide that starts at x, and returns the baseline
 * after the last. Lines end at '\n', at spaces and around Chinese characters, though not before
 * closing punctuation; a word wider than the column is split. */
int16_t lcd12864_draw_wrapped(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                              uint8_t align, const char *text) LCD12864_STACKED;
/* How many lines that would be. */
uint16_t lcd12864_wrapped_lines(lcd12864_canvas_t *canvas, int16_t width, const char *text)
    LCD12864_STACKED;

/* Widths stop at 32,767. */
int16_t lcd12864_text_width(lcd12864_canvas_t *canvas, const char *text) LCD12864_STACKED;
int16_t lcd12864_text_width_flash(lcd12864_canvas_t *canvas, const char *text) LCD12864_STACKED;
/* The rows above the baseline, and from one baseline to the next, that suit all the fonts set. */
uint8_t lcd12864_text_ascent(lcd12864_canvas_t *canvas);
uint8_t lcd12864_line_height(lcd12864_canvas_t *canvas);

LCD12864_END_C

#endif
