#include <string.h>

#include "model.h"

typedef struct {
    uint16_t st7920_5v;
    uint16_t st7920_3v;
    uint16_t ks0108;
    const char *names[2];
} limit_row_t;

static const limit_row_t limits[LIMIT_COUNT] = {
    [LIMIT_E_HIGH_WRITE] = {140, 160, 450, {"E pulse width", "E 脉冲宽度"}},
    [LIMIT_E_HIGH_READ] = {140, 320, 450, {"E pulse width in a read", "读操作的 E 脉冲宽度"}},
    [LIMIT_E_LOW] = {0, 0, 450, {"E low time", "E 低电平时间"}},
    [LIMIT_CLOCK_HIGH] = {200, 300, 0, {"SCLK high time", "SCLK 高电平时间"}},
    [LIMIT_CLOCK_LOW] = {200, 300, 0, {"SCLK low time", "SCLK 低电平时间"}},
    [LIMIT_CLOCK_CYCLE] = {400, 600, 0, {"SCLK period", "SCLK 周期"}},
    [LIMIT_E_CYCLE] = {1200, 1800, 1000, {"E cycle time", "E 周期"}},
    [LIMIT_READ_DELAY] = {100,
                          260,
                          320,
                          {"wait from E rising to reading", "E 上升到读数的等待时间"}},
    [LIMIT_DATA_SET_UP] = {40, 40, 200, {"data set-up before E falls", "E 下降前的数据建立时间"}},
    [LIMIT_DATA_HOLD] = {20, 20, 10, {"data hold after E falls", "E 下降后的数据保持时间"}},
    [LIMIT_CONTROL_SET_UP] = {10,
                              10,
                              140,
                              {"control set-up before E rises", "E 上升前的控制线建立时间"}},
    [LIMIT_CONTROL_HOLD] = {20, 20, 10, {"control hold after E falls", "E 下降后的控制线保持时间"}},
    [LIMIT_SID_SET_UP] = {40,
                          40,
                          0,
                          {"SID set-up before SCLK rises", "SCLK 上升前的 SID 建立时间"}},
    [LIMIT_SID_HOLD] = {40, 40, 0, {"SID hold after SCLK rises", "SCLK 上升后的 SID 保持时间"}},
    [LIMIT_CS_SET_UP] = {60, 60, 0, {"CS set-up before SCLK rises", "SCLK 上升前的 CS 建立时间"}},
    [LIMIT_CS_HOLD] = {60, 60, 0, {"CS hold after SCLK rises", "SCLK 上升后的 CS 保持时间"}},
    [LIMIT_RESET_PULSE] = {10000, 10000, 1000, {"reset pulse", "复位脉冲宽度"}},
};

typedef struct {
    int32_t byte_ns;
    int32_t first_byte_ns;
    int32_t clear_ns;
} profile_t;

static const profile_t st7920_profiles[] = {
    [LCD12864_SIM_DATASHEET] = {72000, 72000, 1600000},
    [LCD12864_SIM_SLOW] = {83000, 83000, 1840000},
    [LCD12864_SIM_FAST] = {20000, 45000, 1600000},
};
static const profile_t ks0108_profiles[] = {
    [LCD12864_SIM_DATASHEET] = {12000, 12000, 0},
    [LCD12864_SIM_SLOW] = {20000, 20000, 0},
    [LCD12864_SIM_FAST] = {7500, 7500, 0},
};

static const profile_t *profile_of(const lcd12864_sim_t *sim, lcd12864_sim_timing_t timing)
{
    return is_ks0108(sim) ? &ks0108_profiles[timing] : &st7920_profiles[timing];
}

void lcdsim_timing_start(lcd12864_sim_t *sim)
{
    const lcd12864_sim_config_t *config = &sim->config;
    const profile_t *profile = profile_of(sim, config->timing);
    timing_t *timing = &sim->timing;
    for (size_t limit = 0; limit < LIMIT_COUNT; limit++) {
        const limit_row_t *row = &limits[limit];
        const uint16_t st7920 = config->three_volts ? row->st7920_3v : row->st7920_5v;
        /* An interval that starts LONG_AGO is never the shortest. */
        timing->gauges[limit] = (gauge_t){is_ks0108(sim) ? row->ks0108 : st7920, -LONG_AGO};
    }
    timing->byte_ns = config->busy_ns != 0 ? config->busy_ns : (int64_t)profile->byte_ns;
    timing->first_byte_ns = timing->byte_ns;
    if (config->first_busy_ns != 0) {
        timing->first_byte_ns = config->first_busy_ns;
    } else if (profile->first_byte_ns != profile->byte_ns) {
        timing->first_byte_ns = later(profile->first_byte_ns, timing->byte_ns);
    }
    timing->clear_ns = profile->clear_ns;
    timing->work[0].since = timing->work[1].since = LONG_AGO;
}

const char *lcdsim_limit_name(limit_t limit, lcd12864_sim_language_t language)
{
    return limits[limit].names[language];
}

static bool falls_short(const lcd12864_sim_t *sim, int64_t measured, int64_t required)
{
    return measured + later(sim->config.resolution_ns, 1) <= required;
}

bool lcdsim_limit_is_broken(const lcd12864_sim_t *sim, limit_t limit)
{
    const gauge_t *gauge = &sim->timing.gauges[limit];
    return falls_short(sim, gauge->shortest, gauge->required);
}

void lcdsim_measure_closely(lcd12864_sim_t *sim, limit_t limit, int64_t measured)
{
    gauge_t *gauge = &sim->timing.gauges[limit];
    const int64_t margin = measured - gauge->required;
    if (measured == 0 && is_recording(sim)) {
        return;
    }
    if (measured < gauge->shortest) {
        gauge->shortest = measured;
    }
    if (gauge->required != 0 &&
        (sim->stats.smallest_margin_names[0] == NULL || margin < sim->stats.smallest_margin_ns)) {
        sim->stats.smallest_margin_ns = margin;
        memcpy(sim->stats.smallest_margin_names, limits[limit].names, sizeof limits[limit].names);
    }
    if (!falls_short(sim, measured, gauge->required)) {
        return;
    }
    cause_t cause = CAUSE_AC_LIMIT;
    if (limit == LIMIT_RESET_PULSE) {
        cause = CAUSE_SHORT_RESET;
    } else if (limit <= LIMIT_CLOCK_CYCLE && falls_short(sim, measured, gauge->required / 2)) {
        cause = CAUSE_NARROW_PULSE;
    }
    lcdsim_record_worst(sim, cause, (facts_t){{measured, gauge->required, limit}});
}

static void report_too_soon(lcd12864_sim_t *sim, const work_t *work, bool is_first,
                            int64_t required)
{
    const profile_t *fast = profile_of(sim, LCD12864_SIM_FAST);
    const int64_t gap = sim->now - work->since;
    const int64_t fast_ns = is_first ? fast->first_byte_ns : fast->byte_ns;
    /* Drivers in wide use get away with half the fast time, and real chips are nearly four times
     * as fast as the datasheet. Anything quicker is an error. */
    cause_t cause = gap < fast->byte_ns / 2 ? CAUSE_BUSY_BY_FAR : CAUSE_BUSY;
    if (sim->config.drop_busy_writes) {
        cause = CAUSE_BUSY_DROPPED;
    } else if (work->is_clear) {
        cause = gap < fast->clear_ns / 4 ? CAUSE_BUSY_CLEARING_BY_FAR : CAUSE_BUSY_CLEARING;
    } else if (gap >= fast_ns) {
        cause = CAUSE_BUSY_BUT_FAST_PASSES;
    }
    lcdsim_record_worst(sim, cause,
                        (facts_t){{gap, required, work->is_clear ? fast->clear_ns : fast_ns}});
}

uint8_t lcdsim_admit(lcd12864_sim_t *sim, const access_t *access)
{
    timing_t *timing = &sim->timing;
    const bool is_data = access->kind != LCD12864_SIM_INSTRUCTION;
    bool reported = false;
    uint8_t admitted = 0;
    for (unsigned chip = 0; chip < 2; chip++) {
        work_t *work = &timing->work[chip];
        if (!(access->chips >> chip & 1)) {
            continue;
        }
        const bool is_first = access->after_sync || is_data != work->was_data;
        const int64_t required = is_first && !work->is_clear ? timing->first_byte_ns : work->length;
        if (!work->shown_ready && !access->ignores_busy &&
            falls_short(sim, sim->now - work->since, required)) {
            if (!reported) {
                report_too_soon(sim, work, is_first, required);
            }
            reported = true;
            if (sim->config.drop_busy_writes) {
                continue;
            }
        }
        *work = (work_t){.since = sim->now, .length = timing->byte_ns, .was_data = is_data};
        admitted |= (uint8_t)(1u << chip);
    }
    return admitted;
}
