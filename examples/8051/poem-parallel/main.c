/* Four lines of Chinese from the ST7920's own ROM, over the 8-bit bus. */
#include <at89x52.h>

#define LCD12864_CLOCK_HZ 11059200
#define LCD12864_RS P2_6
#define LCD12864_RW P2_5
#define LCD12864_E P2_7
#define LCD12864_DB P0
#define LCD12864_PSB P3_2
#define LCD12864_RST P3_4
#include "lcd12864/port/mcs51.h"

#include "charmap.h" /* lcd12864 strings main.c -o charmap.h */

static lcd12864_t lcd;

void main(void)
{
    lcd12864_st7920_init(&lcd, &lcd12864_bus);
    /* This file is UTF-8 and the ROM is GB2312. A file saved as GB2312 needs no map. */
    lcd12864_st7920_set_charmap(&lcd, charmap);

    lcd12864_st7920_print_line(&lcd, 0, "  床前明月光，");
    lcd12864_st7920_print_line(&lcd, 1, "  疑是地上霜。");
    lcd12864_st7920_print_line(&lcd, 2, "  举头望明月，");
    lcd12864_st7920_print_line(&lcd, 3, "  低头思故乡。");
    for (;;) {
    }
}
