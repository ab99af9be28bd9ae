#include "font.h"

#define FIRST_WIDE_UNICODE 0x2E80u
#define CLOSING_MARKS 12
#define MARKS 17

/* The closing 、。！），：；？》”】」 and the opening （《“【「 in Unicode, GB2312 and BIG5. */
static const uint16_t LCD12864_FLASH marks[3][MARKS] = {
    {0x3001, 0x3002, 0xFF01, 0xFF09, 0xFF0C, 0xFF1A, 0xFF1B, 0xFF1F, 0x300B, 0x201D, 0x3011, 0x300D,
     0xFF08, 0x300A, 0x201C, 0x3010, 0x300C},
    {0xA1A2, 0xA1A3, 0xA3A1, 0xA3A9, 0xA3AC, 0xA3BA, 0xA3BB, 0xA3BF, 0xA1B7, 0xA1B1, 0xA1BF, 0xA1B9,
     0xA3A8, 0xA1B6, 0xA1B0, 0xA1BE, 0xA1B8},
    {0xA142, 0xA143, 0xA149, 0xA15E, 0xA141, 0xA147, 0xA146, 0xA148, 0xA16E, 0xA1A8, 0xA16A, 0xA176,
     0xA15D, 0xA16D, 0xA1A7, 0xA169, 0xA175}};

/* What a character means to the breaking of lines. */
#define WIDE 0x01
#define CLOSING 0x02
#define OPENING 0x04

#if defined(__AVR__) || defined(ESP8266)
#define MARK(set, i) pgm_read_word(&marks[set][i])
#else
#define MARK(set, i) marks[set][i]
#endif

typedef struct {
    lcd12864_text_t end;  /* of what is drawn */
    lcd12864_text_t next; /* the start of the next line */
    int16_t width;
} line_t;

static uint8_t classify(lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    const uint8_t kind = CANVAS->character >= FIRST_WIDE_UNICODE ? WIDE : 0;
    uint8_t set;
    uint8_t i;
    if (CANVAS->character < 0x80) {
        i = (uint8_t)CANVAS->character;
        if (i == ',' || i == '.' || i == '!' || i == '?' || i == ':' || i == ';' || i == ')') {
            return CLOSING;
        }
        return i == '(' ? OPENING : 0;
    }
    set = lcd12864_font_codes(CANVAS);
    set = (uint8_t)(set < CODES_GB2312 ? 0 : set == CODES_GB2312 ? 1 : 2);
    for (i = 0; i < MARKS; i++) {
        if (CANVAS->character == MARK(set, i)) {
            return kind | (i < CLOSING_MARKS ? CLOSING : OPENING);
        }
    }
    return kind;
}

/* Finds the longest line that fits. It has at least one character, unless it is an empty one. */
static void break_line(lcd12864_canvas_t *canvas, lcd12864_text_t text, int16_t room, line_t *line)
    LCD12864_STACKED
{
    lcd12864_text_t ink_end = text; /* after the last character that is not a space */
    int16_t ink_width = 0;
    int16_t width = 0;
    uint8_t before = 0;
    line->end = NO_END;
    while (TEXT_BYTE(text) && TEXT_BYTE(text) != '\n') {
        const lcd12864_text_t start = text;
        uint8_t kind;
        uint8_t may_break;
        text = lcd12864_next_glyph(CANVAS, text);
        width = ADVANCED(width);
        if (CANVAS->character == ' ' || CANVAS->character == '\r') {
            continue;
        }
        kind = classify(CANVAS);
        may_break = start != ink_end || (ink_width && ((kind | before) & WIDE) &&
                                         !(kind & CLOSING) && !(before & OPENING));
        /* Spaces that begin a line are an indent, and a place to break only if nothing fits after
         * them. */
        if ((may_break && ink_width) ||
            (width > room && line->end == NO_END && (may_break || ink_width))) {
            line->end = ink_end;
            line->next = start;
            line->width = ink_width;
        }
        if (width > room && line->end != NO_END) {
            return;
        }
        before = kind;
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
