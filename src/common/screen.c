#include "internal.h"

uint8_t lcd12864_screen_kind(const lcd12864_bitmap_t *bitmap, uint8_t layout)
{
    const uint8_t flags = bitmap->flags;
    if (bitmap->width != LCD12864_WIDTH || bitmap->height != LCD12864_HEIGHT ||
        (uint8_t)(flags & LCD12864_PAGES) != layout) {
        return 0;
    }
    return LCD12864_BUS_DATA | (flags & LCD12864_IN_FLASH);
}
