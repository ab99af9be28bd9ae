#include "ks0108_internal.h"

/* One chip after the other, because a module with a single select line cannot take both. */
static void send_both(lcd12864_t *lcd, uint8_t instruction)
{
    BUS_PUT(BUS_INSTRUCTION, instruction);
    BUS_PUT(BUS_INSTRUCTION | LCD12864_BUS_RIGHT, instruction);
}

lcd12864_status_t lcd12864_ks0108_clear(lcd12864_t *lcd)
{
    uint8_t page;
    uint8_t column;
    lcd12864_settle(LCD);
    for (page = 0; page < PAGES; page++) {
        send_both(LCD, SET_PAGE | page);
        send_both(LCD, SET_COLUMN);
        for (column = HALF_WIDTH; column; column--) {
            BUS_PUT(LCD12864_BUS_DATA, 0);
            BUS_PUT(LCD12864_BUS_DATA | LCD12864_BUS_RIGHT, 0);
        }
    }
    return lcd12864_finish(LCD);
}

void lcd12864_ks0108_send_settings(lcd12864_t *lcd)
{
    send_both(LCD, START_LINE | LCD->scroll);
    send_both(LCD, (LCD->settings & DISPLAY_IS_ON) ? DISPLAY_ON : DISPLAY_OFF);
}

lcd12864_status_t lcd12864_ks0108_resync(lcd12864_t *lcd)
{
    lcd12864_settle(LCD);
    lcd12864_ks0108_send_settings(LCD);
    return lcd12864_finish(LCD);
}

lcd12864_status_t lcd12864_ks0108_init_timed(lcd12864_t *lcd, lcd12864_bus_t *bus,
                                             lcd12864_timing_t timing)
{
    lcd12864_status_t status;
    if (!lcd12864_start(LCD, bus, timing) || !(WIRING & LCD12864_WIRING_KS0108)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    /* Off while clearing, so noise never shows. */
    send_both(LCD, DISPLAY_OFF);
    status = lcd12864_ks0108_clear(LCD);
    return status != LCD12864_OK ? status : lcd12864_ks0108_resync(LCD);
}
