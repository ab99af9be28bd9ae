/* Walks a line from top to bottom, giving the run of dots that it has in each row. The work depends
 * on the visible rows alone, however long the line is. */
#ifndef LCD12864_EDGE_H
#define LCD12864_EDGE_H

#include "../canvas/canvas_internal.h"

typedef struct {
    int16_t x; /* of the upper end */
    int16_t top;
    uint16_t across;
    uint16_t down;
    uint16_t offset; /* from x: of this row's dot if the line is steep, else of its first dot */
    uint16_t error;
    uint16_t whole_step;
    uint16_t part_step;
    uint8_t leftwards;
} edge_t;

/* Both ends are included. A run is cut to -1..LCD12864_WIDTH, which keeps what can be seen. */
typedef struct {
    int16_t left;
    int16_t right;
} run_t;

/* Prepares to give runs from the first visible row on. */
void lcd12864_edge_start(lcd12864_canvas_t *canvas, edge_t *edge, int16_t x0, int16_t y0,
                         int16_t x1, int16_t y1) LCD12864_STACKED;
/* Call it for each visible row in turn. 0 if the line has no dot there. */
uint8_t lcd12864_edge_run(edge_t *edge, uint8_t y, run_t *run) LCD12864_STACKED;
void lcd12864_fill_run(lcd12864_canvas_t *canvas, const run_t *run, uint8_t y) LCD12864_STACKED;

#endif
