/* Part of mcs51.h: a module on the external memory bus, with E decoded from RD and WR.
 *
 *   LCD12864_MOVX_BASE   the address that selects the module, with the lines below low
 *   LCD12864_MOVX_RS     the address bit on RS, such as 0x0100 for A8
 *   LCD12864_MOVX_RW     the one on R/W; leave it out if R/W is grounded
 *   LCD12864_MOVX_CS1, LCD12864_MOVX_CS2   a KS0108's selects
 *
 * LCD12864_RST, LCD12864_PSB, LCD12864_CS_ACTIVE_LOW and LCD12864_CS_SWAPPED are as for port pins.
 * The strobe must last 450 ns for a KS0108, which limits a 12-clock part to 12 MHz. */
#ifndef LCD12864_PORT_MCS51_MOVX_H
#define LCD12864_PORT_MCS51_MOVX_H

#if !defined(LCD12864_MOVX_RS)
#error "lcd12864: define LCD12864_MOVX_RS as the address bit that drives RS"
#endif

#if defined(LCD12864_KEIL)
#define LCD12864_AT(address) (*(volatile uint8_t xdata *)(uint16_t)(address))
#else
#define LCD12864_AT(address) (*(volatile uint8_t __xdata *)(uint16_t)(address))
#endif

#if !defined(LCD12864_MOVX_CS1)
#define LCD12864_MOVX_BUS LCD12864_WIRING_ST7920_8BIT
#define LCD12864_CHIP_ADDRESS(kind) (LCD12864_MOVX_BASE)
#else
#define LCD12864_MOVX_BUS LCD12864_WIRING_KS0108
#if !defined(LCD12864_MOVX_CS2)
#define LCD12864_MOVX_CS2 0
#endif
#if defined(LCD12864_CS_ACTIVE_LOW) != defined(LCD12864_CS_SWAPPED)
#define LCD12864_ON_CS2(kind) (!((kind)&LCD12864_BUS_RIGHT))
#else
#define LCD12864_ON_CS2(kind) ((kind)&LCD12864_BUS_RIGHT)
#endif
#define LCD12864_CHIP_ADDRESS(kind)                                     \
    (LCD12864_ON_CS2(kind) ? (LCD12864_MOVX_BASE) | (LCD12864_MOVX_CS2) \
                           : (LCD12864_MOVX_BASE) | (LCD12864_MOVX_CS1))
#endif

#define LCD12864_RELEASE()
#define LCD12864_SET_UP()

#if defined(LCD12864_MOVX_RW)
#define LCD12864_FIXED_WIRING (LCD12864_MOVX_BUS | LCD12864_WIRING_RW)
#define LCD12864_READ_STATUS() (status = lcd12864_read_at(address))
#include "mcs51_poll.h"

static uint8_t lcd12864_read_at(uint16_t address)
{
    LCD12864_PAUSE();
    LCD12864_PAUSE();
    return LCD12864_AT(address | (LCD12864_MOVX_RW));
}

uint8_t lcd12864_bus_read(uint8_t kind)
{
    uint16_t address = LCD12864_CHIP_ADDRESS(kind);
    if (kind & LCD12864_BUS_DATA) {
        LCD12864_POLL(0);
        address |= LCD12864_MOVX_RS;
    }
    return lcd12864_read_at(address);
}
#else
#define LCD12864_FIXED_WIRING LCD12864_MOVX_BUS

uint8_t lcd12864_bus_read(uint8_t kind)
{
    (void)kind;
    return 0;
}
#endif

void lcd12864_bus_put(uint8_t byte, uint8_t kind)
{
    uint16_t address = LCD12864_CHIP_ADDRESS(kind);
#if defined(LCD12864_MOVX_RW)
    if (!(kind & LCD12864_BUS_UNPOLLED)) {
        LCD12864_POLL(LCD12864_NOTHING);
    }
#else
    LCD12864_PACE(kind);
#endif
    if (kind & LCD12864_BUS_DATA) {
        address |= LCD12864_MOVX_RS;
    }
    LCD12864_PAUSE();
    LCD12864_PAUSE();
    LCD12864_AT(address) = byte;
}

#endif
