/* Writes expected.pbm for a scene of widgets, as the library draws it where int is wide. */
#include "lcd12864_host.h"
#include "lcd12864_sim_output.h"

#include SCENE

int main(void)
{
    static lcd12864_host_t host;
    static lcd12864_sim_glass_t glass;
    lcd12864_t lcd;
    lcd12864_canvas_t canvas;
    if (!lcd12864_host_open(&host, LCD12864_WIRING_KS0108 | LCD12864_WIRING_RW, NULL)) {
        return 1;
    }
    set_up_scene();
    const bool drawn = lcd12864_ks0108_init(&lcd, lcd12864_host_bus(&host)) == LCD12864_OK &&
                       lcd12864_ks0108_direct_canvas(&canvas, &lcd) == LCD12864_OK &&
                       lcd12864_render(&canvas, draw_scene) == LCD12864_OK;
    lcd12864_sim_glass(host.sim, &glass);
    lcd12864_host_close(&host);
    return !(drawn && lcd12864_sim_save_pbm("expected.pbm", &glass));
}
