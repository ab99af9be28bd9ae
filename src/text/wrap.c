#include "font.h"

#define FIRST_WIDE_UNICODE 0x2E80u
#define CLOSING_MARKS 8

/* 、。！），：；？ in Unicode, GB2312 and BIG5. */
static const uint16_t LCD12864_FLASH closing_marks[3][CLOSING_MARKS] = {
    {0x3001, 0x3002, 0xFF01, 0xFF09, 0xFF0C, 0xFF1A, 0xFF1B, 0xFF1F},
    {0xA1A2, 0xA1A3, 0xA3A1, 0xA3A9, 0xA3AC, 0xA3BA, 0xA3BB, 0xA3BF},
    {0xA142, 0xA143, 0xA149, 0xA15E, 0xA141, 0xA147, 0xA146, 0xA148}};

#if defined(__AVR__)
#define CLOSING_MARK(set, i) pgm_read_word(&closing_marks[set][i])
#else
#define CLOSING_MARK(set, i) closing_marks[set][i]
#endif

typedef struct {
    lcd12864_text_t end;  /* of what is drawn */
    lcd12864_text_t next; /* the start of the next line */
    int16_t width;
} line_t;

static uint8_t is_closing_mark(lcd12864_canvas_t *canvas)
{
    const uint8_t codes = lcd12864_font_codes(CANVAS);
    const uint8_t set = (uint8_t)(codes < CODES_GB2312 ? 0 : codes == CODES_GB2312 ? 1 : 2);
    uint8_t i;
    for (i = 0; i < CLOSING_MARKS; i++) {
        if (CANVAS->character == CLOSING_MARK(set, i)) {
            return 1;
        }
    }
    return 0;
}

/* Finds the longest line that fits. It has at least one character, unless it is an empty one. */
static void break_line(lcd12864_canvas_t *canvas, lcd12864_text_t text, int16_t room, line_t *line)
    LCD12864_STACKED
{
    lcd12864_text_t ink_end = text; /* after the last character that is not a space */
    int16_t ink_width = 0;
    int16_t width = 0;
    uint8_t after_wide = 0;
    line->end = NO_END;
    while (TEXT_BYTE(text) && TEXT_BYTE(text) != '\n') {
        const lcd12864_text_t start = text;
        uint8_t wide;
        text = lcd12864_next_glyph(CANVAS, text);
        width = ADVANCED(width);
        if (CANVAS->character == ' ') {
            continue;
        }
        wide = CANVAS->character >= FIRST_WIDE_UNICODE;
        if (ink_width && (start != ink_end || ((wide || after_wide) && !is_closing_mark(CANVAS)) ||
                          (width > room && line->end == NO_END))) {
            line->end = ink_end;
            line->next = start;
            line->width = ink_width;
        }
        if (ink_width && width > room) {
            return;
        }
        after_wide = wide;
        ink_end = text;
        ink_width = width;
    }
    line->end = ink_end;
    line->next = TEXT_BYTE(text) ? text + 1 : text;
    line->width = ink_width;
}

int16_t lcd12864_draw_wrapped(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                              uint8_t align, const char *text) LCD12864_STACKED
{
    const uint8_t line_height = lcd12864_line_height(CANVAS);
    lcd12864_text_t at = TEXT_IN_RAM(text);
    line_t line;
    for (; CANVAS->pen.font && width > 0 && TEXT_BYTE(at); at = line.next) {
        int16_t indent;
        break_line(CANVAS, at, width, &line);
        indent = (int16_t)(line.width < width ? SHARE_BEFORE(align, width - line.width) : 0);
        if (x <= COORDINATE_MAX - indent) {
            (void)lcd12864_draw_span(CANVAS, (int16_t)(x + indent), y, at, line.end);
        }
        y = (int16_t)(y > COORDINATE_MAX - line_height ? COORDINATE_MAX : y + line_height);
    }
    return y;
}

uint16_t lcd12864_wrapped_lines(lcd12864_canvas_t *canvas, int16_t width, const char *text)
    LCD12864_STACKED
{
    lcd12864_text_t at = TEXT_IN_RAM(text);
    uint16_t lines = 0;
    line_t line;
    for (; CANVAS->pen.font && width > 0 && TEXT_BYTE(at) && lines < 0xFFFFu; at = line.next) {
        break_line(CANVAS, at, width, &line);
        lines++;
    }
    return lines;
}
