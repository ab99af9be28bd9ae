#include "model.h"

#define ST7920_POWER_UP (40 * MILLISECONDS)

static void count(lcd12864_sim_t *sim, const access_t *access)
{
    lcd12864_sim_stats_t *stats = &sim->stats;
    if (stats->instructions + stats->data_writes + stats->data_reads + stats->status_reads == 0) {
        stats->first_transfer_ns = (uint64_t)sim->now;
    }
    stats->last_transfer_ns = (uint64_t)sim->now;
    stats->instructions += access->kind == LCD12864_SIM_INSTRUCTION;
    stats->data_writes += access->kind == LCD12864_SIM_DATA_WRITE;
    stats->status_reads += access->kind == LCD12864_SIM_STATUS_READ;
    stats->data_reads += access->kind == LCD12864_SIM_DATA_READ;

    /* Some programs leave E high between bytes, which is no use of the bus. */
    const int64_t start =
        later(later(access->started, sim->now - MILLISECONDS), sim->bus_time_counted_until);
    int64_t end = sim->now;
    for (unsigned chip = 0; chip < 2; chip++) {
        end = later(end, sim->timing.work[chip].since + sim->timing.work[chip].length);
    }
    if (end > start) {
        stats->bus_ns += (uint64_t)(end - start);
        sim->bus_time_counted_until = end;
    }
}

static void check_start(lcd12864_sim_t *sim)
{
    const int64_t since_reset = sim->now - sim->wires.reset_rose;
    if (!is_ks0108(sim) && !sim->resumed && sim->now < ST7920_POWER_UP) {
        lcdsim_record(sim, CAUSE_BEFORE_POWER_UP, (facts_t){{sim->now, ST7920_POWER_UP}});
    } else if (is_ks0108(sim) && since_reset < sim->timing.byte_ns) {
        lcdsim_record(sim, CAUSE_SOON_AFTER_RESET, (facts_t){{since_reset, sim->timing.byte_ns}});
    }
}

static void execute(lcd12864_sim_t *sim, const access_t *access)
{
    check_start(sim);
    const uint8_t chips = lcdsim_admit(sim, access);
    if (chips == 0) {
        sim->meaning.action = ACTION_DROPPED;
        return;
    }
    lcdsim_watch_noise(sim, access);
    if (is_ks0108(sim)) {
        lcdsim_watch_ks0108(sim, access);
        lcdsim_ks0108_execute(sim, chips, access->kind, access->value);
    } else {
        lcdsim_watch_st7920(sim, access);
        lcdsim_st7920_execute(sim, access->kind, access->value);
    }
}

void lcdsim_transfer(lcd12864_sim_t *sim, const access_t *access)
{
    sim->meaning = (meaning_t){.action = ACTION_UNSELECTED, .value = access->value};
    if (access->chips != 0) {
        if (access->kind == LCD12864_SIM_STATUS_READ) {
            sim->meaning.action = ACTION_STATUS;
        } else if (is_in_reset(sim)) {
            sim->meaning.action = ACTION_IN_RESET;
            lcdsim_record(sim, CAUSE_DURING_RESET, (facts_t){{access->value}});
        } else {
            execute(sim, access);
        }
        count(sim, access);
    }
    lcdsim_watch_miswiring(sim, access);
    lcdsim_watch_transfer(sim, access);
    if (sim->listener != NULL) {
        const lcd12864_sim_transfer_t transfer = {(uint64_t)sim->now, sim->program_address,
                                                  access->kind, access->value,
                                                  is_ks0108(sim) ? access->chips : 0};
        sim->listener(sim->listener_context, sim, &transfer);
    }
}
