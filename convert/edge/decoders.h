/* What the picture decoders share. */
#ifndef CONVERT_EDGE_DECODERS_H
#define CONVERT_EDGE_DECODERS_H

#include "convert/edge/image_file.h"

typedef struct {
    const convert_file_t *file;
    const convert_tone_t *tone;
    convert_cells_t *frames;
    convert_log_t *log;
} convert_reading_t;

/* Reports the file as damaged and returns false. */
bool convert_refuse_damaged(const convert_reading_t *reading, const char *reason);
/* Converts a frame and adds it; false once the animation is too large. */
bool convert_add_frame(const convert_reading_t *reading, const convert_grey_t *grey,
                       uint32_t delay_ms);

bool convert_read_gif(const convert_reading_t *reading);
bool convert_read_netpbm(const convert_reading_t *reading);
/* The EXIF orientation of a JPEG, 1-8; 1 is upright. */
uint32_t convert_jpeg_orientation(const convert_file_t *file);

#endif
