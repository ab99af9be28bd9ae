#include "st7920_internal.h"

#define MAP_MAGIC 0x4D
#define MAP_COUNT 4
#define MAP_ENTRIES 6
#define ENTRY_SIZE 4u

/* 0 if the map lacks it. */
static uint16_t rom_code_of(uint16_t character, lcd12864_t *lcd)
{
    uint16_t low = 0;
    uint16_t high = FLASH_WORD(LCD->charmap + MAP_COUNT);
    while (low < high) {
        const uint16_t middle = (uint16_t)(low + ((uint16_t)(high - low) >> 1));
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

#if defined(LCD12864_MCS51)
static lcd12864_text_t translate(lcd12864_text_t text)
#else
static lcd12864_text_t translate(lcd12864_t *lcd, lcd12864_text_t text)
#endif
{
    uint16_t character;
    text = lcd12864_next_utf8(text, &character);
    lcd12864_st7920_put_code(LCD, rom_code_of(character, LCD));
    return text;
}

lcd12864_status_t lcd12864_st7920_set_charmap(lcd12864_t *lcd,
                                              const lcd12864_charmap_t LCD12864_TO_FLASH *charmap)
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
