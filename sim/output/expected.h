/* The picture that --expect names. */
#ifndef SIM_OUTPUT_EXPECTED_H
#define SIM_OUTPUT_EXPECTED_H

#include "board/text.h"
#include "lcd12864_sim.h"

/* Takes a 128x64 PBM, a PNG of that size or a whole multiple of it, or a PNG that --screen wrote
 * with any backlight. */
bool expected_read(const uint8_t *bytes, size_t size, lcd12864_sim_glass_t *glass,
                   board_text_t *error);

#endif
