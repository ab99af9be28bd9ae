#include "internal.h"

#define POWER_UP_US \
    50000u /* the ST7920 asks for 40 ms; KS0108 modules with an RC reset need more */
#define LONGEST_TIME (250 * 16)

#if defined(LCD12864_MCS51)
struct lcd12864_display LCD12864_DIRECT lcd12864_display_state;
#else
void lcd12864_put(lcd12864_t *lcd, uint8_t kind, uint8_t byte)
{
    BUS_WRITE(kind, &byte, 1);
}
#endif

void lcd12864_zero(void *memory, uint8_t size)
{
    uint8_t *at = (uint8_t *)memory;
    do {
        *at++ = 0;
    } while (--size);
}

lcd12864_status_t lcd12864_start(lcd12864_t *lcd, lcd12864_bus_t *bus, lcd12864_timing_t timing)
    LCD12864_STACKED
{
    if (!bus || (uint16_t)timing > LONGEST_TIME || (uint16_t)(timing >> 16) > LONGEST_TIME) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_zero(LCD, sizeof(struct lcd12864_display));
#if defined(LCD12864_MCS51)
    LCD->wiring = bus->wiring;
#else
    LCD->bus = bus;
#endif
    BUS_START((uint16_t)timing, (uint16_t)(timing >> 16));
    BUS_WAIT_US(POWER_UP_US);
    return LCD12864_OK;
}

void lcd12864_settle(lcd12864_t *lcd)
{
    if (LCD->pending) {
        LCD->pending->complete(LCD);
    }
}

lcd12864_status_t lcd12864_finish(lcd12864_t *lcd)
{
    lcd12864_status_t status;
    BUS_WAIT_US(0);
    status = LCD->status;
    if (status != LCD12864_OK) {
        LCD->status = LCD12864_OK;
        LCD->function_set |= FUNCTION_SET_UNSURE;
    }
    return status;
}
