/* A hardware shift register on two pins: an SPI master, or the 8051's UART in mode 0. */
#ifndef SIM_BOARD_SHIFTER_H
#define SIM_BOARD_SHIFTER_H

#include "board/mcu.h"

typedef struct {
    uint64_t next_cycle; /* of the next step, or MCU_NEVER when idle */
    uint32_t half_period;
    uint8_t byte;
    uint8_t step; /* 0 starts the byte; 1 to 16 are the clock's edges */
    bool lsb_first;
    bool late_sample;  /* CPHA */
    bool clock_active; /* away from its idle level */
    bool data;
} shifter_t;

static inline void shifter_start(shifter_t *shifter, uint64_t cycle, uint8_t byte)
{
    shifter->next_cycle = cycle;
    shifter->byte = byte;
    shifter->step = 0;
}

/* Takes the step that is due at next_cycle; true if it ended the byte. */
static inline bool shifter_step(shifter_t *shifter)
{
    const unsigned step = shifter->step++;
    shifter->clock_active = step % 2 == 1;
    if (step < 16 && shifter->clock_active == shifter->late_sample) {
        shifter->data = shifter->byte >> (shifter->lsb_first ? step / 2 : 7 - step / 2) & 1;
    }
    shifter->next_cycle = step == 16 ? MCU_NEVER : shifter->next_cycle + shifter->half_period;
    return step == 16;
}

#endif
