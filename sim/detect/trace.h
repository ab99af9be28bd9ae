/* A record of what the firmware does to its pins while no module is attached.
 *
 * A "line" is a bit of a 64-bit word of levels. Each port in use takes eight lines. */
#ifndef SIM_DETECT_TRACE_H
#define SIM_DETECT_TRACE_H

#include "board/probe.h"

#define TRACE_LINES 64
#define TRACE_MAX_EVENTS 300000
#define NO_LINE 0xFF
/* In a MOVX event, the data takes the place of P0 and the address has lines of its own. */
#define TRACE_ADDRESS_LINE 48

typedef uint8_t line_t;
typedef uint64_t lines_t;

typedef enum {
    EVENT_OUTPUT,
    EVENT_READ,
    EVENT_BUS_WRITE,
    EVENT_BUS_READ
} event_kind_t;

typedef struct {
    lines_t levels;
    uint8_t kind;
} event_t;

typedef struct {
    uint32_t rises, falls;
    uint32_t named_writes; /* by instructions that name it alone */
    uint32_t first_named;  /* the number of events before the first of those */
    uint32_t named_reads;
} line_use_t;

typedef struct {
    board_t *board;
    uint8_t port_of_slot[TRACE_LINES / 8];
    unsigned slot_count;
    lines_t levels, initial_levels, ever_driven;
    line_use_t use[TRACE_LINES];
    uint64_t accesses;
    bool has_strobed; /* one line alone has risen; the latest time: */
    uint64_t strobe_access, strobe_cycle;
    uint32_t bus_events;
    uint16_t reads_at[4096]; /* by program address, folded */
    uint32_t bus_repeats;
    uint16_t bus_address;
    size_t count;
    event_t events[TRACE_MAX_EVENTS];
} trace_t;

/* Starts a record of the board, which must have an empty wiring. */
void trace_start(trace_t *trace, board_t *board, firmware_family_t family);
bool trace_is_full(const trace_t *trace);
board_pin_t trace_pin(const trace_t *trace, line_t line);
/* NO_LINE if the pin's port is not in use. */
line_t trace_line(const trace_t *trace, board_pin_t pin);

static inline lines_t line_mask(uint64_t line)
{
    return line < TRACE_LINES ? (lines_t)1 << line : 0;
}

static inline bool line_level(lines_t levels, uint64_t line)
{
    return levels & line_mask(line);
}

static inline line_t lowest_line(lines_t lines)
{
    return lines ? (line_t)__builtin_ctzll(lines) : NO_LINE;
}

/* `line` takes the number of each line in `lines`, lowest first. */
// NOLINTBEGIN(bugprone-macro-parentheses): it declares `line`
#define FOR_EACH_LINE(line, lines)                                                    \
    for (lines_t rest_##line = (lines), line = lowest_line(rest_##line); rest_##line; \
         rest_##line &= rest_##line - 1, (line) = lowest_line(rest_##line))
// NOLINTEND(bugprone-macro-parentheses)

#endif
