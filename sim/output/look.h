/* The glass drawn as the module looks, in indexed colour. It needs only libc. */
#ifndef SIM_OUTPUT_LOOK_H
#define SIM_OUTPUT_LOOK_H

#include "lcd12864_sim_output.h"

/* --expect reads saved pictures back by this geometry, so it must stay as it is. */
enum {
    LOOK_PITCH = 6,
    LOOK_GLASS_LEFT = 66,
    LOOK_GLASS_TOP = 90,
    LOOK_WIDTH = 2 * LOOK_GLASS_LEFT + LOOK_PITCH * LCD12864_SIM_WIDTH,
    LOOK_HEIGHT = 2 * LOOK_GLASS_TOP + LOOK_PITCH * LCD12864_SIM_HEIGHT
};

typedef enum {
    LOOK_BACKLIGHT,
    LOOK_CLEAR_DOT,
    LOOK_DARK_DOT,
    LOOK_DARK_GAP,
    LOOK_BEZEL,
    LOOK_BEZEL_EDGE,
    LOOK_BOARD,
    LOOK_PAD,
    LOOK_HOLE,
    LOOK_COLOURS
} look_colour_t;

typedef struct {
    uint8_t rgb[LOOK_COLOURS][3];
} look_palette_t;

/* Each pixel is a look_colour_t. */
typedef struct {
    uint8_t pixels[LOOK_HEIGHT][LOOK_WIDTH];
} look_picture_t;

look_palette_t lcd12864_look_palette(lcd12864_sim_backlight_t backlight);
void lcd12864_look_draw(look_picture_t *picture, const lcd12864_sim_glass_t *glass);
/* The same for a picture that has been drawn before: only the dots are done again. */
void lcd12864_look_redraw(look_picture_t *picture, const lcd12864_sim_glass_t *glass);

#endif
