#include "look.h"

#include <string.h>

enum {
    MARGIN = 20, /* lit glass around the dots */
    BEZEL = 26,
    HEADER_PINS = 20,
    HEADER_PITCH = 29,
    HOLE_INSET = 22
};

look_palette_t lcd12864_look_palette(lcd12864_sim_backlight_t backlight)
{
    static const uint8_t glasses[][LOOK_BEZEL][3] = {
        [LCD12864_SIM_YELLOW_GREEN] = {{172, 206, 46}, {160, 194, 42}, {24, 44, 22}, {92, 120, 34}},
        [LCD12864_SIM_BLUE] = {{30, 70, 232}, {24, 58, 212}, {232, 240, 255}, {128, 154, 244}},
        [LCD12864_SIM_GREY] = {{190, 198, 186}, {179, 187, 176}, {26, 30, 38}, {104, 110, 110}}};
    look_palette_t palette = {{[LOOK_BEZEL] = {22, 22, 24},
                               [LOOK_BEZEL_EDGE] = {62, 64, 68},
                               [LOOK_BOARD] = {18, 104, 62},
                               [LOOK_PAD] = {214, 180, 92},
                               [LOOK_HOLE] = {245, 245, 245}}};
    const bool is_known = backlight == LCD12864_SIM_BLUE || backlight == LCD12864_SIM_GREY;
    memcpy(palette.rgb, glasses[is_known ? backlight : LCD12864_SIM_YELLOW_GREEN],
           sizeof glasses[0]);
    return palette;
}

static void fill_rounded(look_picture_t *picture, int left, int top, int width, int height,
                         int radius, look_colour_t colour)
{
    for (int y = 0; y < height; y++) {
        const int from_edge = y < height - 1 - y ? y : height - 1 - y;
        /* In half pixels, so that the arc passes through pixel centres. */
        const int rise = from_edge < radius ? 2 * (radius - from_edge) - 1 : 0;
        int inset = 0;
        for (int run = 2 * radius - 1; run > 0 && run * run + rise * rise > 4 * radius * radius;
             run -= 2) {
            inset++;
        }
        memset(&picture->pixels[top + y][left + inset], (int)colour, (size_t)(width - 2 * inset));
    }
}

static void fill_around_glass(look_picture_t *picture, int reach, int radius, look_colour_t colour)
{
    const int left = LOOK_GLASS_LEFT - reach;
    const int top = LOOK_GLASS_TOP - reach;
    fill_rounded(picture, left, top, LOOK_WIDTH - 2 * left, LOOK_HEIGHT - 2 * top, radius, colour);
}

static void draw_hole(look_picture_t *picture, int x, int y, int pad, int hole)
{
    fill_rounded(picture, x - pad, y - pad, 2 * pad, 2 * pad, pad, LOOK_PAD);
    fill_rounded(picture, x - hole, y - hole, 2 * hole, 2 * hole, hole, LOOK_HOLE);
}

void lcd12864_look_draw(look_picture_t *picture, const lcd12864_sim_glass_t *glass)
{
    memset(picture, LOOK_BOARD, sizeof *picture);
    for (int corner = 0; corner < 4; corner++) {
        draw_hole(picture, corner % 2 ? HOLE_INSET : LOOK_WIDTH - HOLE_INSET,
                  corner / 2 ? HOLE_INSET : LOOK_HEIGHT - HOLE_INSET, 17, 11);
    }
    for (int pin = 0; pin < HEADER_PINS; pin++) {
        draw_hole(picture, 100 + pin * HEADER_PITCH, LOOK_HEIGHT - HOLE_INSET, 10, 5);
    }
    fill_around_glass(picture, MARGIN + BEZEL, 8, LOOK_BEZEL_EDGE);
    fill_around_glass(picture, MARGIN + BEZEL - 2, 6, LOOK_BEZEL);
    fill_around_glass(picture, MARGIN + 2, 12, LOOK_BEZEL_EDGE);
    fill_around_glass(picture, MARGIN, 10, LOOK_BACKLIGHT);
    lcd12864_look_redraw(picture, glass);
}

void lcd12864_look_redraw(look_picture_t *picture, const lcd12864_sim_glass_t *glass)
{
    for (size_t y = 0; y < (size_t)LCD12864_SIM_HEIGHT * LOOK_PITCH; y++) {
        uint8_t *pixel = &picture->pixels[LOOK_GLASS_TOP + y][LOOK_GLASS_LEFT];
        for (size_t x = 0; x < LCD12864_SIM_WIDTH; x++, pixel += LOOK_PITCH) {
            const bool dark = glass->dots[y / LOOK_PITCH][x];
            const uint8_t gap = dark ? LOOK_DARK_GAP : LOOK_BACKLIGHT;
            const uint8_t dot = dark ? LOOK_DARK_DOT : LOOK_CLEAR_DOT;
            memset(pixel, y % LOOK_PITCH == LOOK_PITCH - 1 ? gap : dot, LOOK_PITCH - 1);
            pixel[LOOK_PITCH - 1] = gap;
        }
    }
}
