/* Boards made from a few bytes of machine code, and a probe that records a pin's edges. */
#ifndef TESTS_BOARD_BENCH_H
#define TESTS_BOARD_BENCH_H

#include "support/unit.h"

#include "board/board.h"

#define MICROSECONDS UINT64_C(1000)
#define MILLISECONDS UINT64_C(1000000)

/* An image that is all FFH, to be filled with bench_put. */
firmware_t *bench_firmware(firmware_family_t family);
void bench_put(firmware_t *firmware, uint32_t address, const uint8_t *bytes, size_t size);
#define PUT(firmware, address, ...)                              \
    bench_put(firmware, address, (const uint8_t[]){__VA_ARGS__}, \
              sizeof((const uint8_t[]){__VA_ARGS__}))

/* An 8051 runs at 12 MHz and an AVR at 16. `wire` may be NULL. */
board_setup_t bench_setup(const char *mcu, const char *wire);
/* Frees the firmware. */
board_t *bench_board(firmware_t *firmware, const char *mcu, const char *wire);
board_pin_t bench_pin(const char *name);
/* After board_finish; NULL if there is no such finding. The result lasts until the next call. */
const lcd12864_sim_finding_t *bench_finding(board_t *board, const char *rule);

typedef struct {
    board_t *board;
    size_t count;
    uint64_t cycles[256];
    bool levels[256];
} edges_t;

void bench_watch(board_t *board, const char *pin, edges_t *edges);
/* Sets a pin from outside, for as long as the board lasts. */
board_part_t *bench_outside(board_t *board);
/* The byte that `data` carries at 8 rising edges of `clock`, first bit highest. */
uint8_t bench_shifted_byte(const edges_t *clock, const edges_t *data, bool data_at_start);

#endif
