#include "convert/picture/layout.h"
#include "support.h"

static void worked_example_in_all_layouts(void **state)
{
    static const char dots[] = "#########.##........#.........#.....#...######...."
                               "#.........#.........#........##.......#####......#";
    static const char *const expected[] = {
        "FF 80 C0 00 80 00 82 00 FC 00 80 00 80 00 80 40 80 C0 E0 40 ",
        "FF 01 03 00 01 00 41 00 3F 00 01 00 01 00 01 02 01 03 07 02 ",
        "FF C0 C8 40 88 40 88 00 88 00 88 00 90 00 80 00 80 80 01 C0 ",
        "FF 03 13 02 11 02 11 00 11 00 11 00 09 00 01 00 01 01 80 03 ",
        "FF C8 88 88 88 88 90 80 80 01 C0 40 40 00 00 00 00 00 80 C0 ",
        "FF 13 11 11 11 11 09 01 01 80 03 02 02 00 00 00 00 00 01 03 ",
        "FF C0 80 82 FC 80 80 80 80 E0 80 00 00 00 00 00 00 40 C0 40 ",
        "FF 03 01 41 3F 01 01 01 01 07 01 00 00 00 00 00 00 02 03 02 "};
    (void)state;
    convert_picture_t picture = convert_picture_new(10, 10);
    for (size_t i = 0; i < 100; i++) {
        picture.dots[i] = dots[i] == '#';
    }
    for (size_t layout = 0; layout < COUNT_OF(expected); layout++) {
        convert_buffer_t bytes = {0};
        convert_buffer_t text = {0};
        convert_pack(&picture, (convert_layout_t){(convert_scan_t)(layout / 2), layout % 2},
                     &bytes);
        for (size_t i = 0; i < bytes.size; i++) {
            convert_print(&text, "%02X ", bytes.bytes[i]);
        }
        assert_string_equal(convert_string(&text), expected[layout]);
        convert_buffer_free(&bytes);
        convert_buffer_free(&text);
    }
    convert_picture_free(&picture);
}

static void only_the_direction_of_the_bytes_is_padded(void **state)
{
    (void)state;
    assert_int_equal(convert_packed_size(CONVERT_STRIPS, 9, 18), 36);
    assert_int_equal(convert_packed_size(CONVERT_PAGES, 9, 18), 27);
}

static void unpacking_undoes_packing(void **state)
{
    uint64_t seed = 1;
    (void)state;
    for (size_t trial = 0; trial < 400; trial++) {
        const convert_layout_t layout = {(convert_scan_t)(trial % 4), trial / 4 % 2};
        const int32_t width = random_between(&seed, 1, 40);
        convert_picture_t picture = random_picture(&seed, width, random_between(&seed, 1, 40));
        convert_buffer_t bytes = {0};
        convert_pack(&picture, layout, &bytes);
        convert_picture_t back =
            convert_unpack(bytes.bytes, bytes.size, layout, width, picture.height);
        assert_true(is_same_picture(&picture, &back));
        convert_picture_free(&picture);
        convert_picture_free(&back);
        convert_buffer_free(&bytes);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(worked_example_in_all_layouts),
                                       cmocka_unit_test(only_the_direction_of_the_bytes_is_padded),
                                       cmocka_unit_test(unpacking_undoes_packing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
