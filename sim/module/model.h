/* The state of one module. Pins go through bus/ to chips/; findings/ watches both.
 *
 * Functions shared between these files start with lcdsim_, because users link this library with
 * their own st7920_* and ks0108_* code. */
#ifndef SIM_MODULE_MODEL_H
#define SIM_MODULE_MODEL_H

#include "lcd12864_sim_inspect.h"

#include "bus/bus.h"
#include "bus/timing.h"
#include "chips/chips.h"
#include "findings/findings.h"
#include "findings/watch.h"

/* Times are signed inside the model, so that "never" can be an ordinary time long ago. */
#define LONG_AGO (-(INT64_C(1) << 61))
#define END_OF_TIME (INT64_C(1) << 62)
#define MICROSECONDS INT64_C(1000)
#define MILLISECONDS INT64_C(1000000)

struct lcd12864_sim {
    lcd12864_sim_config_t config;
    lcd12864_sim_faults_t faults;
    int64_t now;
    bool resumed;
    uint32_t program_address;

    wires_t wires;
    parallel_t parallel;
    serial_t serial;
    timing_t timing;

    st7920_t st7920;
    ks0108_t ks0108[2];
    memory_t memory;
    uint64_t changes; /* of anything that the glass depends on */

    lcd12864_sim_stats_t stats;
    int64_t bus_time_counted_until;
    meaning_t meaning; /* of the latest transfer */
    lcd12864_sim_listener_t listener;
    void *listener_context;

    record_t records[CAUSE_COUNT];
    watch_t watch;
    board_findings_t board;
};

static inline bool is_ks0108(const lcd12864_sim_t *sim)
{
    return sim->config.module == LCD12864_SIM_KS0108;
}

static inline bool is_serial(const lcd12864_sim_t *sim)
{
    return !is_ks0108(sim) && !(sim->wires.levels & LCD12864_SIM_PSB);
}

static inline bool is_recording(const lcd12864_sim_t *sim)
{
    return sim->config.resolution_ns != 0;
}

static inline bool is_in_reset(const lcd12864_sim_t *sim)
{
    return !(sim->wires.levels & LCD12864_SIM_RST);
}

/* True on a 4-bit wiring, where DB0-DB3 float or are tied. */
static inline bool low_lines_are_still(const lcd12864_sim_t *sim)
{
    return !(sim->wires.moved & LOW_LINES);
}

static inline uint8_t through_faults(const lcd12864_sim_t *sim, uint8_t data)
{
    const lcd12864_sim_faults_t *faults = &sim->faults;
    data = (uint8_t)((data | faults->stuck_high) & ~faults->stuck_low);
    if ((data & faults->shorted) != faults->shorted) {
        data = (uint8_t)((data & ~faults->shorted) | faults->stuck_high);
    }
    return data;
}

static inline uint8_t selected_chips(const lcd12864_sim_t *sim, uint16_t levels)
{
    if (!is_ks0108(sim)) {
        return LEFT_CHIP;
    }
    const bool first = ((levels & LCD12864_SIM_CS1) != 0) != sim->config.cs_active_low;
    const bool second = ((levels & LCD12864_SIM_CS2) != 0) != sim->config.cs_active_low;
    return (uint8_t)(sim->config.cs_swapped ? first * RIGHT_CHIP + second * LEFT_CHIP
                                            : first * LEFT_CHIP + second * RIGHT_CHIP);
}

static inline bool is_busy(const lcd12864_sim_t *sim, unsigned chip)
{
    const work_t *work = &sim->timing.work[chip];
    return !work->shown_ready && sim->now - work->since < work->length;
}

static inline int64_t later(int64_t first, int64_t second)
{
    return first > second ? first : second;
}

#endif
