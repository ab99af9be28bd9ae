#include "font.h"

static const uint8_t LCD12864_FLASH no_ink_and_ink[2] = {0x00, 0xFF};

static void paint_job(lcd12864_canvas_t *canvas)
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
    const int16_t left = CANVAS->x;
    const uint8_t width = (uint8_t)CANVAS->width;
    const uint8_t baseline = CANVAS->ascent ? CANVAS->ascent : (uint8_t)CANVAS->height;
    const int16_t top = CANVAS->y;
    uint8_t row = (uint8_t)CANVAS->height;
    USE_BASE_REGISTER(canvas);
    do {
        uint8_t column = width;
        do {
            /* Rows and columns count from 1 here. */
            const uint8_t *ink = no_ink_and_ink;
            if (row <= baseline && (column == 1 || (uint8_t)(column + 1) == width ||
                                    (column != width && (row == 1 || row == baseline)))) {
                ink++;
            }
            CANVAS->source.bytes = ink;
            CANVAS->source.flags = LCD12864_ROWS | LCD12864_IN_FLASH;
            SET_JOB((int16_t)(left + (uint8_t)(column - 1)), (int16_t)(top + (uint8_t)(row - 1)), 1,
                    1);
            if (lcd12864_clip_job(CANVAS)) {
                paint_job(CANVAS);
            }
        } while (--column);
    } while (--row);
}

int16_t lcd12864_draw_span(lcd12864_canvas_t *canvas, int16_t x, int16_t y, lcd12864_text_t text,
                           lcd12864_text_t end)
{
    USE_BASE_REGISTER(canvas);
    while (CANVAS->pen.font && text != end && TEXT_BYTE(text)) {
        text = lcd12864_next_glyph(CANVAS, text);
        CANVAS->x = x;
        CANVAS->y = WRAP_SUBTRACT(y, CANVAS->ascent);
        x = WRAP_ADD(x, CANVAS->width);
        if (x < CANVAS->x) {
            x = COORDINATE_MAX;
        }
        if (!lcd12864_clip_job(CANVAS)) {
            continue;
        }
        if (CANVAS->source.bytes) {
            paint_job(CANVAS);
        } else {
            draw_box(CANVAS);
        }
    }
    return x;
}
