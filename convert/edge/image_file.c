#include "convert/edge/image_file.h"

#include <png.h>
#include <stb_image.h>
#include <stdlib.h>
#include <string.h>

#include "convert/arrays/arrays.h"
#include "convert/edge/decoders.h"

enum {
    MOST_ANIMATION_DOTS = 128 << 20
};

bool convert_refuse_damaged(const convert_reading_t *reading, const char *reason)
{
    return CONVERT_FAIL(reading->log, "%s is damaged or unsupported: %s", reading->file->name,
                        reason ? reason : "no reason is known");
}

bool convert_add_frame(const convert_reading_t *reading, const convert_grey_t *grey,
                       uint32_t delay_ms)
{
    const convert_picture_t picture = convert_to_dots(grey, reading->tone);
    convert_cells_add(reading->frames, (convert_cell_t){picture, 0, delay_ms});
    return (uint64_t)picture.width * (uint64_t)picture.height * reading->frames->count <=
               MOST_ANIMATION_DOTS ||
           CONVERT_FAIL(reading->log,
                        "the animation is too large: the limit is %d MiB; shrink it with --fit",
                        MOST_ANIMATION_DOTS >> 23);
}

/* `width` and `height` are those of the upright picture. */
static bool add_rgba(const convert_reading_t *reading, const uint8_t *rgba, size_t width,
                     size_t height, uint32_t orientation)
{
    const bool is_transposed = orientation >= 5;
    const bool flips_x =
        orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7;
    const bool flips_y = orientation == 3 || orientation == 4 || orientation >= 7;
    uint8_t *const levels = convert_allocate(width, height);
    for (size_t y = 0; y < height; y++) {
        const size_t row = flips_y ? height - 1 - y : y;
        for (size_t x = 0; x < width; x++) {
            const size_t column = flips_x ? width - 1 - x : x;
            const size_t pixel = is_transposed ? column * height + row : row * width + column;
            levels[y * width + x] = convert_level(rgba + 4 * pixel, reading->tone->is_light_ink);
        }
    }
    const bool is_added =
        convert_add_frame(reading, &(convert_grey_t){(int32_t)width, (int32_t)height, levels}, 0);
    free(levels);
    return is_added;
}

static bool read_png(const convert_reading_t *reading)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_memory(&image, reading->file->bytes, reading->file->size)) {
        return convert_refuse_damaged(reading, image.message);
    }
    if (!convert_check_tone(image.width, image.height, reading->tone, reading->log)) {
        png_image_free(&image);
        return false;
    }
    image.format = PNG_FORMAT_RGBA;
    image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
    uint8_t *const rgba = convert_allocate((size_t)image.width * image.height, 4);
    const bool is_read = png_image_finish_read(&image, NULL, rgba, 0, NULL)
                             ? add_rgba(reading, rgba, image.width, image.height, 1)
                             : convert_refuse_damaged(reading, image.message);
    free(rgba);
    return is_read;
}

static bool read_with_stb(const convert_reading_t *reading, uint32_t orientation)
{
    const convert_file_t *const file = reading->file;
    int sides[2] = {0, 0};
    int channels = 0;
    const size_t across = orientation >= 5;
    if (!stbi_info_from_memory(file->bytes, (int)file->size, &sides[0], &sides[1], &channels)) {
        return convert_refuse_damaged(reading, "its header cannot be read");
    }
    /* A top-down BMP has a negative height. */
    if (!convert_check_tone(llabs(sides[across]), llabs(sides[!across]), reading->tone,
                            reading->log)) {
        return false;
    }
    uint8_t *const rgba =
        stbi_load_from_memory(file->bytes, (int)file->size, &sides[0], &sides[1], &channels, 4);
    const bool is_read =
        rgba ? add_rgba(reading, rgba, (size_t)sides[across], (size_t)sides[!across], orientation)
             : convert_refuse_damaged(reading, stbi_failure_reason());
    stbi_image_free(rgba);
    return is_read;
}

/* stb_image reads the missing part of a short BMP as black, and misreads OS/2 palettes. */
static bool read_bmp(const convert_reading_t *reading)
{
    const uint8_t *const bytes = reading->file->bytes;
    if (reading->file->size < 54) {
        return convert_refuse_damaged(reading, "it is cut short");
    }
    const uint32_t compression = convert_read_number(bytes + 30, 4);
    if (convert_read_number(bytes + 14, 4) < 40 || (compression != 0 && compression != 3)) {
        return convert_refuse_damaged(
            reading, "it is a compressed or OS/2 BMP; save it as a plain BMP or as PNG");
    }
    const int64_t width = (int32_t)convert_read_number(bytes + 18, 4);
    const int64_t height = llabs((int32_t)convert_read_number(bytes + 22, 4));
    if (!convert_check_tone(width, height, reading->tone, reading->log)) {
        return false;
    }
    const int64_t row_bits = width * convert_read_number(bytes + 28, 2);
    const int64_t end = convert_read_number(bytes + 10, 4) +
                        (row_bits + 31) / 32 * 4 * (height - 1) + (row_bits + 7) / 8;
    return end > (int64_t)reading->file->size ? convert_refuse_damaged(reading, "it is cut short")
                                              : read_with_stb(reading, 1);
}

static bool read_xbm(const convert_reading_t *reading)
{
    convert_log_t silent = {0};
    convert_text_t text;
    convert_arrays_t arrays = {0};
    if (convert_decode(reading->file, CONVERT_DETECT, &text, &silent)) {
        convert_parse_arrays(&text, &arrays);
        convert_buffer_free(&text.utf8);
    }
    const convert_array_t *const array = arrays.items;
    bool is_read =
        (arrays.count > 0 && array->xbm.width > 0 && array->xbm.height > 0) ||
        CONVERT_FAIL(reading->log, "%s is not a PNG, BMP, JPEG, GIF, PBM or XBM picture%s",
                     reading->file->name, arrays.count ? "; 'lcd12864 preview' reads arrays" : "");
    const convert_box_t size = is_read ? array->xbm : (convert_box_t){0};
    is_read = is_read && convert_check_tone(size.width, size.height, reading->tone, reading->log) &&
              (array->bytes.size >= convert_packed_size(CONVERT_ROWS, size.width, size.height) ||
               convert_refuse_damaged(reading, "it is cut short"));
    if (is_read) {
        convert_picture_t picture =
            convert_unpack(array->bytes.bytes, array->bytes.size,
                           (convert_layout_t){CONVERT_ROWS, true}, size.width, size.height);
        for (int32_t i = 0; i < size.width * size.height; i++) {
            picture.dots[i] = picture.dots[i] == reading->tone->is_light_ink ? 255 : 0;
        }
        is_read =
            convert_add_frame(reading, &(convert_grey_t){size.width, size.height, picture.dots}, 0);
        convert_picture_free(&picture);
    }
    convert_arrays_free(&arrays);
    return is_read;
}

static bool begins(const convert_file_t *file, const char *magic)
{
    return file->size >= strlen(magic) && memcmp(file->bytes, magic, strlen(magic)) == 0;
}

bool convert_read_image_file(const convert_file_t *file, const convert_tone_t *tone,
                             convert_cells_t *frames, convert_log_t *log)
{
    const convert_reading_t reading = {file, tone, frames, log};
    if (file->size == 0) {
        return CONVERT_FAIL(log, "%s is empty", file->name);
    }
    if (begins(file, "\x89PNG")) {
        return read_png(&reading);
    }
    if (begins(file, "GIF8")) {
        return convert_read_gif(&reading);
    }
    if (begins(file, "BM")) {
        return read_bmp(&reading);
    }
    if (begins(file, "\xFF\xD8")) {
        return read_with_stb(&reading, convert_jpeg_orientation(file));
    }
    const size_t mark = begins(file, "\xEF\xBB\xBF") ? 3 : 0;
    const convert_file_t rest = {file->name, file->bytes + mark, file->size - mark};
    if (rest.size > 2 && rest.bytes[0] == 'P' && rest.bytes[1] >= '1' && rest.bytes[1] <= '6') {
        return convert_read_netpbm(&(convert_reading_t){&rest, tone, frames, log});
    }
    return read_xbm(&reading);
}
