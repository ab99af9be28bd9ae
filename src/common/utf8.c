#include "internal.h"

#define IS_CONTINUATION(byte) (((byte)&0xC0) == 0x80)

uint16_t lcd12864_decode_utf8(lcd12864_text_t text)
{
    const uint8_t lead = TEXT_BYTE(text);
    uint8_t byte = TEXT_BYTE(text + 1);
    uint16_t character;
    if (lead < 0xC2 || lead > 0xEF || !IS_CONTINUATION(byte)) {
        return NO_CHARACTER;
    }
    character = (uint16_t)((uint8_t)(lead & 0x1F) * 64u | (byte & 0x3Fu));
    if (lead < 0xE0) {
        return character;
    }
    byte = TEXT_BYTE(text + 2);
    if (character < 0x20 || !IS_CONTINUATION(byte)) {
        return NO_CHARACTER;
    }
    return (uint16_t)(character * 64u | (byte & 0x3Fu));
}

lcd12864_text_t lcd12864_skip_utf8(lcd12864_text_t text)
{
    do {
        text++;
    } while (IS_CONTINUATION(TEXT_BYTE(text)));
    return text;
}
