/* A rough reading of the bytes, good enough to choose and prepare the model that reads them. */
#include "survey.h"

enum {
    SELECTS = LCD12864_SIM_CS1 | LCD12864_SIM_CS2,
    KIND = LCD12864_SIM_RS | LCD12864_SIM_RW,
    QUIET_START_NS = 1000000
};

typedef struct {
    size_t step_before; /* replaying from here includes the whole byte */
    uint16_t control;   /* RS, RW and the selects */
    uint8_t value;
    bool well_formed;
} written_t;

typedef struct {
    const survey_t *survey;
    uint16_t early_pins;
    bool four_bit;
    size_t step;
    uint16_t serial_control;
    bool synchronised;
} cursor_t;

/* Moves to the strobe's next active edge, and gives the levels that it latches. */
static bool next_strobe(cursor_t *cursor, uint16_t *levels)
{
    const survey_t *const survey = cursor->survey;
    while (++cursor->step < survey->count) {
        const uint16_t before = survey->steps[cursor->step - 1].pins.levels;
        const uint16_t now = survey->steps[cursor->step].pins.levels;
        if ((before ^ now) & (survey->serial ? now : before) & LCD12864_SIM_E) {
            *levels = (uint16_t)((before & ~cursor->early_pins) | (now & cursor->early_pins));
            return true;
        }
    }
    return false;
}

static bool next_serial(cursor_t *cursor, written_t *byte)
{
    size_t recent_steps[8] = {0};
    uint32_t bits = 0;
    uint16_t levels = 0;
    byte->step_before = cursor->step;
    for (uint32_t clocks = 0, payload = 0; next_strobe(cursor, &levels); clocks++) {
        recent_steps[clocks % 8] = cursor->step - 1;
        bits = bits << 1 | ((levels & LCD12864_SIM_SID) != 0);
        if ((bits & 0xF9) == 0xF8) {
            cursor->synchronised = true;
            cursor->serial_control =
                (bits & 2 ? LCD12864_SIM_RS : 0) | (bits & 4 ? LCD12864_SIM_RW : 0);
            byte->step_before = recent_steps[(clocks + 1) % 8];
            bits = payload = 0;
        } else if (cursor->synchronised && ++payload == 16) {
            byte->control = cursor->serial_control;
            byte->value = (uint8_t)((bits >> 8 & 0xF0) | (bits >> 4 & 0x0F));
            byte->well_formed = (bits & 0x0F0F) == 0;
            return true;
        }
    }
    return false;
}

static bool next_parallel(cursor_t *cursor, written_t *byte)
{
    uint16_t first = 0;
    uint16_t second = 0;
    const size_t step_before = cursor->step;
    if (!next_strobe(cursor, &first) || (cursor->four_bit && !next_strobe(cursor, &second))) {
        return false;
    }
    *byte = (written_t){
        .step_before = step_before,
        .control = first & (KIND | SELECTS),
        .value = (uint8_t)(cursor->four_bit ? (first & 0xF0) | (second >> 4 & 0x0F) : first),
        .well_formed = !cursor->four_bit || (first & KIND) == (second & KIND)};
    return true;
}

static bool next_write(cursor_t *cursor, written_t *byte)
{
    while (cursor->survey->serial ? next_serial(cursor, byte) : next_parallel(cursor, byte)) {
        if (!(byte->control & LCD12864_SIM_RW)) {
            return true;
        }
    }
    return false;
}

/* A capture can begin between two nibbles. RS and RW change only between bytes. */
static void align_nibbles(cursor_t *start)
{
    size_t changes[2] = {0, 0};
    cursor_t cursor = *start;
    uint16_t levels = 0;
    for (size_t strobe = 0, kind = 0; next_strobe(&cursor, &levels); strobe++) {
        changes[strobe % 2] += strobe > 0 && (levels & KIND) != kind;
        kind = levels & KIND;
    }
    if (changes[1] > changes[0]) {
        next_strobe(start, &levels);
    }
}

static bool is_ks0108_page(uint8_t code)
{
    return (code & 0xF8) == 0xB8;
}

static void tally(cursor_t cursor, survey_traffic_t *traffic)
{
    size_t ks0108_votes = 0;
    size_t st7920_votes = 0;
    bool both_low = false;
    bool both_high = false;
    for (written_t byte; next_write(&cursor, &byte);) {
        traffic->bytes++;
        traffic->good_frames += byte.well_formed;
        const bool is_data = byte.control & LCD12864_SIM_RS;
        const bool is_ks0108_code =
            is_ks0108_page(byte.value) || byte.value == 0x3F || byte.value == 0xC0;
        /* Stray strobes, as when the ports leave reset, say nothing about the selects. */
        const bool is_meant = is_data ? traffic->bytes > 1 : is_ks0108_code;
        both_low |= is_meant && (byte.control & SELECTS) == 0;
        both_high |= is_meant && (byte.control & SELECTS) == SELECTS;
        ks0108_votes += !is_data && is_ks0108_code;
        st7920_votes +=
            !is_data && ((byte.value > 0 && byte.value < 0x3E) || (byte.value & 0xE0) == 0x80);
    }
    traffic->suits_ks0108 = ks0108_votes > st7920_votes && !cursor.survey->serial;
    traffic->selects_low = both_low && !both_high;
    traffic->selects_high = both_high && !both_low;
}

/* An MCU's ports come out of reset all high or all floating, and stay so while it waits. */
static bool opens_like_reset(const survey_t *survey)
{
    const uint16_t pins =
        survey_moving_pins(survey) & ~(LCD12864_SIM_RST | LCD12864_SIM_PSB) & 0xFFFF;
    const uint16_t levels = survey->steps[0].pins.levels & pins;
    return survey->count > 1 && survey->steps[1].time_ns >= QUIET_START_NS &&
           (levels == pins || (levels == 0 && !survey->serial));
}

static bool is_reset_before(const survey_t *survey, size_t last_step)
{
    for (size_t step = 0; step <= last_step && step < survey->count; step++) {
        if (!(survey->steps[step].pins.levels & LCD12864_SIM_RST)) {
            return true;
        }
    }
    return false;
}

static bool starts_running(cursor_t cursor, bool is_ks0108)
{
    bool sets_function = false;
    bool sets_up = false;
    bool has_data = false;
    for (written_t byte; !has_data && next_write(&cursor, &byte);) {
        has_data = byte.control & LCD12864_SIM_RS;
        const uint8_t code = has_data ? 0 : byte.value;
        sets_function |= (code & 0xE0) == 0x20;
        sets_up |= (code & 0xF8) == 0x08 || (code & 0xFE) == 0x06;
    }
    if (!has_data || is_reset_before(cursor.survey, cursor.step) ||
        opens_like_reset(cursor.survey)) {
        return false;
    }
    /* Careful KS0108 drivers clear the RAM first and switch on afterwards. */
    for (written_t byte; is_ks0108 && next_write(&cursor, &byte);) {
        sets_function |= !(byte.control & LCD12864_SIM_RS) && (byte.value & 0xFE) == 0x3E;
    }
    return !(sets_function && (sets_up || is_ks0108));
}

/* Instructions with no data between them. */
typedef struct {
    size_t step_before;
    size_t length;
    size_t addresses; /* KS0108: pages */
    bool leads_with_address;
} run_t;

/* The next run that says where data goes; its length is 0 if there is none. */
static run_t next_addressing_run(cursor_t *cursor, bool is_ks0108)
{
    run_t run = {0};
    bool says_where = false;
    for (written_t byte; next_write(cursor, &byte);) {
        if (byte.control & LCD12864_SIM_RS) {
            if (says_where) {
                return run;
            }
            run = (run_t){0};
            continue;
        }
        const uint8_t code = byte.value;
        const bool is_address = is_ks0108 ? is_ks0108_page(code) : (code & 0xC0) == 0x80;
        if (run.length++ == 0) {
            run.step_before = byte.step_before;
            run.leads_with_address = is_address;
        }
        run.addresses += is_address;
        /* On the ST7920: Clear, Home and the other set-up instructions, or a CGRAM address. */
        says_where |= is_address || (!is_ks0108 && (code < 0x10 || (code & 0xC0) == 0x40));
    }
    return says_where ? run : (run_t){0};
}

static void find_first_address(cursor_t cursor, bool is_ks0108, survey_traffic_t *traffic)
{
    const survey_step_t *const steps = cursor.survey->steps;
    run_t run = next_addressing_run(&cursor, is_ks0108);
    if (!is_ks0108 && run.addresses == 1 && run.leads_with_address &&
        steps[run.step_before + 1].time_ns - steps[0].time_ns < QUIET_START_NS) {
        /* One address is a text address, unless the capture's start cut a GDRAM pair. */
        const run_t next = next_addressing_run(&cursor, false);
        run = next.addresses > 1 ? next : run;
    }
    traffic->first_step = run.step_before;
    traffic->extended = !is_ks0108 && run.addresses > 1 && run.leads_with_address;
}

survey_traffic_t survey_traffic(const survey_t *survey, uint16_t early_pins,
                                const lcd12864_sim_module_t *module)
{
    const bool known_ks0108 = module && *module == LCD12864_SIM_KS0108;
    survey_traffic_t traffic = {.four_bit = !survey->serial && !known_ks0108 &&
                                            (survey_moving_pins(survey) & 0x0F) == 0};
    cursor_t start = {.survey = survey, .early_pins = early_pins, .four_bit = traffic.four_bit};
    if (start.four_bit) {
        align_nibbles(&start);
    }
    tally(start, &traffic);
    const bool is_ks0108 = module ? known_ks0108 : traffic.suits_ks0108;
    traffic.starts_running = starts_running(start, is_ks0108);
    find_first_address(start, is_ks0108, &traffic);
    return traffic;
}
