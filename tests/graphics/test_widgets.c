/* The progress bar, the chart and the console. */
#include <stdlib.h>
#include <string.h>

#include "lcd12864/widgets.h"
#include "support/chinese.h"
#include "support/widget_check.h"

static widget_t widget;
static uint64_t seed = 1;
static uint16_t value;
static uint16_t maximum;
static lcd12864_chart_t chart;
static lcd12864_console_t console;

#define WIDGET_SIZE (uint8_t) widget.width, (uint8_t)widget.height

static void draw_progress(lcd12864_canvas_t *canvas, int16_t x, int16_t y)
{
    lcd12864_draw_progress(canvas, x, y, WIDGET_SIZE, value, maximum);
}

static void draw_chart(lcd12864_canvas_t *canvas, int16_t x, int16_t y)
{
    lcd12864_draw_chart(canvas, x, y, WIDGET_SIZE, &chart);
}

static void draw_console(lcd12864_canvas_t *canvas, int16_t x, int16_t y)
{
    lcd12864_draw_console(canvas, x, y, WIDGET_SIZE, &console);
}

static void begin_with_random_size(widget_draw_t draw, int trial)
{
    const int width = random_between(&seed, 0, trial % 4 == 0 ? 255 : trial % 4 == 1 ? 8 : 128);
    widget_begin(&widget, draw, width, random_between(&seed, 0, trial % 8 == 0 ? 255 : 64));
}

static void a_progress_bar_is_filled_in_proportion(void **state)
{
    (void)state;
    static const uint16_t maxima[] = {0, 1, 100, 1023, 40000, 65535, 65535};
    for (int trial = 0; trial < TRIALS(120); trial++) {
        begin_with_random_size(draw_progress, trial);
        maximum = maxima[(size_t)trial % COUNT_OF(maxima)];
        value = (uint16_t)(trial % 3 ? random_between(&seed, 0, maximum)
                                     : maximum + random_between(&seed, -1, 1));
        const int width = widget.width - 4;
        const int height = widget.height - 4;
        const int length = height > width ? height : width;
        const int filled = maximum == 0 || value >= maximum ? length : length * value / maximum;
        widget_add(&widget, SHAPE_RECT, 0, 0, widget.width, widget.height);
        if (height > width) {
            widget_add(&widget, SHAPE_FILL_RECT, 2, 2 + height - filled, width, filled);
        } else {
            widget_add(&widget, SHAPE_FILL_RECT, 2, 2, filled, height);
        }
        widget_check(&widget, 2, &seed);
    }
}

static int rounded(int last, int part, int whole)
{
    return (2 * last * part + whole) / (2 * whole);
}

/* `history` is newest first. */
static void add_chart_lines(const int16_t *history, int count, int capacity)
{
    int newer[2] = {0, 0};
    for (int age = 0; age < count; age++) {
        const int range = chart.high - chart.low;
        const int above = history[age] < chart.low    ? 0
                          : history[age] > chart.high ? range
                                                      : history[age] - chart.low;
        const int bottom = widget.height - 1;
        const int x = widget.width - 1 - (age ? rounded(widget.width - 1, age, capacity - 1) : 0);
        const int y = bottom - (range ? rounded(bottom, above, range) : bottom / 2);
        widget_add(&widget, SHAPE_LINE, x, y, age ? newer[0] : x, age ? newer[1] : y);
        newer[0] = x;
        newer[1] = y;
    }
}

static void a_chart_joins_its_last_samples(void **state)
{
    (void)state;
    static const int capacities[] = {7, 40, 255, 1, 2, 0, 16};
    static const int reaches[] = {32767, 100, 1, 0, 3000};
    for (int trial = 0; trial < TRIALS(70); trial++) {
        const int capacity = capacities[(size_t)trial % COUNT_OF(capacities)];
        const int reach = reaches[(size_t)trial % COUNT_OF(reaches)];
        const int added = random_between(&seed, 0, 3 * capacity + 1);
        const int count = added < capacity ? added : capacity;
        int16_t *const samples = capacity ? malloc((size_t)capacity * sizeof *samples) : NULL;
        int16_t history[800];
        int low = count ? INT16_MAX : 0;
        int high = count ? INT16_MIN : 0;
        lcd12864_chart_init(&chart, samples, (uint8_t)capacity);
        if (trial % 3) {
            lcd12864_chart_set_range(&chart, -50, 20);
        }
        for (int age = added - 1; age >= 0; age--) {
            history[age] = (int16_t)random_between(&seed, -reach, reach);
            lcd12864_chart_add(&chart, history[age]);
            low = age < count && history[age] < low ? history[age] : low;
            high = age < count && history[age] > high ? history[age] : high;
        }
        if (trial % 3 == 2) {
            lcd12864_chart_set_range(&chart, 0, 0);
        }
        assert_int_equal(chart.low, trial % 3 == 1 ? -50 : low);
        assert_int_equal(chart.high, trial % 3 == 1 ? 20 : high);
        begin_with_random_size(draw_chart, trial);
        add_chart_lines(history, count, capacity);
        widget_check(&widget, 1, &seed);
        free(samples);
    }
}

/* Prints into `size` bytes, and expects a console of three rows to show the lines. */
static void check_console(uint16_t size, int width, const char *text, const char *const lines[3])
{
    const int line_height = widget.fonts.fallback ? 16 : 10;
    const int ascent = (widget.fonts.fallback ? widget.fonts.fallback : widget.fonts.font)[4];
    char *const memory = size ? malloc(size) : NULL;
    lcd12864_console_init(&console, memory, size);
    lcd12864_console_print(&console, "cleared\r");
    lcd12864_console_clear(&console);
    lcd12864_console_print(&console, text);
    widget_begin(&widget, draw_console, width, 3 * line_height + 5);
    for (int i = 0; i < 3 && lines[i]; i++) {
        widget_add_text(&widget, 0, ascent + i * line_height, lines[i]);
    }
    widget_check(&widget, TRIALS(6), &seed);
    free(memory);
}
#define CHECK_CONSOLE(size, width, text, ...) \
    check_console(size, width, text, (const char *const[3]){__VA_ARGS__})

static void a_console_shows_its_last_lines(void **state)
{
    (void)state;
    widget.fonts = (font_chain_t){lcd12864_font_6x10, NULL, NULL};
    CHECK_CONSOLE(64, 60, "", NULL);
    CHECK_CONSOLE(64, 60, "one", "one");
    CHECK_CONSOLE(64, 60, "1\n2\n3\n4\n5\n", "3", "4", "5");
    CHECK_CONSOLE(64, 60, "1\n2\n3\n\n5", "3", "", "5");
    CHECK_CONSOLE(64, 60, "1\r\n2\r\n10%\r99%\rok", "1", "2", "ok");
    CHECK_CONSOLE(64, 60, "a\tb\a\x1b\x7f!", "a b!");
    CHECK_CONSOLE(64, 60, "1\nthis line is wrapped twice or more\n4", "twice or", "more", "4");
}

static void a_full_console_forgets_the_oldest(void **state)
{
    (void)state;
    widget.fonts = (font_chain_t){lcd12864_font_6x10, NULL, NULL};
    CHECK_CONSOLE(12, 60, "one\ntwo\nthree\n", "two", "three");
    CHECK_CONSOLE(6, 60, "0123456789", "56789");
    CHECK_CONSOLE(2, 60, "abc", "c");
    CHECK_CONSOLE(1, 60, "abc", NULL);
    CHECK_CONSOLE(0, 60, "abc", NULL);
}

static void a_console_never_splits_a_chinese_character(void **state)
{
    (void)state;
    widget.fonts = (font_chain_t){lcd12864_font_6x10, chinese_unicode, NULL};
    CHECK_CONSOLE(64, 50, "你好\n中文大小上下你", "中文大", "小上下", "你");
    CHECK_CONSOLE(12, 100, "你好a中文大小", "文大小");
    widget.fonts.fallback = chinese_gb2312;
    CHECK_CONSOLE(8, 100, "\xC4\xE3\xBA\xC3!\xD6\xD0\xCE\xC4\xB4\xF3\xD0\xA1",
                  "\xCE\xC4\xB4\xF3\xD0\xA1");
    widget.fonts.fallback = chinese_big5;
    CHECK_CONSOLE(6, 100, "\xA5\x5C\xA7\x41\xA6\x6E\xA4\xA4\xA4\xE5", "\xA4\xA4\xA4\xE5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_progress_bar_is_filled_in_proportion),
        cmocka_unit_test(a_chart_joins_its_last_samples),
        cmocka_unit_test(a_console_shows_its_last_lines),
        cmocka_unit_test(a_full_console_forgets_the_oldest),
        cmocka_unit_test(a_console_never_splits_a_chinese_character),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
