/* The board's state, shared by its source files. */
#ifndef SIM_BOARD_STATE_H
#define SIM_BOARD_STATE_H

#include "board/probe.h"

#define BOARD_MAX_SWITCHES 64
#define NS_PER_SECOND 1000000000u

typedef struct {
    uint8_t mcu_levels, mcu_driven;
    uint8_t outside_low, outside_high, outside_pull; /* from parts and through switches */
    uint8_t levels;                                  /* as watchers last heard them */
    uint8_t watched, sensed;
    uint8_t in_use; /* by a part or a switch */
    uint8_t wired;  /* to the module */
    uint8_t moved;  /* by the program */
    uint8_t polled; /* in the board's idle_reads */
    uint16_t module_pins;
    uint16_t to_module[256];  /* port pins to module pins */
    uint8_t from_module[256]; /* DB pins to port pins */
} board_port_t;

struct board_part {
    board_t *board;
    const board_part_ops_t *ops;
    void *context;
    uint64_t alarm_ns;
    uint8_t watched[BOARD_PORT_COUNT];
    uint8_t low[BOARD_PORT_COUNT], high[BOARD_PORT_COUNT], pull[BOARD_PORT_COUNT];
};

struct board {
    mcu_t *mcu;
    lcd12864_sim_t *module;
    lcd12864_sim_pins_t host_side, module_side;
    board_setup_t setup;
    bool powered, finished, stopped, stop_at_transfer;

    /* Time is kept per second of cycles, so that a multiplication converts it. */
    uint64_t now_ns, second_cycle, second_ns, ns_per_cycle_q32;
    uint64_t alarm_ns; /* the parts' earliest */
    bool in_alarm;

    bool settling, unsettled;
    bool db_observed; /* something watches a pin that the module can drive */
    size_t part_count, switch_count;
    board_pin_t switches[BOARD_MAX_SWITCHES][2];

    board_bus_listener_t bus_listener;
    board_uart_listener_t uart_listener;
    lcd12864_sim_listener_t transfer_listener;
    void *bus_context, *uart_context, *transfer_context;
    const board_probe_t *probe;
    void *probe_context;

    bool fault_seen[MCU_FAULT_COUNT];
    uint64_t external_accesses;
    uint64_t idle_reads; /* of other pins, since the module's last moved */
    struct {
        uint32_t address;
        uint64_t repeats;
        unsigned port;
        uint8_t wanted;
    } last_read;

    board_port_t ports[BOARD_PORT_COUNT];
    board_part_t parts[BOARD_MAX_PARTS];
    uint8_t external_ram[0x10000];
};

static inline uint64_t board_cycle_to_ns(board_t *board, uint64_t cycle)
{
    const uint32_t hz = board->setup.clock_hz;
    if (cycle - board->second_cycle >= hz) {
        board->second_cycle = cycle / hz * hz;
        board->second_ns = cycle / hz * NS_PER_SECOND;
    }
    return board->second_ns + ((cycle - board->second_cycle) * board->ns_per_cycle_q32 >> 32);
}

/* The first cycle at or after the time. */
uint64_t board_ns_to_cycle(const board_t *board, uint64_t time_ns);
void board_ring_alarms(board_t *board, uint64_t until_ns);

/* Brings the parts and the clock up to an event of the MCU. */
static inline void board_reach(board_t *board, uint64_t cycle)
{
    const uint64_t time_ns = board_cycle_to_ns(board, cycle);
    if (board->alarm_ns <= time_ns) {
        board_ring_alarms(board, time_ns);
    }
    if (time_ns > board->now_ns) {
        board->now_ns = time_ns;
    }
}

void board_join_module(board_t *board);
void board_power_module(board_t *board);
/* Tells the module, the parts and the MCU of changed levels, until nothing changes any more. */
void board_settle(board_t *board);
void board_update_module(board_t *board, unsigned port);
uint8_t board_port_levels(const board_t *board, unsigned port);

#endif
