#include <stdlib.h>

#include "convert/font/stored.h"
#include "support.h"

static void a_small_font_has_the_documented_bytes(void **state)
{
    static const uint8_t expected[] = {'F',  1,    2,    1,    1, 1,    1,  0,   'A', 0,
                                       0xD0, 0xD6, 2,    0,    3, 3,    20, 0,   0,   0,
                                       'A',  0,    0xD0, 0xD6, 2, 0x40, 3,  0xA0};
    convert_cell_t cells[] = {{{3, 1, (uint8_t[]){1, 0, 1}}, U'中', 0},
                              {{2, 1, (uint8_t[]){0, 1}}, 'A', 0}};
    convert_buffer_t stored = {0};
    convert_log_t log = {0};
    (void)state;
    assert_true(
        convert_encode_font(&(convert_font_t){{cells, 2}, 1, 1, {0}}, CONVERT_GB, &stored, &log));
    assert_int_equal(stored.size, sizeof expected);
    assert_memory_equal(stored.bytes, expected, sizeof expected);
    assert_false(convert_is_stored_font(stored.bytes, stored.size - 1));
    convert_buffer_free(&stored);
}

static void every_glyph_is_found_again_and_no_other(void **state)
{
    uint64_t seed = 4;
    convert_log_t log = {0};
    (void)state;
    for (int32_t trial = 0; trial < 40; trial++) {
        convert_font_t font = {.height = random_between(&seed, 1, 20)};
        convert_buffer_t stored = {0};
        for (uint32_t code = 1; code < 600; code += random_next(&seed) % 20 ? 1 : 2) {
            const int32_t width = random_between(&seed, trial % 2 ? 16 : 1, 16 + trial % 3 * 8);
            convert_cells_add(&font.glyphs,
                              (convert_cell_t){random_picture(&seed, width, font.height), code, 0});
        }
        assert_true(convert_encode_font(&font, CONVERT_UNICODE, &stored, &log));
        assert_true(convert_is_stored_font(stored.bytes, stored.size));
        for (uint32_t code = 0, next = 0; code <= 600; code++) {
            const bool is_present =
                next < font.glyphs.count && font.glyphs.items[next].character == code;
            convert_picture_t glyph = {0};
            assert_int_equal(convert_find_stored_glyph(stored.bytes, code, &glyph), is_present);
            assert_true(!is_present || is_same_picture(&glyph, &font.glyphs.items[next++].picture));
            convert_picture_free(&glyph);
        }
        convert_buffer_free(&stored);
        convert_font_free(&font);
    }
}

static void long_runs_need_no_list(void **state)
{
    convert_log_t log = {0};
    convert_face_t face;
    convert_characters_t characters = {0};
    convert_font_t font;
    convert_buffer_t stored = {0};
    (void)state;
    convert_open_built_in(&face);
    assert_true(convert_characters_add_ranges(&characters, "ascii,0x4E00-0x4F8F,欢,迎", &log));
    assert_true(convert_gather(&face, 1, &characters, &(convert_font_style_t){0}, &font, &log));
    assert_true(convert_encode_font(&font, CONVERT_UNICODE, &stored, &log));
    assert_int_equal(log.warnings, 0);
    assert_int_equal(stored.size, 8 + 3 * 12 + 95 * 16 + 400 * 32 + 2 * 34);
    convert_buffer_free(&stored);
    convert_font_free(&font);
    convert_characters_free(&characters);
    convert_face_close(&face);
}

static void hzk_files_are_known_by_size_and_indexed_by_code(void **state)
{
    static const struct {
        uint32_t size;
        uint32_t character;
        uint32_t offset;
        int32_t width;
    } cases[] = {{267616, U'中', (0x35 * 94 + 0x2F) * 32, 16},
                 {196272, U'中', (0x35 * 94 + 0x2F) * 24, 12},
                 {4096, 'A', 0x41 * 16, 8},
                 {4096, U'°', 0xF8 * 16, 8}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint8_t *const bytes = convert_allocate(cases[i].size, 1);
        convert_face_t face;
        convert_raster_t raster;
        bytes[cases[i].offset] = 0x40;
        assert_false(convert_open_hzk("字库", bytes, 1000, &face));
        assert_true(convert_open_hzk("字库", bytes, cases[i].size, &face));
        assert_false(face.render(&face, U'體', &raster));
        assert_true(face.render(&face, cases[i].character, &raster));
        assert_int_equal(raster.advance, cases[i].width);
        assert_true(convert_dot(&raster.picture, 1, 0));
        convert_picture_free(&raster.picture);
        convert_face_close(&face);
        free(bytes);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_small_font_has_the_documented_bytes),
        cmocka_unit_test(every_glyph_is_found_again_and_no_other),
        cmocka_unit_test(long_runs_need_no_list),
        cmocka_unit_test(hzk_files_are_known_by_size_and_indexed_by_code)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
