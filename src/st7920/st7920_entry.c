#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_entry_mode(lcd12864_t *lcd, uint8_t flags) LCD12864_STACKED
{
    if (flags >= ENTRY_MODE) {
        return LCD12864_ERROR_ARGUMENT;
    }
    LCD->flags &= (uint8_t) ~(ENTRY_BACKWARD | ENTRY_SHIFTS);
    if (!(flags & LCD12864_ST7920_FORWARD)) {
        LCD->flags |= ENTRY_BACKWARD;
    }
    if (flags & LCD12864_ST7920_SHIFT_TEXT) {
        LCD->flags |= ENTRY_SHIFTS;
    }
    return LCD12864_OK;
}

lcd12864_status_t lcd12864_st7920_write_text(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                             const uint8_t *bytes, uint8_t count) LCD12864_STACKED
{
    if ((column & 1) || !IS_TEXT_PLACE(column, line)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_st7920_enter(LCD, BASIC);
    lcd12864_st7920_send(
        LCD, (uint8_t)(ENTRY_MODE | ((LCD->flags & ENTRY_BACKWARD) ? 0 : LCD12864_ST7920_FORWARD) |
                       ((LCD->flags & ENTRY_SHIFTS) ? LCD12864_ST7920_SHIFT_TEXT : 0)));
    lcd12864_st7920_send(LCD, (uint8_t)(DDRAM_ADDRESS | TEXT_ADDRESS(column, line) >> 1));
    LCD->flags |= TEXT_USED;
    LCD->text_address = NO_TEXT_ADDRESS;
    if (count) {
        BUS_WRITE(LCD12864_BUS_DATA, bytes, count);
    }
    /* Every other call counts on running forwards. */
    return lcd12864_st7920_instruct(LCD, BASIC, ENTRY_MODE | LCD12864_ST7920_FORWARD);
}
