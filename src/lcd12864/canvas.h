/* A canvas is what you draw on. The controller and the memory are chosen when it is set up, and
 * every drawing call is the same afterwards.
 *
 *   frame   1.2 KB     draw at any time; lcd12864_refresh sends what changed
 *   band    16 B up    draw inside lcd12864_render, which calls you once for each band
 *   direct  none       each call reads, changes and writes the module's RAM; needs R/W */
#ifndef LCD12864_CANVAS_H
#define LCD12864_CANVAS_H

#include "state.h"

LCD12864_BEGIN_C

/* Call one of these after the driver's init. The memory must outlive the canvas. A canvas starts
 * with LCD12864_SET, transparent, unclipped, unrotated and with no font. A frame starts blank, and
 * a direct canvas with what the module holds. The 8051 has one canvas. */
lcd12864_status_t lcd12864_st7920_frame_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd,
                                               lcd12864_frame_t *frame) LCD12864_STACKED;
lcd12864_status_t lcd12864_ks0108_frame_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd,
                                               lcd12864_frame_t *frame) LCD12864_STACKED;
/* `size` is at least 16; a power of two wastes nothing. */
lcd12864_status_t lcd12864_st7920_band_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd,
                                              uint8_t *band, uint16_t size) LCD12864_STACKED;
lcd12864_status_t lcd12864_ks0108_band_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd,
                                              uint8_t *band, uint16_t size) LCD12864_STACKED;
lcd12864_status_t lcd12864_st7920_direct_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd)
    LCD12864_STACKED;
lcd12864_status_t lcd12864_ks0108_direct_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd)
    LCD12864_STACKED;

/* Makes the screen show what `draw` draws on a blank canvas; for every kind of canvas. `draw` may
 * be called many times and must draw the same each time: read sensors and buttons beforehand. Each
 * call starts with the colour, fonts, clip and rotation that were set before lcd12864_render, and
 * they are the same afterwards. Outside `draw`, drawing on a band canvas does nothing. */
typedef void (*lcd12864_draw_t)(lcd12864_canvas_t *canvas);
lcd12864_status_t lcd12864_render(lcd12864_canvas_t *canvas, lcd12864_draw_t draw);
/* The same for one rectangle, widened to the blocks of 16x8 dots on the glass that it touches. */
lcd12864_status_t lcd12864_render_rect(lcd12864_canvas_t *canvas, lcd12864_draw_t draw, int16_t x,
                                       int16_t y, int16_t width, int16_t height) LCD12864_STACKED;

#define LCD12864_CLEAR 0
#define LCD12864_SET 1
#define LCD12864_XOR 2
void lcd12864_set_color(lcd12864_canvas_t *canvas, uint8_t color);
uint8_t lcd12864_get_color(lcd12864_canvas_t *canvas);
/* Opaque glyphs and bitmaps paint their blank dots in the opposite colour. XOR ignores this. */
void lcd12864_set_opaque(lcd12864_canvas_t *canvas, uint8_t opaque);

/* Nothing is drawn outside this rectangle. */
void lcd12864_set_clip(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                       int16_t height) LCD12864_STACKED;
/* Narrows the clip to what it shares with this rectangle. */
void lcd12864_narrow_clip(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                          int16_t height) LCD12864_STACKED;
void lcd12864_reset_clip(lcd12864_canvas_t *canvas);
/* 0 if drawing in this rectangle can have no effect just now: a way to skip work in a band. */
uint8_t lcd12864_is_visible(lcd12864_canvas_t *canvas, int16_t x, int16_t y, int16_t width,
                            int16_t height) LCD12864_STACKED;

/* Turns later drawing clockwise on the glass, and resets the clip. At 90 and 270 degrees the canvas
 * is 64 wide and 128 high. */
#define LCD12864_ROTATE_0 0
#define LCD12864_ROTATE_90 1
#define LCD12864_ROTATE_180 2
#define LCD12864_ROTATE_270 3
void lcd12864_set_rotation(lcd12864_canvas_t *canvas, uint8_t rotation) LCD12864_STACKED;
uint8_t lcd12864_width(lcd12864_canvas_t *canvas);
uint8_t lcd12864_height(lcd12864_canvas_t *canvas);

/* The pen is all the settings above and the fonts: save it, change it, draw, and put it back. */
void lcd12864_save_pen(lcd12864_canvas_t *canvas, lcd12864_pen_t *pen) LCD12864_STACKED;
void lcd12864_restore_pen(lcd12864_canvas_t *canvas, const lcd12864_pen_t *pen) LCD12864_STACKED;

LCD12864_END_C

#endif
