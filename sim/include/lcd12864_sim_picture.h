/* Expected pictures and readable differences, for unit tests of a screen. All from memory to
 * memory.
 *
 * A parser returns NULL, or a sentence that says what is wrong; it then leaves `glass` as it was.
 * A formatter works like snprintf, and LCD12864_SIM_PICTURE_TEXT_SIZE is always room enough. */
#ifndef LCD12864_SIM_PICTURE_H
#define LCD12864_SIM_PICTURE_H

#include "lcd12864_sim.h"

#ifdef __cplusplus
extern "C" {
#endif

#define LCD12864_SIM_PICTURE_TEXT_SIZE 9216

/* A 128x64 PBM, plain (P1) or raw (P4); 1 is dark. The formatter writes P1. */
const char *lcd12864_sim_parse_pbm(const void *bytes, size_t size, lcd12864_sim_glass_t *glass);
size_t lcd12864_sim_format_pbm(const lcd12864_sim_glass_t *glass, char *text, size_t size);

/* A line for each row: '#' is dark, '.' or a space is light. The art's top left corner goes to
 * (x, y), and the rest of the glass is light. */
const char *lcd12864_sim_parse_art(const char *art, unsigned x, unsigned y,
                                   lcd12864_sim_glass_t *glass);
size_t lcd12864_sim_format_art(const lcd12864_sim_glass_t *glass, char *text, size_t size);

size_t lcd12864_sim_count_differences(const lcd12864_sim_glass_t *expected,
                                      const lcd12864_sim_glass_t *actual);
/* Draws the region that differs, with coordinates: '+' is a dot too many, '-' a missing one. The
 * text is empty if the pictures are equal. */
size_t lcd12864_sim_format_diff(const lcd12864_sim_glass_t *expected,
                                const lcd12864_sim_glass_t *actual, char *text, size_t size);

#ifdef __cplusplus
}
#endif

#endif
