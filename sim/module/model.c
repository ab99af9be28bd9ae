/* A module's life, and what can be seen of it from outside. */
#include <stdlib.h>

#include "model.h"

/* Knuth's MMIX generator; only its top byte is used. */
static uint8_t noise(uint64_t *state)
{
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint8_t)(*state >> 56);
}

static void power_on(lcd12864_sim_t *sim)
{
    uint64_t state = sim->config.seed;
    for (size_t place = 0; place < MEMORY_SIZE; place++) {
        sim->memory.bytes[place] = is_ks0108(sim) && sim->config.lenient ? 0 : noise(&state);
    }
    for (size_t half = 0; half < 2; half++) {
        sim->ks0108[half].page = noise(&state) % 8;
        sim->ks0108[half].column = noise(&state) % 64;
        sim->ks0108[half].output = noise(&state);
    }
    sim->st7920.last_data = noise(&state);
    lcdsim_st7920_reset(sim);
    lcdsim_ks0108_reset(sim);
}

static void start_bus(lcd12864_sim_t *sim)
{
    const uint16_t st7920_pull_ups =
        LCD12864_SIM_DB | LCD12864_SIM_RS | LCD12864_SIM_RW | LCD12864_SIM_PSB;
    const uint16_t pull_ups = LCD12864_SIM_RST | (is_ks0108(sim) ? 0 : st7920_pull_ups);
    sim->wires = (wires_t){
        .pull_ups = pull_ups, .levels = pull_ups, .reset_fell = LONG_AGO, .reset_rose = LONG_AGO};
    sim->parallel = (parallel_t){.rose = LONG_AGO,
                                 .rose_before = LONG_AGO,
                                 .fell = LONG_AGO,
                                 .control_changed = LONG_AGO,
                                 .data_changed = LONG_AGO,
                                 .control_held_from = LONG_AGO,
                                 .data_held_from = LONG_AGO};
    sim->serial = (serial_t){.rose = LONG_AGO,
                             .fell = LONG_AGO,
                             .data_changed = LONG_AGO,
                             .selected = LONG_AGO,
                             .byte_started = LONG_AGO};
    lcdsim_timing_start(sim);
}

lcd12864_sim_t *lcd12864_sim_create(const lcd12864_sim_config_t *config)
{
    if (config == NULL || (unsigned)config->module > LCD12864_SIM_KS0108 ||
        (unsigned)config->timing > LCD12864_SIM_FAST) {
        return NULL;
    }
    lcd12864_sim_t *sim = calloc(1, sizeof *sim);
    if (sim != NULL) {
        sim->config = *config;
        sim->program_address = LCD12864_SIM_NO_ADDRESS;
        power_on(sim);
        start_bus(sim);
    }
    return sim;
}

void lcd12864_sim_destroy(lcd12864_sim_t *sim)
{
    free(sim);
}

void lcd12864_sim_resume(lcd12864_sim_t *sim, bool four_bit, bool extended)
{
    for (unsigned place = 0; place < MEMORY_SIZE; place++) {
        const bool is_text = !is_ks0108(sim) && place < CGRAM_START;
        lcdsim_store(sim, place, is_text ? ' ' : 0, true);
    }
    lcd12864_sim_st7920_t *chip = &sim->st7920.registers;
    chip->display_on = chip->graphics_on = true;
    chip->eight_bits = !four_bit;
    chip->extended = extended;
    sim->ks0108[0] = sim->ks0108[1] = (ks0108_t){.display_on = true};
    sim->watch.switched_on = BOTH_CHIPS;
    sim->watch.graphics_were_on = true;
    sim->resumed = true;
}

void lcd12864_sim_set_program_address(lcd12864_sim_t *sim, uint32_t address)
{
    sim->program_address = address;
}

void lcd12864_sim_listen(lcd12864_sim_t *sim, lcd12864_sim_listener_t listener, void *context)
{
    sim->listener = listener;
    sim->listener_context = context;
}

void lcd12864_sim_glass(const lcd12864_sim_t *sim, lcd12864_sim_glass_t *glass)
{
    if (is_ks0108(sim)) {
        lcdsim_ks0108_glass(sim, glass);
    } else {
        lcdsim_st7920_glass(sim, glass);
    }
}

uint64_t lcd12864_sim_glass_version(const lcd12864_sim_t *sim)
{
    return 2 * sim->changes + lcdsim_st7920_blinks_now(sim);
}

void lcd12864_sim_stats(const lcd12864_sim_t *sim, lcd12864_sim_stats_t *stats)
{
    *stats = sim->stats;
    /* The last wait was counted in full when it began. */
    stats->bus_ns -= (uint64_t)later(sim->bus_time_counted_until - sim->now, 0);
}

bool lcd12864_sim_st7920(const lcd12864_sim_t *sim, lcd12864_sim_st7920_t *state)
{
    if (is_ks0108(sim)) {
        return false;
    }
    *state = sim->st7920.registers;
    state->busy = is_busy(sim, 0);
    return true;
}

bool lcd12864_sim_ks0108(const lcd12864_sim_t *sim, unsigned half, lcd12864_sim_ks0108_t *state)
{
    if (!is_ks0108(sim) || half > 1) {
        return false;
    }
    *state = sim->ks0108[half];
    state->busy = lcdsim_ks0108_answer(sim, (uint8_t)(1u << half), false) & BUSY_FLAG;
    return true;
}
