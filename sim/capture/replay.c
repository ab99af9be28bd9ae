#include "replay.h"

#include <stdlib.h>

#include "replay_plan.h"
#include "unnamed.h"

enum {
    OPENING_STEPS = 65536, /* 1 MiB: a whole picture on the serial bus */
    /* A floating strobe or reset line makes no edge. */
    HOLDING_PINS = LCD12864_SIM_E | LCD12864_SIM_RST | LCD12864_SIM_PSB
};

struct replay {
    replay_options_t options;
    capture_header_t header; /* without its signals */
    channel_map_t map;
    unnamed_t *unnamed; /* while the wiring is still to be guessed */
    board_text_t naming_error;
    uint16_t *pins_of_source;
    uint64_t time_ns;
    bool has_values;
    lcd12864_sim_pins_t captured;
    uint16_t known; /* pins that have had a level */
    survey_step_t *opening;
    size_t opening_count;
    lcd12864_sim_pins_t last_step;
    replay_plan_t plan;
    lcd12864_sim_t *sim;
    lcd12864_sim_pins_t played;
};

replay_t *replay_create(const replay_options_t *options)
{
    replay_t *const replay = calloc(1, sizeof *replay);
    survey_step_t *const opening = malloc(OPENING_STEPS * sizeof *opening);
    if (!replay || !opening) {
        free(replay);
        free(opening);
        return NULL;
    }
    replay->options = *options;
    replay->opening = opening;
    return replay;
}

void replay_destroy(replay_t *replay)
{
    if (replay) {
        lcd12864_sim_destroy(replay->sim);
        free(replay->unnamed);
        free(replay->pins_of_source);
        free(replay->opening);
        free(replay);
    }
}

static lcd12864_sim_pins_t blend(lcd12864_sim_pins_t kept, lcd12864_sim_pins_t taken, uint32_t mask)
{
    return (lcd12864_sim_pins_t){(uint16_t)((kept.levels & ~mask) | (taken.levels & mask)),
                                 (uint16_t)((kept.driven & ~mask) | (taken.driven & mask))};
}

static void set_pins(replay_t *replay, uint64_t time_ns, lcd12864_sim_pins_t pins)
{
    replay->played = pins;
    lcd12864_sim_pins_t host = blend(pins, replay->plan.tied, replay->plan.tied.driven);
    /* In a read, what the capture saw on the data lines came from the module. */
    if (replay->map.serial || (host.levels & LCD12864_SIM_RW)) {
        host.driven &= (uint16_t)~LCD12864_SIM_DB;
    }
    const lcd12864_sim_pins_t module = lcd12864_sim_set_pins(replay->sim, time_ns, host);
    if (replay->options.after_change) {
        replay->options.after_change(replay->options.context, time_ns, host, module);
    }
}

/* Of the pins that change in the same sample as the strobe, those that came first. */
static uint32_t pins_before_strobe(const replay_t *replay, lcd12864_sim_pins_t next)
{
    const bool rises = next.levels & LCD12864_SIM_E;
    if (replay->map.serial) {
        return (next.levels & LCD12864_SIM_CS) | (rises ? replay->plan.early_pins : 0u);
    }
    const bool ends_read = replay->played.levels & LCD12864_SIM_RW;
    return rises ? ~(uint32_t)LCD12864_SIM_E : ends_read ? 0 : replay->plan.early_pins;
}

static void play(replay_t *replay, const survey_step_t *step)
{
    const uint32_t changed = replay->played.levels ^ step->pins.levels;
    if (replay->options.before_change) {
        replay->options.before_change(replay->options.context, step->time_ns);
    }
    if (!replay->header.simulated && (changed & LCD12864_SIM_E) && changed != LCD12864_SIM_E) {
        const uint32_t early = pins_before_strobe(replay, step->pins);
        set_pins(replay, step->time_ns, blend(replay->played, step->pins, early));
        set_pins(replay, step->time_ns, blend(replay->played, step->pins, LCD12864_SIM_E));
    }
    set_pins(replay, step->time_ns, step->pins);
}

static bool start(replay_t *replay, board_text_t *error)
{
    survey_t survey = {replay->opening, replay->opening_count, replay->map.serial};
    replay_plan(&replay->options, &replay->header, &replay->map, &survey, &replay->plan);
    replay->sim = replay_new_module(replay);
    if (!replay->sim) {
        return capture_out_of_memory(error);
    }
    if (replay->options.started) {
        replay->options.started(replay->options.context, replay->sim, &replay->plan.setup);
    }
    const size_t first = replay->plan.setup.already_running ? replay->plan.traffic.first_step : 0;
    replay->played = replay->opening[first].pins;
    for (size_t step = first; step < replay->opening_count; step++) {
        play(replay, &replay->opening[step]);
    }
    return true;
}

static bool end_step(replay_t *replay, uint64_t time_ns, board_text_t *error)
{
    const survey_step_t step = {time_ns, replay->captured};
    if (replay->opening_count > 0 && step.pins.levels == replay->last_step.levels &&
        step.pins.driven == replay->last_step.driven) {
        return true;
    }
    replay->last_step = step.pins;
    if (replay->sim) {
        play(replay, &step);
        return true;
    }
    replay->opening[replay->opening_count++] = step;
    return replay->opening_count < OPENING_STEPS || start(replay, error);
}

static void adopt_map(replay_t *replay)
{
    replay->captured.levels = LCD12864_SIM_RST | (replay->map.serial ? 0 : LCD12864_SIM_PSB);
    for (size_t pin = 0; pin < BOARD_MODULE_PINS; pin++) {
        const channel_t *const channel = &replay->map.pins[pin];
        if (channel->kind == CHANNEL_SIGNAL) {
            replay->pins_of_source[channel->source] |= (uint16_t)(1u << pin);
        } else if (channel->kind != CHANNEL_LEFT_OUT) {
            const lcd12864_sim_pins_t level = {channel->kind == CHANNEL_HIGH ? 0xFFFF : 0, 0xFFFF};
            replay->captured = blend(replay->captured, level, 1u << pin);
        }
    }
}

/* An unknown level leaves the pin as it was. */
static void capture_value(replay_t *replay, uint32_t source, capture_value_t value)
{
    const uint32_t holding = replay->header.simulated ? 0 : HOLDING_PINS;
    for (uint32_t pins = replay->pins_of_source[source]; pins; pins &= pins - 1) {
        const uint32_t pin = (uint32_t)__builtin_ctz(pins);
        const channel_t *const channel = &replay->map.pins[pin];
        const bool floats = value.floating >> channel->bit & 1;
        if ((value.unknown >> channel->bit & 1) || (floats && (holding >> pin & 1))) {
            continue;
        }
        const bool high = !floats && (value.ones >> channel->bit & 1) != channel->inverted;
        const lcd12864_sim_pins_t level = {high ? 0xFFFF : 0, floats ? 0 : 0xFFFF};
        replay->captured = blend(replay->captured, level, 1u << pin);
        replay->known |= (uint16_t)(1u << pin);
    }
}

static bool must_be_ks0108(const replay_t *replay)
{
    return replay->options.module_given && replay->options.module.module == LCD12864_SIM_KS0108;
}

/* Guesses the wiring, then takes the steps that were held back for the guess. */
static bool resolve_unnamed(replay_t *replay, board_text_t *error)
{
    unnamed_t *const unnamed = replay->unnamed;
    bool good = unnamed_guess(unnamed, must_be_ks0108(replay), &replay->map);
    replay->unnamed = NULL;
    *error = replay->naming_error;
    adopt_map(replay);
    for (size_t step = 0; good && step < unnamed->step_count; step++) {
        for (uint32_t source = 0; source < unnamed->channel_count; source++) {
            capture_value(replay, source,
                          (capture_value_t){.ones = unnamed->steps[step].levels >> source & 1});
        }
        good = end_step(replay, unnamed->steps[step].time_ns, error);
    }
    free(unnamed);
    return good;
}

static bool on_begin(void *context, const capture_header_t *header, board_text_t *error)
{
    replay_t *const replay = context;
    replay->header = *header;
    replay->header.signals = NULL;
    replay->pins_of_source = calloc(header->count + 1, sizeof *replay->pins_of_source);
    if (!replay->pins_of_source) {
        return capture_out_of_memory(error);
    }
    if (channels_map(header, replay->options.wire, must_be_ks0108(replay), &replay->map, error)) {
        adopt_map(replay);
        return true;
    }
    replay->naming_error = *error;
    replay->unnamed = replay->options.wire ? NULL : unnamed_create(header);
    return replay->unnamed != NULL;
}

static bool on_time(void *context, uint64_t time_ns, board_text_t *error)
{
    replay_t *const replay = context;
    const uint64_t step_ns = replay->time_ns;
    replay->time_ns = time_ns;
    if (time_ns == step_ns || !replay->has_values) {
        return true;
    }
    if (replay->unnamed) {
        return unnamed_end_step(replay->unnamed, step_ns) || resolve_unnamed(replay, error);
    }
    return end_step(replay, step_ns, error);
}

static void on_change(void *context, uint32_t source, capture_value_t value)
{
    replay_t *const replay = context;
    replay->has_values = true;
    if (replay->unnamed) {
        unnamed_change(replay->unnamed, source, value);
    } else {
        capture_value(replay, source, value);
    }
}

capture_sink_t replay_sink(replay_t *replay)
{
    return (capture_sink_t){replay, on_begin, on_time, on_change};
}

static bool check_levels_seen(const replay_t *replay, board_text_t *error)
{
    for (size_t pin = BOARD_E + 1; pin-- > BOARD_DB0 + 4 && !replay->header.simulated;) {
        const channel_t *const channel = &replay->map.pins[pin];
        if (channel->kind == CHANNEL_SIGNAL && !(replay->known >> pin & 1)) {
            return board_say(error, "the channel %s is never 0 or 1; is it an analog one?",
                             "通道 %s 从未出现 0 或 1；它是模拟通道吗？", channel->name);
        }
    }
    return true;
}

bool replay_finish(replay_t *replay, board_text_t *error)
{
    if (replay->unnamed) {
        unnamed_end_step(replay->unnamed, replay->time_ns);
        if (!resolve_unnamed(replay, error)) {
            return false;
        }
    }
    if (!check_levels_seen(replay, error) || !end_step(replay, replay->time_ns, error) ||
        (!replay->sim && !start(replay, error))) {
        return false;
    }
    if (replay->options.before_change) {
        replay->options.before_change(replay->options.context, replay->time_ns);
    }
    lcd12864_sim_advance(replay->sim, replay->time_ns);
    return true;
}

lcd12864_sim_t *replay_module(const replay_t *replay)
{
    return replay->sim;
}

const replay_setup_t *replay_setup(const replay_t *replay)
{
    return &replay->plan.setup;
}

uint64_t replay_time_ns(const replay_t *replay)
{
    return replay->time_ns;
}

lcd12864_sim_t *replay_new_module(const replay_t *replay)
{
    return replay_plan_module(&replay->plan);
}
