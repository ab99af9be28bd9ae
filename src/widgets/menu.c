#include "widget.h"

void lcd12864_menu_init(lcd12864_menu_t *menu, const lcd12864_menu_item_t *items, uint8_t count,
                        uint8_t rows) LCD12864_STACKED
{
    lcd12864_zero(menu, sizeof *menu);
    menu->items = items;
    menu->count = count;
    menu->rows = rows ? rows : 1;
}

void lcd12864_menu_select(lcd12864_menu_t *menu, uint8_t index) LCD12864_STACKED
{
    if (index >= menu->count) {
        index = (uint8_t)(menu->count ? menu->count - 1 : 0);
    }
    if (index < menu->top) {
        menu->top = index;
    } else if ((uint8_t)(index - menu->top) >= menu->rows) {
        menu->top = (uint8_t)(index - menu->rows + 1);
    }
    menu->selected = index;
    menu->editing = 0;
}

/* Brings the draft into the item's range, then moves it by a step if the key is UP or DOWN. Numbers
 * stop at their limits. Names go round, and DOWN is the next one, as in a list. */
static void adjust(lcd12864_menu_t *menu, const lcd12864_menu_item_t *item, uint8_t key)
    LCD12864_STACKED
{
    const int16_t minimum = MENU_READ(int16_t, item->minimum);
    const int16_t maximum = MENU_READ(int16_t, item->maximum);
    const uint16_t step = (uint16_t)MENU_READ(int16_t, item->step);
    int16_t draft = menu->draft;
    if (key == LCD12864_KEY_ENTER) {
        draft = (int16_t)(draft < minimum ? minimum : SMALLER(draft, maximum));
    } else {
        const uint8_t round = MENU_READ(const char *const *, item->names) != NULL;
        const uint8_t rising = (key == LCD12864_KEY_UP) != round;
        const uint16_t room =
            (uint16_t)(rising ? WRAP_SUBTRACT(maximum, draft) : WRAP_SUBTRACT(draft, minimum));
        if (room >= step) {
            draft = (int16_t)(rising ? WRAP_ADD(draft, step) : WRAP_SUBTRACT(draft, step));
        } else {
            draft = (int16_t)(rising != round ? maximum : minimum);
        }
    }
    menu->draft = draft;
}

static uint8_t enter(lcd12864_menu_t *menu, const lcd12864_menu_item_t *item) LCD12864_STACKED
{
    int16_t *const value = MENU_READ(int16_t *, item->value);
    if (!value) {
        return LCD12864_MENU_CHOSEN;
    }
    if (IS_SWITCH(item)) {
        *value = (int16_t)(*value == 0);
    } else if (menu->editing) {
        *value = menu->draft;
        menu->editing = 0;
    } else {
        menu->draft = *value;
        menu->editing = 1;
        adjust(menu, item, LCD12864_KEY_ENTER);
        return LCD12864_MENU_MOVED;
    }
    return LCD12864_MENU_STORED;
}

uint8_t lcd12864_menu_key(lcd12864_menu_t *menu, uint8_t key) LCD12864_STACKED
{
    uint8_t index = menu->selected;
    if (key == LCD12864_KEY_BACK) {
        if (!menu->editing) {
            return LCD12864_MENU_CLOSED;
        }
        menu->editing = 0;
    } else if (key == LCD12864_KEY_NONE || key > LCD12864_KEY_BACK || menu->count == 0) {
        return LCD12864_MENU_IDLE;
    } else if (key == LCD12864_KEY_ENTER) {
        return enter(menu, &menu->items[index]);
    } else if (menu->editing) {
        adjust(menu, &menu->items[index], key);
    } else {
        /* Up from the first is past the end, which selects the last. */
        if (key == LCD12864_KEY_UP) {
            index--;
        } else if (++index == menu->count) {
            index = 0;
        }
        lcd12864_menu_select(menu, index);
    }
    return LCD12864_MENU_MOVED;
}
