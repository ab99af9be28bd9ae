#include "st7920_internal.h"

#define FIRST_HALF_WIDTH 0x02
#define FIRST_LEAD 0xA1
#define LAST_LEAD 0xF7
#define FIRST_TRAIL 0x40
#define IS_HALF_WIDTH(byte) ((uint8_t)((byte)-FIRST_HALF_WIDTH) < 0x80 - FIRST_HALF_WIDTH)

/* The left half of a cell, or a space if it cannot be known; the counter is left at that cell. */
static uint8_t look_at_cell(lcd12864_t *lcd, uint8_t address)
{
    uint8_t byte = ' ';
    address >>= 1;
    if (LCD->text_memory) {
        byte = LCD->text_memory[address];
    } else if (WIRING & LCD12864_WIRING_RW) {
        lcd12864_st7920_seek_text(LCD, (uint8_t)(address << 1));
        (void)BUS_READ(LCD12864_BUS_DATA);
        byte = BUS_READ(LCD12864_BUS_DATA);
        (void)BUS_READ(LCD12864_BUS_DATA); /* RAM is accessed in whole words */
    } else if ((uint8_t)(LCD->text_address - 1) >> 1 == address) {
        byte = LCD->left_half;
    }
    lcd12864_st7920_seek_text(LCD, (uint8_t)(address << 1));
    return byte;
}

lcd12864_status_t lcd12864_st7920_print_text(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                             lcd12864_text_t text) LCD12864_STACKED
{
    lcd12864_status_t result = LCD12864_OK;
    uint8_t line_end;
    uint8_t lead;
    uint8_t byte;
    if (!IS_TEXT_PLACE(column, line)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    line_end = (uint8_t)(TEXT_ADDRESS(0, line) + LCD12864_ST7920_COLUMNS);
    column = (uint8_t)(column + line_end - LCD12864_ST7920_COLUMNS);
    if (!TEXT_BYTE(text)) {
        return LCD12864_OK;
    }
    if (column & 1) {
        byte = look_at_cell(LCD, column);
        lcd12864_st7920_put_text(LCD, IS_HALF_WIDTH(byte) ? byte : ' ');
    } else {
        lcd12864_st7920_seek_text(LCD, column);
    }
    do {
        lead = 0;
        byte = TEXT_BYTE(text);
        if (byte >= 0x80 && LCD->translate) {
            const uint16_t rom_code = LCD->translate(LCD, text);
            lead = (uint8_t)(rom_code >> 8);
            byte = (uint8_t)rom_code;
            while ((TEXT_BYTE(text + 1) & 0xC0) == 0x80) {
                text++;
            }
        } else if (byte >= 0x80 && TEXT_BYTE(text + 1) >= FIRST_TRAIL) {
            lead = byte;
            text++;
            byte = TEXT_BYTE(text);
        }
        text++;
        if (lead ? lead < FIRST_LEAD || lead > LAST_LEAD : !IS_HALF_WIDTH(byte)) {
            result = LCD12864_ERROR_CHARACTER;
            lead = 0;
            byte = '?';
        }
        if (lead) {
            if (column & 1) {
                lcd12864_st7920_put_text(LCD, ' ');
                if (++column == line_end) {
                    break;
                }
            }
        } else if (!(column & 1) && !TEXT_BYTE(text) && !IS_HALF_WIDTH(look_at_cell(LCD, column))) {
            /* The text ends on the left half of an old wide character: blank its right half. */
            lead = byte;
            byte = ' ';
        }
        if (lead) {
            lcd12864_st7920_put_text(LCD, lead);
        }
        lcd12864_st7920_put_text(LCD, byte);
        column = LCD->text_address;
    } while (column != line_end && TEXT_BYTE(text));
    byte = lcd12864_finish(LCD);
    return byte != LCD12864_OK ? byte : result;
}
