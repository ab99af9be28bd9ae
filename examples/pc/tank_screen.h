/* A screen that knows nothing of pins, so the firmware and the PC test compile the same file. */
#ifndef TANK_SCREEN_H
#define TANK_SCREEN_H

#include "lcd12864.h"

/* Draws the whole screen. A level above 100 shows as 100. */
void draw_tank_screen(lcd12864_canvas_t *canvas, uint8_t percent);

#endif
