#include "selftest_internal.h"

#define ROW_BYTES (LCD12864_WIDTH / 8)

/* The second line has U+4E2D in both encodings: the one that shows it names the module's ROM. */
static const uint8_t LCD12864_FLASH labels[] = "1 LEFT   RIGHT 1"
                                               "2 GB\xD6\xD0  BIG5\xA4\xA4 2"
                                               "3 LEFT   RIGHT 3"
                                               "4 LEFT   RIGHT 4";

lcd12864_status_t lcd12864_st7920_test_pattern(lcd12864_t *lcd) LCD12864_STACKED
{
    uint8_t bytes[ROW_BYTES];
    lcd12864_status_t status = LCD12864_OK;
    flash_pointer_t label = labels;
    uint8_t y;
    uint8_t i;
    for (y = 0; y < LCD12864_ST7920_LINES && status == LCD12864_OK; y++) {
        for (i = 0; i < LCD12864_ST7920_COLUMNS; i++, label++) {
            bytes[i] = FLASH_BYTE(label);
        }
        status = lcd12864_st7920_write_text(LCD, 0, y, bytes, LCD12864_ST7920_COLUMNS);
    }
    for (y = 0; y < LCD12864_HEIGHT && status == LCD12864_OK; y++) {
        for (i = 0; i < ROW_BYTES; i++) {
            bytes[i] = y == 0 || y == LCD12864_HEIGHT - 1 ? 0xFF : 0;
        }
        bytes[0] |= 0x80;
        bytes[ROW_BYTES - 1] |= 0x01;
        status = lcd12864_st7920_write_graphics(LCD, 0, y, bytes, ROW_BYTES);
    }
    return status;
}
