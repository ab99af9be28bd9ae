#include "st7920_internal.h"

#define FIRST_LEAD 0xA1
#define LAST_LEAD 0xF7
#define FIRST_TRAIL 0x40

void lcd12864_st7920_put_code(lcd12864_t *lcd, uint16_t rom_code)
{
    const uint8_t lead = (uint8_t)(rom_code >> 8);
    uint8_t byte = (uint8_t)rom_code;
    if ((uint8_t)(lead - FIRST_LEAD) <= (uint8_t)(LAST_LEAD - FIRST_LEAD)) {
        if (LCD->text_address & 1) {
            lcd12864_st7920_put_text(LCD, ' ');
            if (AT_LINE_END) {
                return;
            }
        }
        lcd12864_st7920_put_text(LCD, lead);
    } else if (lead || !IS_HALF_WIDTH(byte)) {
        LCD->settings |= BAD_CHARACTER;
        byte = '?';
    }
    lcd12864_st7920_put_text(LCD, byte);
}

lcd12864_text_t lcd12864_st7920_put_character(lcd12864_t *lcd, lcd12864_text_t text)
{
    uint16_t rom_code = TEXT_BYTE(text);
    if ((uint8_t)rom_code & 0x80) {
        uint8_t trail;
        if (LCD->translate) {
            return TRANSLATE(text);
        }
        text++;
        trail = TEXT_BYTE(text);
        if (trail >= FIRST_TRAIL) {
            rom_code = (uint16_t)(rom_code << 8 | trail);
        } else {
            text--;
        }
    }
    text++;
    lcd12864_st7920_put_code(LCD, rom_code);
    return text;
}

lcd12864_status_t lcd12864_st7920_finish_text(lcd12864_t *lcd)
{
    lcd12864_status_t status = lcd12864_finish(LCD);
    if ((LCD->settings & BAD_CHARACTER) && status == LCD12864_OK) {
        status = LCD12864_ERROR_CHARACTER;
    }
    LCD->settings &= (uint8_t)~BAD_CHARACTER;
    return status;
}
