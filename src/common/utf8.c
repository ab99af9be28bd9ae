#include "internal.h"

lcd12864_text_t lcd12864_next_utf8(lcd12864_text_t text, uint16_t *character)
{
    uint8_t lead = TEXT_BYTE(text);
    uint16_t value = lead & 0x1F;
    uint8_t byte;
    /* Each continuation byte uses up one of the lead's ones, so 110xxxxx must be left at the end.
     */
    uint8_t valid = lead >= 0xC2 && lead < 0xF0;
    for (text++; IS_CONTINUATION(byte = TEXT_BYTE(text)); text++) {
        /* A second continuation after E0H 80H-9FH spells a character that has a shorter form. */
        if (!(lead & 0x40) || (lead == 0xC0 && value < 0x20)) {
            valid = 0;
        }
        lead = (uint8_t)(lead << 1);
        value = (uint16_t)(value << 6 | (byte & 0x3F));
    }
    *character = valid && !(lead & 0x40) ? value : NO_CHARACTER;
    return text;
}
