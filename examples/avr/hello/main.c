/* Chinese and a counter on an ATmega328P with no Arduino core: an ST7920 on the SPI hardware. */
#include <avr/pgmspace.h>

#define LCD12864_SPI /* SID goes to MOSI (PB3) and SCLK to SCK (PB5) */
#define LCD12864_CS LCD12864_AVR_PIN(B, 2)
#include "lcd12864/port/avr.h"

#include "charmap.h" /* lcd12864 strings main.c -o charmap.h */

int main(void)
{
    lcd12864_t lcd;
    lcd12864_st7920_init(&lcd, &lcd12864_bus);
    lcd12864_st7920_set_charmap(&lcd, charmap);
    /* PSTR keeps a string out of RAM. */
    lcd12864_st7920_print_line_flash(&lcd, 0, PSTR("  你好，世界！"));
    lcd12864_st7920_print_line_flash(&lcd, 1, PSTR("  Hello, AVR!"));
    lcd12864_st7920_print_line_flash(&lcd, 3, PSTR("已运行        秒"));
    for (int32_t tenths = 0;; tenths++) {
        lcd12864_st7920_print_number(&lcd, 6, 3, tenths, 1, 8);
        lcd12864_wait_ms(&lcd, 100);
    }
}
