/* The README's example: the real driver, pin by pin, on a simulated ST7920. */
#include "lcd12864_host.h"
#include "lcd12864_sim_output.h"
#include "tower.h" /* lcd12864 image tower.pbm -o tower.h */

static void show_poem(lcd12864_bus_t *bus)
{
    lcd12864_t lcd;
    lcd12864_st7920_init(&lcd, bus);
    lcd12864_st7920_set_charmap(&lcd, lcd12864_charmap_gb2312); /* this file is UTF-8 */
    lcd12864_st7920_show(&lcd, 0, 0, &tower);
    lcd12864_st7920_print(&lcd, 6, 0, "白日依山尽");
    lcd12864_st7920_print(&lcd, 6, 1, "黄河入海流");
    lcd12864_st7920_print(&lcd, 6, 2, "欲穷千里目");
    lcd12864_st7920_print(&lcd, 6, 3, "更上一层楼");
}

int main(int argc, char **argv)
{
    lcd12864_host_t host;
    lcd12864_sim_glass_t glass;
    if (!lcd12864_host_open(&host, LCD12864_WIRING_ST7920_SERIAL, NULL)) {
        return 2;
    }
    show_poem(lcd12864_host_bus(&host));

    lcd12864_sim_glass(host.sim, &glass);
    lcd12864_sim_print_glass(stdout, &glass, LCD12864_SIM_YELLOW_GREEN);
    const size_t faults = lcd12864_sim_print_findings(stdout, host.sim, LCD12864_SIM_ENGLISH);
    lcd12864_host_close(&host);
    if (argc > 1 && !lcd12864_sim_save_png(argv[1], &glass, LCD12864_SIM_YELLOW_GREEN)) {
        perror(argv[1]);
        return 2;
    }
    return faults != 0;
}
