/* Part of mcs51.h: the ST7920's serial bus on port pins. */
#ifndef LCD12864_PORT_MCS51_SERIAL_H
#define LCD12864_PORT_MCS51_SERIAL_H

#if defined(LCD12864_SPI)
#error "lcd12864: the 8051 port has no hardware SPI; name LCD12864_SID and LCD12864_SCLK"
#endif

#if defined(LCD12864_CS)
#define LCD12864_SET_CS(level) (LCD12864_CS = (level))
#else
#define LCD12864_SET_CS(level) ((void)0)
#endif
/* `lcd12864_last_kind` holds the last sync byte, or 0 while the bus is released. */
#define LCD12864_RELEASE() (LCD12864_SET_CS(0), lcd12864_last_kind = 0)
#define LCD12864_SET_UP() (LCD12864_SCLK = 0, LCD12864_RELEASE())

#define LCD12864_CLOCK() \
    LCD12864_PAUSE();    \
    LCD12864_SCLK = 1;   \
    LCD12864_PAUSE();    \
    LCD12864_SCLK = 0
#define LCD12864_SEND_BIT(mask)   \
    LCD12864_SID = byte & (mask); \
    LCD12864_CLOCK()

/* The high four bits, and three of the four zeros after them. */
#if defined(__SDCC_mcs51) && defined(LCD12864_SLOW_CORE)
#define LCD12864_QUOTE(name) #name
#define LCD12864_LINE(name) "_" LCD12864_QUOTE(name)
/* Compiled C takes half as long again, and makes the caller save its registers. */
#pragma callee_saves lcd12864_send_nibble
static void lcd12864_send_nibble(uint8_t byte) __naked
{
    (void)byte;
    /* clang-format off */
    __asm__(
        "mov a, dpl\n"
        ".rept 4\n"
        "rlc a\n"
        "mov " LCD12864_LINE(LCD12864_SID) ", c\n"
        "setb " LCD12864_LINE(LCD12864_SCLK) "\n"
        "clr " LCD12864_LINE(LCD12864_SCLK) "\n"
        ".endm\n"
        "clr " LCD12864_LINE(LCD12864_SID) "\n"
        ".rept 3\n"
        "setb " LCD12864_LINE(LCD12864_SCLK) "\n"
        "clr " LCD12864_LINE(LCD12864_SCLK) "\n"
        ".endm\n"
        "ret\n");
    /* clang-format on */
}
#else
static void lcd12864_send_nibble(uint8_t byte)
{
    LCD12864_SEND_BIT(0x80);
    LCD12864_SEND_BIT(0x40);
    LCD12864_SEND_BIT(0x20);
    LCD12864_SEND_BIT(0x10);
    LCD12864_SID = 0;
    LCD12864_CLOCK();
    LCD12864_CLOCK();
    LCD12864_CLOCK();
}
#endif

void lcd12864_bus_put(uint8_t byte, uint8_t kind)
{
    const uint8_t sync = (kind & LCD12864_BUS_DATA) | 0xF8;
    uint16_t loops = lcd12864_byte_loops;
    if (sync != lcd12864_last_kind) {
        uint8_t ones = 5;
        lcd12864_last_kind = sync;
        loops = lcd12864_first_loops;
        LCD12864_SET_CS(1);
        LCD12864_SID = 1;
        do {
            LCD12864_CLOCK();
        } while (--ones);
        LCD12864_SID = 0;
        LCD12864_CLOCK();
        LCD12864_SID = kind & LCD12864_BUS_DATA;
        LCD12864_CLOCK();
        LCD12864_SID = 0;
        LCD12864_CLOCK();
    }
    lcd12864_send_nibble(byte);
    LCD12864_CLOCK();
    lcd12864_send_nibble(byte << 4);
    /* A byte takes effect at its last clock. */
    if (loops) {
        lcd12864_spin(loops);
    }
    LCD12864_CLOCK();
}

uint8_t lcd12864_bus_read(uint8_t kind)
{
    (void)kind;
    return 0;
}

#endif
