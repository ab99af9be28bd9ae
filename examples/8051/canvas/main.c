/* Text and shapes at any dot, on a KS0108 and in the 8052's own 256 bytes of RAM. For an ST7920,
 * change the pins and write st7920 for ks0108. */
#include <at89x52.h>

#define LCD12864_CLOCK_HZ 11059200
#define LCD12864_RS P2_6
#define LCD12864_RW P2_5
#define LCD12864_E P2_7
#define LCD12864_DB P0
#define LCD12864_CS1 P2_0
#define LCD12864_CS2 P2_1
#define LCD12864_RST P3_4
#include "lcd12864/port/mcs51.h"

#include "font.h" /* lcd12864 font --scan main.c -o font.h */

static lcd12864_t lcd;
static lcd12864_canvas_t screen;
static uint8_t LCD12864_NEAR band[16]; /* the screen is drawn this many bytes at a time */
static uint8_t bars = 3;

/* Called once for each band, so it must draw the same each time. */
static void draw(lcd12864_canvas_t *canvas)
{
    uint8_t bar;
    lcd12864_draw_text(canvas, 32, 19, "正在充电"); /* y is the baseline */
    lcd12864_fill_rect(canvas, 20, 30, 84, 26);
    lcd12864_fill_rect(canvas, 104, 38, 4, 10);
    lcd12864_set_color(canvas, LCD12864_CLEAR);
    for (bar = bars; bar < 5; bar++) {
        lcd12864_fill_rect(canvas, 23 + 16 * bar, 33, 14, 20);
    }
}

void main(void)
{
    lcd12864_ks0108_init(&lcd, &lcd12864_bus);
    lcd12864_ks0108_band_canvas(&screen, &lcd, band, sizeof band);
    lcd12864_set_font(&screen, font);
    for (;;) {
        lcd12864_render(&screen, draw);
        lcd12864_wait_ms(&lcd, 1000);
        bars = bars < 5 ? bars + 1 : 0;
    }
}
