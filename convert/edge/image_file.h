/* Picture files: PNG through libpng, GIF through giflib, BMP and JPEG through stb_image, and
 * PBM and XBM. */
#ifndef CONVERT_EDGE_IMAGE_FILE_H
#define CONVERT_EDGE_IMAGE_FILE_H

#include "convert/picture/tone.h"
#include "convert/text/decode.h"

enum {
    CONVERT_MOST_IMAGE_FILE_BYTES = 256 << 20
};

/* Adds the picture, or each frame of an animation, to `frames`. */
bool convert_read_image_file(const convert_file_t *file, const convert_tone_t *tone,
                             convert_cells_t *frames, convert_log_t *log);

#endif
