#include "st7920_internal.h"

#define GLYPH_SIZE 16

lcd12864_status_t lcd12864_st7920_define_glyph(lcd12864_t *lcd, uint8_t glyph,
                                               const lcd12864_bitmap_t *bitmap) LCD12864_STACKED
{
    lcd12864_source_t source;
    uint8_t i;
    if (glyph >= GLYPHS || bitmap->width != GLYPH_SIZE || bitmap->height != GLYPH_SIZE) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_source_of(&source, bitmap);
    lcd12864_st7920_seek_glyph(LCD, glyph);
    for (i = 0; i < GLYPH_BYTES; i++) {
        BUS_PUT(LCD12864_BUS_DATA,
                lcd12864_gather(&source, (i & 1) ? 8 : 0, i >> 1, 8, GATHER_ACROSS));
    }
    return lcd12864_st7920_instruct(LCD, EXTENDED, SELECT_SCROLL);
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
