#include <string.h>

#include "reference.h"
#include "shape.h"
#include "support/unit.h"

static int16_t saturated(int32_t value)
{
    return (int16_t)(value < INT16_MIN ? INT16_MIN : value > INT16_MAX ? INT16_MAX : value);
}

static int16_t nearby(uint64_t *seed)
{
    return (int16_t)(random_next(seed) % 3 ? random_between(seed, 0, 63)
                                           : random_between(seed, -10, 137));
}

static int16_t anywhere(uint64_t *seed)
{
    /* Where 8-bit and 16-bit arithmetic wraps, and the edges of the canvas. */
    static const int32_t edges[] = {INT16_MIN, -16384, -1024, -256, -128,  0,        64,
                                    128,       256,    320,   1024, 16384, INT16_MAX};
    switch (random_next(seed) % 4) {
    case 0:
        return (int16_t)random_between(seed, INT16_MIN, INT16_MAX);
    case 1:
        return (int16_t)random_between(seed, -300, 400);
    case 2:
        return nearby(seed);
    default: {
        const int32_t edge = edges[random_next(seed) % COUNT_OF(edges)];
        return saturated(edge + random_between(seed, -3, 3));
    }
    }
}

static int16_t coordinate(uint64_t *seed)
{
    return (random_next(seed) % 5 ? nearby : anywhere)(seed);
}

void random_rect(int16_t rect[4], uint64_t *seed)
{
    for (int axis = 0; axis < 2; axis++) {
        const uint32_t style = random_next(seed) % 8;
        rect[axis] = (style < 2 ? anywhere : coordinate)(seed);
        if (style == 0) {
            rect[axis + 2] = saturated(nearby(seed) - rect[axis]);
        } else if (style == 2) {
            rect[axis + 2] = (int16_t)random_between(seed, -1, 6);
        } else {
            rect[axis + 2] = coordinate(seed);
        }
    }
}

static int16_t radius(uint64_t *seed)
{
    static const int32_t ranges[][2] = {{0, 4}, {0, 40}, {0, 40}, {0, 255}, {250, 255}};
    const int32_t *const range = ranges[random_next(seed) % COUNT_OF(ranges)];
    return (int16_t)random_between(seed, range[0], range[1]);
}

static int16_t angle(uint64_t *seed)
{
    const uint32_t style = random_next(seed) % 8;
    if (style == 0) {
        return anywhere(seed);
    }
    return (int16_t)(style < 3 ? 45 * random_between(seed, -9, 9) + random_between(seed, -1, 1)
                               : random_between(seed, -370, 370));
}

/* A far point is often the mirror of the one before, so that the line between crosses the canvas.
 */
static void random_points(int16_t *numbers, int count, uint64_t *seed)
{
    const uint32_t style = random_next(seed) % 4;
    for (int i = 0; i < 2 * count; i++) {
        if (style == 0) {
            numbers[i] = (int16_t)(i / 2 == 1 ? saturated(2 * nearby(seed) - numbers[i - 2])
                                              : anywhere(seed));
        } else if (style == 1 && i >= 2) {
            numbers[i] = saturated(numbers[i - 2] + random_between(seed, -6, 6));
        } else {
            numbers[i] = coordinate(seed);
        }
    }
}

static void random_round(shape_t *shape, uint64_t *seed)
{
    int16_t *const n = shape->numbers;
    const bool is_arc = shape->kind == SHAPE_ARC || shape->kind == SHAPE_FILL_ARC;
    n[2] = radius(seed);
    n[3] = (is_arc ? angle : radius)(seed);
    n[4] = angle(seed);
    n[0] = coordinate(seed);
    n[1] = coordinate(seed);
    if (n[2] > 60) {
        n[0] = saturated(n[0] + random_between(seed, -n[2], n[2]));
        n[1] = saturated(n[1] + random_between(seed, -n[2], n[2]));
    }
}

static void random_text(shape_t *shape, uint64_t *seed)
{
    const int codes = reference_codes(&shape->fonts);
    char *at = shape->text;
    for (int count = random_between(seed, 0, 15); count > 0; count--) {
        const uint32_t base = code_bases[codes ? codes : 1][random_next(seed) % 3];
        const uint32_t code = base + random_next(seed) % CODE_SPAN;
        if (code < 0x80) {
            *at++ = (char)code;
        } else if (codes > 1) {
            *at++ = (char)(code >> 8);
            *at++ = (char)code;
        } else {
            if (code < 0x800) {
                *at++ = (char)(0xC0 | code >> 6);
            } else {
                *at++ = (char)(0xE0 | code >> 12);
                *at++ = (char)(0x80 | (code >> 6 & 0x3F));
            }
            *at++ = (char)(0x80 | (code & 0x3F));
        }
    }
}

void shape_random(shape_t *shape, shape_kind_t kind, const assets_t *assets, uint64_t *seed)
{
    int16_t *const n = shape->numbers;
    memset(shape, 0, sizeof *shape);
    shape->kind = kind;
    shape->color = (uint8_t)random_between(seed, LCD12864_CLEAR, LCD12864_XOR);
    shape->opaque = (uint8_t)(random_next(seed) % 2 ? random_between(seed, 1, 255) : 0);
    shape->rotation = (uint8_t)(random_next(seed) % 2 ? random_between(seed, 1, 3) : 0);
    shape->clip_count = (uint8_t)(random_next(seed) % 3 ? 0 : random_between(seed, 1, 2));
    random_rect(shape->clips[0], seed);
    random_rect(shape->clips[1], seed);
    if (kind >= SHAPE_RECT && kind <= SHAPE_FILL_ROUND_RECT) {
        random_rect(n, seed);
        n[4] = radius(seed);
    } else if (kind >= SHAPE_CIRCLE && kind <= SHAPE_FILL_ARC) {
        random_round(shape, seed);
    } else {
        random_points(n, 3, seed);
    }
    if (kind == SHAPE_BITMAP) {
        shape->bitmap = &assets->bitmaps[random_next(seed) % ASSET_BITMAPS];
        if (random_next(seed) % 2) {
            n[0] = saturated(nearby(seed) - random_between(seed, 0, shape->bitmap->width));
            n[1] = saturated(nearby(seed) - random_between(seed, 0, shape->bitmap->height));
        }
    } else if (kind == SHAPE_TEXT) {
        n[2] = (int16_t)random_between(seed, LCD12864_ALIGN_LEFT, LCD12864_ALIGN_RIGHT);
        shape->fonts = assets->chains[random_next(seed) % ASSET_CHAINS];
        random_text(shape, seed);
    }
}

void shape_random_any(shape_t *shape, const assets_t *assets, uint64_t *seed)
{
    const int32_t pick = random_between(seed, 0, 3 * SHAPE_KIND_COUNT);
    const int32_t kind = pick < SHAPE_KIND_COUNT       ? pick
                         : pick < 2 * SHAPE_KIND_COUNT ? pick % SHAPE_CLEAR
                                                       : SHAPE_BITMAP + pick % 2;
    shape_random(shape, (shape_kind_t)kind, assets, seed);
}
