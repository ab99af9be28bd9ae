/* PNG and PBM files of the glass. */
#ifndef SIM_OUTPUT_PICTURE_FILE_H
#define SIM_OUTPUT_PICTURE_FILE_H

#include "lcd12864_sim_output.h"

bool lcd12864_picture_write_png(FILE *stream, const lcd12864_sim_glass_t *glass,
                                lcd12864_sim_backlight_t backlight);
bool lcd12864_picture_write_pbm(FILE *stream, const lcd12864_sim_glass_t *glass);

#endif
