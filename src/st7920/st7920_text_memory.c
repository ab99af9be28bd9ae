#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_set_text_memory(lcd12864_t *lcd,
                                                  lcd12864_st7920_text_memory_t *memory)
    LCD12864_STACKED
{
    LCD->text_memory = (uint8_t *)memory;
    return lcd12864_st7920_clear_text(LCD);
}
