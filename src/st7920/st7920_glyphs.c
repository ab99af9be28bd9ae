#include "st7920_internal.h"

#define GLYPH_SIZE 16

lcd12864_status_t lcd12864_st7920_define_glyph(lcd12864_t *lcd, uint8_t glyph,
                                               const lcd12864_bitmap_t *bitmap) LCD12864_STACKED
{
    if (glyph >= GLYPHS || bitmap->width != GLYPH_SIZE || bitmap->height != GLYPH_SIZE ||
        (bitmap->flags & LCD12864_PAGES)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_st7920_seek_glyph(LCD, glyph);
    BUS_WRITE(LCD12864_BUS_DATA | (bitmap->flags & LCD12864_IN_FLASH), bitmap->bytes, GLYPH_BYTES);
    return lcd12864_st7920_send_scroll(LCD);
}

lcd12864_status_t lcd12864_st7920_print_glyph(lcd12864_t *lcd, uint8_t column, uint8_t line,
                                              uint8_t glyph) LCD12864_STACKED
{
    if (glyph >= GLYPHS || (column & 1) || !IS_TEXT_PLACE(column, line)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_st7920_seek_text(LCD, TEXT_ADDRESS(column, line));
    lcd12864_st7920_put_text(LCD, 0);
    lcd12864_st7920_put_text(LCD, (uint8_t)(glyph << 1));
    return lcd12864_finish(LCD);
}
