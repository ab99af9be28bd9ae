/* Fitting SID and CS to the rising edges of each possible SCLK. */
#include "detect/search.h"

#define MIN_CLOCKS 72
#define NEARBY_EVENTS 5

typedef struct {
    size_t tokens;
    unsigned bad_bytes;
} frames_t;

/* Forgives the low nibble that two manuals misplace: the model will explain that fault. */
static frames_t read_frames(search_t *search, line_t sid)
{
    frames_t frames = {0};
    unsigned ones = 0;
    unsigned word = 0;
    int bits = -1; /* since the five ones of a sync */
    token_t kind = 0;
    bool reading = false;
    for (size_t i = 0; i < search->samples.count; i++) {
        const unsigned bit = line_level(search->samples.at[i].levels, sid);
        word = (2 * word + bit) & 0xFFFF;
        ones = bit ? ones + 1 : 0;
        bits += bits >= 0;
        if ((ones == 5 && (bits < 0 || bits > 3)) || (ones > 7)) {
            bits = 0;
        } else if (bits == 3) {
            reading = word & 4;
            kind = word & 2 ? TOKEN_DATA : 0;
        } else if (bits == 19) {
            bits = 3;
            if ((word & 0x0F00) || ((word & 0xF0) && (word & 0x0F))) {
                frames.bad_bytes++;
                bits = -1;
            } else if (!reading) {
                search->tokens[frames.tokens++] =
                    (token_t)(kind | (word >> 8 & 0xF0) | ((word >> 4 | word) & 0x0F));
            }
        }
    }
    return frames;
}

size_t decode_serial(search_t *search, const guess_t *guess)
{
    return read_frames(search, guess->lines[BOARD_RW]).tokens;
}

void search_serial(search_t *search, guess_t *best)
{
    for (line_t clock = 0; clock < TRACE_LINES; clock++) {
        if (search->trace.use[clock].rises < MIN_CLOCKS) {
            continue;
        }
        guess_t guess = empty_guess(BUS_SERIAL);
        guess.lines[BOARD_E] = clock;
        collect_samples(search, &guess);
        FOR_EACH_LINE(sid, search->samples.varying)
        {
            const frames_t frames = read_frames(search, (line_t)sid);
            const float soundness =
                (float)frames.tokens / (float)(frames.tokens + 4 * frames.bad_bytes + 2);
            guess.lines[BOARD_RW] = (line_t)sid;
            guess.score = grammar_st7920(search->tokens, frames.tokens) + 14.0f * soundness - 6.0f;
            if (guess.score > best->score) {
                *best = guess;
            }
        }
    }
}

/* True if the clock moves within a few events of `event`, looking in `direction`. */
static bool clock_is_near(const trace_t *trace, size_t event, int direction, line_t clock)
{
    const lines_t levels = trace->events[event].levels;
    for (int i = 0; i < NEARBY_EVENTS; i++) {
        event += (size_t)direction;
        if (event < trace->count && line_level(trace->events[event].levels ^ levels, clock)) {
            return true;
        }
    }
    return false;
}

/* How many pulses of the line at `level` wrap closely around clocks; 0 if most do not. */
static unsigned count_wrapping_pulses(const search_t *search, line_t line, bool level, line_t clock)
{
    const trace_t *const trace = &search->trace;
    const samples_t *const samples = &search->samples;
    size_t inside = 0;
    for (size_t i = 0; i < samples->count; i++) {
        inside += line_level(samples->at[i].levels, line) == level;
    }
    unsigned pulses = 0;
    unsigned wrapping = 0;
    bool was = level;
    size_t start = 0;
    size_t next_clock = 0;
    for (size_t i = 0; i < trace->count && next_clock < samples->count; i++) {
        const bool is = line_level(trace->events[i].levels, line);
        if (trace->events[i].kind != EVENT_OUTPUT || is == was) {
            continue;
        }
        const size_t clocks_before = next_clock;
        while (next_clock < samples->count && samples->at[next_clock].event < i) {
            next_clock++;
        }
        was = is;
        if (is == level) {
            start = i;
        } else {
            pulses++;
            wrapping += next_clock - clocks_before >= 8 && clock_is_near(trace, start, 1, clock) &&
                        clock_is_near(trace, i, -1, clock);
        }
    }
    /* Other chips may share the clock, so not every edge need be inside. */
    return 2 * wrapping > pulses && 2 * inside > samples->count ? wrapping : 0;
}

void find_serial_select(const search_t *search, guess_t *guess)
{
    const lines_t taken = guess_lines(guess);
    for (int level = 1; level >= 0 && guess->lines[BOARD_RS] == NO_LINE; level--) {
        unsigned most = 1;
        for (line_t line = 0; line < TRACE_LINES; line++) {
            const unsigned pulses =
                line_level(taken, line) || search->trace.use[line].falls < 2
                    ? 0
                    : count_wrapping_pulses(search, line, level, guess->lines[BOARD_E]);
            if (pulses > most) {
                most = pulses;
                guess->lines[BOARD_RS] = line;
                guess->cs_looks_inverted = !level;
            }
        }
    }
}
