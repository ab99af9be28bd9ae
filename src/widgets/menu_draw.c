#include "widget.h"

#define PADDING 2
#define SCROLL_BAR 4 /* with its gap */
#define SHORTEST_THUMB 3
#define TICK_BOX 7
#define MOST_DECIMALS 5

#if defined(__AVR__)
#define TEXT_WIDTH \
    (row->menu->in_flash ? lcd12864_text_width_flash : lcd12864_text_width)(row->canvas, row->text)
#define DRAW_TEXT (row->menu->in_flash ? lcd12864_draw_text_flash : lcd12864_draw_text)
#else
#define TEXT_WIDTH lcd12864_text_width(row->canvas, row->text)
#define DRAW_TEXT lcd12864_draw_text
#endif

#define SHOWS_NOTHING 0
#define SHOWS_TEXT 1
#define SHOWS_BOX 2
#define SHOWS_TICKED_BOX 3

/* An 8052 has about 100 bytes of stack. So the steps below share this in place of arguments, follow
 * each other in place of nesting, and have finished with the item before any text is drawn. */
typedef struct {
    lcd12864_canvas_t *canvas;
    const lcd12864_menu_t *menu;
    const char *text; /* the label; then the unit or the name */
    int16_t x;
    int16_t y;
    uint8_t width;
    uint8_t height;
    uint8_t index;
    uint8_t room; /* for the value, at the end */
    char digits[sizeof "-0.32768"];
} row_t;
typedef row_t LCD12864_NEAR *row_pointer_t;

#define BASELINE ((int16_t)(row->y + lcd12864_text_ascent(row->canvas)))

static void swap_colors(lcd12864_canvas_t *canvas)
{
    lcd12864_set_color(canvas, OPPOSITE(lcd12864_get_color(canvas)));
}

static uint8_t is_selected(row_pointer_t row, uint8_t editing) LCD12864_STACKED
{
    return row->index == row->menu->selected && row->menu->editing == editing;
}

/* 0 after the last item. */
static uint8_t fetch_label(row_pointer_t row) LCD12864_STACKED
{
    const lcd12864_menu_t *const menu = row->menu;
    if (row->index >= menu->count) {
        return 0;
    }
    row->text = MENU_READ(const char *, menu->items[row->index].label);
    return 1;
}

static uint8_t fetch_value(row_pointer_t row) LCD12864_STACKED
{
    const lcd12864_menu_t *const menu = row->menu;
    const lcd12864_menu_item_t *const item = &menu->items[row->index];
    int16_t value;
    if (!MENU_READ(int16_t *, item->value)) {
        return SHOWS_NOTHING;
    }
    value = (int16_t)(is_selected(row, 1) ? menu->draft : *MENU_READ(int16_t *, item->value));
    if (IS_SWITCH(item)) {
        return value ? SHOWS_TICKED_BOX : SHOWS_BOX;
    }
    /* An index that has no name shows as a number. */
    if (MENU_READ(const char *const *, item->names) && value >= 0 &&
        value <= MENU_READ(int16_t, item->maximum)) {
        row->text = MENU_READ(const char *, MENU_READ(const char *const *, item->names)[value]);
        row->digits[0] = '\0';
    } else {
        const uint8_t decimals = MENU_READ(uint8_t, item->decimals);
        row->text = MENU_READ(const char *, item->unit);
        (void)lcd12864_format_number(row->digits, value, SMALLER(decimals, MOST_DECIMALS), 0);
    }
    return SHOWS_TEXT;
}

/* Blanks the end of the row, where a long label may be, for a value this wide. */
static void make_room(row_pointer_t row, uint16_t width) LCD12864_STACKED
{
    row->room =
        (uint8_t)(width < row->width && row->width - width > 2 * PADDING ? width + 2 * PADDING
                                                                         : row->width);
    if (is_selected(row, 1)) {
        swap_colors(row->canvas);
    }
    lcd12864_widget_blank(row->canvas, (int16_t)(row->x + row->width - row->room), row->y,
                          row->room, row->height);
}
#define VALUE_X ((int16_t)(row->x + row->width - row->room + PADDING))

static void draw_label(row_pointer_t row) LCD12864_STACKED
{
    if (is_selected(row, 0)) {
        lcd12864_fill_rect(row->canvas, row->x, row->y, row->width, row->height);
        swap_colors(row->canvas);
    }
    (void)DRAW_TEXT(row->canvas, (int16_t)(row->x + PADDING), BASELINE, row->text);
}

static void draw_tick_box(row_pointer_t row, uint8_t ticked) LCD12864_STACKED
{
    const uint8_t side = SMALLER(row->height, TICK_BOX);
    const int16_t y = (int16_t)(row->y + ((row->height - side) >> 1));
    make_room(row, side);
    lcd12864_draw_rect(row->canvas, VALUE_X, y, side, side);
    if (ticked) {
        lcd12864_fill_rect(row->canvas, (int16_t)(VALUE_X + 2), (int16_t)(y + 2),
                           (int16_t)(side - 4), (int16_t)(side - 4));
    }
}

static uint16_t value_width(row_pointer_t row) LCD12864_STACKED
{
    const uint16_t width = (uint16_t)lcd12864_text_width(row->canvas, row->digits);
    return (uint16_t)(row->text ? width + (uint16_t)TEXT_WIDTH : width);
}

static void draw_value(row_pointer_t row) LCD12864_STACKED
{
    const int16_t x = lcd12864_draw_text(row->canvas, VALUE_X, BASELINE, row->digits);
    if (row->text) {
        (void)DRAW_TEXT(row->canvas, x, BASELINE, row->text);
    }
}

/* Makes `row` as high as all the rows. */
static void cover_all_rows(row_pointer_t row) LCD12864_STACKED
{
    const uint16_t height =
        (uint16_t)((uint16_t)lcd12864_line_height(row->canvas) * row->menu->rows);
    row->height = (uint8_t)SMALLER(height, 0xFFu);
    row->index = row->menu->top;
}

/* Takes the last columns from all the rows. */
static void draw_scroll_bar(row_pointer_t row) LCD12864_STACKED
{
    const uint8_t count = row->menu->count;
    const uint8_t rows = row->menu->rows;
    uint8_t thumb;
    uint8_t above;
    if (count <= rows || row->width <= SCROLL_BAR) {
        return;
    }
    thumb = (uint8_t)lcd12864_widget_share(row->height, rows, count);
    if (thumb < SHORTEST_THUMB) {
        thumb = SMALLER(SHORTEST_THUMB, row->height);
    }
    above = (uint8_t)lcd12864_widget_share((uint8_t)(row->height - thumb), row->index,
                                           (uint8_t)(count - rows));
    row->width = (uint8_t)(row->width - SCROLL_BAR);
    lcd12864_fill_rect(row->canvas, (int16_t)(row->x + row->width + 2), row->y, 1, row->height);
    lcd12864_fill_rect(row->canvas, (int16_t)(row->x + row->width + 1), (int16_t)(row->y + above),
                       SCROLL_BAR - 1, thumb);
}

static uint8_t is_visible(row_pointer_t row) LCD12864_STACKED
{
    return lcd12864_is_visible(row->canvas, row->x, row->y, row->width, row->height);
}

static void clip_to_rows(row_pointer_t row) LCD12864_STACKED
{
    lcd12864_narrow_clip(row->canvas, row->x, row->y, row->width, row->height);
    row->height = lcd12864_line_height(row->canvas);
}

void lcd12864_draw_menu(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t width,
                        const lcd12864_menu_t *menu) LCD12864_STACKED
{
    lcd12864_pen_t pen;
    row_t NEAR_LOCAL row;
    row.canvas = canvas;
    row.menu = menu;
    row.x = x;
    row.y = y;
    row.width = width;
    cover_all_rows(&row);
    if (!is_visible(&row)) {
        return;
    }
    lcd12864_save_pen(canvas, &pen);
    lcd12864_set_opaque(canvas, 0);
    lcd12864_widget_blank(canvas, x, y, width, row.height);
    draw_scroll_bar(&row);
    clip_to_rows(&row);
    /* The clip ends the rows; no canvas is higher than LCD12864_WIDTH. */
    for (; row.y < LCD12864_WIDTH && fetch_label(&row); row.index++) {
        if (is_visible(&row)) {
            const uint8_t ink = lcd12864_get_color(canvas);
            uint8_t shows;
            draw_label(&row);
            shows = fetch_value(&row);
            if (shows == SHOWS_TEXT) {
                make_room(&row, value_width(&row));
                draw_value(&row);
            } else if (shows != SHOWS_NOTHING) {
                draw_tick_box(&row, shows == SHOWS_TICKED_BOX);
            }
            lcd12864_set_color(canvas, ink);
        }
        row.y = (int16_t)(row.y + row.height);
    }
    lcd12864_restore_pen(canvas, &pen);
}
