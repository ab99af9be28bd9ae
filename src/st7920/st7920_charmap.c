#include "st7920_internal.h"

#define MAP_MAGIC 0x4D
#define MAP_COUNT 4
#define MAP_ENTRIES 6
#define ENTRY_SIZE 4u

/* The ROM code of the UTF-8 character at `text`, or 0. */
static uint16_t translate(lcd12864_t *lcd, lcd12864_text_t text) LCD12864_STACKED
{
    const uint16_t character = lcd12864_decode_utf8(text);
    uint16_t low = 0;
    uint16_t high = FLASH_WORD(LCD->charmap + MAP_COUNT);
    while (low < high) {
        const uint16_t middle = (uint16_t)(low + (high - low) / 2);
        const flash_pointer_t entry = LCD->charmap + MAP_ENTRIES + (size_t)middle * ENTRY_SIZE;
        const uint16_t listed = FLASH_WORD(entry);
        if (listed == character) {
            return (uint16_t)((uint16_t)FLASH_BYTE(entry + 2) << 8 | FLASH_BYTE(entry + 3));
        }
        if (listed < character) {
            low = (uint16_t)(middle + 1);
        } else {
            high = middle;
        }
    }
    return 0;
}

lcd12864_status_t lcd12864_st7920_set_charmap(lcd12864_t *lcd,
                                              const lcd12864_charmap_t LCD12864_TO_FLASH *charmap)
    LCD12864_STACKED
{
    if (!charmap) {
        LCD->translate = NULL;
    } else if (FLASH_BYTE(charmap) == MAP_MAGIC && FLASH_BYTE(charmap + 1) == FORMAT_VERSION) {
        LCD->charmap = charmap;
        LCD->translate = translate;
    } else {
        return LCD12864_ERROR_FORMAT;
    }
    return LCD12864_OK;
}
