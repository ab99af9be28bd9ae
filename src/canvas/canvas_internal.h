/* How drawing reaches memory.
 *
 * Every shape and glyph becomes jobs: a rectangle that is solid or has a source. A job is clipped,
 * then painted into the buffer, which holds rows as the ST7920 does. Rotation and direct drawing
 * are detours that cut a job into small ones for the same two buffer routines, so a program links
 * them only if it asks for them. */
#ifndef LCD12864_CANVAS_INTERNAL_H
#define LCD12864_CANVAS_INTERNAL_H

#include "../common/internal.h"

#if defined(LCD12864_MCS51)
extern struct lcd12864_canvas LCD12864_NEAR lcd12864_canvas_state;
#define CANVAS (&lcd12864_canvas_state)
#define CANVAS_LCD LCD
#define FRAME_OF(handle) (CANVAS->frame)
#else
#define CANVAS canvas
#define CANVAS_LCD (canvas->lcd)
#define FRAME_OF(handle) ((handle)->frame)
#endif

#define FRAME_STRIDE 16
#define TILE_WIDTH 16
#define TILE_HEIGHT 8

/* Element n has the n leftmost dots of a byte clear. */
extern const uint8_t LCD12864_FLASH lcd12864_masks[9];
#define FROM_DOT(n) FLASH_BYTE(&lcd12864_masks[n])
#define BEFORE_DOT(n) ((uint8_t)~FROM_DOT(n))
#define ONLY_DOT(n) ((uint8_t)(FROM_DOT((uint8_t)((n) + 1)) + 1))
/* The first multiple of a power of two that is above `value`. */
#define NEXT_MULTIPLE(value, step) ((uint8_t)(((value) | ((step)-1)) + 1))

/* The buffer's byte for column x of the area's top row. */
uint8_t *lcd12864_buffer_at(lcd12864_canvas_t *canvas, uint8_t x);

/* Gives a canvas its defaults, with nothing visible. */
void lcd12864_canvas_reset(lcd12864_canvas_t *canvas, lcd12864_t *lcd);
/* Makes the window the whole glass. */
void lcd12864_open_window(lcd12864_canvas_t *canvas);
void lcd12864_update_visible(lcd12864_canvas_t *canvas);
/* Narrows `area` to `box`; 0 if nothing is left. */
uint8_t lcd12864_narrow(lcd12864_box_t LCD12864_NEAR *area,
                        const lcd12864_box_t LCD12864_NEAR *box);
/* Sets the job's area from its rectangle; 0 if none of it is visible. */
uint8_t lcd12864_clip_job(lcd12864_canvas_t *canvas);
#define SET_JOB(left, top, across, down) \
    (CANVAS->x = (left), CANVAS->y = (top), CANVAS->width = (across), CANVAS->height = (down))

/* Clips and paints the job as a solid rectangle. */
void lcd12864_fill_job(lcd12864_canvas_t *canvas);
void lcd12864_outline_job(lcd12864_canvas_t *canvas);
/* Paint the job's area, which lies in the window. */
void lcd12864_buffer_fill(lcd12864_canvas_t *canvas);
void lcd12864_buffer_blit(lcd12864_canvas_t *canvas);
/* The detour for rotation, and for sources that are not rows. */
void lcd12864_paint_gathered(lcd12864_canvas_t *canvas);
/* Turns the job's area from canvas to glass coordinates. */
void lcd12864_turn_area(lcd12864_canvas_t *canvas);
/* The job's rectangle cut to the canvas's size, as its area; 0 if that is empty. */
uint8_t lcd12864_area_on_canvas(lcd12864_canvas_t *canvas);

/* Renders a part of the glass, which is whole tiles. */
lcd12864_status_t lcd12864_render_area(lcd12864_canvas_t *canvas, lcd12864_draw_t draw,
                                       uint8_t left, uint8_t top, uint8_t right, uint8_t bottom);
/* Ends a public call that used the bus, and reports the first failure since the last report. */
lcd12864_status_t lcd12864_canvas_finish(lcd12864_canvas_t *canvas);

void lcd12864_clear_band(lcd12864_canvas_t *canvas);
/* Sets up what every frame canvas has: a blank frame that is all to be sent. */
void lcd12864_attach_frame(lcd12864_canvas_t *canvas, lcd12864_frame_t *frame) LCD12864_STACKED;

lcd12864_status_t lcd12864_attach_direct(lcd12864_canvas_t *canvas, lcd12864_stage_t paint)
    LCD12864_STACKED;
/* Direct drawing: paints the job a piece at a time. `transfer` reads the window's part of the glass
 * into the buffer if `drawn` is 0, and writes it back otherwise. */
void lcd12864_paint_direct(lcd12864_canvas_t *canvas, uint8_t piece_width, uint8_t piece_height,
                           lcd12864_stage_t transfer) LCD12864_STACKED;

#endif
