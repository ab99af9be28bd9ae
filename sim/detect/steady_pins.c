/* Pins that a program sets and then leaves alone. Leaving one out changes nothing, and naming the
 * wrong one might, so each is named only when one line stands out. */
#include "detect/search.h"

typedef struct {
    lines_t high, low; /* from the first transfer to the end of the trace */
    lines_t set_up;    /* written on purpose before it */
    lines_t pulsed;    /* low, then high, before it */
} habits_t;

static habits_t study(const search_t *search, const guess_t *guess)
{
    const trace_t *const trace = &search->trace;
    /* The very first strobes may be the ports being set up. */
    const size_t start = search->samples.at[search->samples.count > 2 ? 1 : 0].event;
    habits_t habits = {.high = ~guess_lines(guess), .low = ~guess_lines(guess)};
    for (size_t i = start; i < trace->count; i++) {
        if (trace->events[i].kind == EVENT_OUTPUT) {
            habits.high &= trace->events[i].levels;
            habits.low &= ~trace->events[i].levels;
        }
    }
    habits.high &= trace->levels;
    habits.low &= ~trace->levels & trace->ever_driven;
    for (line_t line = 0; line < TRACE_LINES; line++) {
        const line_use_t *const use = &trace->use[line];
        const bool named = use->named_writes && use->first_named <= start;
        if (use->named_reads) {
            continue;
        }
        if (named || (use->rises && line_level(trace->ever_driven, line))) {
            habits.set_up |= line_mask(line);
        }
        if (use->falls && use->falls <= 2 && (named || !trace->initial_levels)) {
            habits.pulsed |= line_mask(line);
        }
    }
    return habits;
}

static lines_t port_of(line_t line)
{
    return line == NO_LINE ? 0 : (lines_t)0xFF << (line & 0x38);
}

/* The only one of `lines` on the control pins' ports, or failing that the only one anywhere. */
static line_t lone_line(const guess_t *guess, lines_t lines)
{
    const lines_t near = lines & (port_of(guess->lines[BOARD_RS]) | port_of(guess->lines[BOARD_E]) |
                                  port_of(guess->lines[BOARD_RST]));
    lines = near ? near : lines;
    return lines & (lines - 1) ? NO_LINE : lowest_line(lines);
}

/* Those that the program sets again for about every transfer. */
static lines_t often_named(const search_t *search, lines_t lines, size_t samples_each)
{
    lines_t often = 0;
    FOR_EACH_LINE(line, lines)
    {
        if (search->trace.use[line].named_writes > 1 + search->samples.count / samples_each) {
            often |= line_mask(line);
        }
    }
    return often;
}

static line_t find_write_line(const search_t *search, const guess_t *guess, const habits_t *habits)
{
    const line_t rs = guess->lines[BOARD_RS];
    const line_t e = guess->lines[BOARD_E];
    lines_t always_low = ~guess_lines(guess) & search->trace.ever_driven;
    for (size_t i = 1; i < search->samples.count; i++) {
        always_low &= ~search->samples.at[i].levels;
    }
    const lines_t often = often_named(search, always_low, 4);
    if (often) {
        return lone_line(guess, often);
    }
    if (rs / 8 == e / 8 && (rs - e == 2 || e - rs == 2)) {
        return lowest_line(habits->low & line_mask((rs + e) / 2u));
    }
    return lone_line(guess, habits->low & habits->set_up & port_of(rs));
}

/* Alone on another port, such a pin is as likely a backlight or the reset of another chip. */
static void drop_strays(guess_t *guess)
{
    line_t *const lines = guess->lines;
    const lines_t near = port_of(lines[BOARD_RS]) | port_of(lines[BOARD_E]);
    const bool paired = line_level(port_of(lines[BOARD_RST]), lines[BOARD_PSB]);
    if (!paired && !line_level(near, lines[BOARD_PSB])) {
        lines[BOARD_PSB] = NO_LINE;
    }
    if (lines[BOARD_PSB] != NO_LINE && !paired && !line_level(near, lines[BOARD_RST])) {
        lines[BOARD_RST] = NO_LINE;
    }
}

void find_steady_pins(const search_t *search, guess_t *guess)
{
    const habits_t habits = study(search, guess);
    const bool serial = guess->bus == BUS_SERIAL;
    line_t *const lines = guess->lines;
    if (serial && lines[BOARD_RS] == NO_LINE) {
        lines[BOARD_RS] = lone_line(guess, often_named(search, habits.high, 200));
    } else if (!serial && guess->bus != BUS_MOVX && lines[BOARD_RW] == NO_LINE) {
        lines[BOARD_RW] = find_write_line(search, guess, &habits);
    }
    lines[BOARD_RST] = lone_line(guess, habits.high & habits.pulsed & ~guess_lines(guess));
    const lines_t steady = (serial ? habits.low : habits.high) & habits.set_up;
    const line_t other = lone_line(guess, steady & ~habits.pulsed & ~guess_lines(guess));
    if (serial) {
        lines[BOARD_PSB] = lone_line(guess, steady & ~guess_lines(guess));
    } else if (!guess->ks0108) {
        lines[BOARD_PSB] = other;
    } else if (lines[BOARD_RST] == NO_LINE && other / 8 == lines[BOARD_RS] / 8) {
        lines[BOARD_RST] = other;
    }
    drop_strays(guess);
}
