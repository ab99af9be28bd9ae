/* Text from the ROM. */
#include <string.h>

#include "rig.h"

#define NI_HAO "\xC4\xE3\xBA\xC3" /* 你好 in GB2312 */
#define ST7920_ONLY LCD12864_WIRING_KS0108

static void lines_and_columns(rig_t *rig)
{
    lcd12864_t *const lcd = &rig->lcd;
    assert_ok(lcd12864_st7920_print(lcd, 0, 0, "0123456789ABCDEF and more"));
    assert_ok(lcd12864_st7920_print(lcd, 3, 1, "odd"));
    assert_ok(lcd12864_st7920_print(lcd, 0, 2, "abc" NI_HAO "\x03"));
    assert_ok(lcd12864_st7920_print(lcd, 11, 3, "ab" NI_HAO));
    assert_ok(lcd12864_st7920_print(lcd, 15, 1, NI_HAO));
    assert_ok(lcd12864_st7920_print(lcd, 1, 0, ""));
    rig_expect_line(rig, 0, "0123456789ABCDEF");
    rig_expect_line(rig, 1, "   odd");
    rig_expect_line(rig, 2, "abc 你好♥");
    rig_expect_line(rig, 3, "           ab 你");

    assert_ok(lcd12864_st7920_clear_text(lcd));
    rig_expect_blank(rig);
    assert_ok(lcd12864_st7920_print_flash(lcd, 0, 3, "Temp:"));
    assert_ok(lcd12864_st7920_print_number(lcd, 5, 3, -53, 1, 6));
    assert_ok(lcd12864_st7920_print(lcd, 11, 3, "C"));
    rig_expect_line(rig, 3, "Temp:  -5.3C");
}

static void any_column_of_any_line(void **state)
{
    (void)state;
    rig_for_each(0, ST7920_ONLY, lines_and_columns);
}

static void utf8(rig_t *rig)
{
    lcd12864_t *const lcd = &rig->lcd;
    assert_ok(lcd12864_st7920_set_charmap(lcd, lcd12864_charmap_gb2312));
    assert_ok(lcd12864_st7920_print(lcd, 0, 0, "温度25℃♥"));
    assert_int_equal(lcd12864_st7920_print(lcd, 0, 1, "a體b😀c\xE4\xB8"), LCD12864_ERROR_CHARACTER);
    assert_int_equal(lcd12864_st7920_set_charmap(lcd, lcd12864_font_4x6), LCD12864_ERROR_FORMAT);
    assert_ok(lcd12864_st7920_print(lcd, 1, 2, "啊齄"));
    assert_ok(lcd12864_st7920_set_charmap(lcd, NULL));
    assert_int_equal(lcd12864_st7920_print(lcd, 0, 3, NI_HAO "\x01\x81\x40x\xC4"),
                     LCD12864_ERROR_CHARACTER);
    rig_expect_line(rig, 0, "温度25℃♥");
    rig_expect_line(rig, 1, "a?b?c?");
    rig_expect_line(rig, 2, "  啊齄");
    rig_expect_line(rig, 3, "你好??x?");
}

static void utf8_goes_through_a_map(void **state)
{
    (void)state;
    rig_for_each(LCD12864_WIRING_ST7920_SERIAL, 0, utf8);
}

static void big5_as_bytes_and_as_utf8(void **state)
{
    rig_t rig;
    (void)state;
    rig_start(&rig, &rig_wirings[0], &(lcd12864_sim_config_t){.module = LCD12864_SIM_ST7920_BIG5});
    assert_ok(lcd12864_st7920_print(&rig.lcd, 0, 0, "1\xB3\x5C\xA5\x5C")); /* trail bytes of 5CH */
    assert_ok(lcd12864_st7920_set_charmap(&rig.lcd, lcd12864_charmap_big5));
    assert_ok(lcd12864_st7920_print(&rig.lcd, 0, 1, "繁體中文"));
    rig_expect_line(&rig, 0, "1 許功");
    rig_expect_line(&rig, 1, "繁體中文");
    rig_finish(&rig);
}

/* What a line must hold after a print, as ROM bytes. */
static void print_to_model(uint8_t line[16], size_t column, const char *text)
{
    for (; *text && column < 16; text++) {
        const bool wide = (uint8_t)*text >= 0x80;
        const size_t pair = column & ~(size_t)1;
        if (line[pair] >= 0x80) {
            line[pair] = line[pair + 1] = ' ';
        }
        if (wide && column % 2) {
            line[column++] = ' ';
        }
        if (wide && column < 16) {
            line[column++] = (uint8_t)*text++;
        }
        if (column < 16) {
            line[column++] = (uint8_t)*text;
        }
    }
}

static void random_prints(rig_t *rig)
{
    lcd12864_st7920_text_memory_t memory;
    uint8_t lines[4][16];
    uint64_t seed = rig->wiring->wiring + 100u * rig->timing;
    memset(lines, ' ', sizeof lines);
    if (!rig_can_read(rig)) {
        assert_ok(lcd12864_st7920_set_text_memory(&rig->lcd, &memory));
    }
    for (int round = 0; round < 60; round++) {
        const uint8_t column = (uint8_t)random_between(&seed, 0, 15);
        const uint8_t line = (uint8_t)random_between(&seed, 0, 3);
        char text[16] = "";
        char expected[64] = "";
        size_t length = 0;
        for (int32_t left = random_between(&seed, 1, 5); left > 0; left--) {
            if (random_between(&seed, 0, 2) == 0) {
                text[length++] = NI_HAO[0];
                text[length++] = NI_HAO[1];
            } else {
                text[length++] = (char)random_between(&seed, 'a', 'z');
            }
        }
        assert_ok(lcd12864_st7920_print(&rig->lcd, column, line, text));
        print_to_model(lines[line], column, text);
        length = 0;
        for (size_t i = 0; i < 16; i++) {
            if (lines[line][i] < 0x80) {
                expected[length++] = (char)lines[line][i];
            } else if (i % 2 == 0) {
                memcpy(expected + length, "你", sizeof "你");
                length += strlen("你");
            }
        }
        while (length > 0 && expected[length - 1] == ' ') {
            expected[--length] = '\0';
        }
        rig_expect_line(rig, line, expected);
    }
}

static void neighbours_are_kept_by_reading_or_memory(void **state)
{
    (void)state;
    rig_for_each(0, ST7920_ONLY, random_prints);
}

static void places_off_the_screen_are_refused(void **state)
{
    rig_t rig;
    (void)state;
    rig_start(&rig, &rig_wirings[0], NULL);
    const uint64_t before = rig_bytes_written(&rig);
    assert_int_equal(lcd12864_st7920_print(&rig.lcd, 16, 0, "x"), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_print(&rig.lcd, 0, 4, "x"), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_print_glyph(&rig.lcd, 1, 0, 0), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_print_glyph(&rig.lcd, 0, 0, 4), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_set_cursor(&rig.lcd, 0, 255), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_highlight(&rig.lcd, 4, 1), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(rig_bytes_written(&rig), before);
    rig_finish(&rig);
}

static void numbers(void **state)
{
    static const struct {
        int32_t value;
        uint8_t decimals;
        uint8_t width;
        const char *text;
    } cases[] = {{0, 0, 0, "0"},
                 {-5, 1, 0, "-0.5"},
                 {1000, 0, 6, "  1000"},
                 {999, 2, 2, "9.99"},
                 {INT32_MAX, 0, 0, "2147483647"},
                 {INT32_MIN, 9, 0, "-2.147483648"},
                 {7, 200, 0, "0.000000007"},
                 {-1, 0, 255, "              -1"}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char text[LCD12864_NUMBER_SIZE];
        assert_string_equal(
            lcd12864_format_number(text, cases[i].value, cases[i].decimals, cases[i].width),
            cases[i].text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_column_of_any_line),
        cmocka_unit_test(utf8_goes_through_a_map),
        cmocka_unit_test(big5_as_bytes_and_as_utf8),
        cmocka_unit_test(neighbours_are_kept_by_reading_or_memory),
        cmocka_unit_test(places_off_the_screen_are_refused),
        cmocka_unit_test(numbers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
