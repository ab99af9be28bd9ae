/* Sending a frame canvas to the module.
 *
 * Drawing marks the runs of 16 dots that it touches, and a refresh sends the marked ones. No change
 * is ever missed, unless checksums are chosen. */
#ifndef LCD12864_REFRESH_H
#define LCD12864_REFRESH_H

#include "state.h"

LCD12864_BEGIN_C

/* Returns when the glass shows the canvas. Other kinds of canvas have nothing to send, and only
 * report what went wrong while drawing. After a failed transfer, everything is sent next time. */
lcd12864_status_t lcd12864_refresh(lcd12864_canvas_t *canvas);

/* The calls below are for a frame canvas; any other gives LCD12864_ERROR_ARGUMENT. */

/* ---- Without blocking ----
 *
 * Begin, then call lcd12864_refresh_step until it stops returning LCD12864_BUSY. A step sends at
 * most one byte to an ST7920, or four to each half of a KS0108.
 *
 * Stepped from the main loop: draw and call the driver whenever you like. Nothing is lost; what is
 * drawn after the beginning shows by the end of the next refresh.
 * Stepped from an interrupt (not on the 8051): draw and call the driver only while
 * lcd12864_refresh_busy is 0. */
lcd12864_status_t lcd12864_refresh_begin(lcd12864_canvas_t *canvas)
    LCD12864_STACKED; /* if busy, queues one more */
lcd12864_status_t lcd12864_refresh_step(lcd12864_canvas_t *canvas) LCD12864_STACKED;
uint8_t lcd12864_refresh_busy(lcd12864_canvas_t *canvas);

/* ---- For programs that clear and redraw everything ---- */

/* Keeps a copy of the glass, and sends only what differs from it. Exact. NULL turns it off. */
typedef struct {
    uint8_t pixels[1024];
} lcd12864_shadow_t;
lcd12864_status_t lcd12864_use_shadow(lcd12864_canvas_t *canvas, lcd12864_shadow_t *shadow)
    LCD12864_STACKED;

/* Keeps a CRC-16 of each 16x8 tile instead. A change of up to three dots, or within one row of the
 * tile, is always seen; of other changes about 1 in 65,536 is missed (1 in 32,768 of those with an
 * even number of dots), until the tile changes again or is repainted. NULL turns it off. */
typedef struct {
    uint16_t tiles[64];
} lcd12864_checksums_t;
lcd12864_status_t lcd12864_use_checksums(lcd12864_canvas_t *canvas, lcd12864_checksums_t *checksums)
    LCD12864_STACKED;

/* ---- Repair ---- */

/* The next refresh sends every dot: use it after changing the module's graphics some other way, or
 * after lcd12864_st7920_draw_page. */
lcd12864_status_t lcd12864_invalidate(lcd12864_canvas_t *canvas);
/* The next refresh also sends the controller's settings again. That undoes electrical noise, and
 * nothing flickers. The exception is a 4-bit bus with R/W grounded: once a nibble out, it needs
 * init, with RST wired. */
lcd12864_status_t lcd12864_repaint(lcd12864_canvas_t *canvas);
/* The same in the background: call it before each refresh, and every eight make one repaint. */
lcd12864_status_t lcd12864_repaint_slice(lcd12864_canvas_t *canvas);

LCD12864_END_C

#endif
