#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_clear_graphics(lcd12864_t *lcd)
{
    lcd12864_st7920_enter_for_ram(LCD, EXTENDED);
    LCD->flags = (uint8_t)(PAGE_OFFSET ? LCD->flags & ~PAGE_1_DUE : LCD->flags | PAGE_0_CLEAN);
    lcd12864_st7920_blank_page(LCD, PAGE_OFFSET);
    return lcd12864_finish(LCD);
}
