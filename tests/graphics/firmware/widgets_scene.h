/* The other widgets, at the ends of their ranges. The console also wraps text. */
#include "lcd12864/widgets.h"

#if defined(__SDCC_mcs51)
#define FAR __xdata
#else
#define FAR
#endif
static FAR lcd12864_chart_t chart;
static FAR lcd12864_console_t console;

static void set_up_scene(void)
{
    static FAR int16_t samples[5];
    static FAR char memory[40];
    lcd12864_chart_init(&chart, samples, 5);
    lcd12864_chart_add(&chart, 32767);
    lcd12864_chart_add(&chart, -32767);
    lcd12864_chart_add(&chart, 12345);
    lcd12864_chart_add(&chart, -20000);
    lcd12864_console_init(&console, memory, sizeof memory);
    lcd12864_console_print(&console,
                           "forgotten\n1%\r99%\nthis line is wrapped \344\275\240, twice");
}

static void draw_scene(lcd12864_canvas_t *canvas)
{
    (void)lcd12864_set_font(canvas, lcd12864_font_6x10_proportional);
    lcd12864_draw_progress(canvas, -130, 54, 255, 10, 50000u, 65535u);
    lcd12864_draw_chart(canvas, 0, 0, 60, 50, &chart);
    lcd12864_draw_console(canvas, 64, 0, 64, 45, &console);
}
