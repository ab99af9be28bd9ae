#include "convert/picture/tone.h"

#include <inttypes.h>
#include <stdlib.h>

uint8_t convert_level(const uint8_t *rgba, bool is_light_ink)
{
    const int32_t luma = (299 * rgba[0] + 587 * rgba[1] + 114 * rgba[2] + 500) / 1000;
    const int32_t ink = is_light_ink ? luma : 255 - luma;
    return (uint8_t)(255 - (ink * rgba[3] + 127) / 255);
}

bool convert_check_tone(int64_t width, int64_t height, const convert_tone_t *tone,
                        convert_log_t *log)
{
    const convert_box_t *const crop = &tone->crop;
    if (width < 1 || height < 1) {
        return CONVERT_FAIL(log, "the picture has no pixels");
    }
    if (width > CONVERT_MOST_PIXELS / height) {
        return CONVERT_FAIL(log,
                            "the picture is too large: %" PRId64 "x%" PRId64
                            " is over the limit of %d million pixels",
                            width, height, CONVERT_MOST_PIXELS / 1000000);
    }
    if (crop->width && (crop->x + crop->width > width || crop->y + crop->height > height)) {
        return CONVERT_FAIL(log,
                            "--crop reaches outside the picture, which is %" PRId64 "x%" PRId64,
                            width, height);
    }
    const convert_box_t made = tone->fit.width ? tone->fit
                               : crop->width
                                   ? *crop
                                   : (convert_box_t){0, 0, (int32_t)width, (int32_t)height};
    if ((int64_t)made.width * made.height > CONVERT_MOST_DOTS || made.width > INT16_MAX ||
        made.height > INT16_MAX) {
        return CONVERT_FAIL(log,
                            "%dx%d dots are too large for a bitmap; shrink it with --fit 128x64",
                            made.width, made.height);
    }
    return true;
}

static int32_t proportion(int32_t value, int32_t times, int32_t over)
{
    const int64_t result = ((int64_t)value * times + over / 2) / over;
    return result < 1 ? 1 : (int32_t)result;
}

/* Narrows `box`, about its centre, to the shape of `model`. */
static void take_shape(convert_box_t *box, const convert_box_t *model)
{
    const convert_box_t whole = *box;
    if ((int64_t)whole.width * model->height > (int64_t)whole.height * model->width) {
        box->width = proportion(model->width, whole.height, model->height);
    } else {
        box->height = proportion(model->height, whole.width, model->width);
    }
    box->x += (whole.width - box->width) / 2;
    box->y += (whole.height - box->height) / 2;
}

/* How much of source pixel `pixel` lies in result pixel `index`, in units of 1/`to` pixels. */
static int64_t overlap(int64_t pixel, int64_t index, int64_t from, int64_t to)
{
    const int64_t start = pixel * to > index * from ? pixel * to : index * from;
    const int64_t end =
        (pixel + 1) * to < (index + 1) * from ? (pixel + 1) * to : (index + 1) * from;
    return end - start;
}

/* The mean of the area of `from` that dot (x, y) of `to` covers. */
static uint8_t sample(const convert_grey_t *grey, const convert_box_t *from,
                      const convert_box_t *to, int64_t x, int64_t y)
{
    const int64_t area = (int64_t)from->width * from->height;
    int64_t sum = 0;
    for (int64_t row = y * from->height / to->height; row * to->height < (y + 1) * from->height;
         row++) {
        const uint8_t *const line = grey->levels + (from->y + row) * grey->width + from->x;
        const int64_t weight = overlap(row, y, from->height, to->height);
        for (int64_t column = x * from->width / to->width;
             column * to->width < (x + 1) * from->width; column++) {
            sum += line[column] * weight * overlap(column, x, from->width, to->width);
        }
    }
    return (uint8_t)((sum + area / 2) / area);
}

/* Otsu's method: the split with the greatest variance between the two sides. */
static int32_t best_threshold(const int32_t *levels, int32_t count)
{
    int64_t histogram[256] = {0};
    int64_t total = 0;
    for (int32_t i = 0; i < count; i++) {
        histogram[levels[i]]++;
        total += levels[i];
    }
    int64_t dark = 0;
    int64_t dark_total = 0;
    int64_t best = 0;
    int32_t threshold = 128;
    for (int32_t level = 0; level < 255; level++) {
        dark += histogram[level];
        dark_total += histogram[level] * level;
        if (dark == 0 || dark == count) {
            continue;
        }
        const int64_t gap = (total - dark_total) / (count - dark) - dark_total / dark;
        const int64_t variance = dark * (count - dark) * gap * gap;
        if (variance > best) {
            best = variance;
            threshold = level + 1;
        }
    }
    return threshold;
}

/* The 8x8 Bayer matrix, 0-63. */
static int32_t bayer(int32_t x, int32_t y)
{
    int32_t rank = 0;
    for (int32_t bit = 0; bit < 3; bit++) {
        rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return rank;
}

static void diffuse(int32_t *levels, const convert_picture_t *picture, int32_t x, int32_t y,
                    int32_t error, convert_dither_t dither)
{
    /* Right, down, and sixteenths for Floyd-Steinberg and for Atkinson. */
    static const int32_t shares[][4] = {{1, 0, 7, 2}, {2, 0, 0, 2}, {-1, 1, 3, 2},
                                        {0, 1, 5, 2}, {1, 1, 1, 2}, {0, 2, 0, 2}};
    for (size_t i = 0; i < sizeof shares / sizeof *shares; i++) {
        const int32_t column = x + shares[i][0];
        const int32_t row = y + shares[i][1];
        if (column >= 0 && column < picture->width && row < picture->height) {
            levels[row * picture->width + column] +=
                error * shares[i][dither == CONVERT_ATKINSON ? 3 : 2] / 16;
        }
    }
}

/* Maps `threshold` to middle grey and leaves black and white alone. */
static int32_t recentre(int32_t level, int32_t threshold)
{
    if (level < threshold) {
        return level * 128 / threshold;
    }
    return level == 255 ? 255 : 128 + (level - threshold) * 127 / (255 - threshold);
}

static void quantise(int32_t *levels, const convert_tone_t *tone, convert_picture_t *picture)
{
    enum {
        FRACTION = 16
    };
    const int32_t count = picture->width * picture->height;
    const int32_t threshold = tone->threshold == CONVERT_AUTO_THRESHOLD
                                  ? best_threshold(levels, count)
                              : tone->threshold ? tone->threshold
                                                : 128;
    for (int32_t i = 0; i < count; i++) {
        levels[i] = recentre(levels[i], threshold) * FRACTION;
    }
    for (int32_t y = 0; y < picture->height; y++) {
        for (int32_t x = 0; x < picture->width; x++) {
            const int32_t level = levels[y * picture->width + x];
            const bool is_dark =
                level < (tone->dither == CONVERT_ORDERED ? 4 * bayer(x, y) + 2 : 128) * FRACTION;
            convert_set_dot(picture, x, y, is_dark);
            if (tone->dither >= CONVERT_FLOYD_STEINBERG) {
                diffuse(levels, picture, x, y, is_dark ? level : level - 255 * FRACTION,
                        tone->dither);
            }
        }
    }
}

convert_picture_t convert_to_dots(const convert_grey_t *grey, const convert_tone_t *tone)
{
    convert_box_t from =
        tone->crop.width ? tone->crop : (convert_box_t){0, 0, grey->width, grey->height};
    const convert_box_t whole =
        tone->fit.width ? tone->fit : (convert_box_t){0, 0, from.width, from.height};
    convert_box_t to = whole;
    if (tone->fit_mode == CONVERT_CONTAIN) {
        take_shape(&to, &from);
    } else if (tone->fit_mode == CONVERT_COVER) {
        take_shape(&from, &to);
    }
    convert_picture_t picture = convert_picture_new(to.width, to.height);
    int32_t *const levels = convert_allocate((size_t)to.width * (size_t)to.height, sizeof *levels);
    for (int32_t y = 0; y < to.height; y++) {
        for (int32_t x = 0; x < to.width; x++) {
            levels[y * to.width + x] = sample(grey, &from, &to, x, y);
        }
    }
    quantise(levels, tone, &picture);
    free(levels);
    convert_reframe(&picture, (convert_box_t){-to.x, -to.y, whole.width, whole.height});
    return picture;
}
