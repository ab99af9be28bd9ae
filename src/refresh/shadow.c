#include "frame.h"

static void compare_with_shadow(lcd12864_canvas_t *canvas)
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    const uint8_t word = TILE_BIT(frame->tile);
    const uint8_t known = frame->known[frame->tile / TILES_ACROSS] & word;
    const uint8_t *const pixels = &frame->pixels[TILE_PIXELS(frame->tile)];
    uint8_t *const shadow = (uint8_t *)frame->record + TILE_PIXELS(frame->tile);
    uint8_t *dirty = &frame->dirty[TILE_TOP(frame->tile)];
    uint8_t at;
    for (at = 0; at < TILE_HEIGHT * FRAME_STRIDE; at = (uint8_t)(at + FRAME_STRIDE), dirty++) {
        if (known && shadow[at] == pixels[at] && shadow[at + 1] == pixels[at + 1]) {
            *dirty &= (uint8_t)~word;
        } else {
            shadow[at] = pixels[at];
            shadow[at + 1] = pixels[at + 1];
        }
    }
    frame->known[frame->tile / TILES_ACROSS] |= word;
}

lcd12864_status_t lcd12864_use_shadow(lcd12864_canvas_t *canvas, lcd12864_shadow_t *shadow)
    LCD12864_STACKED
{
    return lcd12864_use_filter(CANVAS, compare_with_shadow, shadow);
}
