#include "st7920_internal.h"

static NEVER_INLINE void address(lcd12864_t *lcd, uint8_t word, uint8_t row)
{
    lcd12864_st7920_send(LCD, GDRAM_ADDRESS | row);
    lcd12864_st7920_send(LCD, GDRAM_ADDRESS | word);
}

void lcd12864_st7920_seek_graphics(lcd12864_t *lcd, uint8_t word, uint8_t y)
{
    /* The bottom half of the glass is the right half of the RAM. */
    if (y & HALF_HEIGHT) {
        word |= ROW_BYTES / 2;
    }
    address(LCD, word, (uint8_t)((y & (HALF_HEIGHT - 1)) | PAGE_OFFSET));
}

void lcd12864_st7920_blank_page(lcd12864_t *lcd, uint8_t row)
{
    do {
        uint8_t count = 2 * ROW_BYTES;
        address(LCD, 0, row);
        do {
            BUS_PUT(LCD12864_BUS_DATA, 0);
        } while (--count);
    } while (++row & (HALF_HEIGHT - 1));
}

void lcd12864_st7920_enter_graphics(lcd12864_t *lcd)
{
    lcd12864_st7920_enter(LCD, EXTENDED);
    if (!(LCD->flags & PAGE_0_CLEAN)) {
        LCD->flags |= PAGE_0_CLEAN;
        lcd12864_st7920_blank_page(LCD, 0);
    }
    if (!(LCD->flags & GRAPHICS_HIDDEN) && !(LCD->function_set & GRAPHICS_ON)) {
        LCD->function_set |= GRAPHICS_ON;
        lcd12864_st7920_send(LCD, LCD->function_set);
    }
}
