/* Four lines of Chinese from the ST7920's own ROM, over the serial bus. Only the names of the pins
 * tell it from a parallel program. */
#include <at89x52.h>

#define LCD12864_CLOCK_HZ 11059200
#define LCD12864_CS P2_6   /* the module's pin 4, marked RS */
#define LCD12864_SID P2_5  /* pin 5, R/W */
#define LCD12864_SCLK P2_7 /* pin 6, E */
#define LCD12864_PSB P3_2  /* leave this out if PSB is tied to ground */
#include "lcd12864/port/mcs51.h"

#include "charmap.h" /* lcd12864 strings main.c -o charmap.h */

static const char *LCD12864_CONST poem[LCD12864_ST7920_LINES] = {
    "朝辞白帝彩云间，", "千里江陵一日还。", "两岸猿声啼不住，", "轻舟已过万重山。"};

static lcd12864_t lcd;

void main(void)
{
    uint8_t line;
    lcd12864_st7920_init(&lcd, &lcd12864_bus);
    lcd12864_st7920_set_charmap(&lcd, charmap);
    for (line = 0; line < LCD12864_ST7920_LINES; line++) {
        lcd12864_st7920_print_line(&lcd, line, poem[line]);
    }
    for (;;) {
    }
}
