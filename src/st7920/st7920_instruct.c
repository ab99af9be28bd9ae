#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_instruct(lcd12864_t *lcd, uint8_t set, uint8_t instruction)
{
    lcd12864_st7920_enter(LCD, set);
    lcd12864_st7920_send(LCD, instruction);
    return lcd12864_finish(LCD);
}
