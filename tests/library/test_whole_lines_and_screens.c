/* The small calls that replace a whole line or a whole screen. */
#include "rig.h"

static void lines(rig_t *rig)
{
    lcd12864_t *const lcd = &rig->lcd;
    for (uint8_t line = 0; line < LCD12864_ST7920_LINES; line++) {
        assert_ok(lcd12864_st7920_print_line(lcd, line, "0123456789ABCDEF and more"));
    }
    assert_ok(lcd12864_st7920_set_charmap(lcd, lcd12864_charmap_gb2312));
    assert_ok(lcd12864_st7920_print_line(lcd, 0, ""));
    assert_ok(lcd12864_st7920_print_line_flash(lcd, 1, "a你好"));
    assert_int_equal(lcd12864_st7920_print_line(lcd, 3, "體23456789ABCDEF你"),
                     LCD12864_ERROR_CHARACTER);
    assert_int_equal(lcd12864_st7920_print_line(lcd, 4, "x"), LCD12864_ERROR_ARGUMENT);
    rig_expect_line(rig, 0, "");
    rig_expect_line(rig, 1, "a 你好");
    rig_expect_line(rig, 2, "0123456789ABCDEF");
    rig_expect_line(rig, 3, "?23456789ABCDEF");
}

static void screens(rig_t *rig)
{
    const bool pages = rig_is_ks0108(rig);
    lcd12864_status_t (*const show)(lcd12864_t *, const lcd12864_bitmap_t *) =
        pages ? lcd12864_ks0108_show_screen : lcd12864_st7920_show_screen;
    uint8_t bytes[1024];
    uint64_t seed = rig->wiring->wiring;
    lcd12864_bitmap_t bitmap =
        LCD12864_BITMAP_V1(bytes, 128, 64, pages ? LCD12864_PAGES : LCD12864_ROWS);
    lcd12864_sim_glass_t expected;
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (uint8_t)random_next(&seed);
    }
    for (size_t y = 0; y < LCD12864_HEIGHT; y++) {
        for (size_t x = 0; x < LCD12864_WIDTH; x++) {
            expected.dots[y][x] =
                (pages ? bytes[y / 8 * 128 + x] >> y % 8 : bytes[y * 16 + x / 8] >> (7 - x % 8)) &
                1;
        }
    }
    assert_ok(show(&rig->lcd, &bitmap));
    bitmap.flags ^= LCD12864_PAGES;
    assert_int_equal(show(&rig->lcd, &bitmap), LCD12864_ERROR_ARGUMENT);
    bitmap.flags ^= LCD12864_PAGES;
    bitmap.height = 63;
    assert_int_equal(show(&rig->lcd, &bitmap), LCD12864_ERROR_ARGUMENT);
    rig_expect_glass(rig, &expected);
}

static void on_every_bus(void **state)
{
    (void)state;
    rig_for_each(0, LCD12864_WIRING_KS0108, lines);
    rig_for_each(0, 0, screens);
}

static void waits_are_as_long_as_asked(void **state)
{
    static const uint16_t times_ms[] = {0, 1, 63, 64, 1500, UINT16_MAX};
    rig_t rig;
    (void)state;
    rig_start(&rig, &rig_wirings[0], NULL);
    for (size_t i = 0; i < COUNT_OF(times_ms); i++) {
        const uint64_t start_ns = rig.host.now_ns;
        lcd12864_wait_ms(&rig.lcd, times_ms[i]);
        assert_int_equal(rig.host.now_ns - start_ns, times_ms[i] * UINT64_C(1000000));
    }
    rig_finish(&rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(on_every_bus),
                                       cmocka_unit_test(waits_are_as_long_as_asked)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
