/* Encodings, broken strings, numbers, metrics and external fonts. */
#include <stdlib.h>
#include <string.h>

#include "support/chinese.h"
#include "support/screen.h"

static screen_t screen;
static lcd12864_canvas_t *const canvas = &screen.canvas;
static uint64_t seed = 1;

static int set_up(void **state)
{
    (void)state;
    screen_open(&screen, ST7920_WIRING, MEMORY_FRAME, 0);
    assert_ok(lcd12864_set_font(canvas, lcd12864_font_6x10));
    return 0;
}

static int tear_down(void **state)
{
    (void)state;
    screen_close(&screen);
    return 0;
}

/* The canvas must show this UTF-8 at (0, 20), and is then cleared. U+FFFD stands for the box. */
static void expect_text(const char *text)
{
    shape_t shape = {.kind = SHAPE_TEXT,
                     .numbers = {0, 20},
                     .color = LCD12864_SET,
                     .fonts = {lcd12864_font_6x10, chinese_unicode, NULL}};
    memcpy(shape.text, text, strlen(text));
    (void)reference_draw(&shape, &screen.expected);
    screen_refresh_and_check(&screen);
    screen_draw(&screen, &(shape_t){.kind = SHAPE_CLEAR, .color = LCD12864_SET});
}

/* From a block of exactly its size, so that ASan sees a read past the end. */
static void check_text(const char *text, const char *expected)
{
    char *const copy = malloc(strlen(text) + 1);
    assert_non_null(copy);
    memcpy(copy, text, strlen(text) + 1);
    const int16_t end = lcd12864_draw_text(canvas, 0, 20, copy);
    assert_int_equal(lcd12864_text_width(canvas, copy), end);
    assert_int_equal(lcd12864_text_width_flash(canvas, copy), end);
    assert_int_equal(lcd12864_wrapped_lines(canvas, 128, copy), 1);
    expect_text(expected);
    free(copy);
}

static void every_encoding_draws_the_same(void **state)
{
    (void)state;
    static const struct {
        const lcd12864_font_t *font;
        const char *text;
    } cases[] = {{chinese_unicode, "a你好,功!"},
                 {chinese_gb2312, "a\xC4\xE3\xBA\xC3,\xB9\xA6!"},
                 {chinese_big5, "a\xA7\x41\xA6\x6E,\xA5\x5C!"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        lcd12864_external_font_t external;
        uint8_t glyph[32];
        lcd12864_set_external_font(canvas, NULL);
        assert_ok(lcd12864_set_fallback_font(canvas, cases[i].font));
        assert_int_equal(lcd12864_text_width(canvas, cases[i].text), 3 * 6 + 3 * 16);
        check_text(cases[i].text, cases[0].text);
        assert_ok(lcd12864_set_fallback_font(canvas, NULL));
        assert_ok(lcd12864_open_external_font(&external, read_font_from_memory,
                                              (void *)cases[i].font, glyph, sizeof glyph));
        lcd12864_set_external_font(canvas, &external);
        check_text(cases[i].text, cases[0].text);
    }
}

static void broken_text_draws_boxes_and_keeps_what_follows(void **state)
{
    (void)state;
    assert_ok(lcd12864_set_fallback_font(canvas, chinese_unicode));
    check_text("x\xE4\xBD", "x�");
    check_text("x\xE4", "x�");
    check_text("\xE4\xBDx你", "�x你");
    check_text("\xE4你", "�你");
    check_text("\xBD\xA0x", "�x");
    check_text("\xC1\x81x\xE0\x81\x81x", "�x�x"); /* overlong forms of A */
    check_text("x😀x\xFF", "x�x�");
    check_text("x\xF0\xA4\xBD\xA0", "x�"); /* its low 16 bits are those of 你 */
    check_text("é\x01\x7F字", "����");
    assert_ok(lcd12864_set_fallback_font(canvas, chinese_gb2312));
    check_text("x\xC4", "x�");
    check_text("\xC4"
               "1\xC4\xE3",
               "�1你");
    check_text("\xFE\xFEx", "�x");
}

static void numbers_are_drawn_as_their_text(void **state)
{
    (void)state;
    assert_int_equal(lcd12864_draw_number(canvas, 0, 20, -5, 1), 4 * 6);
    expect_text("-0.5");
    (void)lcd12864_draw_number(canvas, 0, 20, INT32_MIN, 200);
    expect_text("-2.147483648");
    (void)lcd12864_draw_number(canvas, 0, 20, INT32_MAX, 0);
    expect_text("2147483647");
    (void)lcd12864_draw_number(canvas, 0, 20, 0, 0);
    expect_text("0");
    (void)lcd12864_draw_number(canvas, 0, 20, 10000, 4);
    expect_text("1.0000");
    assert_int_equal(lcd12864_draw_ascii(canvas, 0, 20, "9,999 V"), 7 * 6);
    expect_text("9,999 V");
}

static void long_text_stops_at_the_largest_coordinate(void **state)
{
    (void)state;
    static char text[12000];
    memset(text, 'W', sizeof text - 1);
    assert_int_equal(lcd12864_text_width(canvas, text), INT16_MAX);
    assert_int_equal(lcd12864_draw_text(canvas, 128, 20, text), INT16_MAX);
    expect_text("");
    (void)lcd12864_draw_text(canvas, -6 * 5000, 20, text);
    expect_text("WWWWWWWWWWWWWWWWWWWWWW");
}

static void metrics_suit_every_font_that_is_set(void **state)
{
    (void)state;
    assets_t assets;
    for (int round = 0; round < 4; round++) {
        assets_make(&assets, &seed);
        for (size_t i = 0; i < ASSET_CHAINS; i++) {
            const font_chain_t *const fonts = &assets.chains[i];
            const uint8_t *const chain[] = {fonts->font, fonts->fallback, fonts->external};
            int above = 0;
            int below = 0;
            for (int k = 0; k < 3; k++) {
                const int ascent = chain[k] ? chain[k][4] : 0;
                const int descent = chain[k] ? chain[k][3] - ascent : 0;
                above = ascent > above ? ascent : above;
                below = descent > below ? descent : below;
            }
            (void)shape_draw(&(shape_t){.kind = SHAPE_TEXT, .fonts = *fonts}, canvas);
            assert_int_equal(lcd12864_text_ascent(canvas), above);
            assert_int_equal(lcd12864_line_height(canvas), above + below);
        }
        assets_free(&assets);
    }
}

static void what_is_not_a_font_is_refused(void **state)
{
    (void)state;
    static const uint8_t newer[20] = {'F', 2, 0, 8, 7, 6, 1};
    lcd12864_external_font_t external;
    uint8_t glyph[32];
    assert_int_equal(lcd12864_set_font(canvas, newer), LCD12864_ERROR_FORMAT);
    assert_int_equal(lcd12864_set_fallback_font(canvas, lcd12864_charmap_big5),
                     LCD12864_ERROR_FORMAT);
    assert_int_equal(lcd12864_open_external_font(&external, read_font_from_memory, (void *)newer,
                                                 glyph, sizeof glyph),
                     LCD12864_ERROR_FORMAT);
    assert_int_equal(lcd12864_open_external_font(&external, read_font_from_memory,
                                                 (void *)chinese_unicode, glyph, sizeof glyph - 1),
                     LCD12864_ERROR_ARGUMENT);
    lcd12864_set_external_font(canvas, &external);
    check_text("x你", "x�");
    assert_ok(lcd12864_set_font(canvas, NULL));
    assert_int_equal(lcd12864_draw_text(canvas, 5, 20, "x"), 5);
    assert_int_equal(lcd12864_text_width(canvas, "x"), 0);
    assert_int_equal(lcd12864_wrapped_lines(canvas, 128, "x"), 0);
    expect_text("");
}

static int reads_until_failure;

static lcd12864_status_t read_until_failure(const lcd12864_font_request_t *request)
{
    return reads_until_failure-- == 0 ? LCD12864_ERROR_IO : read_font_from_memory(request);
}

static void draw_chinese(lcd12864_canvas_t *on)
{
    (void)lcd12864_draw_text(on, 0, 20, "你x");
}

static void a_failed_read_draws_a_box_and_is_reported_once(void **state)
{
    (void)state;
    lcd12864_external_font_t external;
    uint8_t glyph[32];
    reads_until_failure = 1;
    assert_int_equal(lcd12864_open_external_font(&external, read_until_failure,
                                                 (void *)chinese_unicode, glyph, sizeof glyph),
                     LCD12864_ERROR_IO);
    assert_ok(lcd12864_open_external_font(&external, read_until_failure, (void *)chinese_unicode,
                                          glyph, sizeof glyph));
    lcd12864_set_external_font(canvas, &external);
    reads_until_failure = -1;
    draw_chinese(canvas);
    expect_text("你x");
    for (int failing = -2 - reads_until_failure; failing >= 0; failing--) {
        reads_until_failure = failing;
        draw_chinese(canvas);
        assert_int_equal(lcd12864_refresh(canvas), LCD12864_ERROR_IO);
        expect_text("�x");
    }
    for (int memory = MEMORY_FRAME; memory <= MEMORY_DIRECT; memory++) {
        screen_close(&screen);
        screen_open(&screen, KS0108_WIRING, (memory_t)memory, 128);
        assert_ok(lcd12864_set_font(canvas, lcd12864_font_6x10));
        lcd12864_set_external_font(canvas, &external);
        reads_until_failure = 0;
        assert_int_equal(lcd12864_render(canvas, draw_chinese), LCD12864_ERROR_IO);
        assert_ok(lcd12864_render(canvas, draw_chinese));
        expect_text("你x");
    }
}

static lcd12864_status_t read_garbage(const lcd12864_font_request_t *request)
{
    const uint32_t style = random_next(&seed) % 4;
    for (size_t i = 0; i < request->count; i++) {
        request->bytes[i] = (uint8_t)(random_next(&seed) % (style ? 256 : 20));
    }
    if (request->offset == 0) {
        memcpy(request->bytes, chinese_unicode, 8);
    } else if (request->count == 1 && request->context) {
        request->bytes[0] = 16;
    }
    return LCD12864_OK;
}

static void garbage_from_external_memory_stays_in_its_cell(void **state)
{
    (void)state;
    lcd12864_external_font_t external;
    uint8_t glyph[32];
    assert_ok(lcd12864_open_external_font(&external, read_garbage, glyph, glyph, sizeof glyph));
    lcd12864_set_external_font(canvas, &external);
    for (int trial = 0; trial < 5000; trial++) {
        assert_in_range(lcd12864_draw_text(canvas, 0, 20, "你"), 1, 16);
    }
    assert_int_equal(lcd12864_refresh(canvas), LCD12864_ERROR_IO);
}

#define TEXT_TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEXT_TEST(every_encoding_draws_the_same),
        TEXT_TEST(broken_text_draws_boxes_and_keeps_what_follows),
        TEXT_TEST(numbers_are_drawn_as_their_text),
        TEXT_TEST(long_text_stops_at_the_largest_coordinate),
        TEXT_TEST(metrics_suit_every_font_that_is_set),
        TEXT_TEST(what_is_not_a_font_is_refused),
        TEXT_TEST(a_failed_read_draws_a_box_and_is_reported_once),
        TEXT_TEST(garbage_from_external_memory_stays_in_its_cell),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
