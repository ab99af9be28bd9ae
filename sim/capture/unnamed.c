#include "unnamed.h"

#include <stdlib.h>
#include <string.h>

#include "detect/search.h"

unnamed_t *unnamed_create(const capture_header_t *header)
{
    unnamed_t *const unnamed =
        header->count <= UNNAMED_MAX_CHANNELS ? calloc(1, sizeof *unnamed) : NULL;
    for (size_t i = 0; unnamed && i < header->count; i++) {
        const capture_signal_t *const signal = &header->signals[i];
        if (signal->width == 1) {
            unnamed->channels[signal->source] = channel_of_signal(header, signal, 0);
        }
        unnamed->channel_count++;
    }
    return unnamed;
}

void unnamed_change(unnamed_t *unnamed, uint32_t source, capture_value_t value)
{
    if (unnamed->channels[source].kind == CHANNEL_SIGNAL && !(value.unknown & 1)) {
        unnamed->levels = (unnamed->levels & ~(1u << source)) | (uint32_t)(value.ones & 1)
                                                                    << source;
    }
}

bool unnamed_end_step(unnamed_t *unnamed, uint64_t time_ns)
{
    const size_t count = unnamed->step_count;
    if (count == 0 || unnamed->steps[count - 1].levels != unnamed->levels) {
        unnamed->steps[count].time_ns = time_ns;
        unnamed->steps[count].levels = unnamed->levels;
        unnamed->step_count++;
    }
    return unnamed->step_count < UNNAMED_MAX_STEPS;
}

/* As if firmware had driven the channels, and had read whenever `read_line` was high. */
static void fill_trace(const unnamed_t *unnamed, line_t read_line, trace_t *trace)
{
    memset(trace, 0, offsetof(trace_t, events));
    trace->levels = trace->initial_levels = unnamed->steps[0].levels;
    trace->ever_driven = line_mask(unnamed->channel_count) - 1;
    for (size_t step = 1; step < unnamed->step_count; step++) {
        const lines_t levels = unnamed->steps[step].levels;
        const bool reads =
            line_level(levels & trace->levels, read_line) && (trace->levels & ~levels);
        FOR_EACH_LINE(line, levels ^ trace->levels)
        {
            trace->use[line].rises += line_level(levels, line);
            trace->use[line].falls += !line_level(levels, line);
        }
        if (reads) {
            trace->events[trace->count++] = (event_t){.levels = trace->levels, .kind = EVENT_READ};
        }
        trace->levels = levels;
        trace->events[trace->count++] = (event_t){.levels = levels, .kind = EVENT_OUTPUT};
    }
}

/* People clip the data lines to neighbouring channels in order, so any other answer is a false fit.
 */
static bool has_ordered_data(const guess_t *guess)
{
    for (size_t pin = guess->bus == BUS_4_BIT ? 4 : 0; pin < 7; pin++) {
        const int step = guess->lines[pin + 1] - guess->lines[pin];
        if (abs(step) != 1 || step != guess->lines[7] - guess->lines[6]) {
            return false;
        }
    }
    return true;
}

/* An ST7920 has no other line that moves with most strobes, so such a line should have a role. */
static bool leaves_busy_line(const guess_t *guess, const trace_t *trace)
{
    FOR_EACH_LINE(line, guess->ks0108 ? 0 : trace->ever_driven & ~guess_lines(guess))
    {
        if (2 * trace->use[line].falls > trace->use[guess->lines[BOARD_E]].falls) {
            return true;
        }
    }
    return false;
}

/* A capture does not show when the host reads, so each channel is tried as RW, and then none. */
static guess_t best_guess(const unnamed_t *unnamed, bool is_ks0108, search_t *search)
{
    guess_t best = empty_guess(BUS_8_BIT);
    for (size_t round = 0; round <= unnamed->channel_count; round++) {
        const line_t read_line = round < unnamed->channel_count ? (line_t)round : NO_LINE;
        guess_t guess = empty_guess(BUS_8_BIT);
        fill_trace(unnamed, read_line, &search->trace);
        if (read_line != NO_LINE && search->trace.use[read_line].rises == 0) {
            continue;
        }
        search_parallel(search, &guess);
        if (guess.score <= 0 || guess.lines[BOARD_RW] != read_line || !has_ordered_data(&guess)) {
            continue;
        }
        /* Any line that hides odd bytes scores a little better, so RW has to earn its place. */
        guess.score *= read_line == NO_LINE ? 1.0f : 0.9f;
        guess.score *= leaves_busy_line(&guess, &search->trace) ? 0.8f : 1.0f;
        best = guess.score > best.score ? guess : best;
    }
    if (!is_ks0108) {
        search_serial(search, &best);
    }
    return best;
}

bool unnamed_guess(const unnamed_t *unnamed, bool is_ks0108, channel_map_t *map)
{
    search_t *const search = calloc(1, sizeof *search);
    if (!search) {
        return false;
    }
    guess_t guess = best_guess(unnamed, is_ks0108, search);
    const bool found = guess.score >= GRAMMAR_THRESHOLD;
    if (found) {
        collect_samples(search, &guess);
        if (guess.bus == BUS_SERIAL) {
            find_serial_select(search, &guess);
        } else if (guess.ks0108) {
            find_chip_selects(search, &guess, false);
        }
    }
    free(search);
    *map = (channel_map_t){
        .serial = guess.bus == BUS_SERIAL, .selects_low = guess.cs_active_low, .guessed = true};
    for (size_t pin = 0; pin < BOARD_MODULE_PINS; pin++) {
        if (guess.lines[pin] < unnamed->channel_count) {
            map->pins[pin] = unnamed->channels[guess.lines[pin]];
            map->pins[pin].inverted = guess.inverted >> pin & 1;
        }
    }
    return found;
}
