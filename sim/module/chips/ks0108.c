/* Two KS0108 chips, side by side. docs/ks0108.md has the facts. */
#include "model.h"

enum {
    STATUS_OFF = 0x20,
    STATUS_RESET = 0x10
};

void lcdsim_ks0108_reset(lcd12864_sim_t *sim)
{
    for (unsigned half = 0; half < 2; half++) {
        sim->ks0108[half].display_on = sim->config.lenient;
        sim->ks0108[half].start_line = 0;
    }
}

action_t lcdsim_ks0108_decode(uint8_t code)
{
    if (code >= 0xB8) {
        return code >= 0xC0 ? ACTION_START_LINE : ACTION_PAGE;
    }
    if (code >= 0x3E && code < 0x80) {
        return code >= 0x40 ? ACTION_COLUMN : ACTION_ON_OFF;
    }
    return ACTION_UNDEFINED;
}

unsigned lcdsim_ks0108_place(const lcd12864_sim_t *sim, unsigned half)
{
    return half * KS0108_RAM_SIZE + 64u * sim->ks0108[half].page + sim->ks0108[half].column;
}

static void run_instruction(ks0108_t *chip, action_t action, uint8_t code)
{
    if (action == ACTION_ON_OFF) {
        chip->display_on = code & 1;
    } else if (action == ACTION_COLUMN) {
        chip->column = code & 63;
    } else if (action == ACTION_PAGE) {
        chip->page = code & 7;
    } else if (action == ACTION_START_LINE) {
        chip->start_line = code & 63;
    }
}

void lcdsim_ks0108_execute(lcd12864_sim_t *sim, uint8_t chips, lcd12864_sim_transfer_kind_t kind,
                           uint8_t value)
{
    meaning_t *meaning = &sim->meaning;
    for (unsigned half = 0; half < 2; half++) {
        ks0108_t *chip = &sim->ks0108[half];
        if (!(chips >> half & 1)) {
            continue;
        }
        meaning->place = (uint16_t)lcdsim_ks0108_place(sim, half);
        if (kind == LCD12864_SIM_INSTRUCTION) {
            meaning->action = lcdsim_ks0108_decode(value);
            run_instruction(chip, meaning->action, value);
            sim->changes +=
                meaning->action == ACTION_ON_OFF || meaning->action == ACTION_START_LINE;
            continue;
        }
        if (kind == LCD12864_SIM_DATA_WRITE) {
            meaning->action = ACTION_WRITE;
            lcdsim_store(sim, meaning->place, value, false);
        } else {
            meaning->action = ACTION_READ;
            chip->output = sim->memory.bytes[meaning->place];
        }
        chip->column = (uint8_t)((chip->column + 1) % 64);
    }
}

static uint8_t status_of(const lcd12864_sim_t *sim, unsigned half)
{
    if (is_in_reset(sim)) {
        return STATUS_OFF | STATUS_RESET;
    }
    const bool is_waking = sim->now - sim->wires.reset_rose < sim->timing.byte_ns;
    return (uint8_t)((is_waking || is_busy(sim, half) ? BUSY_FLAG : 0) |
                     (sim->ks0108[half].display_on ? 0 : STATUS_OFF) |
                     (is_waking ? STATUS_RESET : 0));
}

/* When both chips answer, a 1 wins: that way the flag says busy until both are ready. */
uint8_t lcdsim_ks0108_answer(const lcd12864_sim_t *sim, uint8_t chips, bool is_data)
{
    uint8_t value = 0;
    for (unsigned half = 0; half < 2; half++) {
        if (chips >> half & 1) {
            value |= is_data ? sim->ks0108[half].output : status_of(sim, half);
        }
    }
    return value;
}

lcd12864_sim_source_t lcdsim_ks0108_source(const lcd12864_sim_t *sim, unsigned x, unsigned y)
{
    const unsigned row = (y + sim->ks0108[x / 64].start_line) % 64;
    return (lcd12864_sim_source_t){x < 64 ? LCD12864_SIM_LEFT_RAM : LCD12864_SIM_RIGHT_RAM,
                                   (uint16_t)(row / 8 * 64 + x % 64), (uint8_t)(1u << row % 8)};
}

void lcdsim_ks0108_glass(const lcd12864_sim_t *sim, lcd12864_sim_glass_t *glass)
{
    for (unsigned x = 0; x < LCD12864_SIM_WIDTH; x++) {
        const bool is_showing = sim->ks0108[x / 64].display_on && !is_in_reset(sim) &&
                                !sim->faults.absent && !(sim->faults.dead_halves >> x / 64 & 1);
        for (unsigned y = 0; y < LCD12864_SIM_HEIGHT; y++) {
            const lcd12864_sim_source_t source = lcdsim_ks0108_source(sim, x, y);
            glass->dots[y][x] = is_showing && (sim->memory.bytes[place_of(source)] & source.mask);
        }
    }
}
