#include "canvas_internal.h"

#define BLOCK 8

/* The source's dots for one row of the job's area on the glass; its origin is (x, y). */
static uint8_t gather_row(lcd12864_canvas_t *canvas, const lcd12864_source_t *source, int16_t x,
                          int16_t y, uint8_t row) LCD12864_STACKED
{
    const uint8_t rotation = CANVAS->pen.rotation;
    uint8_t along = CANVAS->area.left;
    uint8_t how = (rotation & 1) ? GATHER_DOWN : GATHER_ACROSS;
    if (rotation == LCD12864_ROTATE_90 || rotation == LCD12864_ROTATE_180) {
        along = (uint8_t)(LCD12864_WIDTH - CANVAS->area.right);
        how |= GATHER_REVERSED;
    }
    if (rotation >= LCD12864_ROTATE_180) {
        row = (uint8_t)(LCD12864_HEIGHT - 1 - row);
    }
    return lcd12864_gather(source, (uint16_t)WRAP_SUBTRACT((rotation & 1) ? row : along, x),
                           (uint16_t)WRAP_SUBTRACT((rotation & 1) ? along : row, y),
                           (uint8_t)(CANVAS->area.right - CANVAS->area.left), how);
}

static void paint_blocks(lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    const int16_t x = CANVAS->x;
    const int16_t y = CANVAS->y;
    lcd12864_source_t source;
    lcd12864_box_t whole;
    uint8_t block[BLOCK];
    uint8_t left;
    uint8_t top;
    uint8_t row;
    source = CANVAS->source;
    whole = CANVAS->area;
    CANVAS->source.bytes = block;
    CANVAS->source.pitch = 1;
    CANVAS->source.flags = LCD12864_ROWS;
    for (top = whole.top; top < whole.bottom; top = NEXT_MULTIPLE(top, BLOCK)) {
        for (left = whole.left; left < whole.right; left = NEXT_MULTIPLE(left, BLOCK)) {
            CANVAS->x = CANVAS->area.left = left;
            CANVAS->y = CANVAS->area.top = top;
            CANVAS->area.right = SMALLER(NEXT_MULTIPLE(left, BLOCK), whole.right);
            CANVAS->area.bottom = SMALLER(NEXT_MULTIPLE(top, BLOCK), whole.bottom);
            for (row = top; row < CANVAS->area.bottom; row++) {
                block[(uint8_t)(row - top)] = gather_row(CANVAS, &source, x, y, row);
            }
            if (CANVAS->direct) {
                CANVAS->direct(CANVAS);
            } else {
                lcd12864_buffer_blit(CANVAS);
            }
        }
    }
    CANVAS->source.bytes = NULL;
}

void lcd12864_paint_gathered(lcd12864_canvas_t *canvas)
{
    lcd12864_turn_area(CANVAS);
    if (!lcd12864_narrow(&CANVAS->area, &CANVAS->window)) {
        return;
    }
    if (CANVAS->source.bytes) {
        paint_blocks(CANVAS);
    } else if (CANVAS->direct) {
        CANVAS->direct(CANVAS);
    } else {
        lcd12864_buffer_fill(CANVAS);
    }
}
