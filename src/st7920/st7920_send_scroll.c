#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_send_scroll(lcd12864_t *lcd)
{
    lcd12864_st7920_enter(LCD, EXTENDED);
    lcd12864_st7920_send(LCD, SELECT_SCROLL);
    lcd12864_st7920_send(LCD, SCROLL_ADDRESS | LCD->scroll);
    return lcd12864_finish(LCD);
}
