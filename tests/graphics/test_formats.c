/* Assets as version 1 of each format stores them. Users' programs hold such bytes, so these must
 * never be changed to suit the library. */
#include "lcd12864_sim_picture.h"
#include "support/screen.h"

/* clang-format off */
static const lcd12864_font_t LCD12864_FLASH font[] = {
    0x46, 0x01, 0x01, 0x04, 0x03, 0x05, 0x04, 0x00,
    0x41, 0x00, 0x42, 0x00, 0x02, 0x00, 0x04, 0x00, 0x38, 0x00, 0x00, 0x00, /* A-B */
    0x69, 0x00, 0x6A, 0x00, 0x02, 0x00, 0x03, 0x02, 0x40, 0x00, 0x00, 0x00, /* i-j, own widths */
    0x00, 0x4E, 0x2D, 0x4E, 0x02, 0x00, 0x0A, 0x01, 0x4A, 0x00, 0x00, 0x00, /* 一中, listed */
    0xB0, 0x00, 0x0A, 0x4E, 0x02, 0x00, 0x09, 0x03, 0x5E, 0x00, 0x00, 0x00, /* °上, both */
    0x40, 0xE0, 0xA0, 0x00, 0xC0, 0xE0, 0xE0, 0x00,
    0x02, 0x80, 0x00, 0x80, 0x00, 0x03, 0x40, 0x00, 0x40, 0x80,
    0x00, 0x4E, 0x2D, 0x4E,
    0x00, 0x00, 0xFF, 0x80, 0x00, 0x00, 0x00, 0x00, 0x08, 0x00, 0xFF, 0x80, 0xFF, 0x80, 0x08, 0x00,
    0xB0, 0x00, 0x0A, 0x4E,
    0x03, 0xC0, 0x00, 0xC0, 0x00, 0x00, 0x00, 0x00, 0x00,
    0x09, 0x10, 0x00, 0x1E, 0x00, 0x10, 0x00, 0xFF, 0x00,
};
static const uint8_t LCD12864_FLASH row_bytes[] = {
    0xFF, 0xC0, 0x80, 0x00, 0xF0, 0x00, 0x80, 0x00, 0x80, 0x00, 0x80, 0x00, 0x80, 0x00, 0x80, 0x00,
    0xC0, 0x40,
};
static const uint8_t page_bytes[] = {
    0xFF, 0x05, 0x05, 0x05, 0x01, 0x01, 0x01, 0x01, 0x01, 0x01,
    0x01, 0x01, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x01,
};
static const lcd12864_charmap_t LCD12864_FLASH charmap[] = {
    0x4D, 0x01, 0x02, 0x00, 0x03, 0x00,
    0x65, 0x26, 0x00, 0x03, 0x60, 0x4F, 0xC4, 0xE3, 0x7D, 0x59, 0xBA, 0xC3, /* ♥你好 */
};
/* clang-format on */

static screen_t screen;

static void expect_art(const char *art)
{
    assert_null(lcd12864_sim_parse_art(art, 0, 0, &screen.expected));
    screen_refresh_and_check(&screen);
    screen_close(&screen);
}

static void a_version_1_font_is_read(void **state)
{
    (void)state;
    static const uint8_t empty[20] = {0x46, 1, 0, 4, 3, 5, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 20};
    lcd12864_external_font_t external;
    uint8_t glyph[8];
    assert_ok(lcd12864_open_external_font(&external, read_font_from_memory, (void *)font, glyph,
                                          sizeof glyph));
    for (int is_external = 0; is_external < 2; is_external++) {
        screen_open(&screen, ST7920_WIRING, MEMORY_FRAME, 0);
        assert_ok(lcd12864_set_font(&screen.canvas, is_external ? empty : font));
        lcd12864_set_external_font(&screen.canvas, is_external ? &external : NULL);
        assert_int_equal(lcd12864_draw_text(&screen.canvas, 0, 3, "ABij一中°上C"), 50);
        expect_art(".#..##..#..#...............#.....##....#.....####\n"
                   "###.###......#########.#########.##....####..#..#\n"
                   "#.#.###.#..#...........#########.......#.....####\n"
                   "..........#................#........########.....\n");
    }
}

static void version_1_bitmaps_are_read(void **state)
{
    (void)state;
    static LCD12864_CONST lcd12864_bitmap_t bitmaps[] = {
        LCD12864_BITMAP_V1(row_bytes, 10, 9, LCD12864_ROWS | LCD12864_IN_FLASH),
        LCD12864_BITMAP_V1(page_bytes, 10, 9, LCD12864_PAGES)};
    for (size_t i = 0; i < COUNT_OF(bitmaps); i++) {
        screen_open(&screen, KS0108_WIRING, MEMORY_FRAME, 0);
        lcd12864_draw_bitmap(&screen.canvas, 0, 0, &bitmaps[i]);
        expect_art("##########\n#\n####\n#\n#\n#\n#\n#\n##.......#\n");
    }
}

static void a_version_1_character_map_is_read(void **state)
{
    (void)state;
    rig_start(&screen.rig, ST7920_WIRING, NULL);
    assert_ok(lcd12864_st7920_set_charmap(&screen.rig.lcd, charmap));
    assert_ok(lcd12864_st7920_print(&screen.rig.lcd, 0, 0, "你好♥!"));
    rig_expect_line(&screen.rig, 0, "你好♥!");
    rig_finish(&screen.rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_version_1_font_is_read),
        cmocka_unit_test(version_1_bitmaps_are_read),
        cmocka_unit_test(a_version_1_character_map_is_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
