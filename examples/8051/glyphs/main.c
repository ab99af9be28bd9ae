/* Four 16x16 glyphs of your own in the ST7920's CGRAM, among text from its ROM. A glyph that is
 * defined anew changes wherever it is shown, which makes the heart beat. */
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

#include "battery.h" /* lcd12864 image battery.pbm -o battery.h, and so on */
#include "bell.h"
#include "heart.h"
#include "heart_small.h"
#include "signal_bars.h"

enum {
    HEART,
    BELL,
    BATTERY,
    SIGNAL
};

static lcd12864_t lcd;

static void show_line(uint8_t glyph, const lcd12864_bitmap_t *picture, const char *text)
{
    const uint8_t line = glyph;
    lcd12864_st7920_define_glyph(&lcd, glyph, picture);
    lcd12864_st7920_print_glyph(&lcd, 0, line, glyph);
    lcd12864_st7920_print(&lcd, 4, line, text);
}

void main(void)
{
    lcd12864_st7920_init(&lcd, &lcd12864_bus);
    lcd12864_st7920_set_charmap(&lcd, charmap);
    show_line(HEART, &heart, "心率      72");
    show_line(BELL, &bell, "闹钟   06:30");
    show_line(BATTERY, &battery, "电量     75%");
    show_line(SIGNAL, &signal_bars, "信号    良好");
    for (;;) {
        lcd12864_wait_ms(&lcd, 500);
        lcd12864_st7920_define_glyph(&lcd, HEART, &heart_small);
        lcd12864_wait_ms(&lcd, 300);
        lcd12864_st7920_define_glyph(&lcd, HEART, &heart);
    }
}
