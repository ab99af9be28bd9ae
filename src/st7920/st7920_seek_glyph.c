#include "st7920_internal.h"

void lcd12864_st7920_seek_glyph(lcd12864_t *lcd, uint8_t glyph)
{
    lcd12864_st7920_enter(LCD, EXTENDED);
    lcd12864_st7920_send(LCD, SELECT_CGRAM);
    lcd12864_st7920_enter(LCD, BASIC);
    lcd12864_st7920_send(LCD, (uint8_t)(CGRAM_ADDRESS | glyph << 4));
}
