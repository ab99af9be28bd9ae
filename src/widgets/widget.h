/* What the widgets share. They draw through the public calls alone.
 *
 * Sizes have 8 bits, so once a widget is known to be visible no sum of coordinates can overflow. */
#ifndef LCD12864_WIDGET_H
#define LCD12864_WIDGET_H

#include "../common/internal.h"
#include "../lcd12864/widgets.h"

#define OPPOSITE(color) ((uint8_t)((color) ^ LCD12864_SET))

/* Paints the background, and leaves the colour LCD12864_SET or LCD12864_CLEAR for what goes on it.
 */
void lcd12864_widget_blank(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t width,
                           uint8_t height) LCD12864_STACKED;
/* length * part / whole, rounded down; `length` once the part has reached the whole. */
#define WIDGET_LONGEST 512u /* lengths are below this */
uint16_t lcd12864_widget_share(uint16_t length, uint16_t part, uint16_t whole) LCD12864_STACKED;

/* A field of a menu's item, or one of its names. */
#if defined(__AVR__)
#define MENU_READ(type, field) \
    ((type)(menu->in_flash ? pgm_read_word(&(field)) : (uint16_t)(field)))
#elif defined(ESP8266)
#define MENU_READ(type, field)                              \
    ((type)(sizeof(field) == 4   ? pgm_read_dword(&(field)) \
            : sizeof(field) == 2 ? pgm_read_word(&(field))  \
                                 : pgm_read_byte(&(field))))
#else
#define MENU_READ(type, field) (field)
#endif

/* Of an item that has a value. */
#define IS_SWITCH(item) (MENU_READ(int16_t, (item)->step) == 0)

#endif
