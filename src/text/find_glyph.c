#include "font.h"

#if !defined(AVR_ASSEMBLY)

#define NOT_LISTED 0xFFFFu

/* Where size_t has 16 bits, so has the offset of any font that fits in memory. */
#if defined(LCD12864_MCS51) || (defined(__SIZEOF_SIZE_T__) && __SIZEOF_SIZE_T__ == 2)
#define BODY_OFFSET(group) FLASH_WORD((group) + GROUP_BODY)
#else
#define BODY_OFFSET(group) \
    (FLASH_WORD((group) + GROUP_BODY) | (uint32_t)FLASH_WORD((group) + GROUP_BODY + 2) << 16)
#endif

/* The job's source is at a list of codes: finds the character in it, and moves past it. */
static uint16_t search(uint16_t high, lcd12864_canvas_t *canvas)
{
    const flash_pointer_t list = (flash_pointer_t)CANVAS->source.bytes;
    uint16_t low = 0;
    CANVAS->source.bytes += (size_t)high * 2u;
    while (low != high) {
        const uint16_t middle = (uint16_t)(low + ((uint16_t)(high - low) >> 1));
        const uint16_t listed = FLASH_WORD(list + (size_t)middle * 2u);
        if (listed == CANVAS->character) {
            return middle;
        }
        if (listed < CANVAS->character) {
            low = (uint16_t)(middle + 1);
        } else {
            high = middle;
        }
    }
    return NOT_LISTED;
}

/* The job has a group's first glyph, cell width and flags: moves on to glyph `index`. */
static void take_glyph(uint16_t index, lcd12864_canvas_t *canvas)
{
    const uint8_t pitch = (uint8_t)((uint8_t)CANVAS->width + 7) >> 3;
    CANVAS->source.pitch = pitch;
    if (CANVAS->source.flags & GROUP_PROPORTIONAL) {
        CANVAS->source.bytes += index;
    }
    CANVAS->source.bytes += (size_t)index * (uint16_t)(pitch * (uint8_t)CANVAS->height);
    if (CANVAS->source.flags & GROUP_PROPORTIONAL) {
        CANVAS->width = FLASH_BYTE((flash_pointer_t)CANVAS->source.bytes);
        CANVAS->source.bytes++;
    }
    CANVAS->source.flags = LCD12864_ROWS | LCD12864_IN_FLASH;
}

uint8_t lcd12864_find_glyph(lcd12864_canvas_t *canvas, flash_pointer_t font)
{
    flash_pointer_t group = font + FONT_HEIGHT;
    uint8_t groups;
    CANVAS->height = FLASH_BYTE(group++);
    CANVAS->ascent = FLASH_BYTE(group++);
    CANVAS->width = FLASH_BYTE(group++);
    groups = FLASH_BYTE(group);
    for (group += 2; groups; groups--, group += GROUP_SIZE) {
        uint16_t index;
        CANVAS->source.bytes = font + BODY_OFFSET(group);
        CANVAS->source.flags = FLASH_BYTE(group + GROUP_FLAGS);
        if (CANVAS->source.flags & GROUP_LISTED) {
            index = search(FLASH_WORD(group + GROUP_COUNT), CANVAS);
        } else {
            index = (uint16_t)(CANVAS->character - FLASH_WORD(group + GROUP_LOWEST));
        }
        if (index < FLASH_WORD(group + GROUP_COUNT)) {
            CANVAS->width = FLASH_BYTE(group + GROUP_WIDTH);
            take_glyph(index, CANVAS);
            return 1;
        }
    }
    return 0;
}

#endif
