/* Part of mcs51.h: the 8-bit and 4-bit buses on port pins. */
#ifndef LCD12864_PORT_MCS51_PARALLEL_H
#define LCD12864_PORT_MCS51_PARALLEL_H

#define LCD12864_RELEASE()
#define LCD12864_SET_UP() (LCD12864_E = 0)
#define LCD12864_IS_4BIT (LCD12864_NAMED_BUS == LCD12864_WIRING_ST7920_4BIT)

#if LCD12864_NAMED_BUS != LCD12864_WIRING_KS0108
#define LCD12864_SELECT(kind)
#else
#define LCD12864_FLIPPED (!LCD12864_NAMED_POLARITY != !LCD12864_NAMED_ORDER)
#if defined(LCD12864_CS2)
#define LCD12864_SET_CS(first) (LCD12864_CS1 = (first), LCD12864_CS2 = !(first))
#else
#define LCD12864_SET_CS(first) (LCD12864_CS1 = (first))
#endif
#define LCD12864_SELECT(kind)               \
    if ((kind)&LCD12864_BUS_RIGHT) {        \
        LCD12864_SET_CS(LCD12864_FLIPPED);  \
    } else {                                \
        LCD12864_SET_CS(!LCD12864_FLIPPED); \
    }
#endif

#if defined(LCD12864_DB)
#define LCD12864_WRITE_LINES(byte) (LCD12864_DB = (byte))
#define LCD12864_READ_LINES() LCD12864_DB
#else
#if LCD12864_IS_4BIT
#define LCD12864_EACH_LINE(action) action(4) action(5) action(6) action(7)
#else
#define LCD12864_EACH_LINE(action) \
    action(0) action(1) action(2) action(3) action(4) action(5) action(6) action(7)
#endif
#define LCD12864_WRITE_LINE(n) LCD12864_DB##n = (byte & 1 << (n)) != 0;
#define LCD12864_READ_LINE(n) \
    if (LCD12864_DB##n) {     \
        byte |= 1 << (n);     \
    }
#define LCD12864_WRITE_LINES(byte) lcd12864_write_lines(byte)
#define LCD12864_READ_LINES() lcd12864_read_lines()

static void lcd12864_write_lines(uint8_t byte)
{
    LCD12864_EACH_LINE(LCD12864_WRITE_LINE)
}

#if defined(LCD12864_RW)
static uint8_t lcd12864_read_lines(void)
{
    uint8_t byte = 0;
    LCD12864_EACH_LINE(LCD12864_READ_LINE)
    return byte;
}
#endif
#endif

/* E rises; the caller lowers it. */
#define LCD12864_RAISE_E() \
    LCD12864_PAUSE();      \
    LCD12864_E = 1;        \
    LCD12864_PAUSE()

#if defined(LCD12864_RW)
#include "mcs51_poll.h"

static uint8_t lcd12864_read_byte(void)
{
    uint8_t byte;
    LCD12864_RAISE_E();
    byte = LCD12864_READ_LINES();
    LCD12864_E = 0;
#if LCD12864_IS_4BIT
    LCD12864_RAISE_E();
    byte |= LCD12864_READ_LINES() >> 4;
    LCD12864_E = 0;
#endif
    return byte;
}

#if defined(LCD12864_DB) && defined(LCD12864_SLOW_CORE)
#define LCD12864_READ_STATUS() (LCD12864_E = 1, status = LCD12864_DB, LCD12864_E = 0, status)
#else
#define LCD12864_READ_STATUS() (status = lcd12864_read_byte())
#endif
/* A port pin is an input when its latch is 1. */
#define LCD12864_TURN_TO_READ() (LCD12864_WRITE_LINES(0xFF), LCD12864_RS = 0, LCD12864_RW = 1)

uint8_t lcd12864_bus_read(uint8_t kind)
{
    LCD12864_SELECT(kind);
    LCD12864_TURN_TO_READ();
    if (kind & LCD12864_BUS_DATA) {
        LCD12864_POLL(0);
        LCD12864_RS = 1;
    }
    return lcd12864_read_byte();
}
#else
uint8_t lcd12864_bus_read(uint8_t kind)
{
    (void)kind;
    return 0;
}
#endif

void lcd12864_bus_put(uint8_t byte, uint8_t kind)
{
    LCD12864_SELECT(kind);
#if defined(LCD12864_RW)
    if (!(kind & LCD12864_BUS_UNPOLLED)) {
        LCD12864_TURN_TO_READ();
        LCD12864_POLL(LCD12864_NOTHING);
    }
    LCD12864_RW = 0;
#else
    LCD12864_PACE(kind);
#endif
    LCD12864_RS = kind & LCD12864_BUS_DATA;
    LCD12864_WRITE_LINES(byte);
    LCD12864_RAISE_E();
    LCD12864_E = 0;
#if LCD12864_IS_4BIT
    if (!(kind & LCD12864_BUS_NIBBLE)) {
        LCD12864_WRITE_LINES(byte << 4);
        LCD12864_RAISE_E();
        LCD12864_E = 0;
    }
#endif
}

#if defined(__SDCC_mcs51) && defined(LCD12864_RW) && defined(LCD12864_DB) && \
    defined(LCD12864_SLOW_CORE)
#define LCD12864_HAS_FLASH_RUN 1
#define LCD12864_QUOTE(name) #name
#define LCD12864_SYMBOL(name) "_" LCD12864_QUOTE(name)

static uint8_t LCD12864_DIRECT lcd12864_run_left;

/* Data from code memory, polled, in 20 cycles a byte; compiled C takes 18 for the loop alone. If
 * the chip stays busy it gives up and returns where it got to, and lcd12864_bus_put does the rest.
 */
static const uint8_t LCD12864_FLASH *
lcd12864_write_flash_run(const uint8_t LCD12864_FLASH *bytes) __naked
{
    (void)bytes;
    /* clang-format off */
    __asm__(
        "00001$: clr a\n"
        "        movc a, @a+dptr\n"
        "        mov " LCD12864_SYMBOL(LCD12864_DB) ", #0xFF\n"
        "        clr " LCD12864_SYMBOL(LCD12864_RS) "\n"
        "        setb " LCD12864_SYMBOL(LCD12864_RW) "\n"
        "        setb " LCD12864_SYMBOL(LCD12864_E) "\n"
        "        jb (" LCD12864_SYMBOL(LCD12864_DB) " + 7), 00003$\n"
        "00002$: clr " LCD12864_SYMBOL(LCD12864_E) "\n"
        "        clr " LCD12864_SYMBOL(LCD12864_RW) "\n"
        "        setb " LCD12864_SYMBOL(LCD12864_RS) "\n"
        "        mov " LCD12864_SYMBOL(LCD12864_DB) ", a\n"
        "        setb " LCD12864_SYMBOL(LCD12864_E) "\n"
        "        clr " LCD12864_SYMBOL(LCD12864_E) "\n"
        "        inc dptr\n"
        "        djnz _lcd12864_run_left, 00001$\n"
        "        ret\n"
        "00003$: mov b, #64\n"
        "00004$: .rept 4\n"
        "        clr " LCD12864_SYMBOL(LCD12864_E) "\n"
        "        setb " LCD12864_SYMBOL(LCD12864_E) "\n"
        "        jnb (" LCD12864_SYMBOL(LCD12864_DB) " + 7), 00002$\n"
        "        .endm\n"
        "        djnz b, 00004$\n"
        "        clr " LCD12864_SYMBOL(LCD12864_E) "\n"
        "        ret\n");
    /* clang-format on */
}
#endif

#endif
