/* What the refresh's files share. */
#ifndef LCD12864_FRAME_H
#define LCD12864_FRAME_H

#include "../canvas/canvas_internal.h"

#define TILES_ACROSS 8

#define PHASE_IDLE 0
#define PHASE_RESYNC 1
#define PHASE_FILTER 2
#define PHASE_SEND 3

/* The words that are dirty in any of the 8 rows from `dirty` on. */
#define DIRTY_TILES(dirty)                                                                      \
    ((dirty)[0] | (dirty)[1] | (dirty)[2] | (dirty)[3] | (dirty)[4] | (dirty)[5] | (dirty)[6] | \
     (dirty)[7])
uint8_t lcd12864_dirty_tiles(const uint8_t *dirty);
void lcd12864_clean_tiles(uint8_t *dirty, uint8_t tiles) LCD12864_STACKED;
/* Before a blocking refresh: ends any stepped one, resynchronises if due, and runs the filter. */
void lcd12864_prepare_frame(lcd12864_canvas_t *canvas) LCD12864_STACKED;
/* After any refresh. If it failed, nothing is known about the glass. */
lcd12864_status_t lcd12864_frame_sent(lcd12864_canvas_t *canvas);
/* Marks rows of tiles to be sent, whatever the filter thinks of them. */
void lcd12864_spoil(lcd12864_frame_t *frame, uint8_t page, uint8_t pages) LCD12864_STACKED;

/* A filter cleans the words that the glass already has, among the frame's `filter_tiles`, and
 * records those tiles. It is given the dirty ones, and those that have no record yet. */
#define TILES_TO_FILTER(frame, top)                         \
    ((uint8_t)(lcd12864_dirty_tiles(&(frame)->dirty[top]) | \
               (uint8_t) ~(frame)->known[(top) / TILE_HEIGHT]))
lcd12864_status_t lcd12864_use_filter(lcd12864_canvas_t *canvas, lcd12864_stage_t filter,
                                      void *record) LCD12864_STACKED;

/* One step's planning: fills the stepper's empty queue, or gets nearer to doing so. 0 when the pass
 * has reached the end. A tile that is sent after any drawing may differ from what the filter
 * recorded, so it is no longer known. */
uint8_t lcd12864_st7920_plan(lcd12864_canvas_t *canvas) LCD12864_STACKED;
uint8_t lcd12864_ks0108_plan(lcd12864_canvas_t *canvas) LCD12864_STACKED;

#endif
