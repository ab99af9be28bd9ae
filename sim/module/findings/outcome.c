/* What is on the glass when the run ends: nothing, or power-on noise. */
#include "model.h"

/* A program that has been silent this long is not in the middle of drawing. */
#define SETTLED (100 * MILLISECONDS)
/* The liquid crystal takes about 150 ms to follow. */
#define NOTICEABLE (300 * MILLISECONDS)

static bool is_on(const lcd12864_sim_t *sim, unsigned half)
{
    return is_ks0108(sim) ? sim->ks0108[half].display_on : sim->st7920.registers.display_on;
}

void lcdsim_watch_reset(lcd12864_sim_t *sim)
{
    watch_t *watch = &sim->watch;
    if (watch->switched_on != 0) {
        watch->picture_was_reset |= watch->content[0].count + watch->content[1].count != 0;
        watch->switched_off = lcdsim_moment(sim);
        watch->switched_on = 0;
        watch->content[0].count = watch->content[1].count = 0;
    }
    watch->dots.count = watch->dots_while_off.count = 0;
    watch->graphics_were_on = false;
}

static void judge_switches(const lcd12864_sim_t *sim, record_t *records)
{
    const watch_t *watch = &sim->watch;
    for (unsigned half = 0; half < 2; half++) {
        const record_t *content = &watch->content[half];
        cause_t cause = CAUSE_DISPLAY_LEFT_OFF;
        if (content->count == 0 && !(watch->picture_was_reset && half == 0)) {
            continue;
        }
        if (content->count == 0 || (watch->switched_on >> half & 1)) {
            if (!is_on(sim, half) && records[cause].count == 0) {
                lcdsim_count(&records[cause], watch->switched_off, NO_FACTS);
            }
            continue;
        }
        if (is_on(sim, half)) {
            cause = CAUSE_DISPLAY_ON_FORGIVEN;
        } else {
            cause = watch->switched_on != 0 ? CAUSE_HALF_NEVER_ON : CAUSE_DISPLAY_NEVER_ON;
        }
        if (records[cause].count == 0) {
            lcdsim_count(&records[cause], content->first,
                         (facts_t){{half, is_ks0108(sim) ? 0x3F : 0x0C}});
        }
    }
}

static void judge_graphics_switch(const lcd12864_sim_t *sim, record_t *records)
{
    const watch_t *watch = &sim->watch;
    if (sim->st7920.registers.graphics_on || watch->dots.count == 0) {
        return;
    }
    if (!watch->graphics_were_on) {
        lcdsim_count(&records[CAUSE_GRAPHICS_NEVER_ON], watch->dots.first,
                     (facts_t){{(int64_t)watch->dots.count}});
    } else if (watch->dots_while_off.count != 0 &&
               sim->now - (int64_t)sim->stats.last_transfer_ns >= SETTLED) {
        lcdsim_count(&records[CAUSE_GRAPHICS_LEFT_OFF], watch->dots_while_off.first,
                     (facts_t){{(int64_t)watch->dots_while_off.count}});
    }
}

static bool is_shown(const lcd12864_sim_t *sim, lcd12864_sim_ram_t ram)
{
    const lcd12864_sim_st7920_t *chip = &sim->st7920.registers;
    if (is_ks0108(sim)) {
        const unsigned half = ram == LCD12864_SIM_RIGHT_RAM;
        return is_on(sim, half) && !(sim->faults.dead_halves >> half & 1);
    }
    return chip->display_on && !chip->standby && (ram != LCD12864_SIM_GDRAM || chip->graphics_on);
}

static void watch_first_write(lcd12864_sim_t *sim, lcd12864_sim_ram_t ram, unsigned place)
{
    const moment_t since = sim->watch.shown_since[ram];
    record_t *record = &sim->records[CAUSE_PASSING_NOISE];
    if (!sim->memory.written[place] && is_shown(sim, ram) && sim->now - since.time >= NOTICEABLE) {
        *record = (record_t){.count = 1, .first = since, .facts = {{sim->now - since.time}}};
    }
}

void lcdsim_watch_noise(lcd12864_sim_t *sim, const access_t *access)
{
    const lcd12864_sim_st7920_t *chip = &sim->st7920.registers;
    if (access->kind == LCD12864_SIM_INSTRUCTION) {
        /* The last instruction to find a RAM hidden is the one that shows it. */
        for (lcd12864_sim_ram_t ram = 0; ram <= LCD12864_SIM_RIGHT_RAM; ram++) {
            if (!is_shown(sim, ram)) {
                sim->watch.shown_since[ram] = lcdsim_moment(sim);
            }
        }
    } else if (access->kind != LCD12864_SIM_DATA_WRITE) {
        return;
    } else if (is_ks0108(sim)) {
        const unsigned half = access->chips == RIGHT_CHIP;
        if (!sim->config.lenient) {
            watch_first_write(sim, LCD12864_SIM_LEFT_RAM + half, lcdsim_ks0108_place(sim, half));
        }
    } else if (chip->ram == LCD12864_SIM_GDRAM && (64 + chip->gdram_y - chip->scroll) % 64 < 32) {
        watch_first_write(sim, chip->ram, lcdsim_st7920_place(chip));
    }
}

static void judge_noise(const lcd12864_sim_t *sim, record_t *records)
{
    static const cause_t causes[] = {[LCD12864_SIM_DDRAM] = CAUSE_DDRAM_NOISE,
                                     [LCD12864_SIM_CGRAM] = CAUSE_CGRAM_NOISE,
                                     [LCD12864_SIM_GDRAM] = CAUSE_GDRAM_NOISE,
                                     [LCD12864_SIM_LEFT_RAM] = CAUSE_KS0108_NOISE,
                                     [LCD12864_SIM_RIGHT_RAM] = CAUSE_KS0108_NOISE};
    for (unsigned y = 0; y < LCD12864_SIM_HEIGHT; y++) {
        for (unsigned x = 0; x < LCD12864_SIM_WIDTH; x++) {
            lcd12864_sim_source_t sources[LCD12864_SIM_MAX_SOURCES];
            const size_t count = lcd12864_sim_sources(sim, x, y, sources);
            for (size_t index = 0; index < count; index++) {
                record_t *record = &records[causes[sources[index].ram]];
                if (sim->memory.written[place_of(sources[index])] ||
                    !is_shown(sim, sources[index].ram)) {
                    continue;
                }
                if (record->count == 0) {
                    lcdsim_count(record, sim->watch.shown_since[sources[index].ram],
                                 (facts_t){{0, x, y}});
                }
                record->facts.values[0]++;
            }
        }
    }
}

void lcdsim_judge_outcome(const lcd12864_sim_t *sim, record_t *records)
{
    judge_switches(sim, records);
    judge_graphics_switch(sim, records);
    judge_noise(sim, records);
    if (sim->config.lenient) {
        records[CAUSE_NOISE_FORGIVEN] = records[CAUSE_KS0108_NOISE];
        records[CAUSE_NOISE_FORGIVEN].first.program_address = LCD12864_SIM_NO_ADDRESS;
        records[CAUSE_KS0108_NOISE].count = 0;
    }
}
