/* The ST7920's serial bus: a sync byte 11111 RW RS 0, then any number of bytes as two nibbles. */
#include "model.h"

enum {
    SYNC_ONES = 5,
    TOO_MANY_ONES = 8, /* for a sync byte, which ends in 0 */
    PAYLOAD_BITS = 16
};

static void enter(framer_t *framer, framer_state_t state)
{
    framer->state = state;
    framer->count = 0;
}

static framer_event_t end_header(framer_t *framer)
{
    if (framer->bits & 1) {
        enter(framer, FRAMER_HUNTING);
        return FRAMER_BAD_SYNC;
    }
    const bool is_read = framer->bits & 4;
    framer->is_data = framer->bits & 2;
    enter(framer, is_read ? FRAMER_IN_READ : FRAMER_IN_PAYLOAD);
    return is_read ? FRAMER_READ_SYNC : FRAMER_NOTHING;
}

framer_event_t lcdsim_framer_shift(framer_t *framer, bool bit)
{
    const uint8_t ones_before = framer->ones;
    framer->bits = (uint16_t)(framer->bits << 1 | bit);
    framer->ones = bit ? (uint8_t)(ones_before + (ones_before < TOO_MANY_ONES)) : 0;
    framer->count++;
    if (framer->ones == SYNC_ONES) {
        const bool cut = framer->state == FRAMER_IN_PAYLOAD && framer->count > SYNC_ONES;
        framer->state = FRAMER_IN_ONES;
        framer->bytes = 0;
        return cut ? FRAMER_CUT_SHORT : FRAMER_NOTHING;
    }
    switch (framer->state) {
    case FRAMER_IN_ONES:
        if (bit) {
            return FRAMER_NOTHING;
        }
        /* A sixth and a seventh one are RW and RS. Of a longer run, the last five are the sync. */
        framer->state = FRAMER_IN_HEADER;
        framer->count = ones_before == TOO_MANY_ONES ? 1 : (uint8_t)(ones_before - SYNC_ONES + 1);
        return framer->count == 3 ? end_header(framer) : FRAMER_NOTHING;
    case FRAMER_IN_HEADER:
        return framer->count == 3 ? end_header(framer) : FRAMER_NOTHING;
    case FRAMER_IN_PAYLOAD:
        if (framer->count < PAYLOAD_BITS) {
            return FRAMER_NOTHING;
        }
        framer->count = 0;
        framer->bytes++;
        return FRAMER_BYTE;
    case FRAMER_HUNTING:
        /* Zeros between frames are harmless; two bytes of anything else were meant as a frame. */
        if (framer->bits == 0) {
            framer->count = 0;
        }
        if (framer->count < PAYLOAD_BITS || framer->ones != 0) {
            return FRAMER_NOTHING;
        }
        framer->count = 0;
        return FRAMER_BAD_SYNC;
    default:
        return FRAMER_NOTHING;
    }
}

static void take_byte(lcd12864_sim_t *sim)
{
    const framer_t *framer = &sim->serial.framer;
    const access_t access = {.kind = framer->is_data ? LCD12864_SIM_DATA_WRITE
                                                     : LCD12864_SIM_INSTRUCTION,
                             .value = payload_of(framer->bits),
                             .chips = LEFT_CHIP,
                             .after_sync = framer->bytes == 1,
                             .started = sim->serial.byte_started};
    if (padding_of(framer->bits) != 0) {
        lcdsim_record(
            sim, framer->bits & 0x0FF0 ? CAUSE_BAD_PADDING : CAUSE_LOW_NIBBLE_UNSHIFTED,
            (facts_t){{framer->bits >> 8, framer->bits & 0xFF, framer->bits << 4 & 0xF0}});
    } else if (access.value != 0) {
        sim->watch.sound_frames++;
    }
    sim->serial.byte_started = LONG_AGO;
    lcdsim_transfer(sim, &access);
}

static void clock_rises(lcd12864_sim_t *sim)
{
    serial_t *bus = &sim->serial;
    const timing_t *timing = &sim->timing;
    measure(sim, timing, LIMIT_CLOCK_CYCLE, sim->now - bus->rose);
    measure(sim, timing, LIMIT_CLOCK_LOW, sim->now - bus->fell);
    measure(sim, timing, LIMIT_SID_SET_UP, sim->now - bus->data_changed);
    measure(sim, timing, LIMIT_CS_SET_UP, sim->now - bus->selected);
    bus->rose = sim->now;
    bus->has_clocked = true;
    if (bus->byte_started == LONG_AGO) {
        bus->byte_started = sim->now;
    }
    const uint8_t bits_before = bus->framer.count;
    switch (lcdsim_framer_shift(&bus->framer, sim->wires.levels & LCD12864_SIM_SID)) {
    case FRAMER_BYTE:
        bus->first_one_missed = false;
        take_byte(sim);
        break;
    case FRAMER_READ_SYNC:
        lcdsim_record(sim, CAUSE_SERIAL_READ, (facts_t){{bus->framer.bits & 0xFF}});
        lcdsim_watch_poll(sim, CAUSE_POLLING_SERIAL);
        break;
    case FRAMER_BAD_SYNC:
        lcdsim_record(sim, bus->first_one_missed ? CAUSE_FIRST_CLOCK_MISSED : CAUSE_BAD_SYNC,
                      (facts_t){{bus->framer.bits >> 8, bus->framer.bits & 0xFF}});
        bus->first_one_missed = false;
        break;
    case FRAMER_CUT_SHORT:
        lcdsim_record(sim, CAUSE_FRAME_CUT_BY_SYNC, (facts_t){{bits_before + 1 - SYNC_ONES}});
        break;
    default:
        break;
    }
}

static void deselect(lcd12864_sim_t *sim)
{
    serial_t *bus = &sim->serial;
    const framer_t *framer = &bus->framer;
    measure(sim, &sim->timing, LIMIT_CS_HOLD, sim->now - bus->rose);
    /* One clock after a whole byte is only SCLK going to its idle level. */
    if (framer->state == FRAMER_IN_PAYLOAD && (framer->count > 1 || framer->bytes == 0)) {
        lcdsim_record(sim, CAUSE_FRAME_CUT_BY_CS, (facts_t){{framer->count}});
    }
    bus->framer = (framer_t){0};
    bus->rose = bus->fell = bus->byte_started = LONG_AGO;
}

void lcdsim_serial_edges(lcd12864_sim_t *sim, uint16_t before)
{
    serial_t *bus = &sim->serial;
    const uint16_t levels = sim->wires.levels;
    const uint16_t rises = levels & (uint16_t)~before;
    const uint16_t falls = before & (uint16_t)~levels;
    /* Lines that change together with SCLK do so before its rise, except a falling CS. */
    if (rises & LCD12864_SIM_CS) {
        bus->selected = sim->now;
    }
    if ((rises | falls) & LCD12864_SIM_SID) {
        measure(sim, &sim->timing, LIMIT_SID_HOLD, sim->now - bus->rose);
        bus->data_changed = sim->now;
    }
    if (rises & LCD12864_SIM_SID) {
        lcdsim_watch_crossed_clock(sim);
    }
    if (rises & LCD12864_SIM_SCLK) {
        lcdsim_watch_unheard_clock(sim);
    }
    if ((before | levels) & LCD12864_SIM_CS) {
        if (rises & LCD12864_SIM_SCLK) {
            clock_rises(sim);
        } else if (falls & LCD12864_SIM_SCLK) {
            measure(sim, &sim->timing, LIMIT_CLOCK_HIGH, sim->now - bus->rose);
            bus->fell = sim->now;
            bus->first_one_missed |=
                !bus->has_clocked && !sim->resumed && (before & LCD12864_SIM_SID);
        }
    }
    if (falls & LCD12864_SIM_CS) {
        deselect(sim);
    }
}
