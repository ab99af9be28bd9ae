/* One drawing call with its pen, as data: the library draws it, and so does the reference. */
#ifndef TESTS_GRAPHICS_SHAPE_H
#define TESTS_GRAPHICS_SHAPE_H

#include <stdbool.h>

#include "lcd12864.h"
#include "lcd12864_sim.h"

/* clang-format off */
#define SHAPE_KINDS(X) /* name, function, its numbers */ \
    X(PIXEL, draw_pixel, 2) \
    X(LINE, draw_line, 4) \
    X(RECT, draw_rect, 4) \
    X(FILL_RECT, fill_rect, 4) \
    X(INVERT_RECT, invert_rect, 4) \
    X(ROUND_RECT, draw_round_rect, 5) \
    X(FILL_ROUND_RECT, fill_round_rect, 5) \
    X(CIRCLE, draw_circle, 3) \
    X(FILL_CIRCLE, fill_circle, 3) \
    X(ELLIPSE, draw_ellipse, 4) \
    X(FILL_ELLIPSE, fill_ellipse, 4) \
    X(ARC, draw_arc, 5) \
    X(FILL_ARC, fill_arc, 5) \
    X(TRIANGLE, draw_triangle, 6) \
    X(FILL_TRIANGLE, fill_triangle, 6) \
    X(BITMAP, draw_bitmap, 2) \
    X(TEXT, draw_text_aligned, 3) \
    X(CLEAR, clear, 0)
#define SHAPE_ENUMERATOR(name, function, count) SHAPE_##name,
typedef enum { SHAPE_KINDS(SHAPE_ENUMERATOR) SHAPE_KIND_COUNT } shape_kind_t;
/* clang-format on */

typedef struct {
    const char *function; /* without the prefix */
    int numbers;
} shape_call_t;
extern const shape_call_t shape_calls[SHAPE_KIND_COUNT];

typedef struct {
    const uint8_t *font;
    const uint8_t *fallback;
    const uint8_t *external;
} font_chain_t;

typedef struct {
    shape_kind_t kind;
    int16_t numbers[6];
    uint8_t color;
    uint8_t opaque;
    uint8_t rotation;
    uint8_t clip_count; /* the first is set, and the second narrows it */
    int16_t clips[2][4];
    const lcd12864_bitmap_t *bitmap;
    font_chain_t fonts;
    char text[48];
} shape_t;

/* Random bitmaps and fonts, each in a block of exactly its size so that ASan sees a stray read. */
#define ASSET_BITMAPS 24
#define ASSET_CHAINS 12
typedef struct {
    lcd12864_bitmap_t bitmaps[ASSET_BITMAPS];
    font_chain_t chains[ASSET_CHAINS];
} assets_t;
void assets_make(assets_t *assets, uint64_t *seed);
void assets_free(assets_t *assets);

/* Mostly on or near the canvas, and often at the ends of int16_t. */
void random_rect(int16_t rect[4], uint64_t *seed);
void shape_random(shape_t *shape, shape_kind_t kind, const assets_t *assets, uint64_t *seed);
/* Of any kind; clearing is rare. */
void shape_random_any(shape_t *shape, const assets_t *assets, uint64_t *seed);

void shape_set_pen(const shape_t *shape, lcd12864_canvas_t *canvas);
/* Sets the pen and makes the call. Text returns where it ended. */
int16_t shape_draw(const shape_t *shape, lcd12864_canvas_t *canvas);
void shape_print(const shape_t *shape);

/* An external font's reader, for a context that points to the font's bytes. */
lcd12864_status_t read_font_from_memory(const lcd12864_font_request_t *request);

#endif
