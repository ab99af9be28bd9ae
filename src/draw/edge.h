/* Walks a line from top to bottom, giving the run of dots that it has in each row. The work depends
 * on the visible rows alone, however long the line is, and needs no more than 16 bits. */
#ifndef LCD12864_EDGE_H
#define LCD12864_EDGE_H

#include "../canvas/canvas_internal.h"

/* whole + part / the edge's `down` */
typedef struct {
    uint16_t whole;
    uint16_t part;
} fraction_t;

typedef struct {
    int16_t x; /* of the upper end */
    int16_t top;
    uint16_t across;
    uint16_t down;
    fraction_t offset; /* from x: of this row's dot if the line is steep, else of its first dot */
    fraction_t step;
    uint8_t leftwards;
} edge_t;

/* Columns plus 1, both included, and cut to one beyond each side of the widest canvas. */
typedef struct {
    uint8_t left;
    uint8_t right;
} run_t;

/* The ends go by way of the job, which spares the 8051 a copy of them on its stack. */
#define SET_ENDS SET_JOB
/* Prepares to give runs from row `y` on. */
void lcd12864_edge_start(lcd12864_canvas_t *canvas, edge_t LCD12864_NEAR *edge, uint8_t y)
    LCD12864_STACKED;
/* Call it for each row in turn. 0 if the line has no dot there. */
uint8_t lcd12864_edge_run(edge_t LCD12864_NEAR *edge, uint8_t y, run_t LCD12864_NEAR *run)
    LCD12864_STACKED;
void lcd12864_fill_run(lcd12864_canvas_t *canvas, const run_t LCD12864_NEAR *run, uint8_t y)
    LCD12864_STACKED;

#endif
