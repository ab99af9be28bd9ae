#include "detect/trace.h"

#include <stddef.h>
#include <string.h>

#define MAX_ACCESSES 1000000
#define MCS51_SLOTS 6
/* How soon after an edge a read must come to count as strobed. */
#define STROBE_ACCESSES 12
#define STROBE_CYCLES 60000

bool trace_is_full(const trace_t *trace)
{
    return trace->count == TRACE_MAX_EVENTS || trace->accesses >= MAX_ACCESSES;
}

static void record(trace_t *trace, event_kind_t kind, lines_t levels)
{
    if (trace->count < TRACE_MAX_EVENTS) {
        trace->events[trace->count++] = (event_t){levels, (uint8_t)kind};
    }
}

static void count_access(trace_t *trace)
{
    trace->accesses++;
    if (trace_is_full(trace)) {
        board_stop(trace->board);
    }
}

line_t trace_line(const trace_t *trace, board_pin_t pin)
{
    if (pin >= BOARD_PIN_A0) {
        return pin < BOARD_PIN_MOVX ? (line_t)(TRACE_ADDRESS_LINE + pin - BOARD_PIN_A0) : NO_LINE;
    }
    for (unsigned slot = 0; slot < trace->slot_count; slot++) {
        if (trace->port_of_slot[slot] == pin / 8) {
            return (line_t)(8 * slot + pin % 8);
        }
    }
    return NO_LINE;
}

board_pin_t trace_pin(const trace_t *trace, line_t line)
{
    if (line == NO_LINE) {
        return BOARD_PIN_NONE;
    }
    return (board_pin_t)(line / 8 < trace->slot_count ? 8 * trace->port_of_slot[line / 8] + line % 8
                                                      : BOARD_PIN_A0 + line - TRACE_ADDRESS_LINE);
}

static line_t named_line(line_t first, uint8_t pins)
{
    return first < TRACE_LINES && pins && !(pins & (pins - 1)) ? (line_t)(first + lowest_line(pins))
                                                               : NO_LINE;
}

static void on_output(void *context, unsigned port, uint8_t levels, uint8_t driven, uint8_t written)
{
    trace_t *const trace = context;
    line_t first = trace_line(trace, (board_pin_t)(8 * port));
    count_access(trace);
    if (first >= TRACE_LINES) {
        if (!driven || trace->slot_count >= TRACE_LINES / 8) {
            return;
        }
        first = (line_t)(8 * trace->slot_count);
        trace->port_of_slot[trace->slot_count++] = (uint8_t)port;
    }
    const line_t named = named_line(first, written);
    if (named != NO_LINE && trace->use[named].named_writes++ == 0) {
        trace->use[named].first_named = (uint32_t)trace->count;
    }
    trace->ever_driven |= (lines_t)driven << first;
    const lines_t changed = (trace->levels ^ (lines_t)levels << first) & (lines_t)0xFF << first;
    if (changed) {
        trace->levels ^= changed;
        FOR_EACH_LINE(line, changed)
        {
            trace->use[line].rises += line_level(trace->levels, line);
            trace->use[line].falls += !line_level(trace->levels, line);
        }
        record(trace, EVENT_OUTPUT, trace->levels);
        if (!(changed & (changed - 1)) && (changed & trace->levels)) {
            trace->strobe_access = trace->accesses;
            trace->strobe_cycle = board_mcu(trace->board)->cycle;
            trace->has_strobed = true;
        }
    }
}

/* Whatever a loop waits for, it comes. A read that follows a strobe asks a chip, and mostly gets
 * zeros: "not busy", "acknowledged". Any other may be of a key, and mostly gets the true levels. */
static uint8_t answer(trace_t *trace, uint8_t true_levels)
{
    const mcu_t *const mcu = board_mcu(trace->board);
    const bool strobed = trace->has_strobed &&
                         trace->accesses <= trace->strobe_access + STROBE_ACCESSES &&
                         mcu->cycle < trace->strobe_cycle + STROBE_CYCLES;
    const unsigned turn = trace->reads_at[mcu->address % 4096]++;
    if (strobed) {
        return turn % 256 < 252 ? 0x00 : 0xFF;
    }
    if (turn % 1024 < 1000) {
        return true_levels;
    }
    return turn % 1024 < 1016 ? 0x00 : 0xFF;
}

static uint8_t on_input(void *context, unsigned port, uint8_t wanted, uint8_t levels)
{
    trace_t *const trace = context;
    const line_t named = named_line(trace_line(trace, (board_pin_t)(8 * port)), wanted);
    count_access(trace);
    if (named != NO_LINE) {
        trace->use[named].named_reads++;
    }
    if (!trace->count || trace->events[trace->count - 1].kind != EVENT_READ) {
        record(trace, EVENT_READ, trace->levels);
    }
    return answer(trace, levels);
}

static uint8_t on_bus_cycle(void *context, uint16_t address, uint8_t value, bool is_read)
{
    trace_t *const trace = context;
    count_access(trace);
    trace->bus_repeats = is_read && address == trace->bus_address ? trace->bus_repeats + 1 : 0;
    trace->bus_address = address;
    if (trace->bus_repeats == 0 && trace->bus_events < TRACE_MAX_EVENTS / 2) {
        trace->bus_events++;
        const lines_t ports = trace->levels & (line_mask(TRACE_ADDRESS_LINE) - 0x100);
        record(trace, is_read ? EVENT_BUS_READ : EVENT_BUS_WRITE,
               (lines_t)address << TRACE_ADDRESS_LINE | ports | value);
    }
    /* This may be RAM, which must work. Only a long poll of one address is given a way out. */
    return trace->bus_repeats % 256 == 255 ? 0x00 : value;
}

void trace_start(trace_t *trace, board_t *board, firmware_family_t family)
{
    static const board_probe_t probe = {on_output, on_input, on_bus_cycle};
    memset(trace, 0, offsetof(trace_t, events));
    trace->board = board;
    if (family == FIRMWARE_MCS51) {
        for (; trace->slot_count < MCS51_SLOTS; trace->slot_count++) {
            trace->port_of_slot[trace->slot_count] = (uint8_t)trace->slot_count;
        }
        trace->levels = trace->initial_levels = line_mask(8 * MCS51_SLOTS) - 1;
    }
    board_attach_probe(board, &probe, trace);
}
