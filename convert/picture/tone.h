/* From grey pixels to dots: crop, fit, threshold and dither. All in whole numbers, so every
 * machine gives the same dots. */
#ifndef CONVERT_PICTURE_TONE_H
#define CONVERT_PICTURE_TONE_H

#include "convert/base/log.h"
#include "convert/picture/picture.h"

enum {
    CONVERT_MOST_PIXELS = 64 << 20, /* in a picture that is read */
    CONVERT_MOST_DOTS = 4 << 20,    /* in a picture that is made */
    CONVERT_AUTO_THRESHOLD = -1
};

/* Row by row; 0 is full ink and 255 is background. */
typedef struct {
    int32_t width;
    int32_t height;
    const uint8_t *levels;
} convert_grey_t;

typedef enum {
    CONVERT_NO_DITHER,
    CONVERT_ORDERED,
    CONVERT_FLOYD_STEINBERG,
    CONVERT_ATKINSON
} convert_dither_t;

typedef enum {
    CONVERT_CONTAIN, /* all of the picture, centred on background */
    CONVERT_COVER,   /* fill the box and cut off the rest */
    CONVERT_STRETCH
} convert_fit_t;

/* All zeros keeps the size and makes what is darker than middle grey ink. */
typedef struct {
    convert_box_t crop; /* no width: all of it */
    convert_box_t fit;  /* no width: keep the size */
    convert_fit_t fit_mode;
    convert_dither_t dither;
    int32_t threshold; /* levels below it are ink: 1-255, CONVERT_AUTO_THRESHOLD, or 0 for 128 */
    bool is_light_ink;
} convert_tone_t;

/* The level of an RGBA pixel. What is transparent is background, whichever end is ink. */
uint8_t convert_level(const uint8_t *rgba, bool is_light_ink);
/* Whether a picture of this size can be converted; cheap enough to ask before decoding it. */
bool convert_check_tone(int64_t width, int64_t height, const convert_tone_t *tone,
                        convert_log_t *log);
/* The picture must have passed convert_check_tone. */
convert_picture_t convert_to_dots(const convert_grey_t *grey, const convert_tone_t *tone);

#endif
