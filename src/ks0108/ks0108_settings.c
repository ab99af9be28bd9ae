#include "ks0108_internal.h"

lcd12864_status_t lcd12864_ks0108_display(lcd12864_t *lcd, uint8_t on) LCD12864_STACKED
{
    LCD->settings = on ? DISPLAY_IS_ON : 0;
    return lcd12864_ks0108_resync(LCD);
}

lcd12864_status_t lcd12864_ks0108_scroll(lcd12864_t *lcd, uint8_t rows) LCD12864_STACKED
{
    if (rows >= LCD12864_HEIGHT) {
        return LCD12864_ERROR_ARGUMENT;
    }
    LCD->scroll = rows;
    return lcd12864_ks0108_resync(LCD);
}
