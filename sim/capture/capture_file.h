/* Captures in files: the only part of sim/capture that does I/O or needs zlib and libzip. */
#ifndef SIM_CAPTURE_CAPTURE_FILE_H
#define SIM_CAPTURE_CAPTURE_FILE_H

#include "capture.h"

typedef struct {
    capture_sink_t sink;
    uint64_t sample_rate_hz; /* if not 0, replaces the file's */
    /* Told the share read so far, or 0 if the size is unknown; false ends the reading early and
     * without an error. May be NULL. */
    bool (*progress)(void *context, double share);
    void *progress_context;
} capture_request_t;

/* Streams a VCD or CSV file, gzipped or not, or a sigrok session. "-" is standard input. */
bool capture_read_file(const char *path, const capture_request_t *request, board_text_t *error);

bool capture_read_sigrok(const char *path, const capture_request_t *request, board_text_t *error);

#endif
