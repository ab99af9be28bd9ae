/* A KS0108's chip selects: which lines, which polarity, and which half is the left one. */
#include "detect/search.h"

#define PAGES 8
#define COLUMNS 64
#define SEAM_WIDTH 4
#define MAX_CANDIDATES 12

typedef struct {
    uint8_t ram[PAGES][COLUMNS];
    bool written[PAGES][COLUMNS];
    unsigned page, column;
    unsigned cells, own_ink;
    bool switched_on, addressed;
} half_t;

typedef struct {
    half_t halves[2];
    unsigned writes, to_neither, to_both, ink, shared_ink, unaddressed;
    /* Evidence that half 0 is on the left, and that half 1 is. */
    float seam[2];
    unsigned run_ons[2];
    int first_inked, first_written;
    int last_half;
} panel_t;

static unsigned selected_halves(const guess_t *guess, lines_t levels)
{
    unsigned halves = 0;
    for (int half = 0; half < 2; half++) {
        const bool inverted = guess->inverted >> (BOARD_CS1 + half) & 1;
        const bool level = line_level(levels, guess->lines[BOARD_CS1 + half]) != inverted;
        halves |= (unsigned)(level != guess->cs_active_low) << half;
    }
    return halves;
}

/* Full bytes are left out: a frame has them at the outer edges. */
static unsigned ink_in(const uint8_t *columns)
{
    unsigned ink = 0;
    for (int i = 0; i < SEAM_WIDTH; i++) {
        ink += columns[i] == 0xFF ? 0 : (unsigned)__builtin_popcount(columns[i]);
    }
    return ink;
}

/* Pictures go on across the middle of the glass, and not round its edges. */
static void weigh_seams(panel_t *panel)
{
    for (int left = 0; left < 2; left++) {
        for (int page = 0; page < PAGES; page++) {
            const uint8_t *const before = panel->halves[left].ram[page] + COLUMNS - SEAM_WIDTH;
            const uint8_t *const after = panel->halves[!left].ram[page];
            const unsigned ink = ink_in(before) < ink_in(after) ? ink_in(before) : ink_in(after);
            const unsigned through = before[2] & before[3] & after[0] & after[1];
            panel->seam[left] += (float)(ink + 2 * (unsigned)__builtin_popcount(through));
        }
    }
}

static void write_data(panel_t *panel, int index, uint8_t value, bool alone)
{
    half_t *const half = &panel->halves[index];
    const half_t *const other = &panel->halves[!index];
    if (alone) {
        panel->run_ons[!index] += panel->last_half == !index && other->column == 0 &&
                                  half->column == 0 && other->page == half->page;
        panel->first_written = panel->first_written < 0 ? index : panel->first_written;
        panel->first_inked = panel->first_inked < 0 && value ? index : panel->first_inked;
        panel->last_half = index;
        half->own_ink += value != 0;
    }
    panel->unaddressed += !half->addressed;
    if (alone || !value) {
        half->cells += !half->written[half->page][half->column];
        half->written[half->page][half->column] = true;
    }
    half->ram[half->page][half->column] = value;
    half->column = (half->column + 1) % COLUMNS;
}

static void execute(half_t *half, uint8_t code)
{
    half->switched_on |= code == 0x3F;
    if ((code & 0xC0) == 0x40) {
        half->column = code % COLUMNS;
    } else if ((code & 0xF8) == 0xB8) {
        half->page = code % PAGES;
        half->addressed = true;
    }
}

static void replay(const search_t *search, const guess_t *guess, panel_t *panel)
{
    *panel = (panel_t){.first_inked = -1, .first_written = -1, .last_half = -1};
    for (size_t i = 0; i < search->samples.count; i++) {
        const sample_t *const sample = &search->samples.at[i];
        const unsigned halves = selected_halves(guess, sample->levels);
        if (line_level(sample->levels, guess->lines[BOARD_RW]) ||
            (guess->bus == BUS_MOVX && sample->was_read)) {
            continue;
        }
        const uint8_t value = guess_data(guess, sample->levels);
        const bool is_data = line_level(sample->levels, guess->lines[BOARD_RS]);
        panel->writes++;
        panel->to_neither += halves == 0;
        panel->to_both += halves == 3;
        panel->ink += is_data && value;
        panel->shared_ink += is_data && value && halves == 3;
        for (int half = 0; half < 2; half++) {
            if ((halves >> half & 1) && is_data) {
                write_data(panel, half, value, halves != 3);
            } else if (halves >> half & 1) {
                execute(&panel->halves[half], value);
            }
        }
        if (panel->writes % 256 == 0) {
            weigh_seams(panel);
        }
    }
    weigh_seams(panel);
}

static float share(unsigned part, unsigned whole)
{
    return (float)part / (float)(whole + 1);
}

static float plausibility(const guess_t *guess, const panel_t *panel)
{
    const half_t *const halves = panel->halves;
    const int distance = guess->lines[BOARD_CS2] - guess->lines[BOARD_CS1];
    float score = 8 * share(halves[0].cells + halves[1].cells, 2 * PAGES * COLUMNS);
    for (int i = 0; i < 2; i++) {
        score += (halves[i].switched_on ? 2.0f : 0.0f) + (halves[i].own_ink ? 2.0f : 0.0f);
    }
    score -= 10 * share(panel->to_neither, panel->writes) + (panel->to_neither ? 0.3f : 0.0f);
    score -=
        10 * share(panel->unaddressed, panel->writes) + 6 * share(panel->shared_ink, panel->ink);
    score += guess->lines[BOARD_CS1] / 8 == guess->lines[BOARD_RS] / 8 ? 0.5f : 0.0f;
    score -= guess->lines[BOARD_CS1] / 8 != guess->lines[BOARD_CS2] / 8 ? 2.5f : 0.0f;
    return score + (distance == 0 ? -3.5f : 0.0f) + (distance == 1 ? 0.5f : 0.0f);
}

/* Above 0 if the half that CS1 selects is the left one. */
static float leftness(const panel_t *panel)
{
    float vote = 3.5f * (panel->seam[0] - panel->seam[1]) / (panel->seam[0] + panel->seam[1] + 16);
    vote += 2 * ((float)panel->run_ons[0] - (float)panel->run_ons[1]) /
            (float)(panel->run_ons[0] + panel->run_ons[1] + 2);
    vote += panel->first_inked < 0 ? 0.0f : (panel->first_inked ? -1.2f : 1.2f);
    return vote + (panel->first_written < 0 ? 0.0f : (panel->first_written ? -0.5f : 0.5f));
}

static lines_t candidate_lines(const search_t *search, const guess_t *guess)
{
    lines_t lines = search->samples.varying;
    for (line_t line = 0; line < TRACE_LINES && guess->bus != BUS_MOVX; line++) {
        const line_use_t *const use = &search->trace.use[line];
        /* A program that has only used one half so far has left the other's select alone. */
        if (line / 8 == guess->lines[BOARD_RS] / 8 && use->named_writes + use->falls + use->rises) {
            lines |= line_mask(line);
        }
    }
    lines &= ~guess_lines(guess);
    /* With too many, those on the ports of the other control pins are likelier. */
    const lines_t near = (lines_t)0xFF << (guess->lines[BOARD_RS] & 0x38) |
                         (lines_t)0xFF << (guess->lines[BOARD_E] & 0x38);
    while (__builtin_popcountll(lines) > MAX_CANDIDATES) {
        lines &= ~line_mask(lowest_line(lines & ~near ? lines & ~near : lines));
    }
    return lines;
}

/* A line that never moves, such as RST, fills a half at no cost, so it is the last resort. */
static float stillness(const search_t *search, const guess_t *guess)
{
    static const float by_moving_lines[] = {8.5f, 3.5f, 0.0f};
    return by_moving_lines[line_level(search->samples.varying, guess->lines[BOARD_CS1]) +
                           line_level(search->samples.varying, guess->lines[BOARD_CS2])];
}

static void choose_lines(const search_t *search, guess_t *guess, bool polarity_given,
                         panel_t *panel)
{
    const guess_t start = *guess;
    const lines_t lines = candidate_lines(search, guess);
    float best = -1000.0f;
    FOR_EACH_LINE(first, lines)
    {
        FOR_EACH_LINE(second, lines & ~(line_mask(first) - 1))
        {
            for (int low = 0; low < 2; low++) {
                guess_t trial = start;
                trial.lines[BOARD_CS1] = (line_t)first;
                trial.lines[BOARD_CS2] = (line_t)second;
                trial.inverted = first == second ? LCD12864_SIM_CS2 : 0;
                trial.cs_active_low = low;
                if (polarity_given && trial.cs_active_low != start.cs_active_low) {
                    continue;
                }
                replay(search, &trial, panel);
                const float score = plausibility(&trial, panel) - stillness(search, &trial);
                if (score > best) {
                    best = score;
                    *guess = trial;
                }
            }
        }
    }
}

static void swap_selects(guess_t *guess)
{
    const line_t first = guess->lines[BOARD_CS1];
    guess->lines[BOARD_CS1] = guess->lines[BOARD_CS2];
    guess->lines[BOARD_CS2] = first;
    guess->inverted ^= guess->inverted ? LCD12864_SIM_CS1 | LCD12864_SIM_CS2 : 0;
}

void find_chip_selects(const search_t *search, guess_t *guess, bool polarity_given)
{
    panel_t panel;
    const bool lines_given = guess->lines[BOARD_CS1] != NO_LINE;
    if (!lines_given) {
        choose_lines(search, guess, polarity_given, &panel);
    }
    if (guess->lines[BOARD_CS1] == NO_LINE) {
        return;
    }
    replay(search, guess, &panel);
    /* While one half is selected at a time, the other polarity only exchanges the halves. */
    const bool polarity_shows = panel.to_both + panel.to_neither > 0;
    const float vote = leftness(&panel) + 0.3f;
    const unsigned at_rest = selected_halves(guess, search->trace.levels);
    guess->polarity_unsure = !polarity_shows && !polarity_given;
    guess->order_unsure = vote > -1.5f && vote < 1.5f && !(lines_given && polarity_shows);
    if (lines_given) {
        guess->cs_active_low ^= polarity_shows ? panel.to_neither > panel.to_both : vote < 0;
    } else if (guess->polarity_unsure && guess->bus != BUS_MOVX && at_rest % 3 == 0) {
        /* A program that parks both lines at one level is selecting neither half. */
        guess->cs_active_low ^= at_rest == 3;
        if ((vote < 0) != (at_rest == 3)) {
            swap_selects(guess);
        }
    } else if (vote < 0 && guess->polarity_unsure) {
        guess->cs_active_low = !guess->cs_active_low;
    } else if (vote < 0) {
        swap_selects(guess);
    }
}
