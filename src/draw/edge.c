#include "edge.h"

void lcd12864_edge_start(lcd12864_canvas_t *canvas, edge_t *edge, int16_t x0, int16_t y0,
                         int16_t x1, int16_t y1) LCD12864_STACKED
{
    const uint8_t reversed = y1 < y0;
    const int16_t top = reversed ? y1 : y0;
    const uint16_t down = (uint16_t)WRAP_SUBTRACT(reversed ? y0 : y1, top);
    const uint16_t across = (uint16_t)(x1 < x0 ? WRAP_SUBTRACT(x0, x1) : WRAP_SUBTRACT(x1, x0));
    uint16_t skipped = 0;
    uint32_t position;
    edge->x = reversed ? x1 : x0;
    edge->top = top;
    edge->leftwards = (x1 < x0) != reversed;
    edge->across = across;
    edge->down = down;
    edge->offset = 0;
    if (top < CANVAS->visible.top) {
        skipped = (uint16_t)WRAP_SUBTRACT(CANVAS->visible.top, top);
    }
    if (down == 0 || skipped > down) {
        return;
    }
    edge->whole_step = across / down;
    edge->part_step = across % down;
    /* A steep line's dot in row k is at floor((k * across + down / 2) / down). A shallow line
     * enters row k at ceil((k * across - across / 2) / down), which for k = 0 lies before its
     * start, so that row's end is found first. */
    if (across <= down) {
        position = (uint32_t)skipped * across + down / 2;
    } else {
        position = (uint32_t)(skipped ? skipped : 1) * across - across / 2 + (uint16_t)(down - 1);
    }
    edge->offset = (uint16_t)(position / down);
    edge->error = (uint16_t)(position % down);
}

static void advance(edge_t *edge) LCD12864_STACKED
{
    const uint16_t room = (uint16_t)(edge->down - edge->part_step);
    const uint8_t carry = edge->error >= room;
    edge->error = (uint16_t)(carry ? edge->error - room : edge->error + edge->part_step);
    edge->offset = (uint16_t)(edge->offset + edge->whole_step + carry);
}

static int16_t place(const edge_t *edge, uint16_t offset) LCD12864_STACKED
{
    const int16_t x = edge->leftwards ? WRAP_SUBTRACT(edge->x, offset) : WRAP_ADD(edge->x, offset);
    return (int16_t)(x < 0 ? -1 : SMALLER(x, LCD12864_WIDTH));
}

uint8_t lcd12864_edge_run(edge_t *edge, uint8_t y, run_t *run) LCD12864_STACKED
{
    const uint16_t row = (uint16_t)WRAP_SUBTRACT(y, edge->top);
    uint16_t first = edge->offset;
    uint16_t last = edge->across;
    if (y < edge->top || row > edge->down) {
        return 0;
    }
    if (row < edge->down) {
        if (edge->across <= edge->down) {
            last = first;
            advance(edge);
        } else {
            if (row == 0) {
                first = 0;
            } else {
                advance(edge);
            }
            last = (uint16_t)(edge->offset - 1);
        }
    }
    run->left = place(edge, edge->leftwards ? last : first);
    run->right = place(edge, edge->leftwards ? first : last);
    return 1;
}

void lcd12864_fill_run(lcd12864_canvas_t *canvas, const run_t *run, uint8_t y) LCD12864_STACKED
{
    SET_JOB(run->left, y, (int16_t)(run->right - run->left + 1), 1);
    lcd12864_fill_job(CANVAS);
}
