#include "widget.h"

void lcd12864_menu_init_flash(lcd12864_menu_t *menu, const lcd12864_menu_item_t *items,
                              uint8_t count, uint8_t rows) LCD12864_STACKED
{
    lcd12864_menu_init(menu, items, count, rows);
    menu->in_flash = 1;
}
