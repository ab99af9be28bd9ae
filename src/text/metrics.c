#include "font.h"

/* The most rows that any font has above the baseline, or below it. */
static uint8_t most_rows(lcd12864_canvas_t *canvas, uint8_t below) LCD12864_STACKED
{
    uint8_t most = 0;
    uint8_t i;
    for (i = 0; i < 3; i++) {
        const flash_pointer_t font = i == 0 ? CANVAS->pen.font : CANVAS->pen.fallback;
        uint8_t height = 0;
        uint8_t rows = 0;
        if (i < 2 && font) {
            height = FLASH_BYTE(font + FONT_HEIGHT);
            rows = FLASH_BYTE(font + FONT_ASCENT);
        } else if (i == 2 && CANVAS->pen.external) {
            height = CANVAS->pen.external->header[FONT_HEIGHT];
            rows = CANVAS->pen.external->header[FONT_ASCENT];
        }
        if (below) {
            rows = (uint8_t)(height > rows ? height - rows : 0);
        }
        if (rows > most) {
            most = rows;
        }
    }
    return most;
}

uint8_t lcd12864_text_ascent(lcd12864_canvas_t *canvas)
{
    return most_rows(CANVAS, 0);
}

uint8_t lcd12864_line_height(lcd12864_canvas_t *canvas)
{
    const uint16_t rows = (uint16_t)(most_rows(CANVAS, 0) + most_rows(CANVAS, 1));
    return (uint8_t)SMALLER(rows, 0xFF);
}
