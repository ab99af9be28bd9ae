#include "round.h"

#define QUARTER 90
#define HALF_TURN 180
#define FULL_TURN 360

typedef struct {
    int16_t x;
    int16_t y;
} direction_t;

typedef struct {
    round_t shape; /* first, so that the painter can find the rest */
    direction_t from;
    direction_t to;
    uint8_t reflex;
} arc_t;

/* round(255 sin(degrees)) */
static const uint8_t LCD12864_FLASH sines[QUARTER + 1] = {
    0,   4,   9,   13,  18,  22,  27,  31,  35,  40,  44,  49,  53,  57,  62,  66,  70,  75,  79,
    83,  87,  91,  96,  100, 104, 108, 112, 116, 120, 124, 128, 131, 135, 139, 143, 146, 150, 153,
    157, 160, 164, 167, 171, 174, 177, 180, 183, 186, 190, 192, 195, 198, 201, 204, 206, 209, 211,
    214, 216, 219, 221, 223, 225, 227, 229, 231, 233, 235, 236, 238, 240, 241, 243, 244, 245, 246,
    247, 248, 249, 250, 251, 252, 253, 253, 254, 254, 254, 255, 255, 255, 255};

static int16_t sine(uint16_t degrees)
{
    uint8_t negative = 0;
    int16_t size;
    for (; degrees >= HALF_TURN; degrees = (uint16_t)(degrees - HALF_TURN)) {
        negative = !negative;
    }
    size = FLASH_BYTE(&sines[degrees > QUARTER ? HALF_TURN - degrees : degrees]);
    return (int16_t)(negative ? -size : size);
}

static void aim(direction_t *direction, uint16_t degrees) LCD12864_STACKED
{
    direction->x = sine((uint16_t)(degrees + QUARTER));
    direction->y = sine(degrees);
}

/* Whether (x, y) lies in the half turn that starts at `direction`. */
static uint8_t follows(const direction_t *direction, int16_t x, int16_t y) LCD12864_STACKED
{
    const int32_t cross = (int32_t)direction->x * y - (int32_t)direction->y * x;
    if (cross != 0) {
        return cross > 0;
    }
    return x != 0 ? (x < 0) == (direction->x < 0) : (y < 0) == (direction->y < 0);
}

static uint8_t covers(const arc_t *arc, uint8_t column, uint8_t row) LCD12864_STACKED
{
    const int16_t x = (int16_t)(column - arc->shape.left);
    const int16_t y = (int16_t)(row - arc->shape.top);
    if (x == 0 && y == 0) {
        return 1;
    }
    if (follows(&arc->from, x, y)) {
        return arc->reflex || !follows(&arc->to, x, y);
    }
    return arc->reflex && !follows(&arc->to, x, y);
}

/* Paints the runs of the job that lie between the two directions, and leaves the job as it was. */
static void paint_covered(const round_t *shape, lcd12864_canvas_t *canvas) LCD12864_STACKED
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
            if (column < area.right && covers((const arc_t *)shape, column, area.top)) {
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

static void draw_sector(lcd12864_canvas_t *canvas, arc_t *arc, uint8_t radius, int16_t start,
                        int16_t sweep) LCD12864_STACKED
{
    if (sweep == 0) {
        return;
    }
    if (sweep > -FULL_TURN && sweep < FULL_TURN) {
        start = (int16_t)(start % FULL_TURN + 2 * FULL_TURN);
        if (sweep < 0) {
            start = (int16_t)(start + sweep);
            sweep = (int16_t)-sweep;
        }
        aim(&arc->from, (uint16_t)start);
        aim(&arc->to, (uint16_t)(start + sweep));
        arc->reflex = sweep > HALF_TURN;
        arc->shape.paint = paint_covered;
    }
    lcd12864_round_circle(CANVAS, &arc->shape, radius);
}

void lcd12864_draw_arc(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius,
                       int16_t start, int16_t sweep) LCD12864_STACKED
{
    arc_t arc;
    if (lcd12864_round_at(&arc.shape, x, y, 0)) {
        draw_sector(CANVAS, &arc, radius, start, sweep);
    }
}

void lcd12864_fill_arc(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius,
                       int16_t start, int16_t sweep) LCD12864_STACKED
{
    arc_t arc;
    if (lcd12864_round_at(&arc.shape, x, y, 1)) {
        draw_sector(CANVAS, &arc, radius, start, sweep);
    }
}
