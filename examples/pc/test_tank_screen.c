/* Usage: test_tank_screen FOLDER
 * Draws the screen through the real driver onto a simulated module, and compares the glass with
 * the pictures in FOLDER. What differs is saved in the current folder, to look at or to adopt. */
#include <stdio.h>

#include "lcd12864_host.h"
#include "lcd12864_sim_output.h"
#include "lcd12864_sim_picture.h"
#include "tank_screen.h"

/* NULL, or what went wrong. */
static const char *load_picture(const char *folder, const char *name, lcd12864_sim_glass_t *glass)
{
    static char bytes[4 * LCD12864_SIM_PICTURE_TEXT_SIZE];
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    FILE *const file = fopen(path, "rb");
    if (!file) {
        return "cannot open the expected picture";
    }
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    return lcd12864_sim_parse_pbm(bytes, size, glass);
}

static bool shows(const lcd12864_host_t *host, const char *folder, const char *name)
{
    static char diff[LCD12864_SIM_PICTURE_TEXT_SIZE];
    lcd12864_sim_glass_t expected;
    lcd12864_sim_glass_t actual;
    lcd12864_sim_glass(host->sim, &actual);
    const char *const problem = load_picture(folder, name, &expected);
    if (!problem && lcd12864_sim_format_diff(&expected, &actual, diff, sizeof diff) == 0) {
        return true;
    }
    printf("%s: %s\n", name, problem ? problem : diff);
    if (!lcd12864_sim_save_pbm(name, &actual)) {
        perror(name);
    }
    return false;
}

int main(int argc, char **argv)
{
    static const struct {
        uint8_t percent;
        const char *picture;
    } cases[] = {{72, "normal.pbm"}, {19, "low.pbm"}, {100, "full.pbm"}, {255, "full.pbm"}};
    static lcd12864_frame_t frame;
    lcd12864_canvas_t canvas;
    lcd12864_host_t host;
    lcd12864_t lcd;
    size_t failures = 0;
    if (argc != 2 || !lcd12864_host_open(&host, LCD12864_WIRING_ST7920_SERIAL, NULL)) {
        fputs("usage: test_tank_screen FOLDER\n", stderr);
        return 2;
    }
    lcd12864_st7920_init(&lcd, lcd12864_host_bus(&host));
    lcd12864_st7920_frame_canvas(&canvas, &lcd, &frame);

    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        draw_tank_screen(&canvas, cases[i].percent);
        failures += lcd12864_refresh(&canvas) != LCD12864_OK;
        failures += !shows(&host, argv[1], cases[i].picture);
    }
    /* A right picture is not enough: the module's rules must have been kept too. */
    failures += lcd12864_sim_print_findings(stdout, host.sim, LCD12864_SIM_ENGLISH);
    lcd12864_host_close(&host);
    printf("%zu failures\n", failures);
    return failures != 0;
}
