#include "st7920_internal.h"

lcd12864_status_t lcd12864_st7920_read_status(lcd12864_t *lcd, uint8_t *status) LCD12864_STACKED
{
    if (!(WIRING & LCD12864_WIRING_RW)) {
        return LCD12864_ERROR_WRITE_ONLY;
    }
    *status = BUS_READ(BUS_INSTRUCTION);
    return lcd12864_finish(LCD);
}

lcd12864_status_t lcd12864_st7920_read_text(lcd12864_t *lcd, uint8_t line, uint8_t *bytes)
    LCD12864_STACKED
{
    if (!(WIRING & LCD12864_WIRING_RW)) {
        return LCD12864_ERROR_WRITE_ONLY;
    }
    if (line >= LCD12864_ST7920_LINES) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_st7920_seek_text(LCD, TEXT_ADDRESS(0, line));
    lcd12864_read_run(LCD, LCD12864_BUS_DATA, bytes, LCD12864_ST7920_COLUMNS);
    return lcd12864_finish(LCD);
}

lcd12864_status_t lcd12864_st7920_read_glyph(lcd12864_t *lcd, uint8_t glyph, uint8_t *bytes)
    LCD12864_STACKED
{
    if (!(WIRING & LCD12864_WIRING_RW)) {
        return LCD12864_ERROR_WRITE_ONLY;
    }
    if (glyph >= GLYPHS) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_st7920_seek_glyph(LCD, glyph);
    lcd12864_read_run(LCD, LCD12864_BUS_DATA, bytes, GLYPH_BYTES);
    return lcd12864_st7920_send_scroll(LCD);
}
