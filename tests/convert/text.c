#include "convert/text/strings.h"
#include "support.h"

static convert_text_t decoded(const char *bytes)
{
    convert_log_t log = {0};
    convert_text_t text;
    const convert_file_t file = {"a.c", (const uint8_t *)bytes, strlen(bytes)};
    assert_true(convert_decode(&file, CONVERT_DETECT, &text, &log));
    return text;
}

static void short_texts_are_told_apart(void **state)
{
    static const struct {
        const char *bytes;
        const char *utf8;
        bool is_ambiguous;
    } cases[] = {{"\xBB\xB6\xD3\xAD", "欢迎", false},
                 {"\xA4\xA4\xA4\xE5", "中文", false},
                 {"\xC4\xE3\xBA\xC3", "你好", true},
                 {"\xC4\xA3\xCA\xBD", "模式", false}, /* also valid UTF-8 */
                 {"\xD7\xB4\xCC\xAC", "状态", false},
                 {"25°C é Привет", "25°C é Привет", false},
                 {"25\xB0"
                  "C",
                  "25°C", true},
                 {"\xEF\xBB\xBF"
                  "a\r\nb\rc\x1A",
                  "a\nb\nc", false}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        convert_text_t text = decoded(cases[i].bytes);
        assert_string_equal(convert_string(&text.utf8), cases[i].utf8);
        assert_int_equal(text.rival != CONVERT_DETECT, cases[i].is_ambiguous);
        convert_buffer_free(&text.utf8);
    }
}

static void the_roms_have_their_standard_repertoires(void **state)
{
    size_t counts[2] = {0, 0};
    (void)state;
    for (uint32_t code = 0xA140; code <= 0xFFFF; code++) {
        for (convert_codes_t rom = CONVERT_GB; rom <= CONVERT_BIG5; rom++) {
            const uint32_t character = convert_character_of(rom, code);
            counts[rom - CONVERT_GB] += character && convert_rom_code(rom, character) == code;
        }
    }
    assert_int_equal(counts[0], 6763 + 682);
    assert_in_range(counts[1], 8030, 408 + 5401 + 2230);
    assert_int_equal(convert_rom_code(CONVERT_BIG5, U'十'), 0xA451);
    assert_int_equal(convert_rom_code(CONVERT_GB, U'♥'), 0x03);
    assert_int_equal(convert_rom_code(CONVERT_GB, U'→'), 0xA1FA);
    assert_int_equal(convert_rom_code(CONVERT_GB, U'體'), 0);
}

static void only_literals_are_collected(void **state)
{
    static const char *const cases[][2] = {
        {"#include \"头.h\"\n/* \"注\" */ f(\"甲\"); // \"释\" \\\n\"续\"\n'\"' \"乙\"", "甲\"乙"},
        {"\"a\\\"/*b\\\\\" x \"c\\n\"", "a\"/*b\\c"},
        {"#define T \"丙\"\nextern \"C\" { 1'000; u8\"丁\" R\"x(\")\\)x\" }", "丙丁\")\\"},
        {"\"\\xC4\\xA3\\xCA\\xBD\" \"\\344\\270\\255\" \"\\u6587\"", "模式中文"},
        {"#error don't\n\"戊\\\n己\"", "戊己"},
        {"f(\"\xB3\\\\\"); g(\"\xA4\xA4\");", "許中"}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        convert_log_t log = {0};
        convert_text_t text = decoded(cases[i][0]);
        convert_characters_t characters = {0};
        convert_buffer_t found = {0};
        unsigned seen = 0;
        assert_true(convert_collect_literals(&text, CONVERT_GB, &characters, &seen, &log));
        for (size_t j = 0; j < characters.count; j++) {
            convert_append_utf8(&found, characters.items[j]);
        }
        assert_string_equal(convert_string(&found), cases[i][1]);
        convert_buffer_free(&found);
        convert_characters_free(&characters);
        convert_buffer_free(&text.utf8);
    }
}

static void each_problem_has_a_near_miss(void **state)
{
    /* A source, and how its one warning begins, if it has one. */
    static const char *const cases[][2] = {
        {"\n\"體\"", "W a.c:2: 體 (U+9AD4) is not in the GB2312 ROM"},
        {"\"体\" /* 體 */", NULL},
        {"\"\xB2\xCE\xCA\xFD\"", "W a.c:1: 数 (U+6570) has the byte FDH"},
        {"\"\xB2\xCE\xCA\xFD\\xfd\xD3\xAD\"", NULL},
        {"\"\\xB2\\xCE\\xCA\\xFD\"", NULL},
        {"\"T\" \"温度\"", "W a.c:1: 温 (U+6E29) follows an odd number"},
        {"\"♥温\"", "W a.c:1: 温 (U+6E29) follows an odd number"},
        {"\"T:温\", \"A\", \"度\", \"A\\n度\", \"%3d度\"", NULL},
        {"\"\xBB\xB6\xD3\xAD\xBB\xB6\xD3\xAD\xCA\"", "W a.c:1: a byte that is not GBK"},
        {"\"\xA5\\\xAF\xE0\xA4\xA4\"", "W a.c:1: 功 (U+529F) ends in the byte 5CH"}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        convert_buffer_t lines = {0};
        convert_log_t log = {keep_line, &lines, 0};
        convert_text_t text = decoded(cases[i][0]);
        convert_check_literals(
            &text, text.encoding == CONVERT_BIG5_TEXT ? CONVERT_BIG5 : CONVERT_GB, true, &log);
        assert_int_equal(log.warnings, cases[i][1] != NULL);
        assert_true(!cases[i][1] || strstr(convert_string(&lines), cases[i][1]));
        convert_buffer_free(&lines);
        convert_buffer_free(&text.utf8);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(short_texts_are_told_apart),
                                       cmocka_unit_test(the_roms_have_their_standard_repertoires),
                                       cmocka_unit_test(only_literals_are_collected),
                                       cmocka_unit_test(each_problem_has_a_near_miss)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
