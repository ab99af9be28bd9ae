#include "st7920_internal.h"

#define CLEAR_US 1900 /* with the slowest oscillator */
#define VERY_SLOW_CLEAR_US 10000

lcd12864_status_t lcd12864_st7920_clear_text(lcd12864_t *lcd)
{
    uint8_t cell;
    lcd12864_st7920_enter(LCD, BASIC);
    lcd12864_st7920_send(LCD, CLEAR);
    BUS_WAIT_US((LCD->settings & VERY_SLOW) ? VERY_SLOW_CLEAR_US : CLEAR_US);
    LCD->flags &= (uint8_t)~TEXT_USED;
    LCD->text_address = NO_TEXT_ADDRESS;
    for (cell = 0; LCD->text_memory && cell < sizeof(lcd12864_st7920_text_memory_t); cell++) {
        LCD->text_memory[cell] = ' ';
    }
    return lcd12864_finish(LCD);
}
