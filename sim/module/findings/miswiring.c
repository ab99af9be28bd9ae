/* Wires that have changed places, recognised by what a start-up looks like through them. */
#include <string.h>

#include "model.h"

enum {
    ENOUGH_CODES = 3
};

static uint8_t mirrored(uint8_t byte)
{
    unsigned mirror = 0;
    for (unsigned bit = 0; bit < 8; bit++) {
        mirror = mirror << 1 | ((unsigned)byte >> bit & 1u);
    }
    return (uint8_t)mirror;
}

void lcdsim_watch_miswiring(lcd12864_sim_t *sim, const access_t *access)
{
    opening_t *opening = &sim->watch.opening;
    const uint8_t offered = (uint8_t)sim->wires.host.levels;
    /* With RS and RW swapped, data writes arrive as status reads with a new byte each. */
    if (access->kind == LCD12864_SIM_STATUS_READ && opening->last_was_status &&
        offered != opening->last_offered && !sim->parallel.sampled && !is_recording(sim)) {
        lcdsim_record(sim, CAUSE_WRITES_AS_POLLS, NO_FACTS);
    }
    opening->last_was_status = access->kind == LCD12864_SIM_STATUS_READ;
    opening->last_offered = offered;

    /* 01H ends an opening either way round: it is Clear, or the first text address mirrored. */
    opening->is_over |= opening->length == sizeof opening->codes || is_serial(sim) ||
                        access->kind == LCD12864_SIM_DATA_WRITE ||
                        (access->kind == LCD12864_SIM_INSTRUCTION && access->value == 0x01);
    if (!opening->is_over && access->kind == LCD12864_SIM_INSTRUCTION) {
        if (opening->length == 0) {
            opening->first = lcdsim_moment(sim);
        }
        opening->codes[opening->length++] = access->value;
    }
}

void lcdsim_watch_crossed_clock(lcd12864_sim_t *sim)
{
    framer_t *framer = &sim->watch.crossed;
    if (ends_sound_frame(framer, sim->wires.levels & LCD12864_SIM_SCLK)) {
        lcdsim_record(sim, CAUSE_SERIAL_LINES_SWAPPED, (facts_t){{payload_of(framer->bits)}});
    }
}

static bool is_usual_at_start(const lcd12864_sim_t *sim, uint8_t code)
{
    const char *usual =
        is_ks0108(sim) ? "\x3E\x3F\x40\xB8\xC0" : "\x01\x02\x06\x08\x0C\x30\x34\x36\x38";
    return code != 0 && strchr(usual, (char)code) != NULL;
}

void lcdsim_judge_miswiring(const lcd12864_sim_t *sim, record_t *records)
{
    const opening_t *opening = &sim->watch.opening;
    const uint8_t meant = mirrored(opening->codes[0]);
    unsigned as_sent = 0;
    unsigned as_mirrored = 0;
    for (size_t index = 0; index < opening->length; index++) {
        as_sent += is_usual_at_start(sim, opening->codes[index]);
        as_mirrored += is_usual_at_start(sim, mirrored(opening->codes[index]));
    }
    const bool starts_well =
        is_ks0108(sim) ? is_usual_at_start(sim, meant) : (meant & 0xF0) == 0x30;
    if (starts_well && as_mirrored >= ENOUGH_CODES && as_mirrored > as_sent && !sim->resumed) {
        lcdsim_count(&records[CAUSE_DATA_LINES_REVERSED], opening->first,
                     (facts_t){{opening->codes[0], meant}});
    }
    if (records[CAUSE_SERIAL_LINES_SWAPPED].count < ENOUGH_CODES + sim->watch.sound_frames) {
        records[CAUSE_SERIAL_LINES_SWAPPED].count = 0;
    }
    if (sim->stats.data_writes != 0 || records[CAUSE_WRITES_AS_POLLS].count < ENOUGH_CODES) {
        records[CAUSE_WRITES_AS_POLLS].count = 0;
    }
}
