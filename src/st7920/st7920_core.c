#include "st7920_internal.h"

void lcd12864_st7920_send(lcd12864_t *lcd, uint8_t instruction)
{
    BUS_PUT(BUS_INSTRUCTION, instruction);
}

NEVER_INLINE void lcd12864_st7920_enter(lcd12864_t *lcd, uint8_t set)
{
    uint8_t change;
    lcd12864_settle(LCD);
    change = (LCD->function_set ^ set) & (EXTENDED | FUNCTION_SET_UNSURE);
    if (change) {
        LCD->function_set ^= change;
        change = LCD->function_set;
        if (!set) {
            /* The chip keeps G through the basic set, whose function set has no such bit. */
            change &= (uint8_t)~GRAPHICS_ON;
        }
        lcd12864_st7920_send(LCD, change);
    }
}
