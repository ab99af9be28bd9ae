/* The dashboard of the benchmarks. */
#ifndef BENCH_DASHBOARD_H
#define BENCH_DASHBOARD_H

#include "lcd12864.h"

#define FIRST_SPEED 123
#define LAST_SPEED 132

static int16_t speed = FIRST_SPEED - 1;

static void draw_dashboard(lcd12864_canvas_t *canvas)
{
    lcd12864_draw_rect(canvas, 0, 0, 128, 64);
    lcd12864_draw_ascii(canvas, 37, 10, "DASHBOARD");
    lcd12864_draw_ascii(canvas, 4, 21, "Temp");
    lcd12864_draw_ascii(canvas, 4, 31, "Speed");
    lcd12864_draw_ascii(canvas, 4, 41, "Load");
    lcd12864_draw_number(canvas, 104, 21, 235, 0);
    lcd12864_draw_number(canvas, 104, 31, speed, 0);
    lcd12864_draw_number(canvas, 104, 41, 678, 0);
    lcd12864_draw_rect(canvas, 4, 48, 120, 10);
    lcd12864_fill_rect(canvas, 6, 50, 70, 6);
}

#endif
