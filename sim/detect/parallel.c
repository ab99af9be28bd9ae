/* Fitting data lines, RS and RW to the samples of one strobe. */
#include "detect/search.h"

#include <string.h>

#define QUICK_SAMPLES 500
#define FULL_SAMPLES 3000

typedef struct {
    search_t *search;
    guess_t strobe; /* with RW, if reads show it */
    size_t limit;
    guess_t best;
} fit_t;

static int first_data_pin(const guess_t *guess)
{
    return guess->bus == BUS_4_BIT ? 4 : 0;
}

uint8_t guess_data(const guess_t *guess, lines_t levels)
{
    unsigned value = 0;
    for (int pin = first_data_pin(guess); pin < 8; pin++) {
        value |= (unsigned)(levels >> guess->lines[pin] % TRACE_LINES & 1) << pin;
    }
    return (uint8_t)value;
}

/* RW is high when the program reads, and at no other time. */
static line_t find_read_line(const samples_t *samples, bool exact, float *certainty)
{
    size_t reads = 0;
    size_t high_in_reads[TRACE_LINES] = {0};
    size_t high_in_writes[TRACE_LINES] = {0};
    const size_t count = samples->count < FULL_SAMPLES ? samples->count : FULL_SAMPLES;
    for (size_t i = 0; i < count; i++) {
        reads += samples->at[i].was_read;
        FOR_EACH_LINE(line, samples->at[i].levels & samples->varying)
        {
            (samples->at[i].was_read ? high_in_reads : high_in_writes)[line]++;
        }
    }
    line_t best = NO_LINE;
    float best_fit = exact ? 0.99f : 0.45f;
    FOR_EACH_LINE(line, reads && reads < count ? samples->varying : 0)
    {
        const float fit = (float)high_in_reads[line] / (float)reads -
                          (float)high_in_writes[line] / (float)(count - reads);
        if (fit > best_fit) {
            best_fit = fit;
            best = (line_t)line;
        }
    }
    *certainty = best == NO_LINE ? 0.0f : best_fit;
    return best;
}

/* Clearing the screen says nothing new after a few bytes. Repeats go in pairs to keep nibbles. */
static void keep_writes(search_t *search, const guess_t *guess)
{
    const samples_t *const all = &search->samples;
    samples_t *const writes = &search->writes;
    size_t repeats = 0;
    writes->count = 0;
    writes->varying = 0;
    for (size_t i = 0; i < all->count && writes->count < FULL_SAMPLES; i++) {
        const sample_t *const sample = &all->at[i];
        if (line_level(sample->levels, guess->lines[BOARD_RW]) ||
            (guess->bus == BUS_MOVX && sample->was_read)) {
            continue;
        }
        const bool same = writes->count && sample->levels == writes->at[writes->count - 1].levels;
        repeats = same ? repeats + 1 : 0;
        if (repeats > 4 && repeats % 2) {
            writes->count--;
        } else {
            writes->at[writes->count++] = *sample;
            writes->varying |= (sample->levels ^ writes->at[0].levels) & all->varying;
        }
    }
}

static size_t extract_bytes(search_t *search, const guess_t *guess, size_t limit)
{
    const size_t count = search->writes.count < limit ? search->writes.count : limit;
    for (size_t i = 0; i < count; i++) {
        search->bytes[i] = guess_data(guess, search->writes.at[i].levels);
    }
    return count;
}

static size_t make_tokens(search_t *search, const guess_t *guess, size_t count)
{
    const sample_t *const samples = search->writes.at;
    const lines_t rs = line_mask(guess->lines[BOARD_RS]);
    size_t made = 0;
    size_t i = 0;
    if (guess->bus == BUS_4_BIT) {
        /* Start-up may have a lone nibble. The first data begins a byte, which gives the phase. */
        while (i < count && !(samples[i].levels & rs)) {
            i++;
        }
        i = i < count ? i % 2 : 0;
    }
    for (; i < count; i++) {
        token_t token = (samples[i].levels & rs ? TOKEN_DATA : 0) | search->bytes[i];
        if (guess->bus == BUS_4_BIT) {
            if (i + 1 == count || ((samples[i].levels ^ samples[i + 1].levels) & rs)) {
                search->tokens[made++] = 0; /* half a byte is no instruction */
                continue;
            }
            token |= search->bytes[++i] >> 4;
        }
        search->tokens[made++] = token;
    }
    return made;
}

size_t decode_parallel(search_t *search, const guess_t *guess)
{
    keep_writes(search, guess);
    return make_tokens(search, guess, extract_bytes(search, guess, FULL_SAMPLES));
}

static int place_in_time(const search_t *search, line_t line)
{
    const line_t *const found = memchr(search->by_time, line, TRACE_LINES);
    return found && !line_level(search->set_together, line) ? (int)(found - search->by_time)
                                                            : 2 * TRACE_LINES + 2 * line;
}

/* People wire a bus to neighbouring pins, or at least set its pins in order. */
static float untidiness(const search_t *search, const guess_t *guess)
{
    int breaks[4] = {0, 1, 2, 3}; /* by pin, up and down; by time, up and down */
    for (int pin = first_data_pin(guess) + 1; pin < 8; pin++) {
        const int step = guess->lines[pin] - guess->lines[pin - 1];
        const int delay =
            place_in_time(search, guess->lines[pin]) - place_in_time(search, guess->lines[pin - 1]);
        breaks[0] += 2 * (step != 1);
        breaks[1] += 2 * (step != -1);
        breaks[2] += 2 * (delay != 1);
        breaks[3] += 2 * (delay != -1);
    }
    int fewest = breaks[0];
    for (int i = 1; i < 4; i++) {
        fewest = breaks[i] < fewest ? breaks[i] : fewest;
    }
    return fewest <= 3 ? 0.8f * (float)fewest : 1.6f * (float)fewest - 2.4f;
}

/* Scores a guess whose bytes have been extracted. */
static void weigh(fit_t *fit, guess_t guess, size_t count)
{
    const token_t *const tokens = fit->search->tokens;
    const size_t made = make_tokens(fit->search, &guess, count);
    const float st7920 = grammar_st7920(tokens, made);
    const float ks0108 = guess.bus == BUS_4_BIT ? st7920 : grammar_ks0108(tokens, made);
    guess.ks0108 = ks0108 > st7920;
    guess.score =
        (guess.ks0108 ? ks0108 : st7920) + fit->strobe.score - untidiness(fit->search, &guess);
    if (guess.score > fit->best.score) {
        fit->best = guess;
    }
}

static void try_guess(fit_t *fit, const guess_t *guess)
{
    weigh(fit, *guess, extract_bytes(fit->search, guess, fit->limit));
}

/* Tries the lines as DB0 upwards, or as DB4 upwards, and the other way round, with every RS. */
static void try_data_lines(fit_t *fit, const line_t *lines, int width)
{
    const lines_t varying = fit->search->writes.varying;
    for (int reversed = 0; reversed < 2; reversed++) {
        guess_t guess = fit->strobe;
        guess.bus = width == 4 ? BUS_4_BIT : guess.bus;
        lines_t data = 0;
        for (int i = 0; i < width; i++) {
            guess.lines[8 - width + i] = lines[reversed ? width - 1 - i : i];
            data |= line_mask(lines[i]);
        }
        if (__builtin_popcountll(data & ~guess_lines(&fit->strobe)) != width ||
            __builtin_popcountll(data & varying) < width - width / 4) {
            return;
        }
        const size_t count = extract_bytes(fit->search, &guess, fit->limit);
        FOR_EACH_LINE(rs, varying & ~guess_lines(&guess))
        {
            guess.lines[BOARD_RS] = (line_t)rs;
            weigh(fit, guess, count);
        }
    }
}

/* The first `split` lines run from `low`, and the rest from `high`. */
static void try_runs(fit_t *fit, unsigned low, unsigned high, int split, int width)
{
    line_t lines[8];
    for (int i = 0; i < width; i++) {
        lines[i] = (line_t)(i < split ? low + (unsigned)i : high + (unsigned)(i - split));
    }
    try_data_lines(fit, lines, width);
}

static bool run_varies(const fit_t *fit, unsigned first, int length)
{
    const lines_t run = (line_mask((unsigned)length) - 1) << first;
    return first % 8 + (unsigned)length <= 8 && (fit->search->writes.varying & run) == run;
}

static void try_scattered_lines(fit_t *fit)
{
    const line_t *const by_time = fit->search->by_time;
    for (unsigned first = 0; first + 8 <= TRACE_LINES && by_time[first] != NO_LINE; first++) {
        try_data_lines(fit, by_time + first, 8);
        try_data_lines(fit, by_time + first, 4);
    }
    for (unsigned low = 0; low < TRACE_LINES; low++) {
        if (low % 4 && run_varies(fit, low, 4)) {
            try_runs(fit, low, 0, 4, 4);
        }
        for (unsigned high = 0; high < TRACE_LINES; high++) {
            for (int split = 1; split < 8; split++) {
                /* Two nibbles, or a bus that goes on in another port. */
                const bool natural = (split == 4 && low % 4 == 0 && high % 4 == 0) ||
                                     ((low + (unsigned)split) % 8 == 0 && high % 8 == 0) ||
                                     (low % 8 == 0 && high % 8 == (unsigned)split);
                if (natural && (split == 4 || low / 8 != high / 8) && run_varies(fit, low, split) &&
                    run_varies(fit, high, 8 - split)) {
                    try_runs(fit, low, high, split, 8);
                }
            }
        }
    }
}

static void rescore(fit_t *fit, size_t limit)
{
    const guess_t guess = fit->best;
    fit->limit = limit;
    fit->best.score = empty_guess(guess.bus).score;
    try_guess(fit, &guess);
}

/* The strobe's score is a bonus for what has been found so far. */
static void fit_with_read_line(search_t *search, const guess_t *strobe, bool thorough,
                               guess_t *best)
{
    const bool on_bus = strobe->bus == BUS_MOVX;
    fit_t fit = {.search = search,
                 .strobe = *strobe,
                 .limit = QUICK_SAMPLES,
                 .best = empty_guess(strobe->bus)};
    keep_writes(search, strobe);
    for (unsigned first = 0; first < (on_bus ? 1 : TRACE_LINES); first += 4) {
        if (first % 8 == 0) {
            try_runs(&fit, first, 0, 8, 8);
        }
        if (!on_bus) {
            try_runs(&fit, first, 0, 4, 4);
        }
    }
    if (thorough) {
        try_scattered_lines(&fit);
    }
    if (fit.best.lines[BOARD_RS] == NO_LINE) {
        return;
    }
    rescore(&fit, FULL_SAMPLES);
    if (fit.best.score > best->score) {
        *best = fit.best;
    }
}

/* Some programs strobe a status read and never look at it. RW then alternates, and while it is
 * high the other lines stay as they were, or go to the same levels every time. */
static bool may_be_blind_read_line(const samples_t *samples, line_t line)
{
    const size_t count = samples->count < FULL_SAMPLES ? samples->count : FULL_SAMPLES;
    size_t rises = 0;
    size_t dull = 0;
    lines_t last_high = 0;
    for (size_t i = 1; i < count; i++) {
        const lines_t levels = samples->at[i].levels;
        const lines_t before = samples->at[i - 1].levels;
        if (line_level(levels & ~before, line)) {
            rises++;
            dull += __builtin_popcountll(levels ^ before) <= 2 ||
                    __builtin_popcountll(levels ^ last_high) <= 1;
            last_high = levels;
        }
    }
    return 8 * rises > count && 10 * dull >= 8 * rises;
}

/* A chip select alternates too, but data is written under it, while a status read has RS low. */
static bool reads_only_status(const samples_t *samples, const guess_t *guess)
{
    size_t reads = 0;
    size_t of_data = 0;
    for (size_t i = 0; i < samples->count; i++) {
        const lines_t levels = samples->at[i].levels;
        const bool is_read = line_level(levels, guess->lines[BOARD_RW]);
        reads += is_read;
        of_data += is_read && line_level(levels, guess->lines[BOARD_RS]);
    }
    return 8 * of_data < reads;
}

void fit_parallel(search_t *search, const guess_t *strobe, bool thorough, guess_t *best)
{
    const bool on_bus = strobe->bus == BUS_MOVX;
    float certainty;
    const line_t read_line = find_read_line(&search->samples, on_bus, &certainty);
    memset(search->by_time, NO_LINE, sizeof search->by_time);
    if (thorough) {
        order_lines_by_time(search);
    }
    guess_t guess = *strobe;
    guess.score = on_bus ? strobe->score : -10.0f * certainty * certainty;
    if (read_line == NO_LINE || !on_bus) {
        fit_with_read_line(search, &guess, thorough, best);
    }
    FOR_EACH_LINE(line, search->samples.varying)
    {
        guess.lines[BOARD_RW] = (line_t)line;
        guess.score = (on_bus ? strobe->score : 0.0f) + (line == read_line ? 3.0f : 1.0f);
        if (line == read_line) {
            fit_with_read_line(search, &guess, thorough, best);
        } else if (thorough && may_be_blind_read_line(&search->samples, (line_t)line)) {
            guess_t blind = *best;
            fit_with_read_line(search, &guess, thorough, &blind);
            *best = reads_only_status(&search->samples, &blind) ? blind : *best;
        }
    }
}
