#include "font.h"

uint8_t lcd12864_font_codes(lcd12864_canvas_t *canvas)
{
    uint8_t codes = FLASH_BYTE(CANVAS->pen.font + FONT_CODES);
    if (codes == CODES_ASCII && CANVAS->pen.fallback) {
        codes = FLASH_BYTE(CANVAS->pen.fallback + FONT_CODES);
    }
    if (codes == CODES_ASCII && CANVAS->pen.external) {
        codes = CANVAS->pen.external->header[FONT_CODES];
    }
    return codes;
}

lcd12864_text_t lcd12864_next_glyph(lcd12864_canvas_t *canvas, lcd12864_text_t text)
{
    uint8_t byte = TEXT_BYTE(text);
    USE_BASE_REGISTER(canvas);
    if ((byte & 0x80) && lcd12864_font_codes(CANVAS) < CODES_GB2312) {
        text = lcd12864_next_utf8(text, &CANVAS->character);
    } else {
        CANVAS->character = byte;
        text++;
        /* A lead byte with no trail byte must not swallow what follows. */
        if ((byte & 0x80) && (byte = TEXT_BYTE(text)) >= 0x40) {
            CANVAS->character = (uint16_t)(CANVAS->character << 8 | byte);
            text++;
        }
    }
    lcd12864_look_up(CANVAS);
    return text;
}
