/* A short run with the module attached as detection would have it. */
#ifndef SIM_DETECT_TRIAL_H
#define SIM_DETECT_TRIAL_H

#include "detect/detect.h"

typedef struct {
    const firmware_t *firmware;
    const detect_given_t *given;
    const board_setup_t *setup;
    uint64_t probe_cycles; /* how long the run with no module took to show its wiring */
    uint64_t cycle_limit;  /* for that run and this one together */
} trial_t;

typedef enum {
    TRIAL_BLANK,
    TRIAL_PICTURE,
    TRIAL_NEEDS_LENIENCE
} trial_result_t;

trial_result_t trial_run(const trial_t *trial, uint64_t *first_picture_ns);

/* False for the bytes that a program clears the screen with. */
static inline bool is_ink(uint8_t byte)
{
    return byte != 0x00 && byte != ' ' && byte != 0xFF;
}

#endif
