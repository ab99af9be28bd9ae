/* The ST7920's codes, and what the driver's files share. docs/st7920.md has the facts. */
#ifndef LCD12864_ST7920_INTERNAL_H
#define LCD12864_ST7920_INTERNAL_H

#include "../common/internal.h"

/* Basic set */
#define CLEAR 0x01
#define HOME 0x02
#define ENTRY_MODE 0x04
#define DISPLAY_CONTROL 0x08
#define SHIFT 0x10
#define CGRAM_ADDRESS 0x40
#define DDRAM_ADDRESS 0x80
/* Both sets */
#define FUNCTION_SET 0x20
#define EIGHT_BITS 0x10
#define BASIC 0x00
#define EXTENDED 0x04
#define GRAPHICS_ON 0x02
/* Extended set. The driver keeps SELECT_SCROLL in force, except while it addresses CGRAM. */
#define STANDBY 0x01
#define SELECT_CGRAM 0x02
#define SELECT_SCROLL 0x03
#define REVERSE 0x04
#define SLEEP 0x08
#define WAKE 0x0C
#define SCROLL_ADDRESS 0x40
#define GDRAM_ADDRESS 0x80

/* The handle's flags */
#define ON_PAGE_1 0x20 /* also the page's offset, both in DDRAM words and in GDRAM rows */
#define PAGE_0_CLEAN 0x01
#define PAGE_1_CLEAN 0x02
#define GRAPHICS_HIDDEN 0x04
#define ENTRY_BACKWARD 0x08
#define TEXT_USED 0x10
#define REVERSE_USED 0x40
#define ENTRY_SHIFTS 0x80

#define PAGE_OFFSET (LCD->flags & ON_PAGE_1)
#define HALF_HEIGHT 32
#define ROW_BYTES 16
#define GLYPHS 4
#define GLYPH_BYTES 32
#define NO_TEXT_ADDRESS 0
#define DISPLAY_INSTRUCTION ((uint8_t)(DISPLAY_CONTROL | (LCD->settings & DISPLAY_BITS)))
/* An address is two bytes and two changes of RS; resending this many words costs no more. */
#define BRIDGE_WORDS(display) (((display)->settings & DEAR_ADDRESS) ? 2 : 1)

void lcd12864_st7920_send(lcd12864_t *lcd, uint8_t instruction);
/* Begins a public call, and selects BASIC or EXTENDED. */
void lcd12864_st7920_enter(lcd12864_t *lcd, uint8_t set);
/* A whole public call of one instruction. */
lcd12864_status_t lcd12864_st7920_instruct(lcd12864_t *lcd, uint8_t set, uint8_t instruction);
/* A basic function set that does not rely on the busy flag or on the chip's bus width. */
void lcd12864_st7920_force_basic(lcd12864_t *lcd);
/* Does one step of a resync, from 0, and returns the next, or 0 after the last. */
uint8_t lcd12864_st7920_resync_step(lcd12864_t *lcd, uint8_t step) LCD12864_STACKED;

/* A place in DDRAM, counted in bytes, on the page being drawn. */
uint8_t lcd12864_st7920_line_address(lcd12864_t *lcd, uint8_t line);
#define TEXT_ADDRESS(column, line) ((uint8_t)(lcd12864_st7920_line_address(LCD, line) | (column)))
#define IS_TEXT_PLACE(column, line) \
    ((column) < LCD12864_ST7920_COLUMNS && (line) < LCD12864_ST7920_LINES)
/* Goes to the start of the cell with that address. */
void lcd12864_st7920_seek_text(lcd12864_t *lcd, uint8_t address);
void lcd12864_st7920_put_text(lcd12864_t *lcd, uint8_t byte);
#define AT_LINE_END (!(LCD->text_address & (LCD12864_ST7920_COLUMNS - 1)))
#define IS_HALF_WIDTH(byte) ((uint8_t)((byte)-0x02) < 0x7E)
/* A half-width code, or lead * 256 + trail. Anything else becomes a question mark. */
void lcd12864_st7920_put_code(lcd12864_t *lcd, uint16_t rom_code);
/* Prints one character, and returns what follows it. */
lcd12864_text_t lcd12864_st7920_put_character(lcd12864_t *lcd, lcd12864_text_t text);
#if defined(LCD12864_MCS51)
#define TRANSLATE(text) LCD->translate(text)
#else
#define TRANSLATE(text) LCD->translate(LCD, text)
#endif
/* lcd12864_finish, which also reports a bad character. */
lcd12864_status_t lcd12864_st7920_finish_text(lcd12864_t *lcd);

/* Ends a public call by sending SR and the scroll, which may not survive SR = 0. */
lcd12864_status_t lcd12864_st7920_send_scroll(lcd12864_t *lcd);
/* Must be followed by lcd12864_st7920_send_scroll when the glyph is done. */
void lcd12864_st7920_seek_glyph(lcd12864_t *lcd, uint8_t glyph);

/* Clears the noise from page 0 the first time, shows graphics unless they were hidden,
 * and leaves the chip ready for a GDRAM address. */
void lcd12864_st7920_enter_graphics(lcd12864_t *lcd);
/* `word` counts 16 dots from the left of the glass. */
void lcd12864_st7920_seek_graphics(lcd12864_t *lcd, uint8_t word, uint8_t y);
/* `row` is the page's first. */
void lcd12864_st7920_blank_page(lcd12864_t *lcd, uint8_t row);
#define IS_GRAPHICS_RUN(x, y, count) \
    (!((x)&15) && !((count)&1) && (y) < LCD12864_HEIGHT && (x) / 8 + (count) <= ROW_BYTES)

#endif
