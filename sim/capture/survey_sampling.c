#include "survey.h"

enum {
    MOST_SAMPLES_PER_GAP = 256,
    WIDTH_BINS = 1024,
    CONTROL = LCD12864_SIM_RS | LCD12864_SIM_RW | LCD12864_SIM_CS1 | LCD12864_SIM_CS2
};

/* How many strobe pulses, low then high, lasted each number of samples. */
typedef struct {
    uint32_t counts[2][WIDTH_BINS];
} widths_t;

static uint16_t changed_at(const survey_t *survey, size_t step)
{
    return survey->steps[step].pins.levels ^ survey->steps[step - 1].pins.levels;
}

static uint64_t gap_before(const survey_t *survey, size_t step)
{
    return survey->steps[step].time_ns - survey->steps[step - 1].time_ns;
}

static uint64_t nearest_whole(double value)
{
    return (uint64_t)(2 * value + 1) / 2;
}

uint16_t survey_moving_pins(const survey_t *survey)
{
    uint16_t moving = 0;
    for (size_t step = 1; step < survey->count; step++) {
        moving |= changed_at(survey, step);
    }
    return moving;
}

static void count_widths(const survey_t *survey, double period_ns, widths_t *widths)
{
    size_t edge = 0;
    *widths = (widths_t){0};
    for (size_t step = 1; step < survey->count; step++) {
        if (changed_at(survey, step) & LCD12864_SIM_E) {
            const survey_step_t *const start = &survey->steps[edge];
            const double samples =
                (double)(survey->steps[step].time_ns - start->time_ns) / period_ns;
            if (edge > 0 && samples < WIDTH_BINS - 1) {
                widths
                    ->counts[(start->pins.levels & LCD12864_SIM_E) != 0][nearest_whole(samples)]++;
            }
            edge = step;
        }
    }
}

/* Narrows the period down while every gap is a whole number of periods, give or take the rounding
 * of the timestamps. Returns 0 if one is not. */
static double fit_period(const survey_t *survey, double low, double high, double rounding)
{
    for (size_t step = 2; step < survey->count; step++) {
        const double gap = (double)gap_before(survey, step);
        const bool count_is_certain = gap / low - gap / high < 0.5;
        if (count_is_certain) {
            const double samples = (double)nearest_whole(2 * gap / (low + high));
            low = (gap - rounding) / samples > low ? (gap - rounding) / samples : low;
            high = (gap + rounding) / samples < high ? (gap + rounding) / samples : high;
        }
        if (low > high) {
            return 0;
        }
    }
    return (low + high) / 2;
}

/* Sampling makes one pulse come out as n samples or n + 1. Times that merely are round numbers,
 * as in a test bench, do not do that, and are taken as exact. */
static bool has_jitter(const survey_t *survey, double period_ns)
{
    widths_t widths;
    count_widths(survey, period_ns, &widths);
    for (size_t samples = 2; samples < WIDTH_BINS; samples++) {
        for (size_t level = 0; level < 2; level++) {
            if (widths.counts[level][samples] && widths.counts[level][samples - 1]) {
                return true;
            }
        }
    }
    return false;
}

uint64_t survey_sample_period_ns(const survey_t *survey, uint64_t unit_ns)
{
    const double unit = (double)unit_ns;
    uint64_t shortest = UINT64_MAX;
    for (size_t step = 2; step < survey->count; step++) {
        shortest = gap_before(survey, step) < shortest ? gap_before(survey, step) : shortest;
    }
    for (uint32_t samples = 1; samples <= MOST_SAMPLES_PER_GAP && survey->count > 2; samples++) {
        /* A period of very few units would fit anything, unless it has to fit exactly. */
        const double rounding = (double)shortest / samples >= 4 * unit ? unit : 1e-6;
        const double period = fit_period(survey, ((double)shortest - rounding) / samples,
                                         ((double)shortest + rounding) / samples, rounding);
        if (period >= 1.5) {
            return has_jitter(survey, period) ? nearest_whole(period) : 0;
        }
    }
    return 0;
}

survey_narrow_t survey_narrow_pulses(const survey_t *survey, uint64_t period_ns)
{
    widths_t widths;
    count_widths(survey, (double)period_ns, &widths);
    return (survey_narrow_t){.some = widths.counts[0][1] + widths.counts[1][1] > 0,
                             .never_longer = widths.counts[0][1] > 20 * widths.counts[0][2] ||
                                             widths.counts[1][1] > 20 * widths.counts[1][2]};
}

/* A change just before the edge lands in the edge's sample or in the one before, so the changes
 * that miss the edge's sample show which side the others are on. */
static bool changes_early(const survey_t *survey, uint16_t pins, uint64_t period_ns)
{
    size_t before = 0;
    size_t after = 0;
    for (size_t step = 2; step + 1 < survey->count; step++) {
        const uint16_t levels = survey->steps[step - 1].pins.levels;
        const bool ends_write =
            (changed_at(survey, step) & levels & LCD12864_SIM_E) && !(levels & LCD12864_SIM_RW);
        for (size_t side = 0; side < 2 && ends_write; side++) {
            const uint16_t changed = changed_at(survey, side ? step + 1 : step - 1);
            *(side ? &after : &before) += (changed & pins) && !(changed & LCD12864_SIM_E) &&
                                          2 * gap_before(survey, step + side) < 3 * period_ns;
        }
    }
    return before > after;
}

uint16_t survey_early_pins(const survey_t *survey, uint64_t period_ns)
{
    if (survey->serial) {
        /* The wrong choice shifts bits into the frames' padding. */
        return survey_traffic(survey, 0, NULL).good_frames >
                       survey_traffic(survey, LCD12864_SIM_SID, NULL).good_frames
                   ? 0
                   : LCD12864_SIM_SID;
    }
    return (uint16_t)((changes_early(survey, LCD12864_SIM_DB, period_ns) ? LCD12864_SIM_DB : 0) |
                      (changes_early(survey, CONTROL, period_ns) ? CONTROL : 0));
}
