/* Finds the pins of a capture whose channels keep names such as D0, from its opening traffic. */
#ifndef SIM_CAPTURE_UNNAMED_H
#define SIM_CAPTURE_UNNAMED_H

#include "channels.h"

#define UNNAMED_MAX_CHANNELS 32u
#define UNNAMED_MAX_STEPS 65536u

typedef struct {
    size_t channel_count;
    channel_t channels[UNNAMED_MAX_CHANNELS]; /* by source */
    uint32_t levels;
    size_t step_count;
    struct {
        uint64_t time_ns;
        uint32_t levels;
    } steps[UNNAMED_MAX_STEPS];
} unnamed_t;

/* NULL if the capture has too many signals to be a logic analyser's. The caller frees it. */
unnamed_t *unnamed_create(const capture_header_t *header);
void unnamed_change(unnamed_t *unnamed, uint32_t source, capture_value_t value);
/* Returns whether there is room for another step. */
bool unnamed_end_step(unnamed_t *unnamed, uint64_t time_ns);
/* False if no wiring explains the traffic. */
bool unnamed_guess(const unnamed_t *unnamed, bool is_ks0108, channel_map_t *map);

#endif
