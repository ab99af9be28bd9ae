/* The graphics' structures. They are here so that programs can own them; except where a comment
 * says otherwise, their fields are private and may change. Programs name only lcd12864_canvas_t,
 * lcd12864_frame_t, lcd12864_pen_t and the three types for external fonts; the other types are
 * private too. */
#ifndef LCD12864_STATE_H
#define LCD12864_STATE_H

#include "display.h"

/* A token on the 8051, as lcd12864_t is. */
#if defined(LCD12864_MCS51) && !defined(LCD12864_LIBRARY_SOURCE)
typedef uint8_t LCD12864_NEAR lcd12864_canvas_t;
#else
typedef struct lcd12864_canvas LCD12864_NEAR lcd12864_canvas_t;
#endif

/* One argument, and not LCD12864_STACKED: what 8051 compilers can call through a pointer. */
typedef void (*lcd12864_stage_t)(lcd12864_canvas_t *canvas);
typedef lcd12864_status_t (*lcd12864_sender_t)(lcd12864_canvas_t *canvas);

/* `right` and `bottom` are just outside. */
typedef struct {
    uint8_t left;
    uint8_t top;
    uint8_t right;
    uint8_t bottom;
} lcd12864_box_t;

typedef struct {
    const uint8_t *bytes;
    uint16_t pitch; /* bytes from one row or page to the next */
    uint8_t flags;
} lcd12864_source_t;

/* Public: a request to copy part of a font from external memory. */
typedef struct {
    void *context;
    uint32_t offset; /* from the start of the font */
    uint8_t *bytes;
    uint16_t count;
} lcd12864_font_request_t;
typedef lcd12864_status_t (*lcd12864_font_reader_t)(const lcd12864_font_request_t *request);

typedef struct {
    lcd12864_stage_t find;
    lcd12864_font_reader_t read;
    void *context;
    uint8_t *glyph;
    uint16_t glyph_size;
    uint8_t header[8];
} lcd12864_external_font_t;

typedef struct {
    lcd12864_box_t clip;
    uint8_t color;
    uint8_t opaque;
    uint8_t rotation;
    lcd12864_stage_t detour; /* what paints in place of the buffer routines, or NULL */
    const lcd12864_font_t LCD12864_TO_FLASH *font;
    const lcd12864_font_t LCD12864_TO_FLASH *fallback;
    lcd12864_external_font_t *external;
} lcd12864_pen_t;

/* A stepped refresh. */
typedef struct {
    lcd12864_pending_t pending; /* first, so that the driver's pointer leads back here */
    lcd12864_canvas_t *canvas;
    volatile uint8_t phase;
    volatile uint8_t again;
    uint8_t row; /* the place that the pass has reached */
    uint8_t word;
    uint8_t addressed; /* the controller's address counter is at that place */
    uint8_t kind;
    uint8_t instructions; /* how many bytes of the queue are instructions */
    uint8_t queued;
    uint8_t sent;
    uint8_t queue[36];
} lcd12864_stepper_t;

typedef struct {
    /* Public: the picture on the unrotated glass, as LCD12864_ROWS. After writing to it, call
     * lcd12864_invalidate. */
    uint8_t pixels[1024];
    uint8_t dirty[64];  /* a byte a row and a bit for every 16 dots, leftmost in bit 7 */
    uint8_t known[8];   /* a bit for every tile of 16x8 whose record matches the glass */
    uint8_t filter_top; /* the row of tiles that `filter` is to check, and which of them */
    uint8_t filter_tiles;
    uint8_t resync_step;
    uint8_t repaint_slice;
    lcd12864_stage_t filter;
    lcd12864_stage_t resync;
    void *record;
    lcd12864_stepper_t stepper;
} lcd12864_frame_t;

struct lcd12864_canvas {
    /* What is being painted: a rectangle, solid if the source has no bytes, and its visible part.
     */
    int16_t x;
    int16_t y;
    int16_t width;
    int16_t height;
    lcd12864_source_t source;
    lcd12864_box_t area;
    uint16_t character;
    uint8_t ascent;
    int16_t text_x; /* where the next glyph goes */
    int16_t baseline;

    lcd12864_pen_t pen;
    lcd12864_box_t visible; /* the clip, narrowed to the window if there is no rotation */
    lcd12864_box_t window;  /* the part of the glass that `buffer` holds */
    uint8_t *buffer;
    uint8_t stride;
    uint8_t band_rows; /* 64 unless this is a band canvas */
    uint8_t drawn;     /* since the refresh began */
    lcd12864_status_t status;
    lcd12864_frame_t *frame;
    lcd12864_stage_t clear; /* blanks the window */
    lcd12864_sender_t send;
#if !defined(LCD12864_MCS51)
    lcd12864_t *lcd;
#endif
    lcd12864_stage_t look_further; /* in the fallback and external fonts, once one has been set */
    lcd12864_stage_t direct;
    lcd12864_pen_t pen_before_render;
};

#endif
