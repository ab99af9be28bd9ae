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

static FLATTENED uint16_t checksum_of(const uint8_t *pixels)
{
    uint16_t crc = 0;
    uint8_t rows = TILE_HEIGHT;
    for (;;) {
        USE_BASE_REGISTER(pixels);
        crc = crc_with(crc_with(crc, pixels[0]), pixels[1]);
        if (--rows == 0) {
            return crc;
        }
        pixels += FRAME_STRIDE;
    }
}

static void compare_checksum(lcd12864_canvas_t *canvas)
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    const uint8_t tile = frame->tile;
    const uint16_t crc = checksum_of(&frame->pixels[TILE_PIXELS(tile)]);
    const uint8_t word = TILE_BIT(tile);
    uint16_t *const record = (uint16_t *)frame->record + tile;
    uint8_t *const known = &frame->known[tile / TILES_ACROSS];
    if ((*known & word) && *record == crc) {
        lcd12864_clean_tiles(&frame->dirty[TILE_TOP(tile)], word);
    } else {
        *record = crc;
        *known |= word;
    }
}

lcd12864_status_t lcd12864_use_checksums(lcd12864_canvas_t *canvas, lcd12864_checksums_t *checksums)
    LCD12864_STACKED
{
    return lcd12864_use_filter(CANVAS, compare_checksum, checksums);
}
