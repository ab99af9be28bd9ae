/* How a program uses the ST7920's two instruction sets, addresses and reads. */
#include "model.h"

typedef lcd12864_sim_st7920_t chip_t;

/* Nobody puts a display to sleep for less. */
#define SHORTEST_STANDBY (100 * MILLISECONDS)

enum {
    SIGN_ON_OFF = 1,
    SIGN_START_LINE = 2,
    BOTH_SIGNS = 3,
    ENOUGH_ROWS = 8
};

static void watch_function_set(lcd12864_sim_t *sim, uint8_t code)
{
    const chip_t *chip = &sim->st7920.registers;
    const bool extended = code & FUNCTION_RE;
    const bool changes_dl = !is_serial(sim) && chip->eight_bits != ((code & FUNCTION_DL) != 0);
    const bool changes_g = extended && chip->graphics_on != ((code & FUNCTION_G) != 0);
    const bool is_start_up_nibble = !is_serial(sim) && chip->eight_bits && low_lines_are_still(sim);
    if (changes_dl + changes_g + (extended != chip->extended) > 1 && !is_start_up_nibble) {
        lcdsim_record(sim, CAUSE_MODES_CHANGED_TOGETHER, (facts_t){{code}});
    }
}

static void watch_gdram_x(lcd12864_sim_t *sim, uint8_t code)
{
    const uint8_t first = sim->watch.half_address;
    if (code > 0x8F) {
        lcdsim_record(sim, first > 0x8F ? CAUSE_GDRAM_X_TOO_LARGE : CAUSE_GDRAM_X_FIRST,
                      (facts_t){{first, code, code & 0x7F}});
    }
}

/* The cause that an instruction is evidence of by itself, or CAUSE_COUNT. */
static cause_t misuse_of(const lcd12864_sim_t *sim, action_t action, uint8_t code)
{
    const chip_t *chip = &sim->st7920.registers;
    switch (action) {
    case ACTION_UNDEFINED:
        if (code == 0) {
            return !is_serial(sim) && low_lines_are_still(sim) ? CAUSE_COUNT
                                                               : CAUSE_ZERO_INSTRUCTION;
        }
        return CAUSE_SHIFT_WHILE_EXTENDED;
    case ACTION_SLEEP:
        return CAUSE_SLEEP;
    case ACTION_ICON_ADDRESS:
        return CAUSE_ICON_ADDRESS;
    case ACTION_CGRAM_ADDRESS_BARRED:
        return CAUSE_CGRAM_ADDRESS_BARRED;
    case ACTION_DDRAM_ADDRESS:
        return code >= 0xC0 ? CAUSE_DDRAM_ADDRESS_TOO_LARGE : CAUSE_COUNT;
    case ACTION_REVERSE:
        return code == 0x06 && !chip->scroll_selected && chip->scroll == 0
                   ? CAUSE_REVERSE_FOR_ENTRY_MODE
                   : CAUSE_COUNT;
    default:
        return CAUSE_COUNT;
    }
}

static void watch_instruction(lcd12864_sim_t *sim, uint8_t code)
{
    watch_t *watch = &sim->watch;
    const chip_t *chip = &sim->st7920.registers;
    const action_t action = lcdsim_st7920_decode(chip, code);
    const cause_t misuse = misuse_of(sim, action, code);
    if (misuse != CAUSE_COUNT) {
        lcdsim_record(sim, misuse, (facts_t){{code}});
    }
    if (chip->standby && sim->now - watch->standby.time < SHORTEST_STANDBY) {
        lcdsim_count(&sim->records[CAUSE_STANDBY_FOR_CLEAR], watch->standby, NO_FACTS);
    }
    watch->graphics_were_on |= chip->graphics_on;
    if (chip->graphics_on) {
        watch->dots_while_off.count = 0;
    }
    switch (action) {
    case ACTION_FUNCTION_SET:
        watch_function_set(sim, code);
        watch->asks_for_two_lines |= (code & 0x0F) == 0x08;
        break;
    case ACTION_DDRAM_ADDRESS:
        watch->addresses_line_2 |= (code & 0xF0) == 0x90;
        break;
    case ACTION_STANDBY:
        watch->standby = lcdsim_moment(sim);
        break;
    case ACTION_DISPLAY_CONTROL:
    case ACTION_SLEEP:
        watch->switched_on |= code & 4 ? LEFT_CHIP : 0;
        watch->switched_off = lcdsim_moment(sim);
        break;
    case ACTION_GDRAM_Y:
        watch->half_address = code;
        break;
    case ACTION_GDRAM_X:
        watch_gdram_x(sim, code);
        break;
    case ACTION_CLEAR:
        lcdsim_watch_text_end(sim);
        break;
    default:
        break;
    }
    watch->half_addressed =
        action == ACTION_GDRAM_Y || (watch->half_addressed && action != ACTION_GDRAM_X);
    watch->ks0108_signs |= (code & 0xFE) == 0x3E ? SIGN_ON_OFF : code == 0xC0 ? SIGN_START_LINE : 0;
    watch->recent[1] = watch->recent[0];
    watch->recent[0] = code;
}

static bool is_page(uint8_t code)
{
    return lcdsim_ks0108_decode(code) == ACTION_PAGE;
}

static bool is_column(uint8_t code)
{
    return lcdsim_ks0108_decode(code) == ACTION_COLUMN;
}

/* The instructions just before a run of data show what the program thinks it is addressing. */
static void watch_addressing(lcd12864_sim_t *sim)
{
    watch_t *watch = &sim->watch;
    const uint8_t last = watch->recent[0];
    const uint8_t before = watch->recent[1];
    const bool is_pair =
        (is_page(last) && is_column(before)) || (is_column(last) && is_page(before));
    if (is_pair || (is_page(last) && watch->ks0108_signs == BOTH_SIGNS)) {
        lcdsim_record(sim, CAUSE_KS0108_PROGRAM, (facts_t){{is_page(last) ? last : before}});
    }

    /* One address sent twice is a habit of text routines. */
    if (sim->st7920.registers.ram == LCD12864_SIM_DDRAM && (before & 0xC0) == 0x80 &&
        (last & 0xF0) == 0x80 && last != before) {
        watch->rows_addressed_as_text |= UINT64_C(1) << (before & 63);
        lcdsim_record(sim, CAUSE_GRAPHICS_WHILE_BASIC, (facts_t){{before, last}});
    }
}

static bool looks_like_text(uint8_t value)
{
    return (value >= 0x20 && value < 0x7F) || (value >= 0xA1 && value < 0xFF);
}

static void watch_write_back(lcd12864_sim_t *sim, unsigned place, uint8_t value)
{
    reading_t *reading = &sim->watch.reading[0];
    const uint8_t held = sim->memory.bytes[reading->place];
    const bool is_short = reading->reads == 1 || reading->reads == 2;
    if (is_short && place == reading->place && place >= GDRAM_START) {
        reading->high_byte_returned = true; /* a fault only if the unread low byte follows */
        reading->stale_for = held;
        return;
    }
    if (reading->high_byte_returned && place == reading->place + 1) {
        lcdsim_record(sim, CAUSE_STALE_READ, (facts_t){{reading->stale, reading->stale_for}});
    } else if (is_short && place == reading->place && value == reading->stale && value != held) {
        lcdsim_record(sim, CAUSE_STALE_READ, (facts_t){{reading->stale, held}});
    }
    *reading = (reading_t){0};
}

static void watch_write(lcd12864_sim_t *sim, uint8_t value)
{
    watch_t *watch = &sim->watch;
    const chip_t *chip = &sim->st7920.registers;
    const unsigned place = lcdsim_st7920_place(chip);
    watch_addressing(sim);
    watch_write_back(sim, place, value);
    if (chip->standby) {
        lcdsim_count(&sim->records[CAUSE_WRITE_IN_STANDBY], watch->standby, NO_FACTS);
    }
    if (chip->eight_bits && !is_serial(sim) && low_lines_are_still(sim)) {
        lcdsim_record(sim, CAUSE_NIBBLES_IN_8_BIT_MODE, NO_FACTS);
    }
    if (chip->ram == LCD12864_SIM_DDRAM) {
        lcdsim_watch_text(sim, place, value);
        if (value != ' ') {
            lcdsim_count(&watch->content[0], lcdsim_moment(sim), NO_FACTS);
        }
    } else if (chip->ram == LCD12864_SIM_GDRAM) {
        if (watch->half_addressed) {
            lcdsim_record(sim, CAUSE_GDRAM_HALF_ADDRESS, (facts_t){{watch->half_address}});
            watch->letters_half_addressed += looks_like_text(value);
        }
        if (value != 0) {
            lcdsim_count(&watch->content[0], lcdsim_moment(sim), NO_FACTS);
            lcdsim_count(&watch->dots, lcdsim_moment(sim), NO_FACTS);
            lcdsim_count(&watch->dots_while_off, lcdsim_moment(sim), NO_FACTS);
        }
    }
}

static void watch_read(lcd12864_sim_t *sim, uint8_t value)
{
    const chip_t *chip = &sim->st7920.registers;
    reading_t *reading = &sim->watch.reading[0];
    if (chip->dummy_read_next) {
        *reading = (reading_t){.place = lcdsim_st7920_place(chip), .stale = value};
    }
    reading->reads += reading->reads < 3;
    sim->watch.reads_whole_words |= reading->reads == 3;
}

void lcdsim_watch_st7920(lcd12864_sim_t *sim, const access_t *access)
{
    if (access->kind == LCD12864_SIM_INSTRUCTION) {
        watch_instruction(sim, access->value);
        return;
    }
    if (access->kind == LCD12864_SIM_DATA_WRITE) {
        watch_write(sim, access->value);
    } else {
        watch_read(sim, access->value);
    }
    sim->watch.recent[0] = sim->watch.recent[1] = 0;
}

static unsigned count_bits(uint64_t bits)
{
    unsigned count = 0;
    for (; bits != 0; bits &= bits - 1) {
        count++;
    }
    return count;
}

/* Rows 32-63 of the left half are written, and the lower half of the glass never is. */
static void judge_fold(const lcd12864_sim_t *sim, record_t *records)
{
    const memory_t *memory = &sim->memory;
    unsigned dark_place = 0;
    for (unsigned index = 0; index < MEMORY_SIZE - GDRAM_START; index++) {
        const unsigned place = GDRAM_START + index;
        const bool is_dark = memory->written[place] && memory->bytes[place] != 0;
        if (index % 32 >= 16 && memory->written[place]) {
            return;
        }
        dark_place = dark_place == 0 && is_dark && index / 32 >= 32 ? place : dark_place;
    }
    if (dark_place != 0 && sim->st7920.registers.scroll == 0 &&
        memory->written[dark_place - 32 * 32]) {
        const lcd12864_sim_write_t *write = &memory->writes[dark_place];
        lcdsim_count(&records[CAUSE_GDRAM_NOT_FOLDED],
                     (moment_t){(int64_t)write->time_ns, write->program_address}, NO_FACTS);
    }
}

void lcdsim_judge_st7920(const lcd12864_sim_t *sim, record_t *records)
{
    const watch_t *watch = &sim->watch;
    record_t *half_address = &records[CAUSE_GDRAM_HALF_ADDRESS];
    if (half_address->count != 0 && 10 * watch->letters_half_addressed >= 9 * half_address->count) {
        records[CAUSE_TEXT_WHILE_EXTENDED] = *half_address;
    }
    if (count_bits(watch->rows_addressed_as_text) < ENOUGH_ROWS) {
        records[CAUSE_GRAPHICS_WHILE_BASIC].count = 0;
    }
    if (watch->switched_on && records[CAUSE_KS0108_PROGRAM].count < ENOUGH_ROWS) {
        records[CAUSE_KS0108_PROGRAM].count = 0;
    }
    if (watch->asks_for_two_lines && !watch->addresses_line_2 && watch->dots.count == 0) {
        records[CAUSE_HD44780_PROGRAM] = records[CAUSE_DDRAM_ADDRESS_TOO_LARGE];
    }
    if (watch->reads_whole_words) {
        records[CAUSE_STALE_READ].count = 0;
    }
    if (sim->st7920.registers.standby) {
        lcdsim_count(&records[CAUSE_STANDBY_FOR_CLEAR], watch->standby, NO_FACTS);
    }
    judge_fold(sim, records);
}
