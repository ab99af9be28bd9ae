#include "reference.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define TURN 6.283185307179586

typedef bool (*region_t)(const int16_t *numbers, int64_t x, int64_t y);

void stamp_dot(stamp_t *stamp, int64_t x, int64_t y, uint8_t mark)
{
    if (x >= 0 && x < STAMP_SIDE && y >= 0 && y < STAMP_SIDE) {
        stamp->dots[y][x] = mark;
    }
}

static bool in_rect(const int16_t *n, int64_t x, int64_t y)
{
    return x >= n[0] && x < n[0] + n[2] && y >= n[1] && y < n[1] + n[3];
}

static bool in_half_axes(int64_t x, int64_t y, int64_t radius_x, int64_t radius_y)
{
    if (x > radius_x || -x > radius_x || y > radius_y || -y > radius_y) {
        return false;
    }
    const int64_t w = 2 * radius_x + 1;
    const int64_t h = 2 * radius_y + 1;
    return 4 * x * x * h * h + 4 * y * y * w * w <= w * w * h * h;
}

static bool in_circle(const int16_t *n, int64_t x, int64_t y)
{
    return in_half_axes(x - n[0], y - n[1], n[2], n[2]);
}

static bool in_ellipse(const int16_t *n, int64_t x, int64_t y)
{
    return in_half_axes(x - n[0], y - n[1], n[2], n[3]);
}

static int64_t beyond(int64_t value, int64_t low, int64_t high)
{
    return value < low ? low - value : value > high ? value - high : 0;
}

static bool in_round_rect(const int16_t *n, int64_t x, int64_t y)
{
    const int64_t largest = ((n[2] < n[3] ? n[2] : n[3]) - 1) / 2;
    const int64_t r = n[4] < largest ? n[4] : largest;
    return in_rect(n, x, y) && in_half_axes(beyond(x, n[0] + r, n[0] + n[2] - 1 - r),
                                            beyond(y, n[1] + r, n[1] + n[3] - 1 - r), r, r);
}

static bool on_outline(region_t inside, const int16_t *n, int x, int y)
{
    return !inside(n, x - 1, y) || !inside(n, x + 1, y) || !inside(n, x, y - 1) ||
           !inside(n, x, y + 1);
}

/* From 0 up to a turn. Equal directions are reduced to the same numbers, so they compare equal. */
static double bearing(long x, long y)
{
    long divisor = labs(x);
    for (long rest = labs(y); rest;) {
        const long next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    x /= divisor;
    y /= divisor;
    const double angle = atan2((double)y, (double)x);
    return angle < 0 ? angle + TURN : angle;
}

static double bearing_of_degrees(int degrees)
{
    /* A hair over 255, so that the exact halves at 30 degrees round away from zero. */
    const double scale = 255.000001;
    const double angle = degrees * TURN / 360;
    return bearing(lround(scale * cos(angle)), lround(scale * sin(angle)));
}

static void keep_sector(stamp_t *stamp, const int16_t *n)
{
    const int start = n[4] < 0 ? n[3] + n[4] : n[3];
    const int sweep = abs(n[4]);
    const double from = bearing_of_degrees(start);
    const double to = bearing_of_degrees(start + sweep);
    for (int y = 0; sweep < 360 && y < STAMP_SIDE; y++) {
        for (int x = 0; x < STAMP_SIDE; x++) {
            if (sweep == 0) {
                stamp->dots[y][x] = STAMP_NONE;
            } else if (stamp->dots[y][x] && (x != n[0] || y != n[1])) {
                const double at = bearing(x - n[0], y - n[1]);
                stamp->dots[y][x] = from < to ? at >= from && at < to : at >= from || at < to;
            }
        }
    }
}

static void stamp_region(stamp_t *stamp, const shape_t *shape, region_t inside, bool filled)
{
    const bool upright = shape->rotation % 2;
    for (int y = 0; y < (upright ? 128 : 64); y++) {
        for (int x = 0; x < (upright ? 64 : 128); x++) {
            stamp->dots[y][x] = inside(shape->numbers, x, y) &&
                                (filled || on_outline(inside, shape->numbers, x, y));
        }
    }
}

/* Each row's leftmost and rightmost dot, however far outside the canvas. */
typedef struct {
    int64_t left[STAMP_SIDE];
    int64_t right[STAMP_SIDE];
} extents_t;

static void stamp_line(stamp_t *stamp, extents_t *extents, const int16_t *a, const int16_t *b)
{
    const int16_t *const upper = a[1] <= b[1] ? a : b;
    const int16_t *const lower = a[1] <= b[1] ? b : a;
    const int64_t across = abs(lower[0] - upper[0]);
    const int64_t down = lower[1] - upper[1];
    const int64_t steps = across > down ? across : down;
    for (int64_t step = 0; step <= steps; step++) {
        /* Halves round up, which is towards the lower end. */
        const int64_t y = upper[1] + (step ? (2 * step * down + steps) / (2 * steps) : 0);
        if (y >= 0 && y < STAMP_SIDE) {
            const int64_t moved = step ? (2 * step * across + steps) / (2 * steps) : 0;
            const int64_t x = upper[0] + (lower[0] < upper[0] ? -moved : moved);
            stamp_dot(stamp, x, y, STAMP_INK);
            extents->left[y] = x < extents->left[y] ? x : extents->left[y];
            extents->right[y] = x > extents->right[y] ? x : extents->right[y];
        }
    }
}

static void stamp_polygon(stamp_t *stamp, const int16_t *n, int corners, bool filled)
{
    extents_t extents;
    for (int y = 0; y < STAMP_SIDE; y++) {
        extents.left[y] = INT64_MAX;
        extents.right[y] = INT64_MIN;
    }
    for (int i = 0; i < corners; i++) {
        stamp_line(stamp, &extents, n + 2 * i, n + 2 * ((i + 1) % corners));
    }
    for (int y = 0; filled && y < STAMP_SIDE; y++) {
        for (int x = 0; x < STAMP_SIDE; x++) {
            stamp->dots[y][x] = x >= extents.left[y] && x <= extents.right[y];
        }
    }
}

static void stamp_bitmap(stamp_t *stamp, const lcd12864_bitmap_t *bitmap, int left, int top)
{
    const int pitch = (bitmap->width + 7) / 8;
    for (int y = top < 0 ? -top : 0; y < bitmap->height && top + y < STAMP_SIDE; y++) {
        for (int x = left < 0 ? -left : 0; x < bitmap->width && left + x < STAMP_SIDE; x++) {
            const int dot = bitmap->flags & LCD12864_PAGES
                                ? bitmap->bytes[y / 8 * bitmap->width + x] >> y % 8
                                : bitmap->bytes[y * pitch + x / 8] >> (7 - x % 8);
            stamp_dot(stamp, left + x, top + y, dot & 1 ? STAMP_INK : STAMP_PAPER);
        }
    }
}

static int16_t stamp_text(stamp_t *stamp, const shape_t *shape)
{
    const int16_t *const n = shape->numbers;
    const int32_t width = reference_text(NULL, &shape->fonts, 0, 0, shape->text);
    const int32_t x = n[0] - (n[2] == LCD12864_ALIGN_RIGHT    ? width
                              : n[2] == LCD12864_ALIGN_CENTER ? width / 2
                                                              : 0);
    (void)reference_text(stamp, &shape->fonts, x, n[1], shape->text);
    return (int16_t)(x + width > INT16_MAX ? INT16_MAX : x + width);
}

static uint8_t *dot_on_glass(lcd12864_sim_glass_t *glass, uint8_t rotation, int x, int y)
{
    switch (rotation) {
    case LCD12864_ROTATE_90:
        return &glass->dots[x][127 - y];
    case LCD12864_ROTATE_180:
        return &glass->dots[63 - y][127 - x];
    case LCD12864_ROTATE_270:
        return &glass->dots[63 - x][y];
    default:
        return &glass->dots[y][x];
    }
}

static void press(const stamp_t *stamp, const shape_t *shape, lcd12864_sim_glass_t *glass)
{
    const uint8_t color = shape->kind == SHAPE_INVERT_RECT ? LCD12864_XOR : shape->color;
    const bool upright = shape->rotation % 2;
    for (int y = 0; y < (upright ? 128 : 64); y++) {
        for (int x = 0; x < (upright ? 64 : 128); x++) {
            const uint8_t mark = stamp->dots[y][x];
            if (mark == STAMP_NONE || (shape->clip_count > 0 && !in_rect(shape->clips[0], x, y)) ||
                (shape->clip_count > 1 && !in_rect(shape->clips[1], x, y))) {
                continue;
            }
            uint8_t *const dot = dot_on_glass(glass, shape->rotation, x, y);
            if (mark == STAMP_INK) {
                *dot = color == LCD12864_XOR ? !*dot : color == LCD12864_SET;
            } else if (shape->opaque && color != LCD12864_XOR) {
                *dot = color == LCD12864_CLEAR;
            }
        }
    }
}

int16_t reference_draw(const shape_t *shape, lcd12864_sim_glass_t *glass)
{
    static const struct {
        region_t inside;
        bool filled;
    } regions[SHAPE_KIND_COUNT] = {
        [SHAPE_RECT] = {in_rect, false},
        [SHAPE_FILL_RECT] = {in_rect, true},
        [SHAPE_INVERT_RECT] = {in_rect, true},
        [SHAPE_ROUND_RECT] = {in_round_rect, false},
        [SHAPE_FILL_ROUND_RECT] = {in_round_rect, true},
        [SHAPE_CIRCLE] = {in_circle, false},
        [SHAPE_FILL_CIRCLE] = {in_circle, true},
        [SHAPE_ELLIPSE] = {in_ellipse, false},
        [SHAPE_FILL_ELLIPSE] = {in_ellipse, true},
        [SHAPE_ARC] = {in_circle, false},
        [SHAPE_FILL_ARC] = {in_circle, true},
    };
    const shape_kind_t kind = shape->kind;
    const int16_t *const n = shape->numbers;
    int16_t result = 0;
    stamp_t stamp = {0};
    if (regions[kind].inside) {
        stamp_region(&stamp, shape, regions[kind].inside, regions[kind].filled);
    } else if (kind == SHAPE_BITMAP) {
        stamp_bitmap(&stamp, shape->bitmap, n[0], n[1]);
    } else if (kind == SHAPE_TEXT) {
        result = stamp_text(&stamp, shape);
    } else if (kind == SHAPE_CLEAR) {
        memset(glass, 0, sizeof *glass);
    } else {
        stamp_polygon(&stamp, n, shape_calls[kind].numbers / 2, kind == SHAPE_FILL_TRIANGLE);
    }
    if (kind == SHAPE_ARC || kind == SHAPE_FILL_ARC) {
        keep_sector(&stamp, n);
    }
    press(&stamp, shape, glass);
    return result;
}

void reference_cover(const shape_t *pen, const int16_t rect[4], lcd12864_sim_glass_t *glass)
{
    shape_t cover = *pen;
    cover.kind = SHAPE_FILL_RECT;
    cover.color = LCD12864_SET;
    memcpy(cover.numbers, rect, 4 * sizeof *rect);
    memset(glass, 0, sizeof *glass);
    (void)reference_draw(&cover, glass);
}
