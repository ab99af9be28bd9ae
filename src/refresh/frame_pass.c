#include "frame.h"

uint8_t lcd12864_dirty_tiles(const uint8_t *dirty)
{
    USE_BASE_REGISTER(dirty);
    return DIRTY_TILES(dirty);
}

void lcd12864_spoil(lcd12864_frame_t *frame, uint8_t page, uint8_t pages) LCD12864_STACKED
{
    const uint8_t bottom = (uint8_t)((page + pages) * TILE_HEIGHT);
    uint8_t y;
    for (y = (uint8_t)(page * TILE_HEIGHT); y < bottom; y++) {
        frame->dirty[y] = 0xFF;
        frame->known[y / TILE_HEIGHT] = 0;
    }
}

static NEVER_INLINE void filter_all(lcd12864_canvas_t *canvas, lcd12864_frame_t *frame)
    LCD12864_STACKED
{
    uint8_t top;
    for (top = 0; top < LCD12864_HEIGHT; top = (uint8_t)(top + TILE_HEIGHT)) {
        frame->filter_top = top;
        frame->filter_tiles = TILES_TO_FILTER(frame, top);
        if (frame->filter_tiles) {
            frame->filter(CANVAS);
        }
    }
}

void lcd12864_prepare_frame(lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    lcd12864_settle(CANVAS_LCD);
    if (frame->stepper.phase != PHASE_IDLE) {
        /* Tiles have been recorded that were not sent yet. */
        lcd12864_zero(frame->known, sizeof frame->known);
        frame->stepper.phase = PHASE_IDLE;
        frame->stepper.again = 0;
    }
    while (frame->resync) {
        frame->resync(CANVAS);
    }
    if (frame->filter) {
        filter_all(CANVAS, frame);
    }
}

lcd12864_status_t lcd12864_frame_sent(lcd12864_canvas_t *canvas)
{
    /* A port that batches its transfers learns of a failure only as the call ends. */
    const lcd12864_status_t status = lcd12864_canvas_finish(CANVAS);
    if (status != LCD12864_OK) {
        lcd12864_spoil(CANVAS->frame, 0, LCD12864_HEIGHT / TILE_HEIGHT);
    }
    return status;
}
