#include "round.h"

#define QUARTER 90
#define FULL_TURN 360

/* A direction as whole quarter turns, and then a vector with along > 0 and aside >= 0. */
typedef struct {
    uint8_t quarter;
    uint8_t along;
    uint8_t aside;
} direction_t;

typedef struct {
    round_t shape; /* first, so that the painter can find the rest */
    direction_t from;
    direction_t to;
    uint8_t wraps; /* it runs through 3 o'clock */
} arc_t;

/* round(255 sin(degrees)) */
static const uint8_t LCD12864_FLASH sines[QUARTER + 1] = {
    0,   4,   9,   13,  18,  22,  27,  31,  35,  40,  44,  49,  53,  57,  62,  66,  70,  75,  79,
    83,  87,  91,  96,  100, 104, 108, 112, 116, 120, 124, 128, 131, 135, 139, 143, 146, 150, 153,
    157, 160, 164, 167, 171, 174, 177, 180, 183, 186, 190, 192, 195, 198, 201, 204, 206, 209, 211,
    214, 216, 219, 221, 223, 225, 227, 229, 231, 233, 235, 236, 238, 240, 241, 243, 244, 245, 246,
    247, 248, 249, 250, 251, 252, 253, 253, 254, 254, 254, 255, 255, 255, 255};

static void aim(direction_t LCD12864_NEAR *direction, uint16_t degrees) LCD12864_STACKED
{
    uint8_t quarter = 0;
    for (; degrees >= QUARTER; degrees = (uint16_t)(degrees - QUARTER)) {
        quarter++;
    }
    direction->quarter = quarter & 3;
    direction->along = FLASH_BYTE(&sines[QUARTER - degrees]);
    direction->aside = FLASH_BYTE(&sines[degrees]);
}

static uint8_t is_before(const direction_t LCD12864_NEAR *first,
                         const direction_t LCD12864_NEAR *second) LCD12864_STACKED
{
    if (first->quarter != second->quarter) {
        return first->quarter < second->quarter;
    }
    return (uint16_t)((uint16_t)first->aside * second->along) <
           (uint16_t)((uint16_t)second->aside * first->along);
}

/* (x, y) is from the centre, and within the largest radius. */
static uint8_t covers(const arc_t LCD12864_NEAR *arc, int16_t x, int16_t y) LCD12864_STACKED
{
    direction_t NEAR_LOCAL dot;
    if (x == 0 && y == 0) {
        return 1;
    }
    for (dot.quarter = 0; x <= 0 || y < 0; dot.quarter++) {
        const int16_t turned = (int16_t)-x;
        x = y;
        y = turned;
    }
    dot.along = (uint8_t)x;
    dot.aside = (uint8_t)y;
    if (is_before(&dot, &arc->from)) {
        return arc->wraps && is_before(&dot, &arc->to);
    }
    return arc->wraps || is_before(&dot, &arc->to);
}

/* Paints the runs of the job that lie between the two directions, and leaves the job as it was. */
static void paint_covered(const round_t LCD12864_NEAR *shape, lcd12864_canvas_t *canvas)
    LCD12864_STACKED
{
    const int16_t x = CANVAS->x;
    const int16_t width = CANVAS->width;
    const int16_t height = CANVAS->height;
    lcd12864_box_t area;
    uint8_t column;
    if (!lcd12864_clip_job(CANVAS)) {
        return;
    }
    for (area = CANVAS->area; area.top < area.bottom; area.top++) {
        uint8_t run = 0;
        for (column = area.left; column <= area.right; column++) {
            if (column < area.right &&
                covers((const arc_t LCD12864_NEAR *)shape, (int16_t)(column - shape->left),
                       (int16_t)(area.top - shape->top))) {
                run++;
            } else if (run) {
                SET_JOB((int16_t)(column - run), area.top, run, 1);
                lcd12864_fill_job(CANVAS);
                run = 0;
            }
        }
    }
    SET_JOB(x, 0, width, height);
}

/* 0 if the arc is empty. */
static uint8_t set_angles(arc_t LCD12864_NEAR *arc, int16_t start, int16_t sweep) LCD12864_STACKED
{
    if (sweep > -FULL_TURN && sweep < FULL_TURN) {
        while (start >= FULL_TURN) {
            start = (int16_t)(start - FULL_TURN);
        }
        while (start < 0) {
            start = (int16_t)(start + FULL_TURN);
        }
        if (sweep < 0) {
            start = (int16_t)(start + sweep + (start + sweep < 0 ? FULL_TURN : 0));
            sweep = (int16_t)-sweep;
        }
        aim(&arc->from, (uint16_t)start);
        aim(&arc->to, (uint16_t)(start + sweep));
        arc->wraps = start + sweep >= FULL_TURN;
        arc->shape.paint = paint_covered;
    }
    return sweep != 0;
}

void lcd12864_draw_arc(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius,
                       int16_t start, int16_t sweep) LCD12864_STACKED
{
    arc_t NEAR_LOCAL arc;
    if (lcd12864_round_at(&arc.shape, x, y, 0) && set_angles(&arc, start, sweep)) {
        lcd12864_round_circle(CANVAS, &arc.shape, radius);
    }
}

void lcd12864_fill_arc(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius,
                       int16_t start, int16_t sweep) LCD12864_STACKED
{
    arc_t NEAR_LOCAL arc;
    if (lcd12864_round_at(&arc.shape, x, y, 1) && set_angles(&arc, start, sweep)) {
        lcd12864_round_circle(CANVAS, &arc.shape, radius);
    }
}
