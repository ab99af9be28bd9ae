#include <string.h>

#include "support/chinese.h"
#include "support/screen.h"

static screen_t screen;
static font_chain_t fonts;

/* `lines` is the text with its breaks made. It is checked in each alignment. */
static void check_lines(int16_t width, const char *text, const char *lines)
{
    const int line_height = fonts.fallback ? 16 : fonts.font[3];
    assert_ok(lcd12864_set_font(&screen.canvas, fonts.font));
    assert_ok(lcd12864_set_fallback_font(&screen.canvas, fonts.fallback));
    for (uint8_t align = LCD12864_ALIGN_LEFT; align <= LCD12864_ALIGN_RIGHT; align++) {
        int count = 0;
        screen_draw(&screen, &(shape_t){.kind = SHAPE_CLEAR, .color = LCD12864_SET});
        for (const char *line = lines; *line; line = strchr(line, '\n') + 1) {
            shape_t shape = {.kind = SHAPE_TEXT, .color = LCD12864_SET, .fonts = fonts};
            memcpy(shape.text, line, strcspn(line, "\n"));
            const int32_t spare = width - reference_text(NULL, &fonts, 0, 0, shape.text);
            shape.numbers[0] = (int16_t)(3 + (spare > 0 ? spare * align / 2 : 0));
            shape.numbers[1] = (int16_t)(14 + line_height * count++);
            (void)reference_draw(&shape, &screen.expected);
        }
        const int16_t end = lcd12864_draw_wrapped(&screen.canvas, 3, 14, width, align, text);
        assert_ok(lcd12864_refresh(&screen.canvas));
        if (!screen_is_right(&screen)) {
            print_error("\"%s\" in %d dots\n", text, width);
            screen_check(&screen, NULL, 0);
        }
        assert_int_equal(end, 14 + line_height * count);
        assert_int_equal(lcd12864_wrapped_lines(&screen.canvas, width, text), count);
    }
}

static void latin_text_breaks_at_spaces(void **state)
{
    (void)state;
    fonts = (font_chain_t){lcd12864_font_6x10, NULL, NULL};
    check_lines(60, "", "");
    check_lines(0, "text", "");
    check_lines(60, "one two three four", "one two\nthree four\n");
    check_lines(59, "one two three four", "one two\nthree\nfour\n");
    check_lines(60, "a  b       wrapped   ", "a  b\nwrapped\n");
    check_lines(60, "a \n\n  b\n", "a\n\n  b\n");
    check_lines(60, "a\r\n\r\nb\r\n", "a\n\nb\n");
    check_lines(30, "a unbreakable b", "a\nunbre\nakabl\ne b\n");
    check_lines(30, "       ab", "\nab\n");
    check_lines(1, "ab c", "a\nb\nc\n");
}

static void chinese_breaks_anywhere_but_at_punctuation(void **state)
{
    (void)state;
    fonts = (font_chain_t){lcd12864_font_6x10, chinese_unicode, NULL};
    check_lines(50, "你好中文大小上", "你好中\n文大小\n上\n");
    check_lines(50, "你好abcd中文", "你好\nabcd中\n文\n");
    check_lines(50, "你好中，文", "你好\n中，文\n");
    check_lines(50, "你好中）。文", "你好\n中）。\n文\n");
    check_lines(50, "你好中, ok", "你好\n中, ok\n");
    check_lines(50, "你好（中文）", "你好\n（中\n文）\n");
    check_lines(16, "你。", "你\n。\n");
}

static void punctuation_is_known_in_every_encoding(void **state)
{
    (void)state;
    /* 你, then 、。！），：；？》”】」 and the opening （《“【「 */
    static const struct {
        const lcd12864_font_t *font;
        size_t size;
        const char *characters;
    } sets[] = {
        {chinese_unicode, 3, "你、。！），：；？》”】」（《“【「"},
        {chinese_gb2312, 2,
         "\xC4\xE3\xA1\xA2\xA1\xA3\xA3\xA1\xA3\xA9\xA3\xAC\xA3\xBA\xA3\xBB\xA3\xBF\xA1\xB7\xA1\xB1"
         "\xA1\xBF\xA1\xB9\xA3\xA8\xA1\xB6\xA1\xB0\xA1\xBE\xA1\xB8"},
        {chinese_big5, 2,
         "\xA7\x41\xA1\x42\xA1\x43\xA1\x49\xA1\x5E\xA1\x41\xA1\x47\xA1\x46\xA1\x48\xA1\x6E\xA1\xA8"
         "\xA1\x6A\xA1\x76\xA1\x5D\xA1\x6D\xA1\xA7\xA1\x69\xA1\x75"}};
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        const size_t size = sets[i].size;
        const char *const characters = sets[i].characters;
        fonts = (font_chain_t){lcd12864_font_6x10, sets[i].font, NULL};
        for (size_t mark = 1; mark <= 17; mark++) {
            /* Two characters fit, but the second must stay with the third. */
            char text[10] = "";
            char lines[12] = "";
            for (size_t k = 0; k < 3; k++) {
                const bool is_mark = k == (mark <= 12 ? 2 : 1);
                memcpy(text + k * size, characters + (is_mark ? mark * size : 0), size);
            }
            memcpy(lines, text, size);
            memcpy(lines + size + 1, text + size, 2 * size);
            lines[size] = lines[3 * size + 1] = '\n';
            check_lines(32, text, lines);
        }
    }
}

/* The plain greedy rule, a word at a time. */
static void random_words_fill_each_line(void **state)
{
    (void)state;
    uint64_t seed = 1;
    fonts = (font_chain_t){lcd12864_font_6x10_proportional, NULL, NULL};
    for (int trial = 0; trial < TRIALS(200); trial++) {
        const int16_t width = (int16_t)random_between(&seed, 36, 80);
        char text[100] = "";
        char lines[100] = "";
        size_t length = 0;
        for (size_t words = 0, line = 0; words < 12; words++) {
            const size_t start = length;
            for (int letters = random_between(&seed, 1, 6); letters > 0; letters--, length++) {
                text[length] = lines[length] = (char)random_between(&seed, '!', '~');
            }
            if (reference_text(NULL, &fonts, 0, 0, lines + line) > width) {
                lines[start - 1] = '\n';
                line = start;
            }
            text[length] = lines[length] = ' ';
            length++;
        }
        lines[length - 1] = '\n';
        check_lines(width, text, lines);
    }
}

static void far_columns_stay_off_the_screen(void **state)
{
    (void)state;
    lcd12864_canvas_t *const canvas = &screen.canvas;
    const uint8_t right = LCD12864_ALIGN_RIGHT;
    screen_draw(&screen, &(shape_t){.kind = SHAPE_CLEAR, .color = LCD12864_SET});
    assert_ok(lcd12864_set_font(canvas, lcd12864_font_6x10));
    assert_int_equal(lcd12864_draw_wrapped(canvas, INT16_MAX, 20, INT16_MAX, right, "a"), 30);
    assert_int_equal(lcd12864_draw_wrapped(canvas, INT16_MIN, 20, INT16_MAX, right, "a"), 30);
    assert_int_equal(lcd12864_draw_wrapped(canvas, 0, 32760, 6, right, "abc"), INT16_MAX);
    screen_refresh_and_check(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(latin_text_breaks_at_spaces),
        cmocka_unit_test(chinese_breaks_anywhere_but_at_punctuation),
        cmocka_unit_test(punctuation_is_known_in_every_encoding),
        cmocka_unit_test(random_words_fill_each_line),
        cmocka_unit_test(far_columns_stay_off_the_screen),
    };
    screen_open(&screen, ST7920_WIRING, MEMORY_FRAME, 0);
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    screen_close(&screen);
    return failures;
}
