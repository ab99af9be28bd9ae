#include "widget.h"

#define PADDING 2
#define SCROLL_BAR 4 /* with its gap */
#define SHORTEST_THUMB 3
#define TICK_BOX 7

#if defined(__AVR__)
#define TEXT_WIDTH(text) \
    (menu->in_flash ? lcd12864_text_width_flash : lcd12864_text_width)(canvas, text)
#define DRAW_TEXT(x, y, text) \
    (menu->in_flash ? lcd12864_draw_text_flash : lcd12864_draw_text)(canvas, x, y, text)
#else
#define TEXT_WIDTH(text) lcd12864_text_width(canvas, text)
#define DRAW_TEXT(x, y, text) lcd12864_draw_text(canvas, x, y, text)
#endif

/* One structure in place of many arguments saves the 8051's stack. */
typedef struct {
    lcd12864_canvas_t *canvas;
    const lcd12864_menu_t *menu;
    int16_t x;
    int16_t y;
    uint8_t width;
    uint8_t height;
    uint8_t index;
} row_t;

#define IS_EDITED(row) ((row)->menu->editing && (row)->index == (row)->menu->selected)
#define BASELINE(row) ((int16_t)((row)->y + lcd12864_text_ascent((row)->canvas)))

static void swap_colors(lcd12864_canvas_t *canvas)
{
    lcd12864_set_color(canvas, OPPOSITE(lcd12864_get_color(canvas)));
}

/* Blanks the end of the row, where a long label may be, and returns the x of a value this wide. */
static int16_t make_place(const row_t LCD12864_NEAR *row, uint16_t width) LCD12864_STACKED
{
    const uint8_t room = (uint8_t)SMALLER(width + 2 * PADDING, row->width);
    const int16_t x = (int16_t)(row->x + row->width - room);
    if (IS_EDITED(row)) {
        swap_colors(row->canvas);
    }
    lcd12864_widget_blank(row->canvas, x, row->y, room, row->height);
    return (int16_t)(x + PADDING);
}

static void draw_tick_box(const row_t LCD12864_NEAR *row, uint8_t on) LCD12864_STACKED
{
    const uint8_t side = SMALLER(row->height, TICK_BOX);
    const int16_t x = make_place(row, side);
    const int16_t y = (int16_t)(row->y + ((row->height - side) >> 1));
    lcd12864_draw_rect(row->canvas, x, y, side, side);
    if (on) {
        lcd12864_fill_rect(row->canvas, (int16_t)(x + 2), (int16_t)(y + 2), (int16_t)(side - 4),
                           (int16_t)(side - 4));
    }
}

/* A number, if `digits` is not empty, and then text of the item's. */
static void draw_value(const row_t LCD12864_NEAR *row, const char *digits, const char *text)
    LCD12864_STACKED
{
#if defined(__AVR__)
    const lcd12864_menu_t *const menu = row->menu;
#endif
    lcd12864_canvas_t *const canvas = row->canvas;
    int16_t x = lcd12864_text_width(canvas, digits);
    x = make_place(row, (uint16_t)((uint16_t)x + (uint16_t)(text ? TEXT_WIDTH(text) : 0)));
    x = lcd12864_draw_text(canvas, x, BASELINE(row), digits);
    if (text) {
        (void)DRAW_TEXT(x, BASELINE(row), text);
    }
}

static void draw_row(const row_t LCD12864_NEAR *row) LCD12864_STACKED
{
    lcd12864_canvas_t *const canvas = row->canvas;
    const lcd12864_menu_t *const menu = row->menu;
    const lcd12864_menu_item_t *const item = &menu->items[row->index];
    char digits[sizeof "-0.000032768"];
    const char *text = MENU_READ(const char *, item->unit);
    int16_t value;
    if (row->index == menu->selected && !menu->editing) {
        lcd12864_fill_rect(canvas, row->x, row->y, row->width, row->height);
        swap_colors(canvas);
    }
    (void)DRAW_TEXT((int16_t)(row->x + PADDING), BASELINE(row),
                    MENU_READ(const char *, item->label));
    if (!MENU_READ(int16_t *, item->value)) {
        return;
    }
    value = (int16_t)(IS_EDITED(row) ? menu->draft : *MENU_READ(int16_t *, item->value));
    if (IS_SWITCH(item)) {
        draw_tick_box(row, value != 0);
        return;
    }
    /* An index that has no name shows as a number. */
    if (MENU_READ(const char *const *, item->names) && value >= 0 &&
        value <= MENU_READ(int16_t, item->maximum)) {
        text = MENU_READ(const char *, MENU_READ(const char *const *, item->names)[value]);
        digits[0] = '\0';
    } else {
        (void)lcd12864_format_number(digits, value, MENU_READ(uint8_t, item->decimals), 0);
    }
    draw_value(row, digits, text);
}

/* In the last columns of `whole`, which is all the rows. */
static void draw_scroll_bar(const row_t LCD12864_NEAR *whole) LCD12864_STACKED
{
    const lcd12864_menu_t *const menu = whole->menu;
    const int16_t x = (int16_t)(whole->x + whole->width - (SCROLL_BAR - 1));
    uint8_t thumb = (uint8_t)lcd12864_widget_share(whole->height, menu->rows, menu->count);
    uint8_t above;
    if (thumb < SHORTEST_THUMB) {
        thumb = SMALLER(SHORTEST_THUMB, whole->height);
    }
    above = (uint8_t)lcd12864_widget_share((uint8_t)(whole->height - thumb), menu->top,
                                           (uint8_t)(menu->count - menu->rows));
    lcd12864_fill_rect(whole->canvas, (int16_t)(x + 1), whole->y, 1, whole->height);
    lcd12864_fill_rect(whole->canvas, x, (int16_t)(whole->y + above), SCROLL_BAR - 1, thumb);
}

void lcd12864_draw_menu(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t width,
                        const lcd12864_menu_t *menu) LCD12864_STACKED
{
    const uint8_t line_height = lcd12864_line_height(canvas);
    lcd12864_pen_t pen;
    row_t NEAR_LOCAL row;
    uint8_t ink;
    row.canvas = canvas;
    row.menu = menu;
    row.x = x;
    row.y = y;
    row.width = width;
    row.height = (uint8_t)SMALLER((uint16_t)((uint16_t)line_height * menu->rows), 0xFFu);
    if (!lcd12864_is_visible(canvas, x, y, width, row.height)) {
        return;
    }
    lcd12864_save_pen(canvas, &pen);
    lcd12864_set_opaque(canvas, 0);
    lcd12864_widget_blank(canvas, x, y, width, row.height);
    if (menu->count > menu->rows && width > SCROLL_BAR) {
        draw_scroll_bar(&row);
        row.width = (uint8_t)(width - SCROLL_BAR);
    }
    lcd12864_narrow_clip(canvas, x, y, row.width, row.height);
    ink = lcd12864_get_color(canvas);
    row.height = line_height;
    /* The clip ends the rows; no canvas is higher than LCD12864_WIDTH. */
    for (row.index = menu->top; row.index < menu->count && row.y < LCD12864_WIDTH; row.index++) {
        if (lcd12864_is_visible(canvas, x, row.y, row.width, line_height)) {
            draw_row(&row);
            lcd12864_set_color(canvas, ink);
        }
        row.y = (int16_t)(row.y + line_height);
    }
    lcd12864_restore_pen(canvas, &pen);
}
