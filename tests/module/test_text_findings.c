/* The causes of 乱码. */
#include "rig.h"

#define NI_HAO "\xC4\xE3\xBA\xC3"

static void show(const char *bytes)
{
    start(ST7920, EIGHT_BITS);
    text(bytes);
    wait_ns(10 * MS);
}

static void utf8_text_is_quoted_as_it_was_meant(void **state)
{
    (void)state;
    static const char *const texts[] = {"你好", "温度: 25", "中", "25°C", "25℃", "欢迎光临"};
    for (size_t index = 0; index < COUNT_OF(texts); index++) {
        show(texts[index]);
        assert_findings("error:utf8-text");
        assert_message(texts[index]);
        assert_contains(first_finding(LCD12864_SIM_CHINESE)->message, texts[index]);
    }
    start(CONFIG(.module = LCD12864_SIM_ST7920_BIG5), EIGHT_BITS);
    text("你好");
    assert_findings("error:utf8-text");
}

static void quoted_text_has_no_controls(void **state)
{
    (void)state;
    show("\x1B[2J你好{0n}%s");
    assert_message("\"?[2J你好{0n}%s\"");
}

static void gb2312_that_is_valid_utf8_by_chance_is_fine(void **state)
{
    (void)state;
    show("\xCE\xBB\xD6\xB5"); /* 位值 */
    assert_findings("");
    show("\xE4\xAF\xC0\xC0"); /* 浏览 */
    assert_findings("");
    show("\xE4\xAF\xB0\xE5");
    assert_findings("");
}

static void random_gb2312_text_is_fine(void **state)
{
    (void)state;
    uint64_t seed = 1;
    start(ST7920, EIGHT_BITS);
    for (unsigned screen = 0; screen < 500; screen++) {
        command(screen % 2 ? 0x80 : 0x90);
        for (int32_t cell = random_between(&seed, 1, 8); cell > 0; cell--) {
            const bool is_wide = random_next(&seed) % 4 != 0;
            data((unsigned)(is_wide ? random_between(&seed, 0xB0, 0xD6)
                                    : random_between(&seed, 'A', 'z')));
            data((unsigned)(is_wide ? random_between(&seed, 0xA1, 0xFE)
                                    : random_between(&seed, 'A', 'z')));
        }
    }
    assert_findings("");
}

static void split_character(void **state)
{
    (void)state;
    show("T:1" NI_HAO);
    assert_findings("error:split-character");
    assert_message("\"你好\" starts in the second byte of the cell at 81H");
    show("T:1 " NI_HAO);
    assert_findings("");
    start(CONFIG(.module = LCD12864_SIM_ST7920_BIG5), EIGHT_BITS);
    text("\xA7\x41\xA6\x6E");
    assert_findings("");
    text("1\xA7\x41\xA6\x6E");
    assert_findings("error:split-character");
    assert_message("你好");
}

static void half_a_character_is_reported_once_the_rest_is_overdue(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    text(NI_HAO "\xB0");
    assert_findings("");
    wait_ns(10 * MS);
    assert_findings("warning:split-character");
    data(0xA1);
    assert_findings("");
}

static void lost_fd_byte(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"\xCA\xBE\xDD", "\"数据\""},
        {"\xB2\xCE\xCA:12", "\"参数\""},
        {"\xD0\xC7\xC6\xDA\xC8", "\"星期三\""},
        {"\xCE\xC2\xB6\xC8\xB9\xB8\xDF!" NI_HAO, "\"温度过高\""},
        {"\xD5\xD4\xDA\xB2\xE2\xC1\xBF", "\"正在测量\""},
    };
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        show(cases[index][0]);
        assert_findings("error:lost-fd-byte");
        assert_message(cases[index][1]);
    }
    show("\xCA\xFD\xBE\xDD");
    assert_findings("");
}

static void a_character_that_the_rom_lacks(void **state)
{
    (void)state;
    show("\x9C\xD8\xB6\xC8"); /* 溫度 in GBK */
    assert_findings("note:missing-glyph");
    assert_message("9CH D8H");
    show("\xAA\xA1");
    assert_findings("note:missing-glyph");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(utf8_text_is_quoted_as_it_was_meant),
        cmocka_unit_test(quoted_text_has_no_controls),
        cmocka_unit_test(gb2312_that_is_valid_utf8_by_chance_is_fine),
        cmocka_unit_test(random_gb2312_text_is_fine),
        cmocka_unit_test(split_character),
        cmocka_unit_test(half_a_character_is_reported_once_the_rest_is_overdue),
        cmocka_unit_test(lost_fd_byte),
        cmocka_unit_test(a_character_that_the_rom_lacks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
