/* What every widget promises, and ways to build the picture that one should draw. */
#ifndef TESTS_GRAPHICS_WIDGET_CHECK_H
#define TESTS_GRAPHICS_WIDGET_CHECK_H

#include "screen.h"

typedef void (*widget_draw_t)(lcd12864_canvas_t *canvas, int16_t x, int16_t y);

/* Its look is a list of shapes with the widget's top left at (0, 0). */
typedef struct {
    widget_draw_t draw;
    int width;
    int height;
    font_chain_t fonts;
    shape_t look[300];
    size_t count;
} widget_t;

void widget_begin(widget_t *widget, widget_draw_t draw, int width, int height);
/* Dark, unless the colour of the result is changed. */
shape_t *widget_add(widget_t *widget, shape_kind_t kind, int a, int b, int c, int d);
shape_t *widget_add_text(widget_t *widget, int x, int baseline, const char *text);

/* Draws it at (0, 0), then in random places with random pens over random dots, in a frame and in a
 * band. It must look right, stay in its rectangle and the clip, and leave the pen alone. */
void widget_check(const widget_t *widget, int places, uint64_t *seed);

#endif
