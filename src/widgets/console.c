#include "widget.h"

void lcd12864_console_clear(lcd12864_console_t *console)
{
    console->length = 0;
    console->returned = 0;
    if (console->size) {
        console->text[0] = '\0';
    }
}

void lcd12864_console_init(lcd12864_console_t *console, char *memory, uint16_t size)
    LCD12864_STACKED
{
    console->text = memory;
    console->size = size;
    lcd12864_console_clear(console);
}

/* More than a few characters of GB2312 or BIG5 are all but never well-formed UTF-8. */
static uint8_t is_utf8(const char *text) LCD12864_STACKED
{
    uint8_t owed = 0; /* a high bit for each continuation byte to come */
    for (; *text; text++) {
        if (IS_CONTINUATION(*text) != (owed >> 7)) {
            return 0;
        }
        if (!(owed & 0x80)) {
            owed = (*text & 0x80) ? (uint8_t)((uint8_t)*text << 1) : 0;
        } else {
            owed = (uint8_t)(owed << 1);
        }
    }
    return 1;
}

/* What follows the oldest line, or the oldest character if there is only one line. */
static const char *after_oldest(const char *text) LCD12864_STACKED
{
    const char *at = text;
    while (*at) {
        if (*at++ == '\n') {
            return at;
        }
    }
    at = text + 1;
    if ((*text & 0x80) && *at) {
        at++;
        while (IS_CONTINUATION(*at) && is_utf8(text)) {
            at++;
        }
    }
    return at;
}

static void make_room(lcd12864_console_t *console) LCD12864_STACKED
{
    const char *from = after_oldest(console->text);
    char *to = console->text;
    while (*from) {
        *to++ = *from++;
    }
    console->length = (uint16_t)(to - console->text);
}

void lcd12864_console_put(lcd12864_console_t *console, char byte) LCD12864_STACKED
{
    if (byte == '\r') {
        console->returned = 1;
    } else if (byte == '\t') {
        byte = ' ';
    }
    if (console->size < 2 || ((uint8_t)byte < ' ' && byte != '\n') || byte == 0x7F) {
        return;
    }
    while (console->returned && byte != '\n' && console->length &&
           console->text[console->length - 1] != '\n') {
        console->length--;
    }
    console->returned = 0;
    if (console->length == console->size - 1) {
        make_room(console);
    }
    console->text[console->length++] = byte;
    console->text[console->length] = '\0';
}

void lcd12864_console_print(lcd12864_console_t *console, const char *text) LCD12864_STACKED
{
    for (; *text; text++) {
        lcd12864_console_put(console, *text);
    }
}
