/* One electrical fault, put between the driver and the module by wrapping the host port. */
#ifndef TESTS_GRAPHICS_NOISE_H
#define TESTS_GRAPHICS_NOISE_H

#include "library/rig.h"

typedef enum {
    NOISE_LOST_STROBE, /* of E, or of the serial clock */
    NOISE_EXTRA_STROBE,
    NOISE_FLIPPED_BIT, /* any one line that the module reads or drives, for one strobe */
    NOISE_RESET,
    NOISE_POWER_DIP, /* a reset that also leaves noise in every RAM */
    NOISE_KINDS
} noise_kind_t;

/* Which strobes count towards the fault. Most are busy polls or data otherwise. */
typedef enum {
    NOISE_AT_ANY,
    NOISE_AT_WRITES,
    NOISE_AT_INSTRUCTIONS, /* parallel; on the serial bus, any */
    NOISE_TARGETS
} noise_target_t;

/* Powers the module on and starts the driver. One rig at a time. */
void noise_start(rig_t *rig, const rig_wiring_t *wiring, const lcd12864_sim_config_t *config);
/* The fault comes at the `strobes`th strobe from now. */
void noise_arm(noise_kind_t kind, noise_target_t target, int strobes, uint64_t *seed);
bool noise_is_armed(void);
/* Whether a 4-bit module was a nibble out of step with the driver just after the last fault. */
bool noise_broke_nibble_phase(void);

#endif
