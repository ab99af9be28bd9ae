#include "st7920_internal.h"

#if defined(__AVR__)
static lcd12864_status_t print_line(lcd12864_t *lcd, uint8_t line, lcd12864_text_t text);

lcd12864_status_t lcd12864_st7920_print_line(lcd12864_t *lcd, uint8_t line, const char *text)
{
    return print_line(LCD, line, TEXT_IN_RAM(text));
}

lcd12864_status_t lcd12864_st7920_print_line_flash(lcd12864_t *lcd, uint8_t line, const char *text)
{
    return print_line(LCD, line, TEXT_IN_FLASH(text));
}
#else
#define print_line lcd12864_st7920_print_line
#endif

lcd12864_status_t print_line(lcd12864_t *lcd, uint8_t line, lcd12864_text_t text)
{
    if (line >= LCD12864_ST7920_LINES) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_st7920_seek_text(LCD, lcd12864_st7920_line_address(LCD, line));
    do {
        if (TEXT_BYTE(text)) {
            text = lcd12864_st7920_put_character(LCD, text);
        } else {
            lcd12864_st7920_put_text(LCD, ' ');
        }
    } while (!AT_LINE_END);
    return lcd12864_st7920_finish_text(LCD);
}
