/* The wires between the MCU and the module: port pins and the external bus. */
#include "board/state.h"

static uint16_t bit(int module_pin)
{
    return (uint16_t)(1u << module_pin);
}

static bool working_level(const board_setup_t *setup, int module_pin)
{
    switch (module_pin) {
    case BOARD_RS:
        return setup->wiring.serial;
    case BOARD_RST:
        return true;
    case BOARD_PSB:
        return !setup->wiring.serial;
    case BOARD_CS1:
    case BOARD_CS2:
        return !setup->module.cs_active_low;
    default:
        return false;
    }
}

static void join_pin(board_t *board, int module_pin, board_pin_t pin)
{
    board_port_t *const port = &board->ports[pin / 8];
    const uint8_t mask = (uint8_t)(1u << pin % 8);
    port->wired |= mask;
    port->module_pins |= bit(module_pin);
    for (unsigned value = 0; value < 256; value++) {
        if (value & mask) {
            port->to_module[value] |= bit(module_pin);
        }
        if (value & bit(module_pin)) {
            port->from_module[value] |= mask;
        }
    }
}

void board_join_module(board_t *board)
{
    const board_wiring_t *const wiring = &board->setup.wiring;
    const bool on_bus = wiring->pins[BOARD_E] == BOARD_PIN_MOVX;
    for (int i = 0; i < BOARD_MODULE_PINS; i++) {
        const board_pin_t pin = wiring->pins[i];
        if (i < BOARD_RS && (on_bus || pin == BOARD_PIN_NONE)) {
            continue;
        }
        if (pin < BOARD_PIN_COUNT) {
            join_pin(board, i, pin);
            continue;
        }
        board->host_side.driven |= bit(i);
        if (pin == BOARD_PIN_HIGH || (pin == BOARD_PIN_NONE && working_level(&board->setup, i))) {
            board->host_side.levels |= bit(i);
        }
    }
}

static void note_module_side(board_t *board, lcd12864_sim_pins_t side, bool host_changed)
{
    const bool changed =
        side.levels != board->module_side.levels || side.driven != board->module_side.driven;
    board->module_side = side;
    if (board->bus_listener && (changed || host_changed)) {
        board->bus_listener(board->bus_context, board->now_ns, board->host_side, side);
    }
    if (changed && board->db_observed) {
        board->unsettled = true;
    }
}

static inline void set_host_side(board_t *board, uint16_t mask, uint16_t levels, uint16_t driven)
{
    const lcd12864_sim_pins_t old = board->host_side;
    const lcd12864_sim_pins_t host = {(uint16_t)((old.levels & ~mask) | (levels & mask)),
                                      (uint16_t)((old.driven & ~mask) | (driven & mask))};
    if (host.levels == old.levels && host.driven == old.driven) {
        return;
    }
    board->host_side = host;
    board->idle_reads = 0;
    if (board->powered) {
        lcd12864_sim_set_program_address(board->module, board->mcu->address);
        note_module_side(board, lcd12864_sim_set_pins(board->module, board->now_ns, host), true);
    }
}

void board_power_module(board_t *board)
{
    board->powered = true;
    board->module_side = lcd12864_sim_set_pins(board->module, 0, board->host_side);
    for (unsigned port = 0; port < BOARD_PORT_COUNT; port++) {
        board->ports[port].moved = 0;
    }
}

static uint8_t held_low(const board_port_t *port)
{
    return (uint8_t)((port->mcu_driven & ~port->mcu_levels) | port->outside_low);
}

/* The levels without the module's say. */
static uint8_t host_levels(const board_port_t *port)
{
    return (uint8_t)((port->mcu_levels | port->outside_high | port->outside_pull) &
                     ~held_low(port));
}

static inline void update_module(board_t *board, const board_port_t *port)
{
    const uint16_t inverted = board->setup.wiring.inverted;
    const uint8_t driven = port->mcu_driven | port->outside_low | port->outside_high;
    set_host_side(board, port->module_pins, port->to_module[host_levels(port)] ^ inverted,
                  port->to_module[driven] | inverted);
}

void board_update_module(board_t *board, unsigned port)
{
    update_module(board, &board->ports[port]);
}

uint8_t board_port_levels(const board_t *board, unsigned port)
{
    const board_port_t *const state = &board->ports[port];
    const lcd12864_sim_pins_t module = board->module_side;
    const uint8_t high = state->from_module[module.levels & LCD12864_SIM_DB];
    const uint8_t low = state->from_module[module.driven & ~module.levels & LCD12864_SIM_DB];
    return (uint8_t)((host_levels(state) | high) & ~low & ~held_low(state));
}

void board_port_output(board_t *board, unsigned port, uint8_t levels, uint8_t driven,
                       uint8_t written)
{
    board_port_t *const state = &board->ports[port];
    const uint8_t changed = (levels ^ state->mcu_levels) | (driven ^ state->mcu_driven);
    if (board->probe) {
        board->probe->output(board->probe_context, port, levels, driven, written);
    }
    if (!changed) {
        return;
    }
    board_reach(board, board->mcu->cycle);
    state->moved |= levels ^ state->mcu_levels;
    state->mcu_levels = levels;
    state->mcu_driven = driven;
    if (changed & (state->in_use | state->sensed)) {
        board->unsettled = true;
    } else {
        update_module(board, state);
    }
    if (board->unsettled) {
        board_settle(board);
    }
}

static void sample_module(board_t *board)
{
    lcd12864_sim_set_program_address(board->module, board->mcu->address);
    note_module_side(board, lcd12864_sim_read_pins(board->module, board->now_ns), false);
    if (board->unsettled) {
        board_settle(board);
    }
}

static void note_read(board_t *board, unsigned port, uint8_t wanted)
{
    if (board->last_read.address != board->mcu->address) {
        board->last_read.address = board->mcu->address;
        board->last_read.repeats = 0;
    }
    for (unsigned i = 0; board->idle_reads == 0 && i < BOARD_PORT_COUNT; i++) {
        board->ports[i].polled = 0;
    }
    board->idle_reads++;
    board->ports[port].polled |= wanted;
    board->last_read.repeats++;
    board->last_read.port = port;
    board->last_read.wanted = wanted;
}

uint8_t board_port_input(board_t *board, unsigned port, uint8_t wanted)
{
    const board_port_t *const state = &board->ports[port];
    board_reach(board, board->mcu->cycle);
    if (state->from_module[LCD12864_SIM_DB] & wanted) {
        sample_module(board);
    } else {
        note_read(board, port, wanted);
    }
    uint8_t levels = board_port_levels(board, port);
    /* A free input is taken to have a pull-up, as keys and I2C lines do on real boards. */
    levels |= (uint8_t) ~(state->mcu_driven | state->wired | state->in_use);
    if (port == 0 && board->setup.module.lenient) {
        const uint8_t floating = (uint8_t)(levels & ~(state->wired | state->in_use));
        if (floating & wanted) {
            board_fault(board, MCU_FLOATING_P0_READ, 0);
            levels &= (uint8_t)~floating;
        }
    }
    if (board->probe) {
        const uint8_t fixed = state->in_use | state->mcu_driven;
        const uint8_t answer = board->probe->input(board->probe_context, port, wanted, levels);
        levels = (uint8_t)((levels & fixed) | (answer & ~fixed));
    }
    return levels;
}

uint8_t board_sense(board_t *board, unsigned port, uint8_t pins)
{
    board_port_t *const state = &board->ports[port];
    const uint8_t levels = board_port_levels(board, port);
    const uint8_t fresh = (uint8_t)(pins & ~(state->sensed | state->watched));
    state->levels = (uint8_t)((state->levels & ~fresh) | (levels & fresh));
    state->sensed = pins;
    if (pins & state->from_module[LCD12864_SIM_DB]) {
        board->db_observed = true;
    }
    return levels;
}

/* The data lines keep the order that the wiring gives them on P0. */
static uint8_t cross_data_lines(const board_wiring_t *wiring, unsigned value, bool to_module)
{
    unsigned crossed = 0;
    for (unsigned line = 0; line < 8; line++) {
        const unsigned port_bit = wiring->pins[line] < 8 ? wiring->pins[line] : line;
        crossed |= to_module ? (value >> port_bit & 1u) << line : (value >> line & 1u) << port_bit;
    }
    return (uint8_t)crossed;
}

static void present_address(board_t *board, const mcu_bus_cycle_t *access)
{
    const board_wiring_t *const wiring = &board->setup.wiring;
    uint16_t mask = 0;
    uint16_t levels = 0;
    for (int i = BOARD_RS; i < BOARD_MODULE_PINS; i++) {
        const unsigned line = (unsigned)wiring->pins[i] - BOARD_PIN_A0;
        if (line < 16) {
            mask |= bit(i);
            levels |= access->address >> line & 1 ? bit(i) : 0;
        }
    }
    if (wiring->pins[BOARD_RW] == BOARD_PIN_NONE) {
        mask |= LCD12864_SIM_RW;
        levels |= access->is_read ? LCD12864_SIM_RW : 0;
    }
    set_host_side(board, mask, levels ^ wiring->inverted, mask);
}

static uint8_t access_module(board_t *board, const mcu_bus_cycle_t *access)
{
    const board_wiring_t *const wiring = &board->setup.wiring;
    uint8_t value = access->value;
    board_reach(board, access->start);
    present_address(board, access);
    if (!access->is_read) {
        set_host_side(board, LCD12864_SIM_DB, cross_data_lines(wiring, value, true),
                      LCD12864_SIM_DB);
    }
    board_reach(board, access->strobe);
    set_host_side(board, LCD12864_SIM_E, LCD12864_SIM_E, LCD12864_SIM_E);
    board_reach(board, access->release);
    if (access->is_read) {
        sample_module(board);
        const lcd12864_sim_pins_t side = board->module_side;
        value = cross_data_lines(wiring, (uint8_t)(side.levels | ~side.driven), false);
    }
    set_host_side(board, LCD12864_SIM_E, 0, LCD12864_SIM_E);
    board_reach(board, board->mcu->cycle);
    set_host_side(board, LCD12864_SIM_DB, 0, 0);
    return value;
}

uint8_t board_bus_cycle(board_t *board, const mcu_bus_cycle_t *access)
{
    const board_wiring_t *const wiring = &board->setup.wiring;
    board->external_accesses++;
    if (wiring->pins[BOARD_E] == BOARD_PIN_MOVX &&
        (access->address & wiring->movx_mask) == wiring->movx_value) {
        return access_module(board, access);
    }
    uint8_t *const cell = &board->external_ram[access->address];
    if (!access->is_read) {
        *cell = access->value;
    }
    if (board->probe) {
        return board->probe->bus_cycle(board->probe_context, access->address, *cell,
                                       access->is_read);
    }
    return *cell;
}
