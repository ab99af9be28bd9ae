/* For detection: a board whose MCU talks to an observer in place of a module. */
#ifndef SIM_BOARD_PROBE_H
#define SIM_BOARD_PROBE_H

#include "board/mcu.h"

typedef struct {
    void (*output)(void *context, unsigned port, uint8_t levels, uint8_t driven, uint8_t written);
    /* Returns what the MCU reads. Pins that a part uses keep their level whatever it returns. */
    uint8_t (*input)(void *context, unsigned port, uint8_t wanted, uint8_t levels);
    /* `value` is the byte written, or the external RAM's; returns what a read gets. */
    uint8_t (*bus_cycle)(void *context, uint16_t address, uint8_t value, bool is_read);
} board_probe_t;

void board_attach_probe(board_t *board, const board_probe_t *probe, void *context);
const mcu_t *board_mcu(const board_t *board);
/* From a callback: makes board_run return after this instruction. */
void board_stop(board_t *board);

#endif
