/* Value change dump (IEEE 1364), a word at a time. */
#ifndef SIM_CAPTURE_VCD_H
#define SIM_CAPTURE_VCD_H

#include "capture.h"

typedef struct vcd vcd_t;

vcd_t *vcd_create(const capture_sink_t *sink, uint64_t sample_rate_hz);
void vcd_destroy(vcd_t *vcd);
bool vcd_word(vcd_t *vcd, const char *word, board_text_t *error);
bool vcd_finish(vcd_t *vcd, board_text_t *error);

#endif
