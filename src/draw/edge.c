#include "edge.h"

#define END_X (CANVAS->width)
#define END_Y (CANVAS->height)

static void add(fraction_t LCD12864_NEAR *sum, const fraction_t LCD12864_NEAR *term, uint16_t down)
    LCD12864_STACKED
{
    const uint16_t room = (uint16_t)(down - term->part);
    sum->whole = (uint16_t)(sum->whole + term->whole);
    if (sum->part >= room) {
        sum->part = (uint16_t)(sum->part - room);
        sum->whole++;
    } else {
        sum->part = (uint16_t)(sum->part + term->part);
    }
}

static void skip_rows(edge_t LCD12864_NEAR *edge, uint16_t rows) LCD12864_STACKED
{
    fraction_t NEAR_LOCAL leap;
    leap.whole = edge->step.whole;
    leap.part = edge->step.part;
    for (; rows; rows >>= 1) {
        if (rows & 1) {
            add(&edge->offset, &leap, edge->down);
        }
        add(&leap, &leap, edge->down);
    }
}

static void divide(fraction_t LCD12864_NEAR *fraction, uint16_t down) LCD12864_STACKED
{
    fraction->whole = 0;
    if (fraction->part >= down) {
        fraction->whole = fraction->part / down;
        fraction->part = (uint16_t)(fraction->part - fraction->whole * down);
    }
}

static void take_ends(lcd12864_canvas_t *canvas, edge_t LCD12864_NEAR *edge) LCD12864_STACKED
{
    edge->leftwards = END_X < CANVAS->x;
    edge->across = (uint16_t)WRAP_SUBTRACT(END_X, CANVAS->x);
    if (edge->leftwards) {
        edge->across = (uint16_t)(0u - edge->across);
    }
    if (END_Y < CANVAS->y) {
        edge->x = END_X;
        edge->top = END_Y;
        edge->down = (uint16_t)WRAP_SUBTRACT(CANVAS->y, END_Y);
        edge->leftwards ^= 1;
    } else {
        edge->x = CANVAS->x;
        edge->top = CANVAS->y;
        edge->down = (uint16_t)WRAP_SUBTRACT(END_Y, CANVAS->y);
    }
}

void lcd12864_edge_start(lcd12864_canvas_t *canvas, edge_t LCD12864_NEAR *edge, uint8_t y)
    LCD12864_STACKED
{
    uint16_t skipped = 0;
    take_ends(CANVAS, edge);
    edge->offset.whole = 0;
    if (edge->top < y) {
        skipped = (uint16_t)WRAP_SUBTRACT(y, edge->top);
    }
    if (edge->down == 0 || skipped > edge->down) {
        return;
    }
    edge->step.part = edge->across;
    divide(&edge->step, edge->down);
    /* A steep line's dot in row k is at floor((k * across + down / 2) / down). A shallow line
     * enters row k at ceil((k * across - across / 2) / down), which for k = 0 lies before its
     * start, so it begins with k = 1. */
    if (edge->across <= edge->down) {
        edge->offset.part = edge->down >> 1;
    } else {
        edge->offset.part = (uint16_t)(edge->across - 1) >> 1;
        divide(&edge->offset, edge->down);
        edge->offset.whole++;
        if (skipped) {
            skipped--;
        }
    }
    skip_rows(edge, skipped);
}

static uint8_t place(const edge_t LCD12864_NEAR *edge, uint16_t offset) LCD12864_STACKED
{
    const int16_t x = WRAP_ADD(edge->x, edge->leftwards ? 0u - offset : offset);
    return (uint8_t)(x < 0 ? 0 : SMALLER(x, LCD12864_WIDTH) + 1);
}

uint8_t lcd12864_edge_run(edge_t LCD12864_NEAR *edge, uint8_t y, run_t LCD12864_NEAR *run)
    LCD12864_STACKED
{
    const uint16_t row = (uint16_t)WRAP_SUBTRACT(y, edge->top);
    uint8_t first;
    uint8_t last;
    if (y < edge->top || row > edge->down) {
        return 0;
    }
    first = last = place(edge, row ? edge->offset.whole : 0);
    if (row == edge->down) {
        last = place(edge, edge->across);
    } else if (edge->across <= edge->down) {
        add(&edge->offset, &edge->step, edge->down);
    } else {
        if (row) {
            add(&edge->offset, &edge->step, edge->down);
        }
        last = place(edge, (uint16_t)(edge->offset.whole - 1));
    }
    run->left = SMALLER(first, last);
    run->right = first < last ? last : first;
    return 1;
}

void lcd12864_fill_run(lcd12864_canvas_t *canvas, const run_t LCD12864_NEAR *run, uint8_t y)
    LCD12864_STACKED
{
    SET_JOB((int16_t)(run->left - 1), y, (uint8_t)(run->right - run->left + 1), 1);
    lcd12864_fill_job(CANVAS);
}
