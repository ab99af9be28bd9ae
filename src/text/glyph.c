#include "font.h"

/* Fonts are read in the order that they are stored, which is what 8-bit chips do best. */
#if defined(AVR_ASSEMBLY)
static ALWAYS_INLINE uint8_t next_byte(flash_pointer_t *at)
{
    uint8_t byte;
    __asm__("lpm %0, Z+" : "=r"(byte), "+z"(*at));
    return byte;
}
#define NEXT_BYTE(at) next_byte(&(at))
#else
#define NEXT_BYTE(at) FLASH_BYTE((at)++)
#endif

#define NOT_LISTED 0xFFFFu

static NEVER_INLINE uint16_t search(flash_pointer_t list, uint16_t high, uint16_t character)
{
    uint16_t low = 0;
    while (low != high) {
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
#if defined(LCD12864_MCS51) || (defined(__SIZEOF_SIZE_T__) && __SIZEOF_SIZE_T__ == 2)
#define BODY_OFFSET(group) FLASH_WORD((group) + GROUP_BODY)
#else
#define BODY_OFFSET(group) \
    (FLASH_WORD((group) + GROUP_BODY) | (uint32_t)FLASH_WORD((group) + GROUP_BODY + 2) << 16)
#endif

/* Gives the job the font's height and ascent, and its glyph or else the box's width. */
static uint8_t find_glyph(flash_pointer_t font, lcd12864_canvas_t *canvas)
{
    flash_pointer_t group = font + FONT_HEIGHT;
    uint8_t groups;
    USE_BASE_REGISTER(canvas);
    CANVAS->height = NEXT_BYTE(group);
    CANVAS->ascent = NEXT_BYTE(group);
    CANVAS->width = NEXT_BYTE(group);
    groups = NEXT_BYTE(group);
    for (group++; groups; groups--, group += GROUP_SIZE) {
        uint16_t index = (uint16_t)(CANVAS->character - FLASH_WORD(group + GROUP_LOWEST));
        const uint16_t count = FLASH_WORD(group + GROUP_COUNT);
        flash_pointer_t glyph = font + BODY_OFFSET(group);
        const uint8_t flags = FLASH_BYTE(group + GROUP_FLAGS);
        uint8_t width;
        uint8_t pitch;
        uint16_t size;
        if (flags & GROUP_LISTED) {
            index = search(glyph, count, CANVAS->character);
            glyph += (size_t)count * 2u;
        }
        if (index >= count) {
            continue;
        }
        width = FLASH_BYTE(group + GROUP_WIDTH);
        pitch = (uint8_t)(width + 7) >> 3;
        CANVAS->source.pitch = pitch;
        size = (uint16_t)(pitch * (uint8_t)CANVAS->height);
        if (flags & GROUP_PROPORTIONAL) {
            size++;
        }
        glyph += (size_t)index * size;
        if (flags & GROUP_PROPORTIONAL) {
            width = NEXT_BYTE(glyph);
        }
        CANVAS->width = width;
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
    if (!find_glyph(CANVAS->pen.font, CANVAS) &&
        !(CANVAS->pen.fallback && find_glyph(CANVAS->pen.fallback, CANVAS))) {
        /* The box has the first font's size. */
        (void)find_glyph(CANVAS->pen.font, CANVAS);
        CANVAS->source.bytes = NULL;
        if (CANVAS->pen.external) {
            CANVAS->pen.external->find(CANVAS);
        }
    }
    return text;
}
