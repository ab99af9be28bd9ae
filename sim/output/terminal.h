/* Terminal output that the command needs beyond the public header. */
#ifndef SIM_OUTPUT_TERMINAL_H
#define SIM_OUTPUT_TERMINAL_H

#include "lcd12864_sim_output.h"

typedef struct {
    bool colour;
    bool braille; /* 2x4 dots a character instead of 1x2 */
} terminal_style_t;

/* Braille if the picture and `spare_rows` more lines would not fit; 0 lets the picture scroll. */
terminal_style_t lcd12864_terminal_style(FILE *stream, uint32_t spare_rows);
void lcd12864_terminal_draw(FILE *stream, const lcd12864_sim_glass_t *glass,
                            lcd12864_sim_backlight_t backlight, terminal_style_t style);
const char *lcd12864_severity_name(lcd12864_sim_severity_t severity,
                                   lcd12864_sim_language_t language);

#endif
