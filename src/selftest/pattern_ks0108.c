#include "selftest_internal.h"

#include "../ks0108/ks0108_internal.h"

#define GLYPH_WIDTH 5
#define GLYPH_LEFT 2 /* in its cell of 8 columns */

/* What a cell shows; the glyphs for 1 to 8 come before these. */
enum {
    CELL_L = PAGES,
    CELL_E,
    CELL_F,
    CELL_T,
    CELL_R,
    CELL_I,
    CELL_G,
    CELL_H,
    CELL_BLANK,
    CELL_NUMBER,
    CELL_SLOPE /* one data line in each column, so exchanged lines break it */
};

/* clang-format off */
static const uint8_t LCD12864_FLASH cells[LCD12864_WIDTH / 8] = {
    CELL_NUMBER, CELL_L, CELL_E, CELL_F, CELL_T, CELL_BLANK, CELL_BLANK, CELL_SLOPE,
    CELL_SLOPE, CELL_BLANK, CELL_R, CELL_I, CELL_G, CELL_H, CELL_T, CELL_NUMBER};

/* 5x5 dots, a column a byte. */
static const uint8_t LCD12864_FLASH glyphs[CELL_BLANK][GLYPH_WIDTH] = {
    {0x00, 0x12, 0x1F, 0x10, 0x00}, {0x19, 0x15, 0x15, 0x12, 0x00}, /* 1 2 */
    {0x11, 0x15, 0x15, 0x0A, 0x00}, {0x07, 0x04, 0x04, 0x1F, 0x00}, /* 3 4 */
    {0x17, 0x15, 0x15, 0x09, 0x00}, {0x0E, 0x15, 0x15, 0x08, 0x00}, /* 5 6 */
    {0x01, 0x19, 0x05, 0x03, 0x00}, {0x0A, 0x15, 0x15, 0x0A, 0x00}, /* 7 8 */
    {0x1F, 0x10, 0x10, 0x10, 0x10}, {0x1F, 0x15, 0x15, 0x15, 0x11}, /* L E */
    {0x1F, 0x05, 0x05, 0x05, 0x01}, {0x01, 0x01, 0x1F, 0x01, 0x01}, /* F T */
    {0x1F, 0x05, 0x05, 0x0D, 0x12}, {0x00, 0x11, 0x1F, 0x11, 0x00}, /* R I */
    {0x0E, 0x11, 0x11, 0x15, 0x0D}, {0x1F, 0x04, 0x04, 0x04, 0x1F}  /* G H */
};
/* clang-format on */

static uint8_t column_at(uint8_t x, uint8_t page) LCD12864_STACKED
{
    const uint8_t in_glyph = (uint8_t)((x & 7) - GLYPH_LEFT);
    uint8_t cell = FLASH_BYTE(&cells[x >> 3]);
    uint8_t dots = 0;
    if (x == 0 || x == LCD12864_WIDTH - 1) {
        return 0xFF;
    }
    if (cell == CELL_NUMBER) {
        cell = page;
    }
    if (cell == CELL_SLOPE) {
        dots = (uint8_t)(1 << (x & 7));
    } else if (cell != CELL_BLANK && in_glyph < GLYPH_WIDTH) {
        /* Clear of the border at both the top and the bottom. */
        dots = (uint8_t)(FLASH_BYTE(&glyphs[cell][in_glyph]) << (page < PAGES / 2 ? 2 : 1));
    }
    if (page == 0) {
        dots |= 0x01;
    } else if (page == PAGES - 1) {
        dots |= 0x80;
    }
    return dots;
}

/* Nothing is polled, so a dead half cannot hold up the other. */
lcd12864_status_t lcd12864_ks0108_test_pattern(lcd12864_t *lcd) LCD12864_STACKED
{
    uint8_t page;
    uint8_t x;
    lcd12864_settle(LCD);
    LCD->scroll = 0;
    LCD->settings = DISPLAY_IS_ON;
    for (page = 0; page < PAGES; page++) {
        for (x = 0; x < LCD12864_WIDTH; x++) {
            const uint8_t chip = CHIP_AT(x);
            if (!(x & (HALF_WIDTH - 1))) {
                lcd12864_selftest_send(LCD, chip, SET_PAGE | page);
                lcd12864_selftest_send(LCD, chip, SET_COLUMN);
            }
            lcd12864_selftest_send(LCD, LCD12864_BUS_DATA | chip, column_at(x, page));
            if (page == PAGES - 1 && !(~x & (HALF_WIDTH - 1))) {
                lcd12864_selftest_send(LCD, chip, START_LINE);
                lcd12864_selftest_send(LCD, chip, DISPLAY_ON);
            }
        }
    }
    return lcd12864_finish(LCD);
}
