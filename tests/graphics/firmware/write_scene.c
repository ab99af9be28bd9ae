/* Usage: write_scene GROUP SEED COUNT turned|upright
 *
 * Writes scene.h, with seeded calls for a small MCU to make, and expected.pbm from the reference.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../support/reference.h"
#include "lcd12864_sim_output.h"
#include "support/unit.h"

#define MOST_SHAPES 200
#define LARGEST_FONT 2500

static const struct {
    const char *name;
    shape_kind_t first;
    shape_kind_t last;
} groups[] = {{"rectangles", SHAPE_RECT, SHAPE_INVERT_RECT},
              {"lines", SHAPE_PIXEL, SHAPE_LINE},
              {"rounded", SHAPE_ROUND_RECT, SHAPE_FILL_ELLIPSE},
              {"arcs", SHAPE_ARC, SHAPE_FILL_ARC},
              {"triangles", SHAPE_TRIANGLE, SHAPE_FILL_TRIANGLE},
              {"bitmaps", SHAPE_BITMAP, SHAPE_BITMAP},
              {"text", SHAPE_TEXT, SHAPE_TEXT},
              {"external", SHAPE_TEXT, SHAPE_TEXT}};

static assets_t assets;
static bool upright; /* no rotation, and no bitmap that has to be turned */
static const void *written[3 * MOST_SHAPES];
static size_t written_count;

static size_t bitmap_size(const lcd12864_bitmap_t *bitmap)
{
    return bitmap->flags & LCD12864_PAGES ? (bitmap->height + 7u) / 8 * bitmap->width
                                          : (bitmap->width + 7u) / 8 * bitmap->height;
}

/* The random fonts end with the body of their last group. */
static size_t font_size(const uint8_t *font)
{
    if (!font) {
        return 0;
    }
    const uint8_t *const group = font + 8 + 12 * (font[6] - 1);
    const size_t glyph = (group[7] & 1) * 2u + group[7] / 2u + (group[6] + 7u) / 8 * font[3];
    return group[8] + 256u * group[9] + 65536u * group[10] + group[4] * glyph;
}

/* The number of the array with these bytes, which is written the first time. */
static size_t array_for(const uint8_t *bytes, size_t size)
{
    size_t index = 0;
    while (index < written_count && written[index] != bytes) {
        index++;
    }
    if (index == written_count) {
        written[written_count++] = bytes;
        printf("static const uint8_t LCD12864_FLASH array_%zu[] = {", index);
        for (size_t i = 0; i < size; i++) {
            printf("%d,%s", bytes[i], i % 32 == 31 ? "\n" : "");
        }
        puts("0};");
    }
    return index;
}

static bool fits(const shape_t *shape, bool external)
{
    const font_chain_t *const fonts = &shape->fonts;
    if (shape->bitmap && upright && (shape->bitmap->flags & LCD12864_PAGES)) {
        return false;
    }
    if (shape->bitmap) {
        /* One of the large ones, where a product of coordinates needs more than 8 bits. */
        return bitmap_size(shape->bitmap) <= 1024 || shape->bitmap == &assets.bitmaps[2];
    }
    const size_t size =
        font_size(fonts->font) + font_size(fonts->fallback) + font_size(fonts->external);
    return size <= LARGEST_FONT && (fonts->external != NULL) == external &&
           (!external || fonts->external[3] <= 20);
}

static bool is_extreme(const shape_t *shape)
{
    for (int i = 0; i < shape_calls[shape->kind].numbers; i++) {
        if (abs(shape->numbers[i]) > 200) {
            return true;
        }
    }
    return false;
}

/* In turn: extreme and seen, twice; extreme; and seen. Colours that hide earlier shapes come first.
 */
static void choose(shape_t *shape, size_t group, int index, uint64_t *seed)
{
    const int kind = random_between(seed, (int32_t)groups[group].first, groups[group].last);
    for (int attempts = 0;; attempts++) {
        lcd12864_sim_glass_t alone = {0};
        shape_random(shape, (shape_kind_t)kind, &assets, seed);
        shape->rotation = upright ? 0 : shape->rotation;
        const bool needs_extreme = index % 4 != 3 && (attempts < 300 || index % 4 == 2);
        if (fits(shape, strcmp(groups[group].name, "external") == 0) &&
            (is_extreme(shape) || !needs_extreme)) {
            shape->color = index < 8 ? shape->color : LCD12864_XOR;
            (void)reference_draw(shape, &alone);
            if (index % 4 == 2 || memchr(&alone, 1, sizeof alone)) {
                return;
            }
        }
        assert_true(attempts < 100000);
    }
}

static void write_numbers(const char *function, const int16_t *numbers, int count)
{
    printf("    lcd12864_%s(canvas", function);
    for (int i = 0; i < count; i++) {
        printf(numbers[i] == INT16_MIN ? ", INT16_MIN" : ", %d", numbers[i]);
    }
}

static void write_font(const char *function, const uint8_t *font)
{
    if (font) {
        printf("    %s(canvas, array_%zu);\n", function, array_for(font, 0));
    } else {
        printf("    %s(canvas, NULL);\n", function);
    }
}

static void write_assets(const shape_t *shape, int index)
{
    const uint8_t *const fonts[] = {shape->fonts.font, shape->fonts.fallback,
                                    shape->fonts.external};
    for (size_t i = 0; i < COUNT_OF(fonts); i++) {
        if (fonts[i]) {
            (void)array_for(fonts[i], font_size(fonts[i]));
        }
    }
    if (shape->bitmap) {
        const lcd12864_bitmap_t *const bitmap = shape->bitmap;
        const size_t array = array_for(bitmap->bytes, bitmap_size(bitmap));
        printf("static LCD12864_CONST lcd12864_bitmap_t bitmap_%d = "
               "LCD12864_BITMAP_V1(array_%zu, %d, %d, %d);\n",
               index, array, bitmap->width, bitmap->height, bitmap->flags | LCD12864_IN_FLASH);
    }
}

static void write_call(const shape_t *shape, int index)
{
    printf("    set_pen(canvas, %d, %d, %d);\n", shape->rotation, shape->color, shape->opaque);
    for (int i = 0; i < shape->clip_count; i++) {
        write_numbers(i ? "narrow_clip" : "set_clip", shape->clips[i], 4);
        puts(");");
    }
    if (shape->kind == SHAPE_TEXT) {
        write_font("lcd12864_set_font", shape->fonts.font);
        write_font("lcd12864_set_fallback_font", shape->fonts.fallback);
    }
    if (shape->fonts.external) {
        write_font("use_external_font", shape->fonts.external);
    }
    write_numbers(shape_calls[shape->kind].function, shape->numbers,
                  shape_calls[shape->kind].numbers);
    if (shape->kind == SHAPE_TEXT) {
        printf(", \"");
        for (const char *at = shape->text; *at; at++) {
            printf("\\%03o", (uint8_t)*at);
        }
        putchar('"');
    } else if (shape->bitmap) {
        printf(", &bitmap_%d", index);
    }
    puts(");");
}

int main(int argument_count, char **arguments)
{
    static shape_t shapes[MOST_SHAPES];
    static lcd12864_sim_glass_t glass;
    size_t group = 0;
    assert_int_equal(argument_count, 5);
    while (strcmp(groups[group].name, arguments[1]) != 0) {
        assert_true(++group < COUNT_OF(groups));
    }
    uint64_t seed = strtoull(arguments[2], NULL, 10);
    const int count = (int)strtol(arguments[3], NULL, 10);
    upright = strcmp(arguments[4], "upright") == 0;
    assert_in_range(count, 1, MOST_SHAPES);
    assert_non_null(freopen("scene.h", "w", stdout));
    assets_make(&assets, &seed);
    for (int i = 0; i < count; i++) {
        choose(&shapes[i], group, i, &seed);
        (void)reference_draw(&shapes[i], &glass);
        write_assets(&shapes[i], i);
    }
    puts("static void set_up_scene(void)\n{\n}");
    puts("static void draw_scene(lcd12864_canvas_t *canvas)\n{");
    for (int i = 0; i < count; i++) {
        write_call(&shapes[i], i);
    }
    puts("}");
    assets_free(&assets);
    return !lcd12864_sim_save_pbm("expected.pbm", &glass);
}
