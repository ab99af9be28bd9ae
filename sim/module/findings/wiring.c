/* Traffic that does not fit the way the module is connected. */
#include "model.h"

enum {
    FOREIGN_CLOCKS = 8, /* fewer are pins settling to their idle levels */
    ENOUGH_STROBES = 3
};

static bool overhears_frame(lcd12864_sim_t *sim)
{
    return ends_sound_frame(&sim->watch.overheard.framer, sim->wires.levels & LCD12864_SIM_SID);
}

static facts_t overheard_byte(const lcd12864_sim_t *sim)
{
    return (facts_t){{payload_of(sim->watch.overheard.framer.bits)}};
}

void lcdsim_watch_unheard_clock(lcd12864_sim_t *sim)
{
    overheard_t *overheard = &sim->watch.overheard;
    const uint16_t levels = sim->wires.levels;
    const uint16_t changed = (levels ^ overheard->levels) & sim->wires.moved;
    overheard->levels = levels;
    if (!is_serial(sim)) {
        if (changed & (LCD12864_SIM_DB | LCD12864_SIM_RS)) {
            overheard->framer = (framer_t){0};
        }
        if (overhears_frame(sim)) {
            lcdsim_record(sim, is_ks0108(sim) ? CAUSE_SERIAL_TO_KS0108 : CAUSE_SERIAL_WITH_PSB_HIGH,
                          overheard_byte(sim));
        }
        return;
    }
    if (changed & LCD12864_SIM_DB) {
        lcdsim_record(sim, CAUSE_PARALLEL_WITH_PSB_LOW, NO_FACTS);
    }
    if (levels & LCD12864_SIM_CS) {
        return;
    }
    if (overheard->selected != sim->serial.selected) {
        *overheard = (overheard_t){.levels = levels, .selected = sim->serial.selected};
    }
    if (overhears_frame(sim)) {
        lcdsim_record(sim, CAUSE_CS_INVERTED, overheard_byte(sim));
    }
    if (++overheard->clocks % FOREIGN_CLOCKS == 0) {
        lcdsim_record(sim, CAUSE_SHARED_SPI, NO_FACTS);
    }
}

/* The lines that the host holds against the module. Lines that are tied do not count. */
static uint16_t contested_lines(const lcd12864_sim_t *sim, uint16_t levels)
{
    const wires_t *wires = &sim->wires;
    const lcd12864_sim_pins_t module = lcdsim_parallel_output(sim, levels);
    const uint16_t wired =
        low_lines_are_still(sim) && !is_ks0108(sim) ? HIGH_LINES : LCD12864_SIM_DB;
    return module.driven & wires->host.driven & wired & (module.levels ^ wires->host.levels);
}

void lcdsim_watch_contention(lcd12864_sim_t *sim)
{
    if (!sim->watch.host_drives_high || is_serial(sim) || is_recording(sim)) {
        return;
    }
    const uint16_t lines = contested_lines(sim, sim->wires.levels);
    if (lines != 0) {
        lcdsim_record(sim, CAUSE_HOST_DRIVES_BUS, (facts_t){{lines}});
    }
}

void lcdsim_watch_strobe(lcd12864_sim_t *sim, uint16_t levels)
{
    const bool is_data = levels & LCD12864_SIM_RS;
    sim->watch.strobed_since_select = true;
    if (!(levels & LCD12864_SIM_RW)) {
        const uint8_t value = (uint8_t)levels;
        /* FFH is what an idle port holds, so it may be a stray strobe. */
        if (selected_chips(sim, levels) == 0 && value != 0xFF &&
            (is_data || lcdsim_ks0108_decode(value) != ACTION_UNDEFINED)) {
            lcdsim_record(sim, CAUSE_NEITHER_SELECTED, (facts_t){{value}});
        }
        return;
    }
    if (selected_chips(sim, levels) == BOTH_CHIPS && (!is_data || sim->parallel.sampled)) {
        lcdsim_record(sim, is_data ? CAUSE_BOTH_CHIPS_READ : CAUSE_BOTH_CHIPS_POLLED, NO_FACTS);
    }
    const uint16_t held_low = sim->wires.host.driven & (uint16_t)~levels;
    if (sim->watch.host_drives_high || is_recording(sim) || !(held_low & LCD12864_SIM_DB)) {
        return;
    }
    if (!is_data && (held_low & BUSY_FLAG)) {
        lcdsim_record(sim, CAUSE_LATCH_LOW_IN_POLL, NO_FACTS);
    } else if (is_data && sim->parallel.sampled && contested_lines(sim, levels) != 0) {
        lcdsim_record(sim, CAUSE_LATCH_LOW_IN_READ, (facts_t){{contested_lines(sim, levels)}});
    }
}

void lcdsim_watch_nibbles(lcd12864_sim_t *sim, uint16_t first, uint16_t second)
{
    if (kind_of(first) != kind_of(second)) {
        lcdsim_record(sim, CAUSE_NIBBLES_OUT_OF_STEP, NO_FACTS);
    }
}

static void keep_if(record_t *record, bool holds)
{
    record->count = holds ? record->count : 0;
}

void lcdsim_judge_wiring(const lcd12864_sim_t *sim, record_t *records)
{
    const lcd12864_sim_stats_t *stats = &sim->stats;
    const uint64_t frames = sim->watch.sound_frames;
    const uint64_t writes = stats->instructions + stats->data_writes;
    keep_if(&records[CAUSE_CS_INVERTED], records[CAUSE_CS_INVERTED].count > frames);
    keep_if(&records[CAUSE_PARALLEL_WITH_PSB_LOW],
            records[CAUSE_PARALLEL_WITH_PSB_LOW].count >= ENOUGH_STROBES * (1 + 8 * frames));
    keep_if(&records[CAUSE_NIBBLES_IN_8_BIT_MODE],
            low_lines_are_still(sim) && (sim->wires.moved & HIGH_LINES) &&
                records[CAUSE_NIBBLES_IN_8_BIT_MODE].count >= 2);
    /* A recording may start in the middle of a frame. */
    keep_if(&records[CAUSE_BAD_SYNC], !sim->resumed || records[CAUSE_BAD_SYNC].count > frames);

    const int64_t last_transfer = (int64_t)stats->last_transfer_ns;
    const bool polled =
        sim->watch.polling.count != 0 && sim->watch.polling.last > sim->wires.reset_fell;
    const int64_t since = later(sim->wires.reset_fell, 0);
    const bool only_in_reset = records[CAUSE_DURING_RESET].count >= writes + stats->data_reads;
    if (is_in_reset(sim) && ((last_transfer > since && records[CAUSE_DURING_RESET].count != 0) ||
                             (polled && only_in_reset && sim->now - since > 100 * MILLISECONDS))) {
        lcdsim_count(&records[CAUSE_HELD_IN_RESET], (moment_t){since, LCD12864_SIM_NO_ADDRESS},
                     (facts_t){{sim->now - since}});
    }
    if (writes == 0) {
        lcdsim_count(&records[CAUSE_NO_ACTIVITY], (moment_t){0, LCD12864_SIM_NO_ADDRESS},
                     (facts_t){{sim->now}});
    }
}
