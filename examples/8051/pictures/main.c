/* Two full-screen pictures in turn, straight from code memory. The ST7920 holds two screens, so
 * each picture is sent once, and changing between them is instant. */
#include <at89x52.h>

#define LCD12864_CLOCK_HZ 11059200
#define LCD12864_RS P2_6
#define LCD12864_RW P2_5
#define LCD12864_E P2_7
#define LCD12864_DB P0
#define LCD12864_PSB P3_2
#define LCD12864_RST P3_4
#include "lcd12864/port/mcs51.h"

#include "boat.h"  /* lcd12864 image boat.png -o boat.h */
#include "panda.h" /* lcd12864 image panda.png -o panda.h */

static lcd12864_t lcd;

void main(void)
{
    uint8_t page = 0;
    lcd12864_st7920_init(&lcd, &lcd12864_bus);
    lcd12864_st7920_show_screen(&lcd, &panda);
    lcd12864_st7920_draw_page(&lcd, 1);
    lcd12864_st7920_show_screen(&lcd, &boat);
    for (;;) {
        lcd12864_wait_ms(&lcd, 1500);
        page = !page;
        lcd12864_st7920_show_page(&lcd, page);
    }
}
