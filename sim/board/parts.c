/* Parts and switches on the MCU's pins: their levels and their alarms. */
#include "board/state.h"

#include <string.h>

/* Parts that answer each other for ever are cut off, as a real circuit would oscillate. */
#define MAX_SETTLING_ROUNDS 64

static uint8_t pin_mask(board_pin_t pin)
{
    return (uint8_t)(1u << pin % 8);
}

bool board_has_pin(const board_t *board, board_pin_t pin)
{
    return pin < BOARD_PIN_COUNT && (board->mcu->pins[pin / 8] & pin_mask(pin));
}

bool board_pin_level(const board_t *board, board_pin_t pin)
{
    return pin < BOARD_PIN_COUNT && (board_port_levels(board, pin / 8) & pin_mask(pin));
}

/* Carries one end's drive to the other end of a switch; true if that was news. */
static bool conduct(board_t *board, board_pin_t from, board_pin_t to)
{
    const board_port_t *const source = &board->ports[from / 8];
    board_port_t *const sink = &board->ports[to / 8];
    const uint8_t mask = pin_mask(from);
    uint8_t *drive;
    if (((source->mcu_driven & ~source->mcu_levels) | source->outside_low) & mask) {
        drive = &sink->outside_low;
    } else if (((source->mcu_driven & source->mcu_levels) | source->outside_high) & mask) {
        drive = &sink->outside_high;
    } else if ((source->mcu_levels | source->outside_pull) & mask) {
        drive = &sink->outside_pull;
    } else {
        return false;
    }
    const bool news = !(*drive & pin_mask(to));
    *drive |= pin_mask(to);
    return news;
}

static void gather_outside_drives(board_t *board)
{
    for (unsigned port = 0; port < BOARD_PORT_COUNT; port++) {
        board_port_t *const state = &board->ports[port];
        if (!state->in_use) {
            continue;
        }
        state->outside_low = state->outside_high = state->outside_pull = 0;
        for (size_t i = 0; i < board->part_count; i++) {
            state->outside_low |= board->parts[i].low[port];
            state->outside_high |= board->parts[i].high[port];
            state->outside_pull |= board->parts[i].pull[port];
        }
    }
    for (bool news = true; news;) {
        news = false;
        for (size_t i = 0; i < board->switch_count; i++) {
            news |= conduct(board, board->switches[i][0], board->switches[i][1]);
            news |= conduct(board, board->switches[i][1], board->switches[i][0]);
        }
    }
}

static void announce(board_t *board, unsigned port)
{
    board_port_t *const state = &board->ports[port];
    const uint8_t levels = board_port_levels(board, port);
    const uint8_t changed = levels ^ state->levels;
    state->levels = levels;
    if (changed & state->sensed) {
        board->mcu->ops->input_changed(board->mcu, port, levels);
    }
    for (size_t i = 0; i < board->part_count && (changed & state->watched); i++) {
        const board_part_t *const part = &board->parts[i];
        for (unsigned bit = 0; bit < 8 && part->ops->pin_changed; bit++) {
            if ((changed & part->watched[port]) >> bit & 1) {
                part->ops->pin_changed(part->context, (board_pin_t)(8 * port + bit),
                                       levels >> bit & 1);
            }
        }
    }
}

void board_settle(board_t *board)
{
    board->unsettled = true;
    if (board->settling) {
        return;
    }
    board->settling = true;
    for (int round = 0; board->unsettled && round < MAX_SETTLING_ROUNDS; round++) {
        gather_outside_drives(board);
        for (unsigned port = 0; port < BOARD_PORT_COUNT; port++) {
            if (board->ports[port].wired) {
                board_update_module(board, port);
            }
        }
        board->unsettled = false;
        for (unsigned port = 0; port < BOARD_PORT_COUNT; port++) {
            if (board->ports[port].watched | board->ports[port].sensed) {
                announce(board, port);
            }
        }
    }
    board->settling = false;
}

static board_part_t *find_next_alarm(board_t *board)
{
    board_part_t *next = NULL;
    board->alarm_ns = UINT64_MAX;
    for (size_t i = 0; i < board->part_count; i++) {
        if (board->parts[i].alarm_ns < board->alarm_ns) {
            next = &board->parts[i];
            board->alarm_ns = next->alarm_ns;
        }
    }
    return next;
}

void board_ring_alarms(board_t *board, uint64_t until_ns)
{
    board_part_t *part;
    board->in_alarm = true;
    while ((part = find_next_alarm(board)) != NULL && part->alarm_ns <= until_ns) {
        if (part->alarm_ns > board->now_ns) {
            board->now_ns = part->alarm_ns;
        }
        part->alarm_ns = UINT64_MAX;
        board->settling = true;
        if (part->ops->wake) {
            part->ops->wake(part->context);
        }
        board->settling = false;
        if (board->unsettled) {
            board_settle(board);
        }
    }
    board->in_alarm = false;
}

board_part_t *board_add_part(board_t *board, const board_part_ops_t *ops, void *context)
{
    if (board->part_count == BOARD_MAX_PARTS) {
        return NULL;
    }
    board_part_t *const part = &board->parts[board->part_count++];
    *part = (board_part_t){.board = board, .ops = ops, .context = context, .alarm_ns = UINT64_MAX};
    return part;
}

void board_part_watch(board_part_t *part, board_pin_t pin)
{
    board_t *const board = part->board;
    if (pin >= BOARD_PIN_COUNT) {
        return;
    }
    board_port_t *const state = &board->ports[pin / 8];
    const uint8_t mask = pin_mask(pin);
    if (!((state->watched | state->sensed) & mask)) {
        state->levels =
            (uint8_t)((state->levels & ~mask) | (board_port_levels(board, pin / 8) & mask));
    }
    part->watched[pin / 8] |= mask;
    state->watched |= mask;
    state->in_use |= mask;
    if (state->from_module[LCD12864_SIM_DB] & mask) {
        board->db_observed = true;
    }
}

static bool assign(uint8_t *pins, uint8_t mask, bool on)
{
    const uint8_t old = *pins;
    *pins = (uint8_t)(on ? old | mask : old & ~mask);
    return *pins != old;
}

void board_part_drive(board_part_t *part, board_pin_t pin, board_drive_t drive)
{
    if (pin >= BOARD_PIN_COUNT) {
        return;
    }
    const unsigned port = pin / 8;
    const uint8_t mask = pin_mask(pin);
    part->board->ports[port].in_use |= mask;
    bool changed = assign(&part->low[port], mask, drive == BOARD_DRIVE_LOW);
    changed |= assign(&part->high[port], mask, drive == BOARD_DRIVE_HIGH);
    changed |= assign(&part->pull[port], mask, drive == BOARD_PULL_UP);
    if (changed) {
        board_settle(part->board);
    }
}

void board_part_wake_at(board_part_t *part, uint64_t time_ns)
{
    board_t *const board = part->board;
    part->alarm_ns = time_ns;
    find_next_alarm(board);
    const uint64_t cycle = board_ns_to_cycle(board, time_ns);
    if (cycle < board->mcu->stop_cycle) {
        board->mcu->stop_cycle = cycle;
        board->mcu->deadline = 0;
    }
}

void board_connect_pins(board_t *board, board_pin_t first, board_pin_t second, bool closed)
{
    if (first >= BOARD_PIN_COUNT || second >= BOARD_PIN_COUNT) {
        return;
    }
    const board_pin_t ends[2] = {first < second ? first : second, first < second ? second : first};
    size_t index = 0;
    while (index < board->switch_count && memcmp(board->switches[index], ends, sizeof ends) != 0) {
        index++;
    }
    if (closed && index == board->switch_count && index < BOARD_MAX_SWITCHES) {
        memcpy(board->switches[board->switch_count++], ends, sizeof ends);
    } else if (!closed && index < board->switch_count) {
        memmove(board->switches[index], board->switches[--board->switch_count], sizeof ends);
    }
    board->ports[first / 8].in_use |= pin_mask(first);
    board->ports[second / 8].in_use |= pin_mask(second);
    board_settle(board);
}
