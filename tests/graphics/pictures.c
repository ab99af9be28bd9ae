/* The pictures of docs/graphics.md, rendered through a 32-byte band on a simulated module. */
#include <stdio.h>

#include "lcd12864/widgets.h"
#include "lcd12864_host.h"
#include "lcd12864_sim_output.h"
#include "picture_font.h"

static lcd12864_menu_t menu;
static lcd12864_chart_t chart;
static lcd12864_console_t console;

static void draw_shapes(lcd12864_canvas_t *canvas)
{
    lcd12864_draw_rect(canvas, 2, 4, 22, 22);
    lcd12864_draw_line(canvas, 2, 25, 23, 4);
    lcd12864_draw_round_rect(canvas, 28, 4, 22, 22, 6);
    lcd12864_draw_circle(canvas, 64, 15, 11);
    lcd12864_draw_triangle(canvas, 78, 25, 99, 25, 88, 4);
    lcd12864_draw_arc(canvas, 114, 16, 11, 135, 270);
    lcd12864_fill_ellipse(canvas, 13, 45, 11, 7);
    lcd12864_fill_round_rect(canvas, 28, 34, 22, 22, 6);
    lcd12864_fill_circle(canvas, 64, 45, 11);
    lcd12864_fill_triangle(canvas, 78, 55, 99, 55, 88, 34);
    lcd12864_fill_arc(canvas, 114, 45, 11, 35, 290);
    lcd12864_invert_rect(canvas, 0, 48, 128, 16);
}

static void draw_text(lcd12864_canvas_t *canvas)
{
    lcd12864_draw_wrapped(canvas, 0, 14, 128, LCD12864_ALIGN_LEFT,
                          "中文和 English 混排，自动换行。");
    lcd12864_set_font(canvas, lcd12864_font_digits);
    lcd12864_draw_number(canvas, 48, 64, 235, 1);
    lcd12864_set_font(canvas, lcd12864_font_5x7);
    lcd12864_draw_text(canvas, 0, 50, "5x7 font");
    lcd12864_set_font(canvas, lcd12864_font_4x6);
    lcd12864_draw_text(canvas, 0, 62, "4x6 font");
}

static void draw_menu(lcd12864_canvas_t *canvas)
{
    lcd12864_draw_menu(canvas, 0, 0, 128, &menu);
}

static void draw_widgets(lcd12864_canvas_t *canvas)
{
    lcd12864_set_font(canvas, lcd12864_font_5x7);
    lcd12864_set_fallback_font(canvas, NULL);
    lcd12864_draw_rect(canvas, 0, 0, 116, 30);
    lcd12864_draw_chart(canvas, 2, 2, 112, 26, &chart);
    lcd12864_draw_progress(canvas, 119, 0, 9, 64, 1, 3);
    lcd12864_draw_progress(canvas, 0, 32, 116, 8, 70, 100);
    lcd12864_draw_console(canvas, 0, 43, 116, 21, &console);
}

static void set_up_widgets(void)
{
    static int16_t limit = 285;
    static int16_t alarm = 1;
    static int16_t fan = 2;
    static const char *const speeds[] = {"低", "高", "自动"};
    static const lcd12864_menu_item_t items[] = {
        LCD12864_MENU_NUMBER("上限", &limit, 0, 500, 5, 1, "℃"),
        LCD12864_MENU_SWITCH("报警", &alarm),
        LCD12864_MENU_CHOICE("风扇", &fan, speeds, 3),
        LCD12864_MENU_ACTION("保存"),
        LCD12864_MENU_ACTION("退出"),
    };
    static int16_t samples[56];
    static char memory[64];
    lcd12864_menu_init(&menu, items, 5, 4);
    lcd12864_chart_init(&chart, samples, 56);
    for (int i = 0, value = 0, speed = 60; i < 56; i++, value += speed) {
        speed -= value / 6 + speed / 16;
        lcd12864_chart_add(&chart, (int16_t)value);
    }
    lcd12864_console_init(&console, memory, sizeof memory);
    lcd12864_console_print(&console, "boot\nsensor found\nclock set to 12:00\nlogging...\n");
}

int main(void)
{
    static const struct {
        const char *file;
        lcd12864_draw_t draw;
    } pictures[] = {{"graphics-shapes.png", draw_shapes},
                    {"graphics-text.png", draw_text},
                    {"graphics-menu.png", draw_menu},
                    {"graphics-widgets.png", draw_widgets}};
    static lcd12864_host_t host;
    static lcd12864_sim_glass_t glass;
    lcd12864_t lcd;
    lcd12864_canvas_t canvas;
    uint8_t band[32];
    if (!lcd12864_host_open(&host, LCD12864_WIRING_ST7920_SERIAL, NULL)) {
        return 1;
    }
    set_up_widgets();
    lcd12864_st7920_init(&lcd, lcd12864_host_bus(&host));
    lcd12864_st7920_band_canvas(&canvas, &lcd, band, sizeof band);
    lcd12864_set_font(&canvas, lcd12864_font_6x10);
    lcd12864_set_fallback_font(&canvas, picture_font);
    size_t faults = 0;
    for (size_t i = 0; i < sizeof pictures / sizeof pictures[0]; i++) {
        faults += lcd12864_render(&canvas, pictures[i].draw) != LCD12864_OK;
        lcd12864_sim_glass(host.sim, &glass);
        if (!lcd12864_sim_save_png(pictures[i].file, &glass, LCD12864_SIM_YELLOW_GREEN)) {
            perror(pictures[i].file);
            faults++;
        }
    }
    faults += lcd12864_host_faults(&host);
    lcd12864_host_close(&host);
    return faults != 0;
}
