/* Records what the firmware sends on its UART and does to chosen pins. */
#ifndef SIM_PARTS_PROBES_H
#define SIM_PARTS_PROBES_H

#include "board/board.h"

#define PROBES_MAX_PINS 32u
#define PROBES_MAX_UART_BYTES 1048576u
#define PROBE_MAX_CHANGES 65536u

typedef struct {
    const board_t *board;
    board_pin_t pin;
    bool initial_level;
    bool level;
    uint64_t count; /* of all changes; the first are kept, and their levels alternate */
    struct {
        uint64_t time_ns;
        uint64_t cycle;
    } changes[PROBE_MAX_CHANGES];
} probe_t;

/* Large, but mostly untouched: get it from calloc. It must outlive the board's running. */
typedef struct {
    uint64_t uart_count;
    uint8_t uart[PROBES_MAX_UART_BYTES];
    size_t count;
    probe_t pins[PROBES_MAX_PINS];
} probes_t;

void probes_listen_uart(probes_t *probes, board_t *board);
size_t probes_kept_uart_bytes(const probes_t *probes);
/* `names` is one pin or several with commas between them. */
bool probes_watch(probes_t *probes, board_t *board, const char *names, board_text_t *error);

#endif
