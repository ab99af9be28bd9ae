/* Shapes and bitmaps.
 *
 * (0, 0) is the top left. Any int16_t is a valid coordinate, and what falls outside the clip is
 * left out. A width or height below 1 draws nothing. No call paints a dot twice, so every shape is
 * whole in LCD12864_XOR. An outline is the dots of the filled shape that have a neighbour outside
 * it to the left, right, top or bottom, unless its comment says otherwise. */
#ifndef LCD12864_DRAW_H
#define LCD12864_DRAW_H

#include "state.h"

LCD12864_BEGIN_C

/* Blanks the whole canvas, whatever the colour and the clip. */
void lcd12864_clear(lcd12864_canvas_t *canvas);

void lcd12864_draw_pixel(lcd12864_canvas_t *canvas, int16_t x, int16_t y) LCD12864_STACKED;

/* Both ends are drawn, in either order alike. Each step along the longer axis has the nearest dot;
 * a tie goes to the side of the lower end. */
void lcd12864_draw_line(lcd12864_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1)
    LCD12864_STACKED;

void lcd12864_draw_rect(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                        int16_t height) LCD12864_STACKED;
void lcd12864_fill_rect(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                        int16_t height) LCD12864_STACKED;
/* Whatever the colour. */
void lcd12864_invert_rect(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                          int16_t height) LCD12864_STACKED;

/* The corners are quarter circles. The radius is cut to (shorter side - 1) / 2. */
void lcd12864_draw_round_rect(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                              int16_t height, uint8_t radius) LCD12864_STACKED;
void lcd12864_fill_round_rect(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                              int16_t height, uint8_t radius) LCD12864_STACKED;

/* The dots within radius + 1/2 of the centre (x, y), so 2 * radius + 1 across. */
void lcd12864_draw_circle(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius)
    LCD12864_STACKED;
void lcd12864_fill_circle(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius)
    LCD12864_STACKED;

/* The dots within an ellipse whose half axes are radius_x + 1/2 and radius_y + 1/2. */
void lcd12864_draw_ellipse(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius_x,
                           uint8_t radius_y) LCD12864_STACKED;
void lcd12864_fill_ellipse(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius_x,
                           uint8_t radius_y) LCD12864_STACKED;

/* The dots of the circle's outline, or of the filled circle, from `start` up to but not including
 * `start + sweep`, so that neighbouring arcs share no dot but the centre. Angles are degrees
 * clockwise from 3 o'clock, each taken as the direction (round(255 cos), round(255 sin)). A
 * negative sweep covers `start + sweep` up to `start`. */
void lcd12864_draw_arc(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius,
                       int16_t start, int16_t sweep) LCD12864_STACKED;
void lcd12864_fill_arc(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t radius,
                       int16_t start, int16_t sweep) LCD12864_STACKED;

/* The three lines; filled, each row from the leftmost to the rightmost of their dots. */
void lcd12864_draw_triangle(lcd12864_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1,
                            int16_t y1, int16_t x2, int16_t y2) LCD12864_STACKED;
void lcd12864_fill_triangle(lcd12864_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1,
                            int16_t y1, int16_t x2, int16_t y2) LCD12864_STACKED;

/* With its top left at (x, y); up to 32,767 dots a side. LCD12864_ROWS is quickest. */
void lcd12864_draw_bitmap(lcd12864_canvas_t *canvas, int16_t x, int16_t y,
                          const lcd12864_bitmap_t *bitmap) LCD12864_STACKED;

LCD12864_END_C

#endif
