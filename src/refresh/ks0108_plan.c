#include "../ks0108/ks0108_internal.h"
#include "../ks0108/ks0108_turn.h"
#include "frame.h"

static NEVER_INLINE void turn_tile(const uint8_t *rows, uint8_t *columns, uint8_t step)
    LCD12864_STACKED
{
    uint8_t quarter;
    for (quarter = 0; quarter < 4; quarter++, columns += (uint8_t)(4 * step)) {
        /* A constant step is a fifth quicker, and two tiles must fit in one step of the refresh. */
        if (step == 2) {
            turn_four(rows + (quarter >> 1), FRAME_STRIDE, quarter & 1, columns, 2);
        } else {
            lcd12864_ks0108_columns(rows + (quarter >> 1), FRAME_STRIDE, (uint8_t)(quarter << 2),
                                    columns, 1);
        }
    }
}

/* Queues one tile's address and columns in every `step`th byte, from `slot` on. */
static void queue_tile(lcd12864_canvas_t *canvas, uint8_t tiles, uint8_t slot, uint8_t step)
    LCD12864_STACKED
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    const uint8_t top = frame->stepper.row;
    uint8_t *queue = &frame->stepper.queue[slot];
    uint8_t tile = 0x80;
    uint8_t x = 0;
    for (; !(tiles & tile); tile >>= 1) {
        x = (uint8_t)(x + TILE_WIDTH);
    }
    frame->stepper.word |= tile;
    lcd12864_clean_tiles(&frame->dirty[top], tile);
    if (CANVAS->drawn) {
        frame->known[top / TILE_HEIGHT] &= (uint8_t)~tile;
    }
    queue[0] = SET_PAGE | top / TILE_HEIGHT;
    queue[step] = SET_COLUMN | x;
    queue += (uint8_t)(2 * step);
    turn_tile(&frame->pixels[(uint16_t)(top * FRAME_STRIDE) + (x >> 3)], queue, step);
}

/* The stepper's `word` holds the tiles of this page that the pass has sent. */
uint8_t lcd12864_ks0108_plan(lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    lcd12864_stepper_t *const stepper = &CANVAS->frame->stepper;
    const uint8_t tiles =
        lcd12864_dirty_tiles(&CANVAS->frame->dirty[stepper->row]) & (uint8_t)~stepper->word;
    uint8_t halves = 1;
    if (!tiles) {
        stepper->word = 0;
        stepper->row = (uint8_t)(stepper->row + TILE_HEIGHT);
        return stepper->row < LCD12864_HEIGHT;
    }
    if (!(tiles & 0xF0)) {
        stepper->kind = LCD12864_BUS_RIGHT;
    } else if (tiles & 0x0F) {
        stepper->kind = LCD12864_BUS_ALTERNATE;
        halves = 2;
        queue_tile(CANVAS, tiles & 0x0F, 1, halves);
    }
    queue_tile(CANVAS, tiles, 0, halves);
    stepper->instructions = (uint8_t)(2 * halves);
    stepper->queued = (uint8_t)((2 + TILE_WIDTH) * halves);
    return 1;
}
