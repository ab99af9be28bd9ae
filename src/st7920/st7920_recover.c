/* Reaching a chip whose bus width and nibble phase are unknown. */
#include "st7920_internal.h"

static void send_unpolled(lcd12864_t *lcd, uint8_t kind, uint8_t instruction)
{
    if (WIRING & LCD12864_WIRING_RW) {
        BUS_WAIT_US(UNPOLLED_US);
    }
    BUS_PUT(kind | LCD12864_BUS_UNPOLLED, instruction);
}

void lcd12864_st7920_force_basic(lcd12864_t *lcd)
{
    LCD->function_set &= (uint8_t) ~(EXTENDED | FUNCTION_SET_UNSURE);
    send_unpolled(LCD, BUS_INSTRUCTION, (uint8_t)(LCD->function_set & ~GRAPHICS_ON));
}

/* Sets the address counter, and tells whether the status gives it back. */
static uint8_t echoes(lcd12864_t *lcd, uint8_t address)
{
    send_unpolled(LCD, BUS_INSTRUCTION, DDRAM_ADDRESS | address);
    BUS_WAIT_US(UNPOLLED_US);
    return BUS_READ(BUS_INSTRUCTION) == address;
}

/* Out of phase, these nibbles pair up into nothing worse than Home and display off. */
static uint8_t is_in_phase(lcd12864_t *lcd)
{
    lcd12864_st7920_force_basic(LCD);
    BUS_WAIT_US(SLOWEST_BYTE_US);
    lcd12864_st7920_force_basic(LCD);
    BUS_WAIT_US(SLOWEST_BYTE_US);
    return echoes(LCD, 0x10) && echoes(LCD, 0x02);
}

void lcd12864_st7920_align_nibbles(lcd12864_t *lcd)
{
    uint8_t phases = 2;
    LCD->function_set = FUNCTION_SET;
    BUS_WAIT_US(POWER_UP_US);
    do {
        if (is_in_phase(LCD)) {
            return;
        }
        send_unpolled(LCD, LCD12864_BUS_NIBBLE, FUNCTION_SET);
    } while (--phases);
    /* The status tells nothing on this chip. It is back in the phase that it had: leave it so. */
    LCD->settings |= NO_ECHO;
}
