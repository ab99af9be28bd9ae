/* A board: an MCU that runs firmware, the module wired to it, and other parts on its pins.
 *
 * It works from memory to memory. Time counts nanoseconds from power-on. */
#ifndef SIM_BOARD_BOARD_H
#define SIM_BOARD_BOARD_H

#include "board/text.h"
#include "board/wiring.h"
#include "firmware/firmware.h"
#include "lcd12864_sim.h"

#define BOARD_MIN_CLOCK_HZ 1000u
#define BOARD_MAX_CLOCK_HZ 100000000u

typedef struct board board_t;

typedef struct {
    char mcu[32]; /* lower case; empty if unknown */
    uint32_t clock_hz;
    board_wiring_t wiring;
    lcd12864_sim_config_t module;
} board_setup_t;

/* The names for --mcu, 8051 parts first; NULL past the end. AVRs are listed only if built in. */
const char *board_mcu_name(size_t index);
/* Takes any case and suffixes such as "STC89C52RC". NULL if there is no such MCU. */
const char *board_find_mcu(const char *name);

/* NULL, with the cause in `error`, if the MCU, firmware and wiring do not go together. The
 * firmware is copied. */
board_t *board_create(const firmware_t *firmware, const board_setup_t *setup, board_text_t *error);
void board_destroy(board_t *board);

/* Runs to the first instruction boundary at or after `until_ns`. Slices give the same result as
 * one call. A crashed or stopped MCU lets the time pass. */
void board_run(board_t *board, uint64_t until_ns);
/* The same, but stops after the next transfer on the module's bus; false if there was none. */
bool board_run_to_transfer(board_t *board, uint64_t until_ns);
/* Inside a callback, these give the moment of its event. A cycle is one period of the clock. */
uint64_t board_time_ns(const board_t *board);
uint64_t board_cycle(const board_t *board);

/* The board owns the module, and its one transfer listener: use board_listen_transfers. */
lcd12864_sim_t *board_module(const board_t *board);
/* Adds the findings that judge the whole run, such as no-activity. They cannot be taken back, so
 * call it when the run is over. */
void board_finish(board_t *board);
/* The findings as they would be after board_finish, for a run that goes on. */
size_t board_findings(const board_t *board, lcd12864_sim_language_t language,
                      lcd12864_sim_finding_t *findings, size_t capacity);

/* One listener of each kind; NULL removes it. The bus listener is called at once with the present
 * levels, then whenever the host's or the module's side changes. */
typedef void (*board_bus_listener_t)(void *context, uint64_t time_ns, lcd12864_sim_pins_t host,
                                     lcd12864_sim_pins_t module);
typedef void (*board_uart_listener_t)(void *context, uint8_t byte);
void board_listen_bus(board_t *board, board_bus_listener_t listener, void *context);
void board_listen_uart(board_t *board, board_uart_listener_t listener, void *context);
void board_listen_transfers(board_t *board, lcd12864_sim_listener_t listener, void *context);

/* Parts: anything else on the MCU's pins. A probe is a part that only watches. */

typedef struct board_part board_part_t;

typedef enum {
    BOARD_RELEASE,
    BOARD_PULL_UP, /* a resistor: also the released state of an open-drain line that has one */
    BOARD_DRIVE_LOW,
    BOARD_DRIVE_HIGH
} board_drive_t;

/* Any of these may be NULL. They may call the part functions below; the changes that result are
 * delivered after the callback returns. */
typedef struct {
    /* The level on a watched pin changed, whoever changed it (the part itself included). */
    void (*pin_changed)(void *context, board_pin_t pin, bool level);
    void (*wake)(void *context);
    void (*destroy)(void *context); /* called by board_destroy */
} board_part_ops_t;

#define BOARD_MAX_PARTS 64

/* `ops` must outlive the board. NULL if the board is full; `destroy` is then not called. */
board_part_t *board_add_part(board_t *board, const board_part_ops_t *ops, void *context);
bool board_has_pin(const board_t *board, board_pin_t pin);
/* Low wins over high, and a pin that nothing drives or pulls up is low. (The MCU reads it as
 * high if no part uses it and it is not wired to the module.) */
bool board_pin_level(const board_t *board, board_pin_t pin);
void board_part_watch(board_part_t *part, board_pin_t pin);
void board_part_drive(board_part_t *part, board_pin_t pin, board_drive_t drive);
/* A part has one alarm: this replaces it, and UINT64_MAX cancels it. */
void board_part_wake_at(board_part_t *part, uint64_t time_ns);
/* Closes or opens a switch between two pins, such as a key of a matrix; up to 64 can be closed. */
void board_connect_pins(board_t *board, board_pin_t first, board_pin_t second, bool closed);

#endif
