#include "widget.h"

#define HIGHEST_START (-32000)

/* The text from the `count`th line before its end on; wrapping can only make those more. */
static const char *last_lines(const lcd12864_console_t *console, uint8_t count) LCD12864_STACKED
{
    uint16_t start = (uint16_t)(console->length - 1);
    while (start && (console->text[start - 1] != '\n' || --count)) {
        start--;
    }
    return console->text + start;
}

static uint8_t rows_in(uint8_t height, uint8_t line_height) LCD12864_STACKED
{
    uint8_t rows = 0;
    for (; line_height && height >= line_height; height = (uint8_t)(height - line_height)) {
        rows++;
    }
    return rows ? rows : 1;
}

void lcd12864_draw_console(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t width,
                           uint8_t height, const lcd12864_console_t *console) LCD12864_STACKED
{
    lcd12864_pen_t pen;
    if (!lcd12864_is_visible(canvas, x, y, width, height)) {
        return;
    }
    lcd12864_save_pen(canvas, &pen);
    lcd12864_widget_blank(canvas, x, y, width, height);
    if (console->length) {
        const uint8_t line_height = lcd12864_line_height(canvas);
        const uint8_t rows = rows_in(height, line_height);
        const char *const text = last_lines(console, rows);
        uint16_t lines = lcd12864_wrapped_lines(canvas, width, text);
        lcd12864_narrow_clip(canvas, x, y, width, height);
        for (; lines > rows && y > HIGHEST_START; lines--) {
            y = (int16_t)(y - line_height);
        }
        (void)lcd12864_draw_wrapped(canvas, x, (int16_t)(y + lcd12864_text_ascent(canvas)), width,
                                    LCD12864_ALIGN_LEFT, text);
    }
    lcd12864_restore_pen(canvas, &pen);
}
