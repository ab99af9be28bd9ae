/* Reads a VCD or CSV capture from chunks of bytes, in UTF-8, UTF-16 or a legacy code page. The
 * content decides the format. It needs only libc, and its memory does not grow with the file. */
#ifndef SIM_CAPTURE_TEXT_READER_H
#define SIM_CAPTURE_TEXT_READER_H

#include "capture.h"

typedef struct text_reader text_reader_t;

/* A `sample_rate_hz` other than 0 replaces the file's. NULL if memory runs out. */
text_reader_t *text_reader_create(const capture_sink_t *sink, uint64_t sample_rate_hz);
void text_reader_destroy(text_reader_t *reader);

/* After false, only destroy the reader. */
bool text_reader_push(text_reader_t *reader, const uint8_t *bytes, size_t size,
                      board_text_t *error);
bool text_reader_finish(text_reader_t *reader, board_text_t *error);

#endif
