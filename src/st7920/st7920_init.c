#include "st7920_internal.h"

#define START_UP_CLEAR_US 11000
#define HIDDEN_ROW 2

/* The display is off until the end, so noise never shows. Reverse cannot be reset by instruction;
 * toggling a hidden row twice at least moves one that was left on off the glass. */
static const uint8_t LCD12864_FLASH start_up[] = {DISPLAY_CONTROL,
                                                  CLEAR,
                                                  ENTRY_MODE | LCD12864_ST7920_FORWARD,
                                                  FUNCTION_SET | EXTENDED,
                                                  SELECT_SCROLL,
                                                  SCROLL_ADDRESS,
                                                  REVERSE | HIDDEN_ROW,
                                                  REVERSE | HIDDEN_ROW,
                                                  FUNCTION_SET,
                                                  DISPLAY_CONTROL | LCD12864_ST7920_ON};

void lcd12864_st7920_force_basic(lcd12864_t *lcd)
{
    if (WIRING & LCD12864_WIRING_RW) {
        BUS_WAIT_US(SLOWEST_BYTE_US);
    }
    LCD->function_set &= (uint8_t) ~(EXTENDED | FUNCTION_SET_UNSURE);
    BUS_PUT(LCD12864_BUS_UNPOLLED, (uint8_t)(LCD->function_set & ~GRAPHICS_ON));
}

/* Sets the address counter, and tells whether the status gives it back. */
static uint8_t echoes(lcd12864_t *lcd, uint8_t address)
{
    BUS_WAIT_US(SLOWEST_BYTE_US);
    BUS_PUT(LCD12864_BUS_UNPOLLED, DDRAM_ADDRESS | address);
    BUS_WAIT_US(SLOWEST_BYTE_US);
    return BUS_READ(BUS_INSTRUCTION) == address;
}

void lcd12864_st7920_find_phase(lcd12864_t *lcd)
{
    /* Out of phase, these nibbles pair up into nothing worse than Home and display off. */
    if ((WIRING & LCD12864_WIRING_ST7920_4BIT) && (WIRING & LCD12864_WIRING_RW) &&
        !(echoes(LCD, 0x10) && echoes(LCD, 0x02))) {
        BUS_WAIT_US(SLOWEST_BYTE_US);
        BUS_PUT(LCD12864_BUS_UNPOLLED | LCD12864_BUS_NIBBLE, FUNCTION_SET);
    }
}

lcd12864_status_t lcd12864_st7920_init_timed(lcd12864_t *lcd, lcd12864_bus_t *bus,
                                             lcd12864_timing_t timing) LCD12864_STACKED
{
    uint8_t i;
    if (lcd12864_start(LCD, bus, timing) != LCD12864_OK || (WIRING & LCD12864_WIRING_KS0108)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    if ((uint16_t)timing > SLOWEST_BYTE_US * 16) {
        LCD->flags = VERY_SLOW;
    }
    /* An address is two bytes and two changes of RS, so it costs twice the first byte's time. */
    LCD->bridge_words = (uint16_t)(timing >> 17) >= (uint16_t)timing ? 2 : 1;
    LCD->display_control = DISPLAY_CONTROL | LCD12864_ST7920_ON;
    LCD->function_set =
        (WIRING & LCD12864_WIRING_ST7920_4BIT) ? FUNCTION_SET : FUNCTION_SET | EIGHT_BITS;

    /* The first may end a half-sent byte, the next two change DL, and the last clears RE. */
    for (i = 0; i < 4; i++) {
        lcd12864_st7920_force_basic(LCD);
        BUS_WAIT_US(200);
        if (i == 1) {
            lcd12864_st7920_find_phase(LCD);
        }
    }
    for (i = 0; i < (uint8_t)sizeof start_up; i++) {
        const uint8_t instruction = FLASH_BYTE(&start_up[i]);
        lcd12864_st7920_send(LCD, (instruction & FUNCTION_SET) ? instruction | LCD->function_set
                                                               : instruction);
        BUS_WAIT_US(instruction == CLEAR ? START_UP_CLEAR_US : 200);
    }
    return lcd12864_finish(LCD);
}
