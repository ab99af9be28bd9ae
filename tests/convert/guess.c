/* Bare bytes, with no comment to go by. */
#include "convert/arrays/view.h"
#include "convert/font/face.h"
#include "support.h"

static convert_font_t built_in(const char *ranges, int32_t scale)
{
    convert_log_t log = {0};
    convert_face_t face;
    convert_characters_t characters = {0};
    convert_font_t font;
    convert_open_built_in(&face);
    assert_true(convert_characters_add_ranges(&characters, ranges, &log));
    assert_true(convert_gather(&face, 1, &characters, &(convert_font_style_t){.scale = scale},
                               &font, &log));
    convert_characters_free(&characters);
    convert_face_close(&face);
    return font;
}

static void expect_guess(const convert_cells_t *cells, convert_layout_t layout)
{
    convert_log_t log = {0};
    convert_array_t array = {0};
    convert_view_t view;
    for (size_t i = 0; i < cells->count; i++) {
        convert_pack(&cells->items[i].picture, layout, &array.bytes);
    }
    assert_true(convert_view_array(
        &array, NULL, &(convert_view_request_t){.layouts = CONVERT_ANY_LAYOUT}, &view, &log));
    assert_true(view.is_size_guessed && view.is_layout_guessed);
    assert_int_equal(view.cells.count, cells->count);
    for (size_t i = 0; i < cells->count; i++) {
        assert_true(is_same_picture(&view.cells.items[i].picture, &cells->items[i].picture));
    }
    convert_cells_free(&view.cells);
    convert_buffer_free(&array.bytes);
}

static void glyphs_in_every_layout(void **state)
{
    convert_font_t fonts[] = {built_in("温,度,报,警", 1), built_in("欢,迎", 2),
                              built_in("ascii", 1)};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(fonts); i++) {
        /* The first font goes through every layout, and the others share them. */
        for (size_t layout = i / 2; layout < 8; layout += i ? 2 : 1) {
            expect_guess(&fonts[i].glyphs,
                         (convert_layout_t){(convert_scan_t)(layout / 2), layout % 2});
        }
        convert_font_free(&fonts[i]);
    }
}

static void a_screen_in_every_layout(void **state)
{
    convert_cell_t screen = {convert_picture_new(128, 64), 0, 0};
    (void)state;
    for (int32_t y = 0; y < 64; y++) {
        for (int32_t x = 0; x < 128; x++) {
            const int32_t ring = ((x - 45) * (x - 45) + (y - 27) * (y - 27)) / 150;
            convert_set_dot(&screen.picture, x, y, ring == 1 || ring == 4 || x + 2 * y > 200);
        }
    }
    for (size_t layout = 0; layout < 8; layout++) {
        expect_guess(&(convert_cells_t){&screen, 1},
                     (convert_layout_t){(convert_scan_t)(layout / 2), layout % 2});
    }
    convert_picture_free(&screen.picture);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(glyphs_in_every_layout),
                                       cmocka_unit_test(a_screen_in_every_layout)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
