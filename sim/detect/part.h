/* Which MCU the firmware was built for. */
#ifndef SIM_DETECT_PART_H
#define SIM_DETECT_PART_H

#include "board/mcu.h"

/* From the length of the vector table and where the start-up code puts the stack. */
const char *guess_avr_part(const firmware_t *firmware);
/* From the SFRs that the program has used so far on `part`, which it returns if that will do. */
const char *guess_mcs51_part(const firmware_t *firmware, const mcu_t *mcu, const char *part);

#endif
