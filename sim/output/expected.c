#include "expected.h"

#include <png.h>
#include <stdlib.h>

#include "lcd12864_sim_picture.h"
#include "look.h"

enum {
    LARGEST_SCALE = 32,
    LEAST_CONTRAST = 64
};

static void sample_dots(const png_image *image, const uint8_t *greys, lcd12864_sim_glass_t *glass)
{
    const bool is_look = image->width == LOOK_WIDTH;
    const size_t pitch = is_look ? LOOK_PITCH : image->width / LCD12864_SIM_WIDTH;
    const uint8_t *const corner =
        greys + (is_look ? (size_t)LOOK_GLASS_TOP * LOOK_WIDTH + LOOK_GLASS_LEFT : 0);
    for (size_t y = 0; y < LCD12864_SIM_HEIGHT; y++) {
        for (size_t x = 0; x < LCD12864_SIM_WIDTH; x++) {
            const int grey = corner[(y * pitch + pitch / 2) * image->width + x * pitch + pitch / 2];
            /* On a blue module the set dots are the lighter ones: compare with the margin. */
            glass->dots[y][x] =
                is_look ? abs(grey - corner[-LOOK_PITCH]) > LEAST_CONTRAST : grey < 128;
        }
    }
}

static bool read_png(png_image *image, lcd12864_sim_glass_t *glass, board_text_t *error)
{
    const png_color white = {255, 255, 255};
    const uint32_t scale = image->width / LCD12864_SIM_WIDTH;
    const bool is_scaled = scale <= LARGEST_SCALE && image->width == scale * LCD12864_SIM_WIDTH &&
                           image->height == scale * LCD12864_SIM_HEIGHT;
    if (!is_scaled && (image->width != LOOK_WIDTH || image->height != LOOK_HEIGHT)) {
        return board_say(error,
                         "it is %ux%u; give a 128x64 picture, a whole multiple of that, or one "
                         "that --screen wrote",
                         "图片为 %ux%u；请使用 128x64、其整数倍或 --screen 保存的图片",
                         image->width, image->height);
    }
    image->format = PNG_FORMAT_GRAY;
    uint8_t *const greys = calloc(image->width, image->height);
    const bool read = greys && png_image_finish_read(image, &white, greys, 0, NULL);
    if (read) {
        sample_dots(image, greys, glass);
    }
    free(greys);
    return read || board_say(error, "the PNG is damaged: %s", "PNG 已损坏：%s", image->message);
}

bool expected_read(const uint8_t *bytes, size_t size, lcd12864_sim_glass_t *glass,
                   board_text_t *error)
{
    if (size > 0 && bytes[0] == 'P') {
        const char *const fault = lcd12864_sim_parse_pbm(bytes, size, glass);
        return !fault || board_say(error, "%s", "%s", fault);
    }
    if (size < 8 || png_sig_cmp(bytes, 0, 8) != 0) {
        return board_say(error, "it is neither a PNG nor a PBM", "它既不是 PNG，也不是 PBM");
    }
    png_image image = {.version = PNG_IMAGE_VERSION};
    const bool read =
        png_image_begin_read_from_memory(&image, bytes, size)
            ? read_png(&image, glass, error)
            : board_say(error, "the PNG is damaged: %s", "PNG 已损坏：%s", image.message);
    png_image_free(&image);
    return read;
}
