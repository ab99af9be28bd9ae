/* The 8-bit bus of both chips, and the ST7920's 4-bit bus. */
#include "model.h"

static uint8_t living_chips(const lcd12864_sim_t *sim, uint16_t levels)
{
    return (uint8_t)(selected_chips(sim, levels) & ~sim->faults.dead_halves);
}

static bool takes_nibbles(const lcd12864_sim_t *sim)
{
    return !is_ks0108(sim) && !sim->st7920.registers.eight_bits;
}

static bool is_second_nibble(const lcd12864_sim_t *sim)
{
    return takes_nibbles(sim) && sim->st7920.registers.low_nibble_next;
}

/* What a read puts on the data lines now. */
static uint8_t answer(const lcd12864_sim_t *sim, uint16_t levels)
{
    const bool is_data = levels & LCD12864_SIM_RS;
    if (is_ks0108(sim)) {
        return lcdsim_ks0108_answer(sim, living_chips(sim, levels), is_data);
    }
    const uint8_t byte = lcdsim_st7920_answer(sim, is_data);
    return (uint8_t)(is_second_nibble(sim) ? byte << 4 : byte);
}

lcd12864_sim_pins_t lcdsim_parallel_output(const lcd12864_sim_t *sim, uint16_t levels)
{
    const uint16_t pulled_up = sim->wires.pull_ups & LCD12864_SIM_DB;
    const uint16_t lines = takes_nibbles(sim) ? HIGH_LINES : LCD12864_SIM_DB;
    uint8_t value = 0;
    if (is_reading(levels) && living_chips(sim, levels) != 0 &&
        (is_ks0108(sim) || !is_in_reset(sim))) {
        value = answer(sim, levels);
    } else if (sim->config.lenient && sim->parallel.lingering) {
        const bool is_live = !(levels & LCD12864_SIM_RS) && !takes_nibbles(sim);
        value = is_live ? answer(sim, levels) : sim->parallel.lingering_value;
    } else {
        return (lcd12864_sim_pins_t){pulled_up, 0};
    }
    return (lcd12864_sim_pins_t){
        through_faults(sim, (uint8_t)((value & lines) | (pulled_up & ~lines))), lines};
}

/* Once the flag has read 0, the next byte is in time whatever the profile says. */
static void show_status(lcd12864_sim_t *sim, uint16_t levels)
{
    if (kind_of(levels) != LCD12864_SIM_STATUS_READ || is_second_nibble(sim)) {
        return;
    }
    const uint8_t chips = living_chips(sim, levels);
    const bool recorded_ready = is_recording(sim) && !(sim->wires.host.levels & BUSY_FLAG);
    for (unsigned chip = 0; chip < 2; chip++) {
        if ((chips >> chip & 1) && (recorded_ready || !is_busy(sim, chip))) {
            sim->timing.work[chip].shown_ready = true;
        }
    }
}

void lcdsim_parallel_sample(lcd12864_sim_t *sim)
{
    parallel_t *bus = &sim->parallel;
    const uint16_t levels = sim->wires.levels;
    if (is_reading(levels) && living_chips(sim, levels) != 0) {
        measure(sim, &sim->timing, LIMIT_READ_DELAY, sim->now - bus->rose);
        show_status(sim, levels);
        bus->sampled = true;
    } else if (sim->config.lenient && bus->lingering && !bus->sampled) {
        show_status(sim, levels);
        lcdsim_record(sim, CAUSE_LATE_READ_FORGIVEN, (facts_t){{sim->now - bus->fell}});
    }
}

static void measure_strobe(lcd12864_sim_t *sim, bool is_read)
{
    parallel_t *bus = &sim->parallel;
    const timing_t *timing = &sim->timing;
    measure(sim, timing, is_read ? LIMIT_E_HIGH_READ : LIMIT_E_HIGH_WRITE, sim->now - bus->rose);
    measure(sim, timing, LIMIT_CONTROL_SET_UP, bus->control_set_up);
    if (bus->rose_before != LONG_AGO) {
        measure(sim, timing, LIMIT_E_LOW, bus->rose - bus->fell);
        /* The two datasheets measure the cycle between different edges. */
        measure(sim, timing, LIMIT_E_CYCLE,
                is_ks0108(sim) ? sim->now - bus->fell : bus->rose - bus->rose_before);
    }
    bus->control_held_from = sim->now;
    if (!is_read) {
        measure(sim, timing, LIMIT_DATA_SET_UP, sim->now - bus->data_changed);
        bus->data_held_from = sim->now;
    }
    if (bus->control_moved) {
        lcdsim_record(sim, CAUSE_CONTROL_MOVED, NO_FACTS);
    }
}

/* The ST7920's nibble flip-flop turns on every strobe, even on the 8-bit bus. Returns false while
 * half a byte is missing. */
static bool join_nibbles(lcd12864_sim_t *sim, uint16_t levels, access_t *access)
{
    parallel_t *bus = &sim->parallel;
    st7920_t *chip = &sim->st7920;
    const bool is_second = chip->registers.low_nibble_next;
    chip->registers.low_nibble_next = !is_second;
    if (!is_second) {
        bus->first_rose = access->started;
        bus->first_levels = levels;
        bus->first_value = access->value;
        chip->first_strobe_ran = chip->registers.eight_bits;
        return chip->registers.eight_bits;
    }
    if (chip->registers.eight_bits) {
        access->ignores_busy = low_lines_are_still(sim);
        return true;
    }
    lcdsim_watch_nibbles(sim, bus->first_levels, levels);
    access->ignores_busy = chip->first_strobe_ran;
    access->value = (uint8_t)((bus->first_value & HIGH_LINES) | access->value >> 4);
    access->started = bus->first_rose;
    return true;
}

static access_t access_at(const lcd12864_sim_t *sim, uint16_t levels)
{
    const bool is_read = levels & LCD12864_SIM_RW;
    uint8_t value = through_faults(sim, (uint8_t)levels);
    if (is_read) {
        value = is_recording(sim) ? (uint8_t)sim->wires.host.levels : answer(sim, levels);
    }
    return (access_t){.kind = kind_of(levels),
                      .value = value,
                      .chips = living_chips(sim, levels),
                      .started = sim->parallel.rose == LONG_AGO ? sim->now : sim->parallel.rose};
}

static void end_strobe(lcd12864_sim_t *sim, uint16_t levels)
{
    parallel_t *bus = &sim->parallel;
    const bool is_read = levels & LCD12864_SIM_RW;
    access_t access = access_at(sim, levels);
    if (bus->rose == LONG_AGO) {
        /* An 8051's ports start high. Lowering E for the first time is a write only if the program
         * has put something on the bus. */
        if (is_read || (uint8_t)levels == 0xFF) {
            return;
        }
    } else if (access.chips != 0) {
        measure_strobe(sim, is_read);
    }
    lcdsim_watch_strobe(sim, levels);
    show_status(sim, levels);
    bus->lingering = is_read && access.chips != 0;
    bus->lingering_value = access.value;
    if (is_ks0108(sim) || is_in_reset(sim) || join_nibbles(sim, levels, &access)) {
        lcdsim_transfer(sim, &access);
    }
}

static void control_changes(lcd12864_sim_t *sim, uint16_t before)
{
    parallel_t *bus = &sim->parallel;
    const uint16_t levels = sim->wires.levels;
    measure(sim, &sim->timing, LIMIT_CONTROL_HOLD, sim->now - bus->control_held_from);
    bus->control_changed = sim->now;
    bus->lingering = bus->lingering && (levels & LCD12864_SIM_RW);
    if (!(before & levels & LCD12864_SIM_E)) {
        return;
    }
    /* Many programs poll, then turn to writing without lowering E. */
    if (kind_of(before) == LCD12864_SIM_STATUS_READ && !takes_nibbles(sim) &&
        (bus->sampled || is_recording(sim))) {
        const access_t access = access_at(sim, before);
        show_status(sim, before);
        lcdsim_transfer(sim, &access);
    }
    bus->sampled = false;
    bus->control_moved = true;
}

void lcdsim_parallel_edges(lcd12864_sim_t *sim, uint16_t before)
{
    parallel_t *bus = &sim->parallel;
    const uint16_t changed = before ^ sim->wires.levels;
    const uint16_t selects = is_ks0108(sim) ? LCD12864_SIM_CS1 | LCD12864_SIM_CS2 : 0;
    const uint16_t lines = takes_nibbles(sim) ? HIGH_LINES : LCD12864_SIM_DB;
    /* Lines that change together with E do so after its fall and before its rise. */
    if (changed & before & LCD12864_SIM_E) {
        end_strobe(sim, before);
        bus->fell = sim->now;
    }
    if (changed & (LCD12864_SIM_RS | LCD12864_SIM_RW | selects)) {
        control_changes(sim, before);
    }
    if (changed & selects) {
        lcdsim_watch_selects(sim, before);
    }
    if (changed & lines) {
        measure(sim, &sim->timing, LIMIT_DATA_HOLD, sim->now - bus->data_held_from);
        bus->data_changed = sim->now;
    }
    if (changed & ~before & LCD12864_SIM_E) {
        bus->rose_before = bus->rose;
        bus->rose = sim->now;
        bus->control_set_up = sim->now - bus->control_changed;
        bus->control_moved = bus->sampled = bus->lingering = false;
        lcdsim_watch_unheard_clock(sim);
    }
}
