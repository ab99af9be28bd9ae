/* A system status screen for a Raspberry Pi or any Linux board. docs/linux.md has the wiring.
 *
 *     status CS=25,RST=24 /dev/spidev0.0       an ST7920 on SPI
 *     status RS=25,E=27,DB4=13,DB5=6,...       any bus on GPIO lines */
#include <stdio.h>
#include <sys/statvfs.h>
#include <sys/sysinfo.h>
#include <unistd.h>

#include "lcd12864_linux.h"

static void draw_gauge(lcd12864_canvas_t *canvas, int16_t y, const char *label, double part)
{
    const int percent = part < 1 ? (int)(part * 100) : 100;
    char text[16];
    snprintf(text, sizeof text, "%d%%", percent);
    lcd12864_draw_text(canvas, 0, y, label);
    lcd12864_draw_rect(canvas, 28, (int16_t)(y - 7), 72, 7);
    lcd12864_fill_rect(canvas, 30, (int16_t)(y - 5), (int16_t)(68 * percent / 100), 3);
    lcd12864_draw_text_aligned(canvas, 128, y, LCD12864_ALIGN_RIGHT, text);
}

static void draw_status(lcd12864_canvas_t *canvas)
{
    char text[80] = "";
    struct sysinfo system;
    struct statvfs disk;

    gethostname(text, sizeof text - 1);
    lcd12864_draw_text_aligned(canvas, 64, 9, LCD12864_ALIGN_CENTER, text);
    lcd12864_invert_rect(canvas, 0, 0, 128, 12);
    if (sysinfo(&system) == 0) {
        const double load = (double)system.loads[0] / (1 << SI_LOAD_SHIFT);
        const long up = system.uptime;
        draw_gauge(canvas, 24, "Load", load / get_nprocs());
        /* The file cache counts as used. */
        draw_gauge(canvas, 36, "RAM", 1 - (double)system.freeram / (double)system.totalram);
        snprintf(text, sizeof text, "Up %ldd %02ld:%02ld:%02ld", up / 86400, up / 3600 % 24,
                 up / 60 % 60, up % 60);
        lcd12864_draw_text(canvas, 0, 61, text);
    }
    if (statvfs("/", &disk) == 0) {
        draw_gauge(canvas, 48, "Disk", 1 - (double)disk.f_bavail / (double)disk.f_blocks);
    }
}

/* Returns only if the display fails. */
static void show_status(lcd12864_bus_t *bus)
{
    static lcd12864_t lcd;
    static lcd12864_canvas_t canvas;
    static lcd12864_frame_t frame;
    static lcd12864_shadow_t shadow;

    if (bus->wiring & LCD12864_WIRING_KS0108) {
        lcd12864_ks0108_init(&lcd, bus);
        lcd12864_ks0108_frame_canvas(&canvas, &lcd, &frame);
    } else {
        lcd12864_st7920_init(&lcd, bus);
        lcd12864_st7920_frame_canvas(&canvas, &lcd, &frame);
    }
    lcd12864_use_shadow(&canvas, &shadow); /* everything is drawn, and only changes are sent */
    lcd12864_set_font(&canvas, lcd12864_font_6x10);
    while (lcd12864_render(&canvas, draw_status) == LCD12864_OK) {
        lcd12864_repaint_slice(&canvas); /* heals electrical noise */
        sleep(1);
    }
}

int main(int argc, char **argv)
{
    if (argc < 2 || argc > 3) {
        fputs("Usage: status PINS [SPIDEV]\n", stderr);
        return 2;
    }
    const lcd12864_linux_config_t config = {.wire = argv[1], .spidev = argv[2]};
    lcd12864_linux_t *const port = lcd12864_linux_open(&config);
    if (lcd12864_linux_bus(port)) {
        show_status(lcd12864_linux_bus(port));
    }
    const char *const error = lcd12864_linux_error(port);
    fprintf(stderr, "status: %s\n", error ? error : "the module does not answer");
    lcd12864_linux_close(port);
    return 1;
}
