#include "frame.h"

/* CRC-16 with the polynomial x^16 + x^12 + x^5 + 1, low bit first. */
#if defined(__AVR__)
#include <util/crc16.h>
#define crc_with _crc_ccitt_update
#else
static uint16_t crc_with(uint16_t crc, uint8_t byte)
{
    byte ^= (uint8_t)crc;
    byte ^= (uint8_t)(byte << 4);
    return (uint16_t)((crc >> 8) ^ (uint16_t)byte << 8 ^ (uint16_t)byte << 3 ^ byte >> 4);
}
#endif

static FLATTENED void compare_tiles(lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    const uint8_t top = frame->filter_top;
    const uint8_t tiles = frame->filter_tiles;
    const uint8_t *tile = &frame->pixels[(uint16_t)(top * FRAME_STRIDE)];
    uint16_t *record = (uint16_t *)frame->record + top;
    uint8_t *const known = &frame->known[top / TILE_HEIGHT];
    uint8_t same = 0;
    uint8_t bit_of_tile;
    for (bit_of_tile = 0x80; bit_of_tile; bit_of_tile >>= 1, tile += 2, record++) {
        const uint8_t *pixels = tile;
        uint16_t crc = 0;
        uint8_t rows = TILE_HEIGHT;
        if (!(tiles & bit_of_tile)) {
            continue;
        }
        do {
            USE_BASE_REGISTER(pixels);
            crc = crc_with(crc_with(crc, pixels[0]), pixels[1]);
            pixels += FRAME_STRIDE;
        } while (--rows);
        if (*record == crc) {
            same |= bit_of_tile;
        }
        *record = crc;
    }
    lcd12864_clean_tiles(&frame->dirty[top], same & *known);
    *known |= tiles;
}

/* SDCC cannot point to a stacked function from a plain pointer. */
static void compare_checksums(lcd12864_canvas_t *canvas)
{
    compare_tiles(CANVAS);
}

lcd12864_status_t lcd12864_use_checksums(lcd12864_canvas_t *canvas, lcd12864_checksums_t *checksums)
    LCD12864_STACKED
{
    return lcd12864_use_filter(CANVAS, compare_checksums, checksums);
}
