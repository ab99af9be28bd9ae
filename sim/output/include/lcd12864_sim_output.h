/* Shows a simulated module on the terminal, and saves its glass as a picture. */
#ifndef LCD12864_SIM_OUTPUT_H
#define LCD12864_SIM_OUTPUT_H

#include <stdio.h>

#include "lcd12864_sim.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    LCD12864_SIM_YELLOW_GREEN,
    LCD12864_SIM_BLUE, /* white dots on blue */
    LCD12864_SIM_GREY
} lcd12864_sim_backlight_t;

/* Draws the glass in UTF-8: in colour on a terminal, unless NO_COLOR is set, and in Braille
 * characters if the terminal has fewer than 130 columns. */
void lcd12864_sim_print_glass(FILE *stream, const lcd12864_sim_glass_t *glass,
                              lcd12864_sim_backlight_t backlight);

/* Prints each finding with its fix, and returns how many are errors or warnings. */
size_t lcd12864_sim_print_findings(FILE *stream, const lcd12864_sim_t *sim,
                                   lcd12864_sim_language_t language);

/* These return false, with errno set, if the file cannot be written. The PNG looks like the
 * module; the PBM is exactly the 128x64 dots. */
bool lcd12864_sim_save_png(const char *path, const lcd12864_sim_glass_t *glass,
                           lcd12864_sim_backlight_t backlight);
bool lcd12864_sim_save_pbm(const char *path, const lcd12864_sim_glass_t *glass);

#ifdef __cplusplus
}
#endif

#endif
