/* From a file through the command, the compiler and the library to the simulated glass. */
#include <stdio.h>

#include "convert/font/face.h"
#include "lcd12864_sim_picture.h"
#include "library/rig.h"
#include "noise_pages.h"
#include "noise_rows.h"
#include "support.h"
#include "words_gb2312.h"
#include "words_map.h"
#include "words_unicode.h"

/* The Unicode font and the table are scanned from this file. */
static const char words[] = "欢迎 A1 数据";
static const char heart[] = "♥!温度";

static void read_noise(lcd12864_sim_glass_t *glass)
{
    FILE *const file = fopen(NOISE_PATH, "r");
    assert_non_null(file);
    char text[LCD12864_SIM_WIDTH * LCD12864_SIM_HEIGHT + 512];
    assert_null(lcd12864_sim_parse_pbm(text, fread(text, 1, sizeof text, file), glass));
    fclose(file);
}

static void a_picture_arrives_unchanged(void **state)
{
    const lcd12864_bitmap_t *const bitmaps[] = {&noise_rows, &noise_pages};
    lcd12864_sim_glass_t expected;
    (void)state;
    read_noise(&expected);
    for (size_t i = 0; i < 2 * rig_wiring_count; i++) {
        rig_t rig;
        rig_start(&rig, &rig_wirings[i / 2], NULL);
        assert_ok(rig_is_ks0108(&rig) ? lcd12864_ks0108_show(&rig.lcd, 0, 0, bitmaps[i % 2])
                                      : lcd12864_st7920_show(&rig.lcd, 0, 0, bitmaps[i % 2]));
        rig_expect_glass(&rig, &expected);
        rig_finish(&rig);
    }
}

/* Draws `words` with its top at row 0, and stores it as GB2312 bytes. */
static void draw_words(lcd12864_sim_glass_t *glass, convert_buffer_t *gb2312)
{
    convert_picture_t screen = {LCD12864_SIM_WIDTH, LCD12864_SIM_HEIGHT, (uint8_t *)glass->dots};
    const uint8_t *at = (const uint8_t *)words;
    convert_face_t face;
    convert_open_built_in(&face);
    for (int32_t x = 3; *at;) {
        const uint32_t character = convert_next_utf8(&at, (const uint8_t *)words + sizeof words);
        const uint16_t code = convert_code_of(CONVERT_GB, character);
        convert_raster_t raster;
        assert_true(face.render(&face, character, &raster));
        convert_paste(&screen, &raster.picture, x, 0);
        x += raster.advance;
        convert_picture_free(&raster.picture);
        convert_append_number(gb2312, code >> 8, code > 0xFF);
        convert_append_number(gb2312, code, 1);
    }
    convert_face_close(&face);
}

static void glyphs_arrive_unchanged(void **state)
{
    lcd12864_sim_glass_t expected = {0};
    convert_buffer_t gb2312 = {0};
    (void)state;
    draw_words(&expected, &gb2312);
    for (size_t i = 0; i < 2 * rig_wiring_count; i++) {
        rig_t rig;
        lcd12864_canvas_t canvas;
        lcd12864_frame_t frame;
        rig_start(&rig, &rig_wirings[i / 2], NULL);
        assert_ok(rig_is_ks0108(&rig) ? lcd12864_ks0108_frame_canvas(&canvas, &rig.lcd, &frame)
                                      : lcd12864_st7920_frame_canvas(&canvas, &rig.lcd, &frame));
        assert_ok(lcd12864_set_font(&canvas, i % 2 ? words_gb2312 : words_unicode));
        lcd12864_draw_text(&canvas, 3, lcd12864_text_ascent(&canvas),
                           i % 2 ? convert_string(&gb2312) : words);
        assert_ok(lcd12864_refresh(&canvas));
        rig_expect_glass(&rig, &expected);
        rig_finish(&rig);
    }
    convert_buffer_free(&gb2312);
}

static void the_small_table_serves_rom_text(void **state)
{
    rig_t rig;
    (void)state;
    rig_start(&rig, &rig_wirings[0], NULL);
    assert_ok(lcd12864_st7920_set_charmap(&rig.lcd, words_map));
    assert_ok(lcd12864_st7920_print(&rig.lcd, 0, 0, words));
    assert_ok(lcd12864_st7920_print(&rig.lcd, 0, 1, heart));
    rig_expect_line(&rig, 0, words);
    rig_expect_line(&rig, 1, heart);
    rig_finish(&rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_picture_arrives_unchanged),
                                       cmocka_unit_test(glyphs_arrive_unchanged),
                                       cmocka_unit_test(the_small_table_serves_rom_text)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
