/* Chinese on a KS0108, which has no font of its own: a poem twice as high as the screen scrolls
 * through it, one row of dots at a time. The chips move the picture by themselves, so each step
 * sends only the page (8 rows) in which the row that left at the top comes back at the bottom. */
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

#include "glyphs.h" /* lcd12864 font --scan main.c --for ks0108 -o glyphs.h */

#define LINES 8
#define LINE_LENGTH 6
#define SCREEN_PAGES 8
#define POEM_PAGES (LINES * 2)
#define MARGIN 16

static const char *LCD12864_CONST poem[LINES] = {"离离原上草，", "一岁一枯荣。", "野火烧不尽，",
                                                 "春风吹又生。", "远芳侵古道，", "晴翠接荒城。",
                                                 "又送王孙去，", "萋萋满别情。"};

static lcd12864_t lcd;

/* The 16 columns that a character has in one page of the poem: its upper or its lower half. */
static const uint8_t *half_glyph(uint8_t page, uint8_t place)
{
    const char *utf8 = poem[page % POEM_PAGES / 2] + 3 * place; /* three bytes a character */
    const uint16_t unicode = (uint16_t)utf8[0] << 12 | (utf8[1] & 0x3F) << 6 | (utf8[2] & 0x3F);
    uint8_t glyph = 0;
    while (glyphs_codes[glyph] != unicode && glyph < GLYPHS_COUNT - 1) {
        glyph++;
    }
    return &glyphs[glyph][page % 2 * GLYPHS_WIDTH];
}

/* Sends a page of the poem. The rows whose bits are set in `gone` come from one screen further on.
 */
static void send_page(uint8_t page, uint8_t gone)
{
    uint8_t columns[GLYPHS_WIDTH];
    uint8_t place;
    uint8_t i;
    for (place = 0; place < LINE_LENGTH; place++) {
        const uint8_t *leaving = half_glyph(page, place);
        const uint8_t *coming = half_glyph(page + SCREEN_PAGES, place);
        for (i = 0; i < GLYPHS_WIDTH; i++) {
            columns[i] = (leaving[i] & ~gone) | (coming[i] & gone);
        }
        lcd12864_ks0108_write(&lcd, MARGIN + place * GLYPHS_WIDTH, page % SCREEN_PAGES, columns,
                              GLYPHS_WIDTH);
    }
}

void main(void)
{
    uint8_t page;
    uint8_t top = 0; /* the row of the poem at the top of the screen */
    lcd12864_ks0108_init(&lcd, &lcd12864_bus);
    for (page = 0; page < SCREEN_PAGES; page++) {
        send_page(page, 0);
    }
    for (;;) {
        lcd12864_wait_ms(&lcd, top % LCD12864_HEIGHT == 0 ? 1500 : 20);
        send_page(top / 8, 0xFF >> (7 - top % 8));
        top = (top + 1) % (POEM_PAGES * 8);
        lcd12864_ks0108_scroll(&lcd, top % LCD12864_HEIGHT);
    }
}
