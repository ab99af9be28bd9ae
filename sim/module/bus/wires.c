/* The connector: pull-ups, broken lines, reset, and the choice of bus. */
#include "model.h"

void lcd12864_sim_set_faults(lcd12864_sim_t *sim, const lcd12864_sim_faults_t *faults)
{
    sim->faults = *faults;
    sim->faults.dead_halves &= is_ks0108(sim) ? BOTH_CHIPS : 0;
    sim->changes++;
}

static void move_time(lcd12864_sim_t *sim, uint64_t time_ns)
{
    sim->now = later(sim->now, time_ns < (uint64_t)END_OF_TIME ? (int64_t)time_ns : END_OF_TIME);
}

void lcd12864_sim_advance(lcd12864_sim_t *sim, uint64_t time_ns)
{
    move_time(sim, time_ns);
}

static void reset_edge(lcd12864_sim_t *sim)
{
    wires_t *wires = &sim->wires;
    sim->changes++;
    if (!is_in_reset(sim)) {
        wires->reset_rose = sim->now;
        measure(sim, &sim->timing, LIMIT_RESET_PULSE, sim->now - wires->reset_fell);
        return;
    }
    wires->reset_fell = sim->now;
    lcdsim_watch_reset(sim);
    sim->timing.work[0] = sim->timing.work[1] = (work_t){.since = LONG_AGO};
    sim->serial.framer = (framer_t){0};
    if (is_ks0108(sim)) {
        lcdsim_ks0108_reset(sim);
    } else {
        lcdsim_st7920_reset(sim);
    }
}

static lcd12864_sim_pins_t module_side(const lcd12864_sim_t *sim)
{
    if (sim->faults.absent) {
        return (lcd12864_sim_pins_t){0, 0};
    }
    if (!is_serial(sim) && (is_reading(sim->wires.levels) || sim->config.lenient)) {
        return lcdsim_parallel_output(sim, sim->wires.levels);
    }
    return (lcd12864_sim_pins_t){sim->wires.pull_ups & LCD12864_SIM_DB, 0};
}

lcd12864_sim_pins_t lcd12864_sim_set_pins(lcd12864_sim_t *sim, uint64_t time_ns,
                                          lcd12864_sim_pins_t host)
{
    wires_t *wires = &sim->wires;
    const uint16_t before = wires->levels;
    const uint16_t levels = (uint16_t)(host.levels | (wires->pull_ups & ~host.driven));
    move_time(sim, time_ns);
    if (is_reading(before) && (wires->host.driven & LCD12864_SIM_DB) &&
        sim->now > wires->host_since) {
        lcdsim_watch_contention(sim);
    }
    wires->levels = levels;
    if (!wires->started) {
        wires->started = true;
    } else if (levels != before && !sim->faults.absent) {
        const uint16_t changed = levels ^ before;
        wires->moved |= changed;
        if (changed & LCD12864_SIM_RST) {
            reset_edge(sim);
        }
        if (changed & LCD12864_SIM_PSB) {
            sim->serial.framer = (framer_t){0};
        }
        if (is_serial(sim)) {
            lcdsim_serial_edges(sim, before);
        } else {
            lcdsim_parallel_edges(sim, before);
        }
    }
    wires->host = host;
    wires->host_since = sim->now;
    sim->watch.host_drives_high |= (host.levels & host.driven & wires->moved & HIGH_LINES) != 0;
    return module_side(sim);
}

lcd12864_sim_pins_t lcd12864_sim_read_pins(lcd12864_sim_t *sim, uint64_t time_ns)
{
    move_time(sim, time_ns);
    if (!sim->faults.absent) {
        lcdsim_watch_sample(sim);
        if (!is_serial(sim)) {
            lcdsim_parallel_sample(sim);
        }
    }
    return module_side(sim);
}
