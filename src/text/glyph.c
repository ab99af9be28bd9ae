#include "font.h"

#define NOT_LISTED 0xFFFFu

static uint16_t search(flash_pointer_t list, uint16_t high, uint16_t character)
{
    uint16_t low = 0;
    while (low < high) {
        const uint16_t middle = (uint16_t)(low + ((uint16_t)(high - low) >> 1));
        const uint16_t listed = FLASH_WORD(list + (size_t)middle * 2u);
        if (listed == character) {
            return middle;
        }
        if (listed < character) {
            low = (uint16_t)(middle + 1);
        } else {
            high = middle;
        }
    }
    return NOT_LISTED;
}

/* Where size_t has 16 bits, so has the offset of any font that fits in memory. */
static flash_pointer_t body_of(flash_pointer_t font, flash_pointer_t group)
{
#if defined(LCD12864_MCS51) || (defined(__SIZEOF_SIZE_T__) && __SIZEOF_SIZE_T__ == 2)
    return font + FLASH_WORD(group + GROUP_BODY);
#else
    return font +
           (FLASH_WORD(group + GROUP_BODY) | (uint32_t)FLASH_WORD(group + GROUP_BODY + 2) << 16);
#endif
}

static uint8_t find_glyph(lcd12864_canvas_t *canvas, flash_pointer_t font)
{
    flash_pointer_t group = font + FONT_HEADER_SIZE;
    uint8_t groups;
    for (groups = FLASH_BYTE(font + FONT_GROUPS); groups; groups--, group += GROUP_SIZE) {
        uint16_t index = FLASH_WORD(group + GROUP_LOWEST);
        flash_pointer_t glyph;
        uint16_t size;
        uint8_t flags;
        uint8_t width;
        if (CANVAS->character < index || CANVAS->character > FLASH_WORD(group + GROUP_HIGHEST)) {
            continue;
        }
        index = (uint16_t)(CANVAS->character - index);
        glyph = body_of(font, group);
        flags = FLASH_BYTE(group + GROUP_FLAGS);
        if (flags & GROUP_LISTED) {
            size = FLASH_WORD(group + GROUP_COUNT);
            index = search(glyph, size, CANVAS->character);
            if (index == NOT_LISTED) {
                continue;
            }
            glyph += (size_t)size * 2u;
        }
        width = FLASH_BYTE(group + GROUP_WIDTH);
        CANVAS->source.pitch = (uint8_t)(width + 7) >> 3;
        CANVAS->height = FLASH_BYTE(font + FONT_HEIGHT);
        size = (uint16_t)((uint8_t)CANVAS->source.pitch * (uint8_t)CANVAS->height);
        if (flags & GROUP_PROPORTIONAL) {
            size++;
        }
        glyph += (size_t)index * size;
        if (flags & GROUP_PROPORTIONAL) {
            width = FLASH_BYTE(glyph++);
        }
        CANVAS->width = width;
        CANVAS->ascent = FLASH_BYTE(font + FONT_ASCENT);
        CANVAS->source.bytes = glyph;
        CANVAS->source.flags = LCD12864_ROWS | LCD12864_IN_FLASH;
        return 1;
    }
    return 0;
}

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
    LCD12864_STACKED
{
    uint8_t byte = TEXT_BYTE(text);
    CANVAS->character = byte;
    if (byte < 0x80) {
        text++;
    } else if (lcd12864_font_codes(CANVAS) < CODES_GB2312) {
        CANVAS->character = lcd12864_decode_utf8(text);
        text = lcd12864_skip_utf8(text);
    } else {
        text++;
        byte = TEXT_BYTE(text);
        /* A lead byte with no trail byte must not swallow what follows. */
        if (byte >= 0x40) {
            CANVAS->character = (uint16_t)(CANVAS->character << 8 | byte);
            text++;
        }
    }
    if (find_glyph(CANVAS, CANVAS->pen.font) ||
        (CANVAS->pen.fallback && find_glyph(CANVAS, CANVAS->pen.fallback))) {
        return text;
    }
    CANVAS->source.bytes = NULL;
    CANVAS->width = FLASH_BYTE(CANVAS->pen.font + FONT_BOX_WIDTH);
    CANVAS->height = FLASH_BYTE(CANVAS->pen.font + FONT_HEIGHT);
    CANVAS->ascent = FLASH_BYTE(CANVAS->pen.font + FONT_ASCENT);
    if (CANVAS->pen.external) {
        CANVAS->pen.external->find(CANVAS);
    }
    return text;
}
