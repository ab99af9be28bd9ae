#include "internal.h"

#define LONGEST_TIME (LONGEST_BYTE_US * 16)
#define SLOWEST_TIME (SLOWEST_BYTE_US * 16)

#if defined(LCD12864_MCS51)
struct lcd12864_display LCD12864_DIRECT lcd12864_display_state;
#else
void lcd12864_put(lcd12864_t *lcd, uint8_t kind, uint8_t byte)
{
    BUS_WRITE(kind, &byte, 1);
}

NEVER_INLINE void lcd12864_wait_us(lcd12864_t *lcd, uint16_t us)
{
    lcd->bus->wait_us(lcd, us);
}
#endif

void lcd12864_zero_state(void LCD12864_NEAR *state, uint8_t size)
{
    uint8_t LCD12864_NEAR *at = (uint8_t LCD12864_NEAR *)state;
    do {
        *at++ = 0;
    } while (--size);
}

uint8_t lcd12864_start(lcd12864_t *lcd, lcd12864_bus_t *bus, lcd12864_timing_t timing)
{
    const uint16_t byte_time = (uint16_t)timing;
    const uint16_t first_time = (uint16_t)(timing >> 16);
    if (byte_time > LONGEST_TIME || first_time > LONGEST_TIME) {
        return 0;
    }
    lcd12864_zero_state(LCD, sizeof(struct lcd12864_display));
#if !defined(LCD12864_MCS51)
    if (!bus) {
        return 0;
    }
    LCD->bus = bus;
#endif
    LCD->settings = DISPLAY_IS_ON;
    if (byte_time > SLOWEST_TIME) {
        LCD->settings |= VERY_SLOW;
    }
    if (first_time >> 1 >= byte_time) {
        LCD->settings |= DEAR_ADDRESS;
    }
    BUS_START(byte_time, first_time);
    BUS_WAIT_US(POWER_UP_US);
    return 1;
}

NEVER_INLINE lcd12864_status_t lcd12864_finish(lcd12864_t *lcd)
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

void lcd12864_settle(lcd12864_t *lcd)
{
#if defined(LCD12864_MCS51)
    if (LCD->complete) {
        LCD->complete(LCD);
    }
#else
    if (LCD->pending) {
        LCD->pending->complete(LCD);
    }
#endif
}
