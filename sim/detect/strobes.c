/* Finding what strobes the module: a pin, or MOVX to some addresses. */
#include "detect/search.h"

#include <string.h>

#define MIN_STROBES 5
#define THOROUGH_STROBES 2
#define MOVX_SEEDS 8
#define MOVX_MAX_BONUS 12.0f

guess_t empty_guess(bus_t bus)
{
    guess_t guess = {.score = -1000.0f, .bus = bus};
    memset(guess.lines, NO_LINE, sizeof guess.lines);
    return guess;
}

lines_t guess_lines(const guess_t *guess)
{
    lines_t lines = 0;
    for (int i = 0; i < BOARD_MODULE_PINS; i++) {
        lines |= line_mask(guess->lines[i]);
    }
    return lines;
}

static uint16_t address_of(lines_t levels)
{
    return (uint16_t)(levels >> TRACE_ADDRESS_LINE);
}

static void add_sample(samples_t *samples, lines_t levels, size_t event, bool was_read)
{
    samples->at[samples->count++] = (sample_t){levels, (uint32_t)event, was_read};
    samples->varying |= levels ^ samples->at[0].levels;
}

static void collect_edges(const trace_t *trace, const guess_t *guess, samples_t *samples)
{
    const lines_t strobe = line_mask(guess->lines[BOARD_E]);
    lines_t levels = trace->initial_levels;
    bool has_risen = false;
    bool was_read = false;
    for (size_t i = 0; i < trace->count && samples->count < MAX_SAMPLES; i++) {
        const event_t *const event = &trace->events[i];
        was_read |= event->kind == EVENT_READ;
        if (event->kind != EVENT_OUTPUT) {
            continue;
        }
        if (event->levels & ~levels & strobe) {
            has_risen = true;
            if (guess->bus == BUS_SERIAL) {
                add_sample(samples, event->levels, i, false);
            }
        } else if ((levels & ~event->levels & strobe) && has_risen && guess->bus != BUS_SERIAL) {
            /* Programs written for a schematic simulator read just after the strobe. */
            add_sample(samples, levels, i,
                       was_read || (i + 1 < trace->count && event[1].kind == EVENT_READ));
        }
        /* Some leave E high after a poll and go on to a write. */
        was_read = false;
        levels = event->levels;
    }
}

static void collect_accesses(const search_t *search, const guess_t *guess, samples_t *samples)
{
    const trace_t *const trace = &search->trace;
    for (size_t i = 0; i < trace->count && samples->count < MAX_SAMPLES; i++) {
        const event_t *const event = &trace->events[i];
        const uint16_t address = address_of(event->levels);
        /* A start-up routine that clears RAM touches each address once. */
        if (event->kind >= EVENT_BUS_WRITE && (address & guess->movx_mask) == guess->movx_value &&
            search->bus_writes[address] + search->bus_reads[address] != 1) {
            add_sample(samples, event->levels, i, event->kind == EVENT_BUS_READ);
        }
    }
}

void collect_samples(search_t *search, const guess_t *guess)
{
    samples_t *const samples = &search->samples;
    samples->count = 0;
    samples->varying = 0;
    if (guess->bus == BUS_MOVX) {
        collect_accesses(search, guess, samples);
        /* P2 only repeats the address. */
        samples->varying &= ~(lines_t)0xFF0000;
    } else {
        collect_edges(&search->trace, guess, samples);
    }
}

/* A driver that sets its data lines one by one does so in the order of their numbers. */
void order_lines_by_time(search_t *search)
{
    const samples_t *const samples = &search->samples;
    int lead[TRACE_LINES][TRACE_LINES] = {{0}};
    search->set_together = 0;
    for (size_t i = 1; i < samples->count && i < 3000; i++) {
        lines_t earlier = 0;
        lines_t levels = samples->at[i - 1].levels;
        const lines_t moving = levels ^ samples->at[i].levels;
        for (size_t e = samples->at[i - 1].event; e < samples->at[i].event; e++) {
            const event_t *const event = &search->trace.events[e];
            const lines_t changed =
                event->kind == EVENT_OUTPUT ? (event->levels ^ levels) & moving & ~earlier : 0;
            FOR_EACH_LINE(later, changed)
            {
                FOR_EACH_LINE(first, earlier)
                {
                    lead[first][later]++;
                    lead[later][first]--;
                }
            }
            earlier |= changed;
            search->set_together |= changed & (changed - 1) && i > 4 ? changed : 0;
        }
    }
    int rank[TRACE_LINES] = {0};
    size_t count = 0;
    memset(search->by_time, NO_LINE, sizeof search->by_time);
    FOR_EACH_LINE(line, samples->varying)
    {
        FOR_EACH_LINE(other, samples->varying)
        {
            rank[line] += (lead[line][other] < 0) - (lead[line][other] > 0);
        }
        size_t place = count++;
        for (; place > 0 && rank[search->by_time[place - 1]] > rank[line]; place--) {
            search->by_time[place] = search->by_time[place - 1];
        }
        search->by_time[place] = (line_t)line;
    }
}

static void try_strobe(search_t *search, line_t line, bool thorough, guess_t *best)
{
    guess_t strobe = empty_guess(BUS_8_BIT);
    strobe.lines[BOARD_E] = line;
    collect_samples(search, &strobe);
    fit_parallel(search, &strobe, thorough, best);
}

static line_t busiest_line(const trace_t *trace, lines_t lines)
{
    line_t busiest = NO_LINE;
    FOR_EACH_LINE(line, lines)
    {
        if (busiest == NO_LINE || trace->use[line].falls > trace->use[busiest].falls) {
            busiest = (line_t)line;
        }
    }
    return busiest;
}

/* The line that alone makes a whole pulse inside nearly every pulse of `outer`, or NO_LINE. */
static line_t enclosed_strobe(const trace_t *trace, line_t outer)
{
    uint32_t enclosed[TRACE_LINES] = {0};
    uint32_t pulses = 0;
    lines_t levels = trace->initial_levels;
    lines_t risen = 0;
    lines_t pulsed = 0;
    for (size_t i = 0; i < trace->count; i++) {
        if (trace->events[i].kind != EVENT_OUTPUT) {
            continue;
        }
        const lines_t changed = levels ^ trace->events[i].levels;
        levels ^= changed;
        if (line_level(changed, outer)) {
            const bool ended = !line_level(levels, outer);
            pulses += ended;
            FOR_EACH_LINE(line, ended ? pulsed : 0)
            {
                enclosed[line]++;
            }
            risen = pulsed = 0;
        } else if (!(changed & (changed - 1))) {
            pulsed |= changed & risen & ~levels;
            risen |= changed & levels;
        }
    }
    line_t best = 0;
    for (line_t line = 1; line < TRACE_LINES; line++) {
        best = enclosed[line] > enclosed[best] ? line : best;
    }
    return 4 * enclosed[best] > 3 * pulses ? best : NO_LINE;
}

/* A chip select or RW falls once for each byte too, and may score a little better than E. But
 * their pulses have E's inside them, and E's have none. */
static void prefer_inner_strobe(search_t *search, guess_t *best)
{
    const line_t line = enclosed_strobe(&search->trace, best->lines[BOARD_E]);
    guess_t inner = empty_guess(BUS_8_BIT);
    if (line != NO_LINE) {
        try_strobe(search, line, true, &inner);
    }
    if (inner.score >= GRAMMAR_THRESHOLD && inner.score > best->score / 2) {
        *best = inner;
    }
}

void search_parallel(search_t *search, guess_t *best)
{
    lines_t strobes = 0;
    for (line_t line = 0; line < TRACE_LINES; line++) {
        if (search->trace.use[line].rises >= MIN_STROBES) {
            strobes |= line_mask(line);
            try_strobe(search, line, false, best);
        }
    }
    /* Scattered data lines take longer to find, so only the likeliest strobes get that search. */
    if (best->score >= GRAMMAR_THRESHOLD && best->bus != BUS_SERIAL) {
        strobes &= ~line_mask(best->lines[BOARD_E]);
        try_strobe(search, best->lines[BOARD_E], true, best);
    }
    for (int i = 0; i < THOROUGH_STROBES && strobes && best->score < 3 * GRAMMAR_THRESHOLD; i++) {
        const line_t line = busiest_line(&search->trace, strobes);
        strobes &= ~line_mask(line);
        try_strobe(search, line, true, best);
    }
    if (best->score >= GRAMMAR_THRESHOLD && best->bus != BUS_SERIAL) {
        prefer_inner_strobe(search, best);
    }
}

static void count_addresses(search_t *search)
{
    memset(search->bus_writes, 0, sizeof search->bus_writes);
    memset(search->bus_reads, 0, sizeof search->bus_reads);
    for (size_t i = 0; i < search->trace.count; i++) {
        const event_t *const event = &search->trace.events[i];
        uint16_t *const counts =
            event->kind == EVENT_BUS_READ ? search->bus_reads : search->bus_writes;
        if (event->kind >= EVENT_BUS_WRITE && counts[address_of(event->levels)] < UINT16_MAX) {
            counts[address_of(event->levels)]++;
        }
    }
}

/* The most written address that no earlier seed is near. One that is never read is no RAM. */
static bool find_seed(const search_t *search, uint16_t seeds[MOVX_SEEDS], size_t count)
{
    uint32_t most = MIN_STROBES;
    for (uint32_t address = 0; address < 0x10000; address++) {
        const uint32_t weight =
            search->bus_writes[address] * (search->bus_reads[address] ? 1u : 64u);
        bool fresh = weight > most && search->bus_writes[address] >= MIN_STROBES;
        for (size_t i = 0; i < count && fresh; i++) {
            fresh = (seeds[i] ^ address) > 0xFF;
        }
        if (fresh) {
            most = weight;
            seeds[count] = (uint16_t)address;
        }
    }
    return most > MIN_STROBES;
}

/* The decoder takes in every address bit that is the same in all of the module's accesses. */
static void narrow_decoder(search_t *search, guess_t *guess)
{
    collect_samples(search, guess);
    guess->movx_mask = (uint16_t)~address_of(search->samples.varying);
    guess->movx_value = address_of(search->samples.at[0].levels) & guess->movx_mask;
}

void search_movx(search_t *search, guess_t *best)
{
    static const uint16_t masks[] = {0xFFF0, 0xF0FF, 0xFF00, 0x00FF, 0xF000, 0x8000, 0x0000};
    uint16_t seeds[MOVX_SEEDS];
    const guess_t on_pins = *best;
    count_addresses(search);
    for (size_t i = 0; i < MOVX_SEEDS && find_seed(search, seeds, i); i++) {
        for (size_t m = 0; m < sizeof masks / sizeof masks[0]; m++) {
            guess_t strobe = empty_guess(BUS_MOVX);
            strobe.movx_mask = masks[m];
            strobe.movx_value = seeds[i] & masks[m];
            collect_samples(search, &strobe);
            /* A decoder that misses one half of a KS0108 must lose to one that has both. */
            strobe.score = (float)__builtin_popcount(address_of(search->samples.varying));
            strobe.score = strobe.score <= 4 ? 3 * strobe.score : 8 - strobe.score;
            fit_parallel(search, &strobe, false, best);
        }
    }
    /* Variables in external RAM can pass the threshold on the decoder's bonus alone. */
    if (on_pins.score >= GRAMMAR_THRESHOLD && best->score < on_pins.score + MOVX_MAX_BONUS) {
        *best = on_pins;
    }
    if (best->bus == BUS_MOVX) {
        narrow_decoder(search, best);
    }
}
