#include "font.h"

/* The box for a missing glyph: from the top of the cell to the baseline, less the last column. */
static void draw_box(lcd12864_canvas_t *canvas)
{
    const int16_t width = CANVAS->width;
    if (CANVAS->pen.opaque && CANVAS->pen.color != LCD12864_XOR) {
        CANVAS->pen.color ^= LCD12864_SET;
        lcd12864_fill_job(CANVAS);
        CANVAS->pen.color ^= LCD12864_SET;
    }
    if (width > 1) {
        CANVAS->width--;
    }
    if (CANVAS->ascent) {
        CANVAS->height = CANVAS->ascent;
    }
    lcd12864_outline_job(CANVAS);
}

int16_t lcd12864_draw_span(lcd12864_canvas_t *canvas, int16_t x, int16_t y, lcd12864_text_t text,
                           lcd12864_text_t end) LCD12864_STACKED
{
    while (CANVAS->pen.font && text != end && TEXT_BYTE(text)) {
        text = lcd12864_next_glyph(CANVAS, text);
        CANVAS->x = x;
        CANVAS->y = WRAP_SUBTRACT(y, CANVAS->ascent);
        x = ADVANCED(x);
        if (!lcd12864_clip_job(CANVAS)) {
            continue;
        }
        if (!CANVAS->source.bytes) {
            draw_box(CANVAS);
        } else if (CANVAS->pen.detour) {
            CANVAS->pen.detour(CANVAS);
        } else {
            lcd12864_buffer_blit(CANVAS);
        }
    }
    return x;
}
