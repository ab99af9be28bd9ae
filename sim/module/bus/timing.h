/* The datasheets' AC limits and execution times. */
#ifndef SIM_MODULE_TIMING_H
#define SIM_MODULE_TIMING_H

#include "bus/bus.h"

/* The widths come first: a chip misses a narrow pulse sooner than it minds a late edge. */
typedef enum {
    LIMIT_E_HIGH_WRITE,
    LIMIT_E_HIGH_READ,
    LIMIT_E_LOW,
    LIMIT_CLOCK_HIGH,
    LIMIT_CLOCK_LOW,
    LIMIT_CLOCK_CYCLE,
    LIMIT_E_CYCLE,
    LIMIT_READ_DELAY,
    LIMIT_DATA_SET_UP,
    LIMIT_DATA_HOLD,
    LIMIT_CONTROL_SET_UP,
    LIMIT_CONTROL_HOLD,
    LIMIT_SID_SET_UP,
    LIMIT_SID_HOLD,
    LIMIT_CS_SET_UP,
    LIMIT_CS_HOLD,
    LIMIT_RESET_PULSE,
    LIMIT_COUNT
} limit_t;

typedef struct {
    int64_t required; /* 0 if this chip has no such limit */
    int64_t shortest;
} gauge_t;

/* What a chip is working on. */
typedef struct {
    int64_t since;
    int64_t length;
    bool is_clear;
    bool was_data;
    bool shown_ready; /* a status read has said that it is over */
} work_t;

typedef struct {
    gauge_t gauges[LIMIT_COUNT];
    int64_t byte_ns;
    int64_t first_byte_ns;
    int64_t clear_ns;
    work_t work[2];
} timing_t;

void lcdsim_timing_start(lcd12864_sim_t *sim);
void lcdsim_measure_closely(lcd12864_sim_t *sim, limit_t limit, int64_t measured);
const char *lcdsim_limit_name(limit_t limit, lcd12864_sim_language_t language);
bool lcdsim_limit_is_broken(const lcd12864_sim_t *sim, limit_t limit);

/* Reports an access that comes too soon. Returns the chips that take it, which are then busy. */
uint8_t lcdsim_admit(lcd12864_sim_t *sim, const access_t *access);

/* Runs several times for each edge, so the usual case stays inline. */
static inline void measure(lcd12864_sim_t *sim, const timing_t *timing, limit_t limit,
                           int64_t measured)
{
    const gauge_t *gauge = &timing->gauges[limit];
    if (measured < gauge->shortest || measured < gauge->required) {
        lcdsim_measure_closely(sim, limit, measured);
    }
}

#endif
