#include "st7920_internal.h"

uint8_t lcd12864_st7920_line_address(lcd12864_t *lcd, uint8_t line)
{
    uint8_t address = (uint8_t)(PAGE_OFFSET << 1);
    if (line & 1) {
        address |= 0x20;
    }
    if (line & 2) {
        address |= 0x10;
    }
    return address;
}

void lcd12864_st7920_seek_text(lcd12864_t *lcd, uint8_t address)
{
    lcd12864_st7920_enter(LCD, BASIC);
    LCD->flags |= TEXT_USED;
    LCD->text_address = address & 0x7E;
    lcd12864_st7920_send(LCD, (uint8_t)(DDRAM_ADDRESS | LCD->text_address >> 1));
}

void lcd12864_st7920_put_text(lcd12864_t *lcd, uint8_t byte)
{
    if (!(LCD->text_address & 1)) {
        LCD->left_half = byte;
        if (LCD->text_memory) {
            LCD->text_memory[LCD->text_address >> 1] = byte;
        }
    }
    LCD->text_address++;
    BUS_PUT(LCD12864_BUS_DATA, byte);
}
