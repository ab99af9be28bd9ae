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

/* How much stroke runs in each direction in each zone of the ink's box, as a unit vector. */
typedef struct {
    int16_t values[FEATURES];
    bool is_narrow;
} features_t;

/* Shares one bit of stroke among the four nearest zones. */
static void spread(double *zones, double x, double y)
{
    const int32_t left = (int32_t)floor(x);
    const int32_t top = (int32_t)floor(y);
    for (int32_t row = top; row <= top + 1; row++) {
        for (int32_t column = left; column <= left + 1; column++) {
            if (row >= 0 && row < ZONES && column >= 0 && column < ZONES) {
                zones[row * ZONES + column] += (1 - fabs(x - column)) * (1 - fabs(y - row));
            }
        }
    }
}

static bool is_outline(const convert_picture_t *picture, int32_t x, int32_t y)
{
    return convert_dot(picture, x, y) &&
           !(convert_dot(picture, x - 1, y) && convert_dot(picture, x + 1, y) &&
             convert_dot(picture, x, y - 1) && convert_dot(picture, x, y + 1));
}

static features_t features_of(const convert_picture_t *picture)
{
    static const int32_t steps[DIRECTIONS][2] = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};
    const convert_box_t ink = convert_ink_box(picture);
    features_t features = {.is_narrow = 5 * ink.width <= 4 * ink.height};
    double amounts[FEATURES] = {0};
    for (int32_t y = ink.y; y < ink.y + ink.height; y++) {
        for (int32_t x = ink.x; x < ink.x + ink.width; x++) {
            for (size_t way = 0; way < DIRECTIONS && is_outline(picture, x, y); way++) {
                const int32_t across = steps[way][0];
                const int32_t down = steps[way][1];
                if (is_outline(picture, x + across, y + down)) {
                    spread(amounts + way * ZONES * ZONES,
                           (x - ink.x + 0.5 + across / 2.0) * ZONES / ink.width - 0.5,
                           (y - ink.y + 0.5 + down / 2.0) * ZONES / ink.height - 0.5);
                }
            }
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
