/* A canvas of any kind on a simulated module, with the picture that it should show. */
#ifndef TESTS_GRAPHICS_SCREEN_H
#define TESTS_GRAPHICS_SCREEN_H

#include "library/rig.h"
#include "reference.h"

/* The sanitizers are several times slower, and need fewer cases to do their job. */
#define TRIALS(count) (((count) + TRIAL_DIVISOR - 1) / TRIAL_DIVISOR)

typedef enum {
    MEMORY_FRAME,
    MEMORY_SHADOW,
    MEMORY_CHECKSUMS,
    MEMORY_BAND,
    MEMORY_DIRECT
} memory_t;

typedef struct {
    rig_t rig;
    lcd12864_canvas_t canvas;
    memory_t memory;
    void *buffer; /* the frame or the band, in a block of exactly its size */
    void *record; /* the shadow or the checksums */
    lcd12864_sim_glass_t expected;
} screen_t;

/* The first of the rig's wirings that is this one. */
const rig_wiring_t *wiring_like(uint8_t wiring);
#define ST7920_WIRING wiring_like(LCD12864_WIRING_ST7920_8BIT)
#define KS0108_WIRING wiring_like(LCD12864_WIRING_KS0108 | LCD12864_WIRING_RW)

/* Gives the rig, once started, its canvas. The memory is not blank beforehand. */
void screen_attach(screen_t *screen, memory_t memory, uint16_t band_size);
void screen_open(screen_t *screen, const rig_wiring_t *wiring, memory_t memory, uint16_t band_size);
/* Fails on any error or warning finding. */
void screen_close(screen_t *screen);
/* For a module that has been ill-treated. */
void screen_discard(screen_t *screen);

/* Draws on the canvas and on the expected picture. */
void screen_draw(screen_t *screen, const shape_t *shape);
/* Renders the shapes within `rect`, or everywhere if that is NULL. `pen` is set beforehand. */
void screen_render(screen_t *screen, const shape_t *shapes, size_t count, const shape_t *pen,
                   const int16_t *rect);
/* Random dots everywhere, so that every colour has something to change. */
void screen_scribble(screen_t *screen, uint64_t *seed);
/* Steps a begun refresh to its end, and returns the last result. */
lcd12864_status_t screen_step_to_end(screen_t *screen);

bool screen_is_right(screen_t *screen);
/* The shapes are named if the glass is not as expected. */
void screen_check(screen_t *screen, const shape_t *shapes, size_t count);
void screen_refresh_and_check(screen_t *screen);

#endif
