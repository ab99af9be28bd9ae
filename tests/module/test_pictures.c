/* PBM, ASCII art and the diff. */
#include "lcd12864_sim_picture.h"
#include "rig.h"

static char buffer[LCD12864_SIM_PICTURE_TEXT_SIZE];
static lcd12864_sim_glass_t expected;
static lcd12864_sim_glass_t actual;

static void fill_at_random(void)
{
    uint64_t seed = 7;
    for (size_t index = 0; index < sizeof expected.dots; index++) {
        expected.dots[index / 128][index % 128] = random_next(&seed) & 1;
    }
    memset(&actual, 0, sizeof actual);
}

static void both_formats_round_trip(void **state)
{
    (void)state;
    fill_at_random();
    const size_t length = lcd12864_sim_format_pbm(&expected, buffer, sizeof buffer);
    assert_int_equal(lcd12864_sim_format_pbm(&expected, NULL, 0), strlen(buffer));
    assert_null(lcd12864_sim_parse_pbm(buffer, length, &actual));
    assert_memory_equal(&expected, &actual, sizeof actual);
    fill_at_random();
    assert_int_equal(lcd12864_sim_format_art(&expected, buffer, sizeof buffer), 64 * 129);
    assert_null(lcd12864_sim_parse_art(buffer, 0, 0, &actual));
    assert_memory_equal(&expected, &actual, sizeof actual);
}

static void a_raw_pbm_may_have_comments_and_start_with_a_space(void **state)
{
    (void)state;
    static const char header[] = "P4\r\n# made by GIMP\r\n128 64\n ";
    memset(buffer, 0, sizeof buffer);
    memcpy(buffer, header, sizeof header);
    assert_null(lcd12864_sim_parse_pbm(buffer, sizeof header - 2 + 1024, &actual));
    assert_null(lcd12864_sim_parse_art("#", 2, 0, &expected));
    assert_int_equal(lcd12864_sim_count_differences(&expected, &actual), 0);
    assert_non_null(lcd12864_sim_parse_pbm(buffer, sizeof header - 2 + 1023, &actual));
}

static void bad_pictures_are_named_and_change_nothing(void **state)
{
    (void)state;
    static const char *const cases[][2] = {{"", "not a PBM"},
                                           {"P5 128 64", "not a PBM"},
                                           {"P1 64 128", "not 128x64"},
                                           {"P1 1280000000000000 64", "not 128x64"},
                                           {"P1 128 64 111", "ends before"},
                                           {"P1 128 64 112", "neither 0 nor 1"}};
    fill_at_random();
    actual = expected;
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        assert_contains(lcd12864_sim_parse_pbm(cases[index][0], strlen(cases[index][0]), &actual),
                        cases[index][1]);
    }
    assert_contains(lcd12864_sim_parse_art("#x", 0, 0, &actual), "other than");
    assert_contains(lcd12864_sim_parse_art("##", 127, 0, &actual), "beyond");
    assert_contains(lcd12864_sim_parse_art("#\n#", 0, 63, &actual), "beyond");
    assert_memory_equal(&expected, &actual, sizeof actual);
}

static void the_diff_shows_the_region_with_coordinates(void **state)
{
    (void)state;
    assert_null(lcd12864_sim_parse_art("###\r\n#", 14, 9, &expected));
    assert_null(lcd12864_sim_parse_art("#.#\n# #", 14, 9, &actual));
    lcd12864_sim_format_diff(&expected, &actual, buffer, sizeof buffer);
    assert_string_equal(buffer, "2 dots differ in x 15-16, y 9-10 (+ extra, - missing)\n"
                                "   8       16\n"
                                " 7 ...........\n"
                                " 8 ...........\n"
                                " 9 ......#-#..\n"
                                "10 ......#.+..\n"
                                "11 ...........\n"
                                "12 ...........\n");
    assert_int_equal(lcd12864_sim_format_diff(&actual, &actual, buffer, sizeof buffer), 0);
    assert_string_equal(buffer, "");
}

static void the_largest_diff_fits(void **state)
{
    (void)state;
    memset(&expected, 1, sizeof expected);
    memset(&actual, 0, sizeof actual);
    assert_int_equal(lcd12864_sim_count_differences(&expected, &actual), 8192);
    assert_in_range(lcd12864_sim_format_diff(&expected, &actual, buffer, sizeof buffer), 8192,
                    sizeof buffer - 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_formats_round_trip),
        cmocka_unit_test(a_raw_pbm_may_have_comments_and_start_with_a_space),
        cmocka_unit_test(bad_pictures_are_named_and_change_nothing),
        cmocka_unit_test(the_diff_shows_the_region_with_coordinates),
        cmocka_unit_test(the_largest_diff_fits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
