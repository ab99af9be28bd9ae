/* The ST7920 driver.
 *
 * Text is 16 columns by 4 lines, counted from 0; a Chinese character takes two columns. Graphics
 * are 128x64 dots from the top left. The glass shows the two layers XORed.
 *
 * docs/st7920.md lists where the driver counts on more than the datasheet says. */
#ifndef LCD12864_ST7920_H
#define LCD12864_ST7920_H

#include "display.h"

#define LCD12864_ST7920_COLUMNS 16
#define LCD12864_ST7920_LINES 4

#define LCD12864_ST7920_DATASHEET LCD12864_TIMING_NS(72000, 72000)
#define LCD12864_ST7920_SLOW LCD12864_TIMING_NS(83000, 83000) /* the slowest oscillator */
#define LCD12864_ST7920_FAST LCD12864_TIMING_NS(20000, 45000) /* what 3D printers rely on */

LCD12864_BEGIN_C

/* ---- Start ---- */

/* Brings the module from any state to a blank screen that is switched on. Takes about 65 ms (115 on
 * a 4-bit bus with R/W), and forgets earlier settings of `lcd`: set its canvas up again too. The
 * bus must outlive the handle. RST is needed only on a 4-bit bus with R/W grounded, and to be sure
 * of undoing lcd12864_st7920_reverse. */
#define lcd12864_st7920_init(lcd, bus) \
    lcd12864_st7920_init_timed(lcd, bus, LCD12864_ST7920_DATASHEET)
lcd12864_status_t lcd12864_st7920_init_timed(lcd12864_t *lcd, lcd12864_bus_t *bus,
                                             lcd12864_timing_t timing);
/* Sends every setting again, without flicker, in case noise changed one. If no ROM text is in use
 * it also blanks the text layer. It may move the cursor. */
lcd12864_status_t lcd12864_st7920_resync(lcd12864_t *lcd);

/* ---- Text from the ROM ---- */

/* Replaces a whole line, padding it with spaces. `text` is in the ROM's encoding (GB2312 or BIG5),
 * or UTF-8 once a character map is set; bytes 02H-1FH are symbols. A Chinese character that would
 * start in an odd column gets a space before it. What does not fit is left out. */
lcd12864_status_t lcd12864_st7920_print_line(lcd12864_t *lcd, uint8_t line, const char *text);

/* Prints the same from any column, and leaves the rest of the line.
 *
 * The chip stores columns in pairs. With R/W wired or a text memory set, the other column of a
 * pair is always kept right. With neither, printing from an odd column blanks the column before it
 * unless that was the last one printed, and text that ends on half a Chinese character garbles the
 * other half. */
lcd12864_status_t lcd12864_st7920_print(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                        const char *text);

/* The same two for a string in flash, such as the AVR's PSTR("..."). */
#if defined(__AVR__)
lcd12864_status_t lcd12864_st7920_print_line_flash(lcd12864_t *lcd, uint8_t line, const char *text);
lcd12864_status_t lcd12864_st7920_print_flash(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                              const char *text);
#else
#define lcd12864_st7920_print_line_flash lcd12864_st7920_print_line
#define lcd12864_st7920_print_flash lcd12864_st7920_print
#endif

/* Prints as lcd12864_format_number formats. */
lcd12864_status_t lcd12864_st7920_print_number(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                               int32_t value, uint8_t decimals, uint8_t width)
    LCD12864_STACKED;
/* Blanks the text of both pages and undoes any display shift. Graphics stay. */
lcd12864_status_t lcd12864_st7920_clear_text(lcd12864_t *lcd);

/* Text is UTF-8 from now on; NULL returns to the ROM's encoding. Use lcd12864_charmap_gb2312,
 * lcd12864_charmap_big5 or a small map from `lcd12864 strings`. */
lcd12864_status_t lcd12864_st7920_set_charmap(lcd12864_t *lcd,
                                              const lcd12864_charmap_t LCD12864_TO_FLASH *charmap);

/* Lets a write-only bus print at any column without disturbing its neighbours. Clears the text. */
typedef struct {
    uint8_t left_halves[64];
} lcd12864_st7920_text_memory_t;
lcd12864_status_t lcd12864_st7920_set_text_memory(lcd12864_t *lcd,
                                                  lcd12864_st7920_text_memory_t *memory)
    LCD12864_STACKED;

/* Stores a 16x16 LCD12864_ROWS bitmap as glyph 0-3. Where that glyph is on the screen, it changes
 * at once. A scrolled screen, or page 1, may jump for the 3 ms that this takes. */
lcd12864_status_t lcd12864_st7920_define_glyph(lcd12864_t *lcd, uint8_t glyph,
                                               const lcd12864_bitmap_t *bitmap) LCD12864_STACKED;
/* `column` must be even. */
lcd12864_status_t lcd12864_st7920_print_glyph(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                              uint8_t glyph) LCD12864_STACKED;

/* Shows one line light on dark, by filling the graphics behind it; 0 blanks those graphics. */
lcd12864_status_t lcd12864_st7920_highlight(lcd12864_t *lcd, uint8_t line, uint8_t on)
    LCD12864_STACKED;

/* ---- Graphics with no buffer ---- */
/* The first use clears the power-on noise (80 ms at datasheet timing) and switches graphics on. */

/* The smallest and quickest way to show a picture. It must be 128x64 and LCD12864_ROWS. */
lcd12864_status_t lcd12864_st7920_show_screen(lcd12864_t *lcd, const lcd12864_bitmap_t *bitmap);
/* Shows any bitmap with its top left at (x, y), clipped to the screen. The chip stores 16 dots at a
 * time: x must be a multiple of 16, and the width is padded to one with blank dots. */
#define lcd12864_st7920_show(lcd, x, y, bitmap) lcd12864_st7920_show_part(lcd, x, y, bitmap, NULL)
lcd12864_status_t lcd12864_st7920_show_part(lcd12864_t *lcd, int16_t x, int16_t y,
                                            const lcd12864_bitmap_t *bitmap,
                                            const lcd12864_part_t *part) LCD12864_STACKED;
/* Bytes from RAM into one row, leftmost dot in bit 7. x is a multiple of 16, `count` is even, and
 * the run must fit in the row. */
lcd12864_status_t lcd12864_st7920_write_graphics(lcd12864_t *lcd, uint8_t x, uint8_t y,
                                                 const uint8_t *bytes, uint8_t count)
    LCD12864_STACKED;
lcd12864_status_t lcd12864_st7920_clear_graphics(lcd12864_t *lcd);
/* Hides or shows the graphics layer. It can be drawn on while hidden, and stays hidden. */
lcd12864_status_t lcd12864_st7920_graphics(lcd12864_t *lcd, uint8_t on) LCD12864_STACKED;

/* ---- Pages and scrolling ---- */
/* The first use of page 1 clears its noise, which takes as long. */

/* The chip holds two screens of text and graphics, 0 and 1. Later calls draw on `page`. */
lcd12864_status_t lcd12864_st7920_draw_page(lcd12864_t *lcd, uint8_t page) LCD12864_STACKED;
lcd12864_status_t lcd12864_st7920_show_page(lcd12864_t *lcd, uint8_t page) LCD12864_STACKED;
/* Moves the picture up by 0-63 rows. The top and the bottom half of the glass each scroll into
 * their own half of the other page; 32 shows page 1. */
lcd12864_status_t lcd12864_st7920_scroll(lcd12864_t *lcd, uint8_t rows) LCD12864_STACKED;

/* ---- The remaining instructions ---- */

#define LCD12864_ST7920_OFF 0x00
#define LCD12864_ST7920_ON 0x04
#define LCD12864_ST7920_CURSOR 0x02
#define LCD12864_ST7920_BLINK 0x01
lcd12864_status_t lcd12864_st7920_display(lcd12864_t *lcd, uint8_t flags) LCD12864_STACKED;

/* The cursor covers a pair of columns. Printing and drawing move it, so place it last. */
lcd12864_status_t lcd12864_st7920_set_cursor(lcd12864_t *lcd, uint8_t column, uint8_t line)
    LCD12864_STACKED;
/* Puts the cursor at the top left of page 0 and undoes any display shift. */
lcd12864_status_t lcd12864_st7920_home(lcd12864_t *lcd);

/* Each moves by two columns. A shift joins line 0 to line 2, and line 1 to line 3. */
#define LCD12864_ST7920_CURSOR_LEFT 0x00
#define LCD12864_ST7920_CURSOR_RIGHT 0x04
#define LCD12864_ST7920_TEXT_LEFT 0x08
#define LCD12864_ST7920_TEXT_RIGHT 0x0C
lcd12864_status_t lcd12864_st7920_shift(lcd12864_t *lcd, uint8_t what) LCD12864_STACKED;

/* Sends ROM codes as they are, from an even column on and past the line's end in the chip's own
 * order (0, 2, 1, 3). A text memory does not learn of them. */
lcd12864_status_t lcd12864_st7920_write_text(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                             const uint8_t *bytes, uint8_t count) LCD12864_STACKED;
/* How lcd12864_st7920_write_text moves on. Other printing and drawing always run forwards. */
#define LCD12864_ST7920_FORWARD 0x02
#define LCD12864_ST7920_BACKWARD 0x00
#define LCD12864_ST7920_SHIFT_TEXT 0x01
lcd12864_status_t lcd12864_st7920_entry_mode(lcd12864_t *lcd, uint8_t flags) LCD12864_STACKED;

/* Toggles the chip's own inversion, which takes lines 0 and 2, or 1 and 3, together. Undo one pair
 * before choosing another. lcd12864_st7920_highlight inverts a single line. */
lcd12864_status_t lcd12864_st7920_reverse(lcd12864_t *lcd, uint8_t line) LCD12864_STACKED;

/* Blanks the glass and saves power; RAM is kept. 0 wakes the module. So does any other instruction,
 * a refresh's included, but the datasheet does not say that it is also carried out: wake it first.
 */
lcd12864_status_t lcd12864_st7920_standby(lcd12864_t *lcd, uint8_t on) LCD12864_STACKED;
/* The sleep instruction of module manuals. Sitronix withdrew it: prefer standby. */
lcd12864_status_t lcd12864_st7920_sleep(lcd12864_t *lcd, uint8_t on) LCD12864_STACKED;

/* ---- Reading, where R/W is wired ---- */

/* Bit 7 is the busy flag, and the others are the address counter. */
lcd12864_status_t lcd12864_st7920_read_status(lcd12864_t *lcd, uint8_t *status) LCD12864_STACKED;
/* The 16 ROM codes of a line. */
lcd12864_status_t lcd12864_st7920_read_text(lcd12864_t *lcd, uint8_t line, uint8_t *bytes)
    LCD12864_STACKED;
/* The 32 bytes of a glyph, as LCD12864_ROWS. */
lcd12864_status_t lcd12864_st7920_read_glyph(lcd12864_t *lcd, uint8_t glyph, uint8_t *bytes)
    LCD12864_STACKED;
/* The reverse of lcd12864_st7920_write_graphics. */
lcd12864_status_t lcd12864_st7920_read_graphics(lcd12864_t *lcd, uint8_t x, uint8_t y,
                                                uint8_t *bytes, uint8_t count) LCD12864_STACKED;

LCD12864_END_C

#endif
