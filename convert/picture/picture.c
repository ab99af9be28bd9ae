#include "convert/picture/picture.h"

#include <stdlib.h>

convert_picture_t convert_picture_new(int32_t width, int32_t height)
{
    return (convert_picture_t){width, height, convert_allocate((size_t)width, (size_t)height)};
}

void convert_picture_free(convert_picture_t *picture)
{
    free(picture->dots);
    *picture = (convert_picture_t){0};
}

static bool is_inside(const convert_picture_t *picture, int32_t x, int32_t y)
{
    return x >= 0 && y >= 0 && x < picture->width && y < picture->height;
}

uint8_t convert_dot(const convert_picture_t *picture, int32_t x, int32_t y)
{
    return is_inside(picture, x, y) ? picture->dots[y * picture->width + x] : 0;
}

void convert_set_dot(convert_picture_t *picture, int32_t x, int32_t y, bool is_dark)
{
    if (is_inside(picture, x, y)) {
        picture->dots[y * picture->width + x] = is_dark;
    }
}

void convert_paste(convert_picture_t *onto, const convert_picture_t *picture, int32_t x, int32_t y)
{
    for (int32_t row = 0; row < picture->height; row++) {
        for (int32_t column = 0; column < picture->width; column++) {
            convert_set_dot(onto, x + column, y + row, convert_dot(picture, column, row));
        }
    }
}

static void replace(convert_picture_t *picture, convert_picture_t replacement)
{
    free(picture->dots);
    picture->dots = replacement.dots;
    picture->width = replacement.width;
    picture->height = replacement.height;
}

void convert_reframe(convert_picture_t *picture, convert_box_t box)
{
    convert_picture_t part = convert_picture_new(box.width, box.height);
    convert_paste(&part, picture, -box.x, -box.y);
    replace(picture, part);
}

convert_box_t convert_ink_box(const convert_picture_t *picture)
{
    int32_t left = picture->width;
    int32_t right = -1;
    int32_t top = -1;
    int32_t bottom = -1;
    for (int32_t y = 0; y < picture->height; y++) {
        for (int32_t x = 0; x < picture->width; x++) {
            if (convert_dot(picture, x, y)) {
                left = x < left ? x : left;
                right = x > right ? x : right;
                top = top < 0 ? y : top;
                bottom = y;
            }
        }
    }
    return top < 0 ? (convert_box_t){0}
                   : (convert_box_t){left, top, right - left + 1, bottom - top + 1};
}

void convert_invert(convert_picture_t *picture)
{
    for (int32_t i = 0; i < picture->width * picture->height; i++) {
        picture->dots[i] = !picture->dots[i];
    }
}

void convert_mirror(convert_picture_t *picture, bool left_to_right, bool top_to_bottom)
{
    convert_picture_t mirrored = convert_picture_new(picture->width, picture->height);
    for (int32_t y = 0; y < picture->height; y++) {
        for (int32_t x = 0; x < picture->width; x++) {
            convert_set_dot(&mirrored, left_to_right ? picture->width - 1 - x : x,
                            top_to_bottom ? picture->height - 1 - y : y,
                            convert_dot(picture, x, y));
        }
    }
    replace(picture, mirrored);
}

/* The Scale2x rule: a quarter of a dot takes the colour of the two neighbours that it touches,
 * where they form a slanted edge. */
static bool smooth_quarter(const convert_picture_t *picture, int32_t x, int32_t y)
{
    const int32_t across = x % 2 ? 1 : -1;
    const int32_t down = y % 2 ? 1 : -1;
    const uint8_t beside = convert_dot(picture, x / 2 + across, y / 2);
    const bool is_slanted = beside == convert_dot(picture, x / 2, y / 2 + down) &&
                            beside != convert_dot(picture, x / 2 - across, y / 2) &&
                            beside != convert_dot(picture, x / 2, y / 2 - down);
    return is_slanted ? beside : convert_dot(picture, x / 2, y / 2);
}

void convert_enlarge(convert_picture_t *picture, int32_t factor)
{
    while (factor > 1) {
        const int32_t step = factor % 2 ? factor : 2;
        convert_picture_t large =
            convert_picture_new(picture->width * step, picture->height * step);
        for (int32_t y = 0; y < large.height; y++) {
            for (int32_t x = 0; x < large.width; x++) {
                convert_set_dot(&large, x, y,
                                step == 2 ? smooth_quarter(picture, x, y)
                                          : convert_dot(picture, x / step, y / step));
            }
        }
        replace(picture, large);
        factor /= step;
    }
}

void convert_cells_add(convert_cells_t *cells, convert_cell_t cell)
{
    cells->items = convert_grow(cells->items, cells->count, sizeof cell);
    cells->items[cells->count++] = cell;
}

convert_box_t convert_cells_extent(const convert_cells_t *cells)
{
    convert_box_t extent = {0};
    for (size_t i = 0; i < cells->count; i++) {
        const convert_picture_t *const picture = &cells->items[i].picture;
        extent.width = picture->width > extent.width ? picture->width : extent.width;
        extent.height = picture->height > extent.height ? picture->height : extent.height;
    }
    return extent;
}

/* Returns the room that the cells take; a sheet of no size only measures. */
static convert_box_t lay_out(const convert_cells_t *cells, int32_t width, int32_t gap,
                             convert_picture_t *sheet)
{
    convert_box_t used = {0};
    int32_t x = 0;
    int32_t y = 0;
    for (size_t i = 0; i < cells->count; i++) {
        const convert_picture_t *const picture = &cells->items[i].picture;
        if (x > 0 && x + picture->width > width) {
            x = 0;
            y = used.height + gap;
        }
        convert_paste(sheet, picture, x, y);
        used.width = x + picture->width > used.width ? x + picture->width : used.width;
        used.height = y + picture->height > used.height ? y + picture->height : used.height;
        x += picture->width + gap;
    }
    return used;
}

convert_picture_t convert_sheet(const convert_cells_t *cells, int32_t width, int32_t gap)
{
    convert_picture_t sheet = {0};
    const convert_box_t used = lay_out(cells, width, gap, &sheet);
    sheet = convert_picture_new(used.width, used.height);
    lay_out(cells, width, gap, &sheet);
    return sheet;
}

void convert_cells_free(convert_cells_t *cells)
{
    for (size_t i = 0; i < cells->count; i++) {
        convert_picture_free(&cells->items[i].picture);
    }
    free(cells->items);
    *cells = (convert_cells_t){0};
}
