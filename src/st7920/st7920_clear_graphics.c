#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_clear_graphics(lcd12864_t *lcd)
{
    lcd12864_st7920_enter(LCD, EXTENDED);
    LCD->flags |= PAGE_OFFSET ? PAGE_1_CLEAN : PAGE_0_CLEAN;
    lcd12864_st7920_blank_page(LCD, PAGE_OFFSET);
    return lcd12864_finish(LCD);
}
