/* The ST7920's instructions and address counter. docs/st7920.md has the facts. */
#include "model.h"

typedef lcd12864_sim_st7920_t chip_t;

void lcdsim_st7920_reset(lcd12864_sim_t *sim)
{
    sim->st7920.registers =
        (chip_t){.eight_bits = true, .counts_up = true, .dummy_read_next = true};
}

action_t lcdsim_st7920_decode(const chip_t *chip, uint8_t code)
{
    /* By RE and the highest bit that is set. */
    static const action_t actions[2][8] = {
        {ACTION_CLEAR, ACTION_HOME, ACTION_ENTRY_MODE, ACTION_DISPLAY_CONTROL, ACTION_SHIFT,
         ACTION_FUNCTION_SET, ACTION_CGRAM_ADDRESS, ACTION_DDRAM_ADDRESS},
        {ACTION_STANDBY, ACTION_SCROLL_SELECT, ACTION_REVERSE, ACTION_SLEEP, ACTION_UNDEFINED,
         ACTION_FUNCTION_SET, ACTION_SCROLL, ACTION_GDRAM_Y}};
    if (code == 0) {
        return ACTION_UNDEFINED;
    }
    unsigned bit = 7;
    while (!(code >> bit)) {
        bit--;
    }
    const action_t action = actions[chip->extended][bit];
    if (action == ACTION_CGRAM_ADDRESS && chip->scroll_selected) {
        return ACTION_CGRAM_ADDRESS_BARRED;
    }
    if (action == ACTION_SCROLL && !chip->scroll_selected) {
        return ACTION_ICON_ADDRESS;
    }
    return action == ACTION_GDRAM_Y && chip->gdram_x_next ? ACTION_GDRAM_X : action;
}

unsigned lcdsim_st7920_place(const chip_t *chip)
{
    const unsigned row = chip->ram == LCD12864_SIM_GDRAM ? chip->gdram_y : 0;
    return start_of(chip->ram) + 2 * (16 * row + chip->address) + chip->low_byte_next;
}

static void point_at(chip_t *chip, lcd12864_sim_ram_t ram, int address)
{
    chip->ram = ram;
    chip->address = (uint8_t)(address & (ram == LCD12864_SIM_GDRAM ? 15 : 63));
    chip->low_byte_next = false;
}

static void set_address(chip_t *chip, lcd12864_sim_ram_t ram, int address)
{
    point_at(chip, ram, address);
    chip->dummy_read_next = true;
}

static void shift_display(chip_t *chip, bool left)
{
    chip->shift = (uint8_t)((chip->shift + (left ? 1 : 15)) % 16);
}

static void clear(lcd12864_sim_t *sim)
{
    for (unsigned place = DDRAM_START; place < CGRAM_START; place++) {
        lcdsim_store(sim, place, ' ', true);
    }
    sim->st7920.registers.counts_up = true;
    sim->timing.work[0].length = sim->timing.clear_ns;
    sim->timing.work[0].is_clear = true;
}

static void set_function(lcd12864_sim_t *sim, uint8_t code)
{
    chip_t *chip = &sim->st7920.registers;
    const bool was_eight_bits = chip->eight_bits;
    chip->eight_bits = code & FUNCTION_DL;
    /* A start-up nibble on a 4-bit wiring says nothing of RE and G, whatever DB0-DB3 float to. */
    if (!is_serial(sim) &&
        (chip->eight_bits != was_eight_bits ||
         (was_eight_bits && low_lines_are_still(sim) && (code & LOW_LINES) == LOW_LINES))) {
        return;
    }
    chip->extended = code & FUNCTION_RE;
    if (chip->extended) {
        chip->graphics_on = code & FUNCTION_G;
    }
}

static void run_instruction(lcd12864_sim_t *sim, action_t action, uint8_t code)
{
    chip_t *chip = &sim->st7920.registers;
    chip->standby = action == ACTION_STANDBY;
    switch (action) {
    case ACTION_CLEAR:
    case ACTION_HOME:
        if (action == ACTION_CLEAR) {
            clear(sim);
        }
        set_address(chip, LCD12864_SIM_DDRAM, 0);
        chip->shift = 0;
        break;
    case ACTION_ENTRY_MODE:
        chip->counts_up = code & 2;
        chip->shifts_on_write = code & 1;
        break;
    case ACTION_DISPLAY_CONTROL:
    case ACTION_SLEEP:
        chip->display_on = code & 4;
        chip->cursor_on = code & 2;
        chip->blink_on = code & 1;
        break;
    case ACTION_SHIFT:
        if (code & 8) {
            shift_display(chip, !(code & 4));
        } else {
            set_address(chip, chip->ram, chip->address + (code & 4 ? 1 : 63));
        }
        break;
    case ACTION_FUNCTION_SET:
        set_function(sim, code);
        break;
    case ACTION_CGRAM_ADDRESS:
        set_address(chip, LCD12864_SIM_CGRAM, code);
        break;
    case ACTION_DDRAM_ADDRESS:
        set_address(chip, LCD12864_SIM_DDRAM, code);
        break;
    case ACTION_SCROLL_SELECT:
        chip->scroll_selected = code & 1;
        break;
    case ACTION_REVERSE:
        chip->reversed = !chip->reversed;
        chip->reversed_row = code & 3;
        break;
    case ACTION_SCROLL:
        chip->scroll = code & 63;
        break;
    case ACTION_GDRAM_Y:
        chip->gdram_y = code & 63;
        set_address(chip, LCD12864_SIM_GDRAM, chip->address);
        break;
    case ACTION_GDRAM_X:
        set_address(chip, LCD12864_SIM_GDRAM, code);
        break;
    default:
        break;
    }
    sim->changes++;
}

static void step(chip_t *chip)
{
    if (chip->low_byte_next) {
        point_at(chip, chip->ram, chip->address + (chip->counts_up ? 1 : 63));
    } else {
        chip->low_byte_next = true;
    }
}

void lcdsim_st7920_execute(lcd12864_sim_t *sim, lcd12864_sim_transfer_kind_t kind, uint8_t value)
{
    chip_t *chip = &sim->st7920.registers;
    meaning_t *meaning = &sim->meaning;
    meaning->place = (uint16_t)lcdsim_st7920_place(chip);
    if (kind == LCD12864_SIM_INSTRUCTION) {
        meaning->action = lcdsim_st7920_decode(chip, value);
        run_instruction(sim, meaning->action, value);
    } else if (kind == LCD12864_SIM_DATA_WRITE) {
        meaning->action = ACTION_WRITE;
        lcdsim_store(sim, meaning->place, value, false);
        if (chip->shifts_on_write && chip->low_byte_next && chip->ram == LCD12864_SIM_DDRAM) {
            shift_display(chip, chip->counts_up);
        }
        step(chip);
        sim->st7920.last_data = value;
        chip->dummy_read_next = true;
    } else if (chip->dummy_read_next) {
        meaning->action = ACTION_DUMMY_READ;
        chip->dummy_read_next = false;
    } else {
        meaning->action = ACTION_READ;
        sim->st7920.last_data = sim->memory.bytes[meaning->place];
        step(chip);
        sim->changes++; /* the cursor follows */
    }
    chip->gdram_x_next = meaning->action == ACTION_GDRAM_Y;
}

uint8_t lcdsim_st7920_answer(const lcd12864_sim_t *sim, bool is_data)
{
    const chip_t *chip = &sim->st7920.registers;
    if (!is_data) {
        return (uint8_t)((is_busy(sim, 0) ? BUSY_FLAG : 0) | chip->address);
    }
    return chip->dummy_read_next ? sim->st7920.last_data
                                 : sim->memory.bytes[lcdsim_st7920_place(chip)];
}
