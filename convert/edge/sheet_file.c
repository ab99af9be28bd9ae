#include "convert/edge/sheet_file.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "convert/picture/layout.h"

enum {
    GAP = 2,
    MOST_PIXELS = 32 << 20
};

/* A screen's width at least, and wider for many cells so that the sheet is no ribbon. */
static int32_t sheet_width(const convert_cells_t *cells)
{
    int64_t area = 0;
    int32_t width = 128;
    for (size_t i = 0; i < cells->count; i++) {
        area += (int64_t)cells->items[i].picture.width * cells->items[i].picture.height;
    }
    while ((int64_t)width * width < area) {
        width *= 2;
    }
    return width;
}

void convert_sheet_to_pbm(const convert_cells_t *cells, convert_buffer_t *file)
{
    convert_picture_t sheet = convert_sheet(cells, sheet_width(cells), 0);
    convert_print(file, "P4\n%d %d\n", sheet.width, sheet.height);
    convert_pack(&sheet, (convert_layout_t){0}, file);
    convert_picture_free(&sheet);
}

/* The sheet that the cells would make if they were dark all over. */
static convert_picture_t footprint(const convert_cells_t *cells, int32_t width)
{
    convert_cells_t solid = {0};
    for (size_t i = 0; i < cells->count; i++) {
        const convert_picture_t *const cell = &cells->items[i].picture;
        convert_picture_t block = convert_picture_new(cell->width, cell->height);
        convert_invert(&block);
        convert_cells_add(&solid, (convert_cell_t){block, 0, 0});
    }
    const convert_picture_t sheet = convert_sheet(&solid, width, GAP);
    convert_cells_free(&solid);
    return sheet;
}

bool convert_sheet_to_png(const convert_cells_t *cells, convert_buffer_t *file)
{
    /* Between cells, a clear dot, a dark dot, and the gap around a dot. */
    static const uint8_t colours[] = {245, 245, 245, 160, 194, 42, 24, 44, 22, 172, 206, 46};
    const int32_t width = sheet_width(cells) * 9 / 8;
    convert_picture_t sheet = convert_sheet(cells, width, GAP);
    convert_picture_t glass = footprint(cells, width);
    int32_t pitch = 6;
    while (pitch > 1 && (int64_t)sheet.width * sheet.height * pitch * pitch > MOST_PIXELS / pitch) {
        pitch--;
    }
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)((sheet.width + 2 * GAP) * pitch),
                       .height = (png_uint_32)((sheet.height + 2 * GAP) * pitch),
                       .format = PNG_FORMAT_RGB_COLORMAP,
                       .colormap_entries = sizeof colours / 3};
    uint8_t *const pixels = convert_allocate(image.width, image.height);
    uint8_t *pixel = pixels;
    for (int32_t y = 0; y < (int32_t)image.height; y++) {
        for (int32_t x = 0; x < (int32_t)image.width; x++, pixel++) {
            if (convert_dot(&glass, x / pitch - GAP, y / pitch - GAP)) {
                const bool is_gap = pitch > 4 && (x % pitch == 0 || y % pitch == 0);
                *pixel = is_gap ? 3 : 1 + convert_dot(&sheet, x / pitch - GAP, y / pitch - GAP);
            }
        }
    }
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    const bool is_written =
        png_image_write_to_memory(&image, convert_extend(file, size), &size, 0, pixels, 0, colours);
    file->size = size;
    free(pixels);
    convert_picture_free(&sheet);
    convert_picture_free(&glass);
    return is_written;
}
