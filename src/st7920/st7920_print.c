#include "st7920_internal.h"

/* The left half of a cell, or a space if it cannot be known; the counter is left at that cell. */
static uint8_t look_at_cell(lcd12864_t *lcd, uint8_t address)
{
    uint8_t byte = ' ';
    if (LCD->text_memory) {
        byte = LCD->text_memory[address >> 1];
    } else if (WIRING & LCD12864_WIRING_RW) {
        lcd12864_st7920_seek_text(LCD, address);
        (void)BUS_READ(LCD12864_BUS_DATA);
        byte = BUS_READ(LCD12864_BUS_DATA);
        (void)BUS_READ(LCD12864_BUS_DATA); /* RAM is accessed in whole words */
    } else if (!((uint8_t)((uint8_t)(LCD->text_address - 1) ^ address) & 0xFE)) {
        byte = LCD->left_half;
    }
    lcd12864_st7920_seek_text(LCD, address);
    return byte;
}

/* Whether the text ends after this character, supposing that it is a half-width one. */
static uint8_t is_last(lcd12864_t *lcd, lcd12864_text_t text)
{
    uint8_t byte;
    do {
        text++;
        byte = TEXT_BYTE(text);
    } while (LCD->translate && IS_CONTINUATION(byte));
    return !byte;
}

#if defined(__AVR__)
static lcd12864_status_t print(lcd12864_t *lcd, uint8_t column, uint8_t line, lcd12864_text_t text);

lcd12864_status_t lcd12864_st7920_print(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                        const char *text)
{
    return print(LCD, column, line, TEXT_IN_RAM(text));
}

lcd12864_status_t lcd12864_st7920_print_flash(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                              const char *text)
{
    return print(LCD, column, line, TEXT_IN_FLASH(text));
}
#else
#define print lcd12864_st7920_print
#endif

lcd12864_status_t print(lcd12864_t *lcd, uint8_t column, uint8_t line, lcd12864_text_t text)
{
    uint8_t old = ' ';
    if (!IS_TEXT_PLACE(column, line)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    if (!TEXT_BYTE(text)) {
        return LCD12864_OK;
    }
    column = TEXT_ADDRESS(column, line);
    if (column & 1) {
        column = look_at_cell(LCD, column);
        lcd12864_st7920_put_text(LCD, IS_HALF_WIDTH(column) ? column : ' ');
    } else {
        lcd12864_st7920_seek_text(LCD, column);
    }
    do {
        if (!(LCD->text_address & 1) && is_last(LCD, text)) {
            old = look_at_cell(LCD, LCD->text_address);
        }
        text = lcd12864_st7920_put_character(LCD, text);
    } while (!AT_LINE_END && TEXT_BYTE(text));
    /* The text ends on the left half of an old wide character: blank its right half. */
    if ((LCD->text_address & 1) && !IS_HALF_WIDTH(old)) {
        lcd12864_st7920_put_text(LCD, ' ');
    }
    return lcd12864_st7920_finish_text(LCD);
}
