#include "frame.h"

static void compare_words(lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    const uint8_t known = frame->known[frame->filter_top / TILE_HEIGHT];
    uint8_t *const shadow = (uint8_t *)frame->record;
    uint8_t y = frame->filter_top;
    uint16_t at = (uint16_t)(y * FRAME_STRIDE);
    do {
        uint8_t word;
        for (word = 0x80; word; word >>= 1, at = (uint16_t)(at + 2)) {
            if (!(frame->filter_tiles & word)) {
                continue;
            }
            if ((known & word) && shadow[at] == frame->pixels[at] &&
                shadow[at + 1] == frame->pixels[at + 1]) {
                frame->dirty[y] &= (uint8_t)~word;
            } else {
                shadow[at] = frame->pixels[at];
                shadow[at + 1] = frame->pixels[at + 1];
            }
        }
    } while (++y % TILE_HEIGHT);
    frame->known[frame->filter_top / TILE_HEIGHT] |= frame->filter_tiles;
}

/* SDCC cannot point to a stacked function from a plain pointer. */
static void compare_with_shadow(lcd12864_canvas_t *canvas)
{
    compare_words(CANVAS);
}

lcd12864_status_t lcd12864_use_shadow(lcd12864_canvas_t *canvas, lcd12864_shadow_t *shadow)
    LCD12864_STACKED
{
    return lcd12864_use_filter(CANVAS, compare_with_shadow, shadow);
}
