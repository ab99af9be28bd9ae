/* A menu, a progress bar, a strip chart and a console.
 *
 * Calls that change a widget never draw, and calls that draw never change it, so they work inside
 * lcd12864_render. A widget paints the whole of its rectangle, with the canvas's fonts and within
 * its clip: dark on light, or light on dark if the colour is LCD12864_CLEAR. The pen is the same
 * afterwards. Fields are private unless a comment says that you may read them, and the memory that
 * a widget is given must outlive it. */
#ifndef LCD12864_WIDGETS_H
#define LCD12864_WIDGETS_H

#include "state.h"

LCD12864_BEGIN_C

/* ---- Menu ---- */

/* Make an array of these with the macros below; as LCD12864_CONST it takes no RAM on an 8051.
 * There the menu needs more stack than the small model leaves: see docs/graphics.md. */
typedef struct {
    const char *label;
    int16_t *value;
    const char *unit;
    const char *const *names;
    int16_t minimum;
    int16_t maximum;
    int16_t step;
    uint8_t decimals;
} lcd12864_menu_item_t;

/* Each `value` points to an int16_t. */
/* clang-format off */
#define LCD12864_MENU_ACTION(label) {(label), NULL, NULL, NULL, 0, 0, 0, 0}
/* A tick box for 0 or 1, which ENTER changes at once. */
#define LCD12864_MENU_SWITCH(label, value) {(label), (value), NULL, NULL, 0, 1, 0, 0}
/* Shown as value / 10^decimals, then `unit`, which may be NULL. `step` is 1 or more, and
 * `decimals` is cut to 5. */
#define LCD12864_MENU_NUMBER(label, value, minimum, maximum, step, decimals, unit) \
    {(label), (value), (unit), NULL, (minimum), (maximum), (step), (decimals)}
/* The value is an index into `names`, an array of `count` strings. */
#define LCD12864_MENU_CHOICE(label, value, names, count) \
    {(label), (value), NULL, (names), 0, (int16_t)((count) - 1), 1, 0}
/* clang-format on */

typedef struct {
    uint8_t selected; /* you may read these three */
    uint8_t editing;
    int16_t draft; /* while editing: the value shown, which ENTER stores */
    const lcd12864_menu_item_t *items;
    uint8_t count;
    uint8_t rows;
    uint8_t top;
    uint8_t in_flash;
} lcd12864_menu_t;

/* `rows` items show at a time, each lcd12864_line_height high. */
void lcd12864_menu_init(lcd12864_menu_t *menu, const lcd12864_menu_item_t *items, uint8_t count,
                        uint8_t rows) LCD12864_STACKED;
/* The same where the items, the arrays of names and all their strings are LCD12864_FLASH. Only the
 * AVR and the ESP8266 need it. */
void lcd12864_menu_init_flash(lcd12864_menu_t *menu, const lcd12864_menu_item_t *items,
                              uint8_t count, uint8_t rows) LCD12864_STACKED;
/* Scrolls to an item and drops any edit. An index past the end selects the last. */
void lcd12864_menu_select(lcd12864_menu_t *menu, uint8_t index) LCD12864_STACKED;

/* UP and DOWN move round the items, or change the value being edited. ENTER starts an edit and
 * stores it; BACK drops it. */
#define LCD12864_KEY_NONE 0
#define LCD12864_KEY_UP 1
#define LCD12864_KEY_DOWN 2
#define LCD12864_KEY_ENTER 3
#define LCD12864_KEY_BACK 4

/* What a key did. */
#define LCD12864_MENU_IDLE 0
#define LCD12864_MENU_MOVED 1  /* only the picture changed */
#define LCD12864_MENU_STORED 2 /* the selected item's value was written */
#define LCD12864_MENU_CHOSEN 3 /* ENTER on the selected action */
#define LCD12864_MENU_CLOSED 4 /* BACK outside an edit */
uint8_t lcd12864_menu_key(lcd12864_menu_t *menu, uint8_t key) LCD12864_STACKED;

/* With a scroll bar if there are more items than rows. */
void lcd12864_draw_menu(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t width,
                        const lcd12864_menu_t *menu) LCD12864_STACKED;

/* ---- Progress bar ---- */

/* Fills from the left, or from the bottom if it is higher than wide. It is full only when `value`
 * has reached `maximum`. Both sides should be 5 or more. */
void lcd12864_draw_progress(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t width,
                            uint8_t height, uint16_t value, uint16_t maximum) LCD12864_STACKED;

/* ---- Strip chart ---- */

typedef struct {
    int16_t low; /* you may read these two: the values at the bottom and the top */
    int16_t high;
    int16_t *samples;
    uint8_t capacity;
    uint8_t count;
    uint8_t next;
    uint8_t fixed;
} lcd12864_chart_t;

/* An empty chart that keeps the last `capacity` samples, and whose range follows them. */
void lcd12864_chart_init(lcd12864_chart_t *chart, int16_t *samples, uint8_t capacity)
    LCD12864_STACKED;
/* Fixes the range; samples beyond it are drawn at the edge. Unless low < high it follows again. */
void lcd12864_chart_set_range(lcd12864_chart_t *chart, int16_t low, int16_t high) LCD12864_STACKED;
void lcd12864_chart_add(lcd12864_chart_t *chart, int16_t sample) LCD12864_STACKED;
/* A line through the samples, the newest at the right. `capacity` of them span the width. */
void lcd12864_draw_chart(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t width,
                         uint8_t height, const lcd12864_chart_t *chart) LCD12864_STACKED;

/* ---- Console ---- */

typedef struct {
    char *text;
    uint16_t size;
    uint16_t length;
    uint8_t returned;
} lcd12864_console_t;

/* An empty console that keeps its text in `memory`; the oldest lines make room for new ones. */
void lcd12864_console_init(lcd12864_console_t *console, char *memory, uint16_t size)
    LCD12864_STACKED;
void lcd12864_console_clear(lcd12864_console_t *console);
/* One byte, in the fonts' encoding. '\n' ends a line, and what follows a lone '\r' replaces it. A
 * tab is a space, and other control codes are dropped. */
void lcd12864_console_put(lcd12864_console_t *console, char byte) LCD12864_STACKED;
void lcd12864_console_print(lcd12864_console_t *console, const char *text) LCD12864_STACKED;
/* The last lines that fit, wrapped as by lcd12864_draw_wrapped. */
void lcd12864_draw_console(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t width,
                           uint8_t height, const lcd12864_console_t *console) LCD12864_STACKED;

LCD12864_END_C

#endif
