/* Dots from a picture that the browser has decoded. */
#include <stdlib.h>

#include "cells.h"
#include "convert/picture/tone.h"
#include "host.h"

/* The pixels are asked for only once their number is known to be reasonable. */
static convert_picture_t to_dots(int32_t width, int32_t height, const convert_tone_t *tone)
{
    size_t size = 0;
    const uint8_t *const rgba = request_bytes("rgba", &size);
    uint8_t *const levels = convert_allocate((size_t)width, (size_t)height);
    for (size_t i = 0; i < size / 4; i++) {
        levels[i] = convert_level(rgba + 4 * i, tone->is_light_ink);
    }
    const convert_picture_t dots = convert_to_dots(&(convert_grey_t){width, height, levels}, tone);
    free(levels);
    return dots;
}

WEB_EXPORT(picture_convert)
{
    static const char *const modes[] = {"contain", "cover", "stretch", NULL};
    static const char *const dithers[] = {"none", "ordered", "diffusion", "atkinson", NULL};
    convert_log_t *const log = cells_begin();
    convert_font_t made = {0};
    const int32_t width = request_integer("pixelsAcross");
    const int32_t height = request_integer("pixelsDown");
    const convert_tone_t tone = {.fit = {0, 0, request_integer("width"), request_integer("height")},
                                 .fit_mode = (convert_fit_t)request_choice("fit-mode", modes),
                                 .dither = (convert_dither_t)request_choice("dither", dithers),
                                 .threshold = request_integer("threshold"),
                                 .is_light_ink = request_flag("light-ink")};
    if (width > 0 && convert_check_tone(width, height, &tone, log)) {
        convert_cells_add(&made.glyphs, (convert_cell_t){to_dots(width, height, &tone), 0, 0});
    }
    cells_end(&made);
}
