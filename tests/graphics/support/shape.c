#include "shape.h"

#include <stdio.h>
#include <string.h>

#include "library/rig.h"

#define SHAPE_CALL(name, function, count) {#function, count},
const shape_call_t shape_calls[SHAPE_KIND_COUNT] = {SHAPE_KINDS(SHAPE_CALL)};

lcd12864_status_t read_font_from_memory(const lcd12864_font_request_t *request)
{
    memcpy(request->bytes, (const uint8_t *)request->context + request->offset, request->count);
    return LCD12864_OK;
}

void shape_set_pen(const shape_t *shape, lcd12864_canvas_t *canvas)
{
    lcd12864_set_rotation(canvas, shape->rotation);
    lcd12864_set_color(canvas, shape->color);
    lcd12864_set_opaque(canvas, shape->opaque);
    for (int i = 0; i < shape->clip_count; i++) {
        const int16_t *const clip = shape->clips[i];
        (i ? lcd12864_narrow_clip : lcd12864_set_clip)(canvas, clip[0], clip[1], clip[2], clip[3]);
    }
}

static int16_t draw_text(const shape_t *shape, lcd12864_canvas_t *canvas)
{
    const int16_t *const n = shape->numbers;
    static uint8_t glyph[128 * 16];
    static lcd12864_external_font_t external;
    assert_ok(lcd12864_set_font(canvas, shape->fonts.font));
    assert_ok(lcd12864_set_fallback_font(canvas, shape->fonts.fallback));
    if (shape->fonts.external) {
        assert_ok(lcd12864_open_external_font(&external, read_font_from_memory,
                                              (void *)shape->fonts.external, glyph, sizeof glyph));
    }
    lcd12864_set_external_font(canvas, shape->fonts.external ? &external : NULL);
    if (n[2] == LCD12864_ALIGN_LEFT && n[1] % 3) {
        return (n[0] % 2 ? lcd12864_draw_text : lcd12864_draw_text_flash)(canvas, n[0], n[1],
                                                                          shape->text);
    }
    return lcd12864_draw_text_aligned(canvas, n[0], n[1], (uint8_t)n[2], shape->text);
}

int16_t shape_draw(const shape_t *shape, lcd12864_canvas_t *canvas)
{
    const shape_kind_t kind = shape->kind;
    const int16_t *const n = shape->numbers;
    shape_set_pen(shape, canvas);
    switch (kind) {
    case SHAPE_PIXEL:
        lcd12864_draw_pixel(canvas, n[0], n[1]);
        break;
    case SHAPE_LINE:
        lcd12864_draw_line(canvas, n[0], n[1], n[2], n[3]);
        break;
    case SHAPE_RECT:
    case SHAPE_FILL_RECT:
        (kind == SHAPE_RECT ? lcd12864_draw_rect : lcd12864_fill_rect)(canvas, n[0], n[1], n[2],
                                                                       n[3]);
        break;
    case SHAPE_INVERT_RECT:
        lcd12864_invert_rect(canvas, n[0], n[1], n[2], n[3]);
        break;
    case SHAPE_ROUND_RECT:
    case SHAPE_FILL_ROUND_RECT:
        (kind == SHAPE_ROUND_RECT ? lcd12864_draw_round_rect : lcd12864_fill_round_rect)(
            canvas, n[0], n[1], n[2], n[3], (uint8_t)n[4]);
        break;
    case SHAPE_CIRCLE:
    case SHAPE_FILL_CIRCLE:
        (kind == SHAPE_CIRCLE ? lcd12864_draw_circle : lcd12864_fill_circle)(canvas, n[0], n[1],
                                                                             (uint8_t)n[2]);
        break;
    case SHAPE_ELLIPSE:
    case SHAPE_FILL_ELLIPSE:
        (kind == SHAPE_ELLIPSE ? lcd12864_draw_ellipse : lcd12864_fill_ellipse)(
            canvas, n[0], n[1], (uint8_t)n[2], (uint8_t)n[3]);
        break;
    case SHAPE_ARC:
    case SHAPE_FILL_ARC:
        (kind == SHAPE_ARC ? lcd12864_draw_arc : lcd12864_fill_arc)(canvas, n[0], n[1],
                                                                    (uint8_t)n[2], n[3], n[4]);
        break;
    case SHAPE_TRIANGLE:
    case SHAPE_FILL_TRIANGLE:
        (kind == SHAPE_TRIANGLE ? lcd12864_draw_triangle : lcd12864_fill_triangle)(
            canvas, n[0], n[1], n[2], n[3], n[4], n[5]);
        break;
    case SHAPE_BITMAP:
        lcd12864_draw_bitmap(canvas, n[0], n[1], shape->bitmap);
        break;
    case SHAPE_TEXT:
        return draw_text(shape, canvas);
    default:
        lcd12864_clear(canvas);
    }
    return 0;
}

void shape_print(const shape_t *shape)
{
    fprintf(stderr, "%s", shape_calls[shape->kind].function);
    for (int i = 0; i < shape_calls[shape->kind].numbers; i++) {
        fprintf(stderr, " %d", shape->numbers[i]);
    }
    fprintf(stderr, "; colour %d, opaque %d, rotation %d", shape->color, shape->opaque,
            shape->rotation);
    for (int i = 0; i < shape->clip_count; i++) {
        const int16_t *const clip = shape->clips[i];
        fprintf(stderr, ", clip %d %d %d %d", clip[0], clip[1], clip[2], clip[3]);
    }
    if (shape->kind == SHAPE_BITMAP) {
        fprintf(stderr, ", %dx%d, flags %02X", shape->bitmap->width, shape->bitmap->height,
                shape->bitmap->flags);
    }
    for (const char *at = shape->text; *at; at++) {
        fprintf(stderr, " %02X", (uint8_t)*at);
    }
    fputc('\n', stderr);
}
