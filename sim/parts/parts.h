/* A plan's parts, on a board. */
#ifndef SIM_PARTS_PARTS_H
#define SIM_PARTS_PARTS_H

#include "plan.h"

typedef struct parts parts_t;

/* The board owns the result, and the plan must outlive it. NULL, with the cause in `error`, if
 * the MCU lacks a pin; the board is then only fit to be destroyed. */
parts_t *parts_attach(const parts_plan_t *plan, board_t *board, board_text_t *error);

/* Happens now, whatever its time. A key is down until each press has had its release. */
void parts_apply(parts_t *parts, const parts_event_t *event);
/* The first 24C02's DEVICE_EEPROM_SIZE bytes, or NULL if there is none. */
const uint8_t *parts_eeprom(const parts_t *parts);

#endif
