#include "convert/arrays/likeness.h"

#include <math.h>
#include <stdlib.h>

#include "convert/font/face.h"

enum {
    ZONES = 6,
    DIRECTIONS = 4,
    FEATURES = DIRECTIONS * ZONES * ZONES,
    UNIT = 4096
};

/* How much edge runs in each direction in each zone of the ink, as a unit vector. */
typedef struct {
    int16_t values[FEATURES];
    bool is_narrow;
} features_t;

/* Shares some edge among the four nearest zones. */
static void spread(double *zones, double x, double y, double amount)
{
    const int32_t left = (int32_t)floor(x);
    const int32_t top = (int32_t)floor(y);
    for (int32_t row = top; row <= top + 1; row++) {
        for (int32_t column = left; column <= left + 1; column++) {
            if (row >= 0 && row < ZONES && column >= 0 && column < ZONES) {
                zones[row * ZONES + column] +=
                    amount * (1 - fabs(x - column)) * (1 - fabs(y - row));
            }
        }
    }
}

/* Where the ink lies along one axis. Its spread varies less between typefaces than its ends do. */
typedef struct {
    double centre;
    double extent;
} span_t;

static span_t span_of(const convert_picture_t *picture, bool is_vertical)
{
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (int32_t i = 0; i < picture->width * picture->height; i++) {
        const int32_t place = is_vertical ? i / picture->width : i % picture->width;
        count += picture->dots[i];
        sum += picture->dots[i] * place;
        squares += picture->dots[i] * place * place;
    }
    const double centre = count > 0 ? sum / count : 0;
    return (span_t){centre, 4 * sqrt(fmax(count > 0 ? squares / count - centre * centre : 0, 1))};
}

/* Sobel's gradient, shared between the two nearest of the four directions. `window` is 3x3 dots,
 * an octal digit for each column, with the top left one highest. */
static void add_edge(int32_t window, double zone_x, double zone_y, double *amounts)
{
    static const int32_t weights[8] = {0, 1, 2, 3, 1, 2, 3, 4};
    const int32_t across = weights[window & 7] - weights[window >> 6];
    const int32_t down = ((window & 1) - (window >> 2 & 1)) +
                         2 * ((window >> 3 & 1) - (window >> 5 & 1)) +
                         ((window >> 6 & 1) - (window >> 8));
    const size_t straight = abs(across) > abs(down) ? 0 : 1;
    const size_t slanted = across * down > 0 ? 2 : 3;
    if (abs(across) != abs(down)) {
        spread(amounts + straight * ZONES * ZONES, zone_x, zone_y, abs(abs(across) - abs(down)));
    }
    if (across && down) {
        spread(amounts + slanted * ZONES * ZONES, zone_x, zone_y,
               sqrt(2) * fmin(abs(across), abs(down)));
    }
}

static features_t features_of(const convert_picture_t *picture)
{
    const span_t wide = span_of(picture, false);
    const span_t high = span_of(picture, true);
    features_t features = {.is_narrow = wide.extent <= 0.8 * high.extent};
    double amounts[FEATURES] = {0};
    for (int32_t y = -1; y <= picture->height; y++) {
        for (int32_t x = -1, window = 0; x <= picture->width; x++) {
            for (int32_t row = y - 1; row <= y + 1; row++) {
                window = (window << 1 | convert_dot(picture, x + 1, row)) & 0777;
            }
            add_edge(window, ((x - wide.centre) / wide.extent + 0.5) * ZONES - 0.5,
                     ((y - high.centre) / high.extent + 0.5) * ZONES - 0.5, amounts);
        }
    }
    double mean = 0;
    double length = 0;
    for (size_t i = 0; i < FEATURES; i++) {
        amounts[i] = sqrt(amounts[i]);
        mean += amounts[i] / FEATURES;
    }
    for (size_t i = 0; i < FEATURES; i++) {
        length += (amounts[i] - mean) * (amounts[i] - mean);
    }
    for (size_t i = 0; length > 0 && i < FEATURES; i++) {
        features.values[i] = (int16_t)((amounts[i] - mean) / sqrt(length) * UNIT);
    }
    return features;
}

static features_t features_of_character(uint32_t character)
{
    convert_face_t face;
    convert_raster_t raster = {0};
    convert_open_built_in(&face);
    face.render(&face, character, &raster);
    const features_t features = features_of(&raster.picture);
    convert_picture_free(&raster.picture);
    convert_face_close(&face);
    return features;
}

static double compare(const features_t *a, const features_t *b)
{
    int32_t product = 0;
    for (size_t i = 0; i < FEATURES; i++) {
        product += a->values[i] * b->values[i];
    }
    const double likeness = product > 0 ? (double)product / (UNIT * UNIT) : 0;
    return a->is_narrow == b->is_narrow ? likeness : 0.9 * likeness;
}

static const features_t *known_glyphs(size_t *count)
{
    static features_t *known;
    static size_t known_count;
    if (!known) {
        convert_log_t silent = {0};
        convert_characters_t characters = {0};
        convert_characters_add_ranges(&characters, "0-9,A-Z,a-z,gb2312-1", &silent);
        known = convert_allocate(characters.count, sizeof *known);
        for (; known_count < characters.count; known_count++) {
            known[known_count] = features_of_character(characters.items[known_count]);
        }
        convert_characters_free(&characters);
    }
    *count = known_count;
    return known;
}

double convert_likeness(const convert_picture_t *picture, uint32_t character)
{
    const features_t features = features_of(picture);
    if (character) {
        const features_t wanted = features_of_character(character);
        return compare(&features, &wanted);
    }
    size_t count = 0;
    const features_t *const known = known_glyphs(&count);
    double best = 0;
    for (size_t i = 0; i < count; i++) {
        best = fmax(best, compare(&features, &known[i]));
    }
    return best;
}
