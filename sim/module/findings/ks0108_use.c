/* How a program uses the KS0108's selects, instructions and read pipeline. */
#include "model.h"

enum {
    ENOUGH_IDLES = 8,
    LAST_PAGE = 7,
    PAGE_8 = 0xB8 + 8 /* which is start line 0 */
};

void lcdsim_watch_selects(lcd12864_sim_t *sim, uint16_t before)
{
    watch_t *watch = &sim->watch;
    const uint8_t ended = selected_chips(sim, before);
    const uint8_t begun = selected_chips(sim, sim->wires.levels);
    /* Between two accesses to one chip, a program rests at the levels that it takes for "none". */
    if (begun == watch->select_before && (begun == LEFT_CHIP || begun == RIGHT_CHIP) &&
        !watch->strobed_since_select) {
        watch->idles_deselected |= ended == 0;
        if (ended == BOTH_CHIPS) {
            lcdsim_record(sim, CAUSE_IDLE_SELECTED, NO_FACTS);
        }
    }
    watch->select_before = ended;
    watch->strobed_since_select = false;
}

static void watch_instruction(lcd12864_sim_t *sim, uint8_t chips, uint8_t code)
{
    watch_t *watch = &sim->watch;
    const action_t action = lcdsim_ks0108_decode(code);
    watch->knows_ks0108 |= action == ACTION_PAGE || code == 0xC0;
    if (action == ACTION_UNDEFINED) {
        lcdsim_record(sim, code == 0 ? CAUSE_ZERO_INSTRUCTION : CAUSE_UNDEFINED_ON_KS0108,
                      (facts_t){{code}});
        if ((code & 0xE0) == 0x20 || code == 0x01 || code == 0x0C || (code & 0xE0) == 0x80) {
            lcdsim_record(sim, CAUSE_ST7920_PROGRAM, (facts_t){{code}});
        }
    } else if (code == 0x3F) {
        watch->switched_on |= chips;
    } else if (code == 0x3E) {
        watch->switched_off = lcdsim_moment(sim);
    }
}

static void watch_pipeline(lcd12864_sim_t *sim, unsigned half, const access_t *access)
{
    reading_t *reading = &sim->watch.reading[half];
    const unsigned place = lcdsim_ks0108_place(sim, half);
    if (access->kind == LCD12864_SIM_INSTRUCTION) {
        reading->is_open = false;
    } else if (access->kind == LCD12864_SIM_DATA_WRITE) {
        if (reading->reads == 1 && reading->place == place) {
            lcdsim_record(sim, CAUSE_STALE_READ,
                          (facts_t){{reading->stale, sim->memory.bytes[place]}});
        }
        *reading = (reading_t){0};
    } else if (reading->is_open || (reading->reads == 1 && reading->place == place)) {
        reading->reads = 2; /* the register was loaded, even if the column was set again */
    } else {
        *reading = (reading_t){.place = place, .reads = 1, .stale = access->value, .is_open = true};
    }
}

/* A C0H that changes nothing, between two writes to page 7 of which the second changes a byte. */
static void watch_overrun(lcd12864_sim_t *sim, unsigned half, const access_t *access)
{
    const ks0108_t *chip = &sim->ks0108[half];
    overrun_t *overrun = &sim->watch.overrun[half];
    if (access->kind == LCD12864_SIM_INSTRUCTION) {
        if (access->value == PAGE_8 && chip->start_line == 0 && *overrun != OVERRUN_NONE) {
            *overrun = OVERRUN_SENT_PAGE_8;
        } else if (lcdsim_ks0108_decode(access->value) != ACTION_COLUMN) {
            *overrun = OVERRUN_NONE;
        }
    } else if (access->kind == LCD12864_SIM_DATA_WRITE && chip->page == LAST_PAGE) {
        const unsigned place = lcdsim_ks0108_place(sim, half);
        if (*overrun == OVERRUN_NONE) {
            *overrun = OVERRUN_WROTE_LAST_PAGE;
        } else if (*overrun == OVERRUN_SENT_PAGE_8 && sim->memory.written[place] &&
                   sim->memory.bytes[place] != access->value) {
            lcdsim_record(sim, CAUSE_PAGE_OVERRUN, NO_FACTS);
        }
    }
}

void lcdsim_watch_ks0108(lcd12864_sim_t *sim, const access_t *access)
{
    watch_t *watch = &sim->watch;
    if (access->kind == LCD12864_SIM_INSTRUCTION) {
        watch_instruction(sim, access->chips, access->value);
    }
    if (access->kind != LCD12864_SIM_DATA_READ) {
        watch->chips_written |= access->chips;
        watch->writes_to_both |= access->chips == BOTH_CHIPS;
    }
    for (unsigned half = 0; half < 2; half++) {
        if (!(access->chips >> half & 1)) {
            continue;
        }
        watch_pipeline(sim, half, access);
        watch_overrun(sim, half, access);
        if (access->kind == LCD12864_SIM_DATA_WRITE && access->value != 0) {
            lcdsim_count(&watch->content[half], lcdsim_moment(sim), (facts_t){{half}});
        }
    }
}

void lcdsim_judge_ks0108(const lcd12864_sim_t *sim, record_t *records)
{
    const watch_t *watch = &sim->watch;
    if (watch->knows_ks0108 || sim->resumed || records[CAUSE_ST7920_PROGRAM].count < 2) {
        records[CAUSE_ST7920_PROGRAM].count = 0;
    }
    /* A program that does reach both chips at once has its polarity right. */
    if (watch->writes_to_both) {
        records[CAUSE_NEITHER_SELECTED].count = 0;
    }
    if (watch->writes_to_both || watch->idles_deselected ||
        records[CAUSE_IDLE_SELECTED].count < ENOUGH_IDLES) {
        records[CAUSE_IDLE_SELECTED].count = 0;
    }
    for (unsigned half = 0; half < 2 && !sim->resumed; half++) {
        const record_t *other = &watch->content[1 - half];
        if (!((watch->chips_written | sim->faults.dead_halves) >> half & 1) && other->count != 0) {
            lcdsim_count(&records[CAUSE_HALF_UNSELECTED], other->first,
                         (facts_t){{half, 1 + (half != sim->config.cs_swapped)}});
        }
    }
}
