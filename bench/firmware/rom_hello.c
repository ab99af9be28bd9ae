/* 你好世界 from the ST7920's ROM, for the AVR and the 8051. */
#include "board.h"

static lcd12864_t lcd;
static const char LCD12864_FLASH hello[] = "\xC4\xE3\xBA\xC3\xCA\xC0\xBD\xE7";

int main(void)
{
    START(&lcd);
#if defined(ANY_COLUMN)
    lcd12864_st7920_print_flash(&lcd, 0, 0, hello);
#else
    lcd12864_st7920_print_line_flash(&lcd, 0, hello);
#endif
    for (;;) {
    }
}
