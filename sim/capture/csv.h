/* The CSV exports of Saleae Logic, PulseView and sigrok-cli, a line at a time. */
#ifndef SIM_CAPTURE_CSV_H
#define SIM_CAPTURE_CSV_H

#include "capture.h"

typedef struct csv csv_t;

csv_t *csv_create(const capture_sink_t *sink, uint64_t sample_rate_hz);
void csv_destroy(csv_t *csv);
/* Cuts `line` up in place. */
bool csv_line(csv_t *csv, char *line, board_text_t *error);
bool csv_finish(csv_t *csv, board_text_t *error);

#endif
