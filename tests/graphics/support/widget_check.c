#include "widget_check.h"

#include <stdio.h>
#include <string.h>

void widget_begin(widget_t *widget, widget_draw_t draw, int width, int height)
{
    widget->draw = draw;
    widget->width = width;
    widget->height = height;
    widget->count = 0;
    widget_add(widget, SHAPE_FILL_RECT, 0, 0, width, height)->color = LCD12864_CLEAR;
}

shape_t *widget_add(widget_t *widget, shape_kind_t kind, int a, int b, int c, int d)
{
    assert_true(widget->count < COUNT_OF(widget->look));
    shape_t *const shape = &widget->look[widget->count++];
    *shape = (shape_t){.kind = kind,
                       .numbers = {(int16_t)a, (int16_t)b, (int16_t)c, (int16_t)d},
                       .color = LCD12864_SET,
                       .fonts = widget->fonts};
    return shape;
}

shape_t *widget_add_text(widget_t *widget, int x, int baseline, const char *text)
{
    shape_t *const shape = widget_add(widget, SHAPE_TEXT, x, baseline, LCD12864_ALIGN_LEFT, 0);
    snprintf(shape->text, sizeof shape->text, "%s", text);
    return shape;
}

static const widget_t *current;
static shape_t pen; /* its numbers are the widget's place */
static shape_t backdrop;

static void draw_current(lcd12864_canvas_t *canvas)
{
    lcd12864_pen_t before;
    lcd12864_pen_t after;
    (void)shape_draw(&backdrop, canvas);
    shape_set_pen(&pen, canvas);
    lcd12864_save_pen(canvas, &before);
    current->draw(canvas, pen.numbers[0], pen.numbers[1]);
    lcd12864_save_pen(canvas, &after);
    assert_memory_equal(&before.clip, &after.clip, sizeof before.clip);
    assert_true(before.color == after.color && before.opaque == after.opaque &&
                before.rotation == after.rotation && before.font == after.font);
}

static void expect_current(lcd12864_sim_glass_t *glass)
{
    const int16_t x = pen.numbers[0];
    const int16_t y = pen.numbers[1];
    memset(glass, 0, sizeof *glass);
    (void)reference_draw(&backdrop, glass);
    for (size_t i = 0; x > -256 && x < 128 && y > -256 && y < 128 && i < current->count; i++) {
        shape_t shape = current->look[i];
        for (int k = 0; k < (shape.kind == SHAPE_LINE ? 4 : 2); k++) {
            shape.numbers[k] = (int16_t)(shape.numbers[k] + (k % 2 ? y : x));
        }
        shape.color ^= pen.color == LCD12864_CLEAR;
        shape.rotation = pen.rotation;
        shape.clip_count = (uint8_t)(1 + pen.clip_count);
        memcpy(shape.clips[0], (int16_t[]){x, y, (int16_t)current->width, (int16_t)current->height},
               sizeof shape.clips[0]);
        memcpy(shape.clips[1], pen.clips[0], sizeof shape.clips[1]);
        (void)reference_draw(&shape, glass);
    }
}

void widget_check(const widget_t *widget, int places, uint64_t *seed)
{
    static screen_t screens[2];
    static uint8_t bytes[1024];
    static const lcd12864_bitmap_t noise = LCD12864_BITMAP_V1(bytes, 128, 64, LCD12864_ROWS);
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (uint8_t)random_next(seed);
    }
    current = widget;
    backdrop = (shape_t){.kind = SHAPE_BITMAP, .color = LCD12864_SET, .bitmap = &noise};
    screen_open(&screens[0], ST7920_WIRING, MEMORY_FRAME, 0);
    screen_open(&screens[1], KS0108_WIRING, MEMORY_BAND, 64);
    for (int place = 0; place <= places; place++) {
        pen = (shape_t){.color = LCD12864_SET};
        if (place) {
            shape_random(&pen, SHAPE_PIXEL, NULL, seed);
            pen.clip_count = pen.clip_count != 0;
        }
        expect_current(&screens[0].expected);
        screens[1].expected = screens[0].expected;
        for (int i = 0; i < 2; i++) {
            assert_ok(lcd12864_set_font(&screens[i].canvas, widget->fonts.font));
            assert_ok(lcd12864_set_fallback_font(&screens[i].canvas, widget->fonts.fallback));
            assert_ok(lcd12864_render(&screens[i].canvas, draw_current));
            screen_check(&screens[i], &pen, 1);
        }
    }
    screen_close(&screens[0]);
    screen_close(&screens[1]);
}
