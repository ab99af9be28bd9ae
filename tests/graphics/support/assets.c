/* Random bitmaps and fonts, written from docs/formats.md. */
#include <stdlib.h>
#include <string.h>

#include "reference.h"
#include "shape.h"
#include "support/unit.h"

#define LISTED 1
#define PROPORTIONAL 2

static uint8_t *exact_copy(const uint8_t *bytes, size_t size)
{
    uint8_t *const copy = malloc(size ? size : 1);
    assert_non_null(copy);
    return memcpy(copy, bytes, size);
}

static uint8_t random_dots(uint64_t *seed)
{
    const uint32_t dots = random_next(seed);
    /* Blank and full bytes have short cuts of their own. */
    return (uint8_t)(dots % 8 == 0 ? 0x00 : dots % 8 == 1 ? 0xFF : dots >> 8);
}

static lcd12864_bitmap_t random_bitmap(size_t index, uint64_t *seed)
{
    static const uint16_t sizes[][2] = {{128, 64}, {300, 200}, {32767, 3}, {3, 32767}, {0, 5}};
    static uint8_t bytes[32768 * 3];
    const bool pages = index % 2;
    const bool fixed = index / 2 < COUNT_OF(sizes);
    const uint16_t width = fixed ? sizes[index / 2][0] : (uint16_t)random_between(seed, 1, 40);
    const uint16_t height = fixed ? sizes[index / 2][1] : (uint16_t)random_between(seed, 1, 40);
    const size_t size = pages ? (height + 7u) / 8 * width : (width + 7u) / 8 * height;
    for (size_t i = 0; i < size; i++) {
        bytes[i] = random_dots(seed);
    }
    const int in_flash = random_next(seed) % 2 ? LCD12864_IN_FLASH : 0;
    return (lcd12864_bitmap_t)LCD12864_BITMAP_V1(exact_copy(bytes, size), width, height,
                                                 (uint8_t)(in_flash | pages));
}

static void put_word(uint8_t *at, size_t value)
{
    at[0] = (uint8_t)value;
    at[1] = (uint8_t)(value >> 8);
}

static size_t put_glyph(uint8_t *at, int cell, int height, bool proportional, uint64_t *seed)
{
    const int width = proportional ? random_between(seed, 1, cell) : cell;
    const size_t pitch = (size_t)(cell + 7) / 8;
    const size_t size = proportional + pitch * (size_t)height;
    at[0] = (uint8_t)width;
    for (size_t i = proportional; i < size; i++) {
        const int left = width - (int)((i - proportional) % pitch) * 8;
        at[i] = left <= 0 ? 0 : random_dots(seed) & (uint8_t)(0xFF00 >> (left > 8 ? 8 : left));
    }
    return size;
}

static const uint8_t *random_font(int codes, uint64_t *seed)
{
    static uint8_t font[4 * CODE_SPAN * (3 + 128 * 16) + 64];
    const int most = random_next(seed) % 12 ? 20 : 128;
    const int height = random_between(seed, 1, most);
    const int groups = random_between(seed, 1, 4);
    const uint8_t header[] = {'F',
                              1,
                              (uint8_t)codes,
                              (uint8_t)height,
                              (uint8_t)random_between(seed, 0, height),
                              (uint8_t)random_between(seed, 1, most),
                              (uint8_t)groups,
                              0};
    memcpy(font, header, sizeof header);
    size_t size = 8 + 12 * (size_t)groups;
    for (int i = 0; i < groups; i++) {
        uint8_t *const group = font + 8 + 12 * i;
        const int flags = random_between(seed, 0, LISTED | PROPORTIONAL);
        const int cell = random_between(seed, 1, most);
        const size_t lowest = code_bases[codes][random_next(seed) % 3] + random_next(seed) % 4;
        const size_t highest = lowest + (size_t)random_between(seed, 0, CODE_SPAN - 4);
        size_t count = 0;
        put_word(group, lowest);
        put_word(group + 2, highest);
        group[6] = (uint8_t)cell;
        group[7] = (uint8_t)flags;
        put_word(group + 8, size);
        put_word(group + 10, size >> 16);
        for (size_t code = lowest; code <= highest; code++) {
            if (!(flags & LISTED)) {
                count++;
            } else if (code == lowest || code == highest || random_next(seed) % 3) {
                put_word(font + size, code);
                size += 2;
                count++;
            }
        }
        put_word(group + 4, count);
        while (count--) {
            size += put_glyph(font + size, cell, height, flags & PROPORTIONAL, seed);
        }
    }
    return exact_copy(font, size);
}

void assets_make(assets_t *assets, uint64_t *seed)
{
    for (size_t i = 0; i < ASSET_BITMAPS; i++) {
        assets->bitmaps[i] = random_bitmap(i, seed);
    }
    for (int i = 0; i < ASSET_CHAINS; i++) {
        font_chain_t *const chain = &assets->chains[i];
        const int codes = 1 + i % 3;
        chain->font = random_font(random_next(seed) % 2 ? codes : 0, seed);
        chain->fallback = i & 1 ? random_font(random_next(seed) % 3 ? codes : 0, seed) : NULL;
        chain->external = i & 2 ? random_font(codes, seed) : NULL;
    }
}

void assets_free(assets_t *assets)
{
    for (size_t i = 0; i < ASSET_BITMAPS; i++) {
        free((void *)assets->bitmaps[i].bytes);
    }
    for (size_t i = 0; i < ASSET_CHAINS; i++) {
        free((void *)assets->chains[i].font);
        free((void *)assets->chains[i].fallback);
        free((void *)assets->chains[i].external);
    }
}
