#include "st7920_internal.h"

#define START_UP_CLEAR_US 11000
#define UNPOLLED_STEPS 4
#define HIDDEN_ROW 2

static const uint8_t LCD12864_FLASH start_up[] = {
    /* The first may end a half-sent byte, the next two change DL, and the last clears RE. */
    FUNCTION_SET, FUNCTION_SET, FUNCTION_SET, FUNCTION_SET,
    /* The display is off until the end, so noise never shows. */
    DISPLAY_CONTROL, CLEAR, ENTRY_MODE | LCD12864_ST7920_FORWARD, FUNCTION_SET | EXTENDED,
    SELECT_SCROLL, SCROLL_ADDRESS,
    /* No instruction resets reverse; this at least moves one that was left on off the glass. */
    REVERSE | HIDDEN_ROW, REVERSE | HIDDEN_ROW,
    /* Ready for text. */
    FUNCTION_SET, DISPLAY_CONTROL | LCD12864_ST7920_ON};

lcd12864_status_t lcd12864_st7920_init_timed(lcd12864_t *lcd, lcd12864_bus_t *bus,
                                             lcd12864_timing_t timing)
{
    uint8_t step = 0;
    USE_BASE_REGISTER(lcd);
    if (!lcd12864_start(LCD, bus, timing) || (WIRING & LCD12864_WIRING_KS0108)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    LCD->function_set = FUNCTION_SET;
    if (!(WIRING & LCD12864_WIRING_ST7920_4BIT)) {
        LCD->function_set = FUNCTION_SET | EIGHT_BITS;
    }
    do {
        uint8_t instruction = FLASH_BYTE(&start_up[step]);
        uint8_t kind = BUS_INSTRUCTION;
        if (instruction & FUNCTION_SET) {
            instruction |= LCD->function_set;
        }
        if (step < UNPOLLED_STEPS) {
            kind = LCD12864_BUS_UNPOLLED;
        }
        BUS_PUT(kind, instruction);
        BUS_WAIT_US(instruction == CLEAR ? START_UP_CLEAR_US : LONGEST_BYTE_US);
    } while (++step != (uint8_t)sizeof start_up);
    return lcd12864_finish(LCD);
}
