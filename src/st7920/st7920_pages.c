#include "st7920_internal.h"

/* The second page must lose its noise before it is seen or drawn on. */
static void clean_pages(lcd12864_t *lcd)
{
    if ((PAGE_OFFSET || LCD->scroll) && !(LCD->flags & PAGE_1_CLEAN)) {
        LCD->flags |= PAGE_1_CLEAN;
        lcd12864_st7920_enter(LCD, EXTENDED);
        lcd12864_st7920_blank_page(LCD, ON_PAGE_1);
    }
}

lcd12864_status_t lcd12864_st7920_draw_page(lcd12864_t *lcd, uint8_t page) LCD12864_STACKED
{
    if (page > 1) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_settle(LCD);
    LCD->flags = (uint8_t)((LCD->flags & ~ON_PAGE_1) | (page ? ON_PAGE_1 : 0));
    clean_pages(LCD);
    return lcd12864_finish(LCD);
}

lcd12864_status_t lcd12864_st7920_scroll(lcd12864_t *lcd, uint8_t rows) LCD12864_STACKED
{
    if (rows >= LCD12864_HEIGHT) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_settle(LCD);
    LCD->scroll = rows;
    clean_pages(LCD);
    return lcd12864_st7920_send_scroll(LCD);
}

lcd12864_status_t lcd12864_st7920_show_page(lcd12864_t *lcd, uint8_t page) LCD12864_STACKED
{
    if (page > 1) {
        return LCD12864_ERROR_ARGUMENT;
    }
    return lcd12864_st7920_scroll(LCD, page ? HALF_HEIGHT : 0);
}
