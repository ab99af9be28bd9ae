#include <string.h>

#include "lcd12864/widgets.h"
#include "support/chinese.h"
#include "support/widget_check.h"

enum {
    LIMIT,
    ALARM,
    FAN,
    SAVE,
    WIDE,
    ITEM_COUNT
};

static int16_t values[ITEM_COUNT];
static const char *const speeds[] = {"小", "大", "auto"};
static const lcd12864_menu_item_t items[ITEM_COUNT] = {
    LCD12864_MENU_NUMBER("Limit", &values[LIMIT], -12, 12, 5, 1, "C"),
    LCD12864_MENU_SWITCH("中文", &values[ALARM]),
    LCD12864_MENU_CHOICE("Fan", &values[FAN], speeds, 3),
    LCD12864_MENU_ACTION("Save"),
    LCD12864_MENU_NUMBER("A very long label", &values[WIDE], INT16_MIN, INT16_MAX, 30000, 0, ""),
};
static lcd12864_menu_t menu;
static widget_t widget;
static uint64_t seed = 1;

static int set_up(void **state)
{
    (void)state;
    memset(values, 0, sizeof values);
    memset(&menu, 0xA5, sizeof menu);
    lcd12864_menu_init(&menu, items, ITEM_COUNT, 3);
    return 0;
}

/* Keys are u, d, e and b. All but the last must only move; its result is returned. */
static uint8_t press(const char *keys)
{
    static const char names[] = " udeb?";
    uint8_t result = LCD12864_MENU_MOVED;
    for (; *keys; keys++) {
        assert_int_equal(result, LCD12864_MENU_MOVED);
        result = lcd12864_menu_key(&menu, (uint8_t)(strchr(names, *keys) - names));
    }
    return result;
}

static void check_stored(const char *keys, int item, int value)
{
    assert_int_equal(press(keys), LCD12864_MENU_STORED);
    assert_int_equal(menu.selected, item);
    assert_int_equal(values[item], value);
    assert_false(menu.editing);
}

static void keys_move_round_the_items(void **state)
{
    (void)state;
    assert_int_equal(press(" "), LCD12864_MENU_IDLE);
    assert_int_equal(press("?"), LCD12864_MENU_IDLE);
    assert_int_equal(press("uue"), LCD12864_MENU_CHOSEN);
    assert_int_equal(menu.selected, SAVE);
    assert_int_equal(press("ddb"), LCD12864_MENU_CLOSED);
    assert_int_equal(menu.selected, LIMIT);
    assert_int_equal(press("e"), LCD12864_MENU_MOVED);
    lcd12864_menu_select(&menu, 200);
    assert_int_equal(menu.selected, WIDE);
    assert_false(menu.editing);
}

static void a_number_stops_at_its_limits_and_changes_only_when_stored(void **state)
{
    (void)state;
    assert_int_equal(press("euu"), LCD12864_MENU_MOVED);
    assert_true(menu.editing && menu.draft == 10 && values[LIMIT] == 0);
    assert_int_equal(press("b"), LCD12864_MENU_MOVED);
    assert_true(!menu.editing && values[LIMIT] == 0);
    check_stored("euuuue", LIMIT, 12);
    check_stored("ede", LIMIT, 7);
    check_stored("eddddde", LIMIT, -12);
    values[LIMIT] = 999;
    check_stored("ee", LIMIT, 12);
    values[LIMIT] = -999;
    check_stored("eue", LIMIT, -7);
    check_stored("ueuuue", WIDE, INT16_MAX);
    check_stored("edde", WIDE, INT16_MAX - 60000);
    check_stored("edde", WIDE, INT16_MIN);
}

static void switches_toggle_and_choices_go_round(void **state)
{
    (void)state;
    check_stored("de", ALARM, 1);
    check_stored("e", ALARM, 0);
    check_stored("dede", FAN, 1);
    check_stored("edde", FAN, 0);
    check_stored("eue", FAN, 2);
}

static void draw_menu(lcd12864_canvas_t *canvas, int16_t x, int16_t y)
{
    lcd12864_draw_menu(canvas, x, y, (uint8_t)widget.width, &menu);
}

/* A value is text, or "[ ]" or "[x]" for a tick box. */
static void add_row(int row, int width, const char *label, const char *value, char mark)
{
    const int top = 16 * row;
    const int baseline = top + chinese_unicode[4];
    const int size = *value == '[' ? 7 : reference_text(NULL, &widget.fonts, 0, 0, value);
    const int x = width - 2 - size;
    const bool light_value = mark != ' ';
    widget_add(&widget, SHAPE_FILL_RECT, 0, top, width, 16)->color = mark == '>';
    widget_add_text(&widget, 2, baseline, label)->color = mark != '>';
    if (*value) {
        widget_add(&widget, SHAPE_FILL_RECT, x - 2, top, size + 4, 16)->color = light_value;
    }
    if (*value == '[') {
        widget_add(&widget, SHAPE_RECT, x, top + 4, 7, 7)->color = !light_value;
        widget_add(&widget, SHAPE_FILL_RECT, x + 2, top + 6, 3, 3)->color =
            light_value != (value[1] == 'x');
    } else {
        widget_add_text(&widget, x, baseline, value)->color = !light_value;
    }
}

/* `marks` has > for the selected row and * for the one being edited. No scroll bar if `thumb` < 0.
 */
static void check_look(const char *marks, int thumb, const char *const cells[6])
{
    const int width = thumb < 0 ? 100 : 96;
    widget.fonts = (font_chain_t){lcd12864_font_6x10, chinese_unicode, NULL};
    widget_begin(&widget, draw_menu, 100, 48);
    for (int row = 0; marks[row]; row++) {
        add_row(row, width, cells[2 * row], cells[2 * row + 1], marks[row]);
    }
    if (thumb >= 0) {
        widget_add(&widget, SHAPE_FILL_RECT, 96, 0, 4, 48)->color = LCD12864_CLEAR;
        widget_add(&widget, SHAPE_FILL_RECT, 98, 0, 1, 48);
        widget_add(&widget, SHAPE_FILL_RECT, 97, thumb, 3, 48 * 3 / ITEM_COUNT);
    }
    widget_check(&widget, TRIALS(16), &seed);
}
#define CHECK_LOOK(marks, thumb, ...) check_look(marks, thumb, (const char *const[6]){__VA_ARGS__})

static void the_picture_follows_the_keys(void **state)
{
    (void)state;
    CHECK_LOOK(">  ", 0, "Limit", "0.0C", "中文", "[ ]", "Fan", "小");
    (void)press("ed");
    CHECK_LOOK("*  ", 0, "Limit", "-0.5C", "中文", "[ ]", "Fan", "小");
    (void)press("bde");
    CHECK_LOOK(" > ", 0, "Limit", "0.0C", "中文", "[x]", "Fan", "小");
    (void)press("dd");
    CHECK_LOOK("  >", 10, "中文", "[x]", "Fan", "小", "Save", "");
    (void)press("duueu");
    values[WIDE] = INT16_MIN;
    CHECK_LOOK("*  ", 20, "Fan", "auto", "Save", "", "A very long label", "-32768");
    (void)press("bu");
    values[FAN] = 3;
    CHECK_LOOK(">  ", 10, "中文", "[x]", "Fan", "3", "Save", "");
}

static void short_and_empty_menus_have_no_scroll_bar(void **state)
{
    (void)state;
    lcd12864_menu_init_flash(&menu, items, 2, 3);
    CHECK_LOOK("> ", -1, "Limit", "0.0C", "中文", "[ ]");
    lcd12864_menu_init(&menu, NULL, 0, 3);
    lcd12864_menu_select(&menu, 1);
    assert_int_equal(press("d"), LCD12864_MENU_IDLE);
    assert_int_equal(press("e"), LCD12864_MENU_IDLE);
    assert_int_equal(press("b"), LCD12864_MENU_CLOSED);
    CHECK_LOOK("", -1, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(keys_move_round_the_items, set_up),
        cmocka_unit_test_setup(a_number_stops_at_its_limits_and_changes_only_when_stored, set_up),
        cmocka_unit_test_setup(switches_toggle_and_choices_go_round, set_up),
        cmocka_unit_test_setup(the_picture_follows_the_keys, set_up),
        cmocka_unit_test_setup(short_and_empty_menus_have_no_scroll_bar, set_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
