#include "internal.h"

void lcd12864_source_of(lcd12864_source_t *source, const lcd12864_bitmap_t *bitmap) LCD12864_STACKED
{
    uint16_t pitch = bitmap->width;
    const uint8_t flags = bitmap->flags;
    if (!(flags & LCD12864_PAGES)) {
        pitch = (uint16_t)((pitch >> 3) + ((pitch & 7) != 0));
    }
    source->bytes = bitmap->bytes;
    source->pitch = pitch;
    source->flags = flags;
}

uint8_t lcd12864_gather(const lcd12864_source_t *source, uint16_t x, uint16_t y, uint8_t count,
                        uint8_t how) LCD12864_STACKED
{
    const uint8_t flags = source->flags;
    const size_t step = (how & GATHER_DOWN) ? source->pitch : 1u;
    const uint8_t *at = source->bytes;
    uint8_t dots = 0;
    uint8_t place = 0x80;
    uint8_t mask;
    if (flags & LCD12864_PAGES) {
        at += (size_t)(y >> 3) * source->pitch + x;
        mask = (uint8_t)(1 << (y & 7));
    } else {
        at += (size_t)y * source->pitch + (x >> 3);
        mask = (uint8_t)(0x80 >> (x & 7));
    }
    for (;;) {
        if (LCD12864_READ(at, flags & LCD12864_IN_FLASH) & mask) {
            dots |= place;
        }
        if (--count == 0) {
            return dots;
        }
        if (how & GATHER_REVERSED) {
            dots >>= 1;
        } else {
            place >>= 1;
        }
        /* Along a byte the mask moves, and the pointer only when the mask runs out. */
        if ((flags & LCD12864_PAGES) && (how & GATHER_DOWN)) {
            mask = (uint8_t)(mask << 1 | mask >> 7);
            at += mask == 0x01 ? step : 0;
        } else if (!(flags & LCD12864_PAGES) && !(how & GATHER_DOWN)) {
            mask = (uint8_t)(mask >> 1 | mask << 7);
            at += mask == 0x80 ? step : 0;
        } else {
            at += step;
        }
    }
}
