#include "font.h"

static const uint8_t LCD12864_FLASH no_ink_and_ink[2] = {0x00, 0xFF};

static ALWAYS_INLINE void paint_job(lcd12864_canvas_t *canvas)
{
    if (CANVAS->pen.detour) {
        CANVAS->pen.detour(CANVAS);
    } else {
        lcd12864_buffer_blit(CANVAS);
    }
}

/* The box for a missing glyph: from the top of the cell to the baseline, less the last column. It
 * goes dot by dot, so that a program with only text links nothing for rectangles. */
static NEVER_INLINE void draw_box(lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    /* Some of the cell is visible, so a byte tells its dots apart; those off the canvas are 128 up.
     */
    uint8_t left;
    uint8_t top;
    uint8_t width;
    uint8_t row;
    USE_BASE_REGISTER(canvas);
    left = (uint8_t)CANVAS->x;
    top = (uint8_t)CANVAS->y;
    width = (uint8_t)CANVAS->width;
    row = (uint8_t)CANVAS->height;
    if (!CANVAS->ascent) {
        CANVAS->ascent = row;
    }
    CANVAS->width = CANVAS->height = 1;
    do {
        /* Rows and columns count from 1 here. */
        uint8_t column = width;
        do {

            CANVAS->source.bytes = no_ink_and_ink;
            if (row <= CANVAS->ascent &&
                (column == 1 || (uint8_t)(column + 1) == width ||
                 (column != width && (row == 1 || row == CANVAS->ascent)))) {
                CANVAS->source.bytes = no_ink_and_ink + 1;
            }
            CANVAS->source.flags = LCD12864_ROWS | LCD12864_IN_FLASH;
            CANVAS->x = (uint8_t)(left + column - 1);
            CANVAS->y = (uint8_t)(top + row - 1);
            if (lcd12864_clip_job(CANVAS)) {
                paint_job(CANVAS);
            }
        } while (--column);
    } while (--row);
}

NEVER_INLINE void lcd12864_put_glyph(lcd12864_canvas_t *canvas)
{
    USE_BASE_REGISTER(canvas);
    CANVAS->x = CANVAS->text_x;
    CANVAS->y = WRAP_SUBTRACT(CANVAS->baseline, CANVAS->ascent);
    CANVAS->text_x = WRAP_ADD(CANVAS->x, CANVAS->width);
    if (CANVAS->text_x < CANVAS->x) {
        CANVAS->text_x = COORDINATE_MAX;
    }
    if (!lcd12864_clip_job(CANVAS)) {
        return;
    }
    if (CANVAS->source.bytes) {
        paint_job(CANVAS);
    } else {
        draw_box(CANVAS);
    }
}
