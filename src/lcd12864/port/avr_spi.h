/* Part of avr.h: the SPI hardware. Its settings are made anew for each call, in case others changed
 * them. */
#ifndef LCD12864_PORT_AVR_SPI_H
#define LCD12864_PORT_AVR_SPI_H

#if !defined(LCD12864_SPI_HZ)
#define LCD12864_SPI_HZ 1600000UL
#endif

/* The clock is F_CPU / 2^shift. */
#define LCD12864_AVR_SPI_FITS(shift) ((F_CPU >> (shift)) <= (LCD12864_SPI_HZ))
#define LCD12864_AVR_SPI_SHIFT                                                            \
    (7 - LCD12864_AVR_SPI_FITS(1) - LCD12864_AVR_SPI_FITS(2) - LCD12864_AVR_SPI_FITS(3) - \
     LCD12864_AVR_SPI_FITS(4) - LCD12864_AVR_SPI_FITS(5) - LCD12864_AVR_SPI_FITS(6))
#define LCD12864_AVR_SPI_BYTE_CYCLES (8u << LCD12864_AVR_SPI_SHIFT)

#if defined(LCD12864_SPI)
/* Define all three, with LCD12864_AVR_PIN, for a part that is not listed. */
#if defined(LCD12864_AVR_MOSI)
#elif defined(__AVR_ATmega8__) || defined(__AVR_ATmega8A__) || defined(__AVR_ATmega48__) ||    \
    defined(__AVR_ATmega48P__) || defined(__AVR_ATmega88__) || defined(__AVR_ATmega88P__) ||   \
    defined(__AVR_ATmega168__) || defined(__AVR_ATmega168P__) || defined(__AVR_ATmega328__) || \
    defined(__AVR_ATmega328P__)
#define LCD12864_AVR_SS LCD12864_AVR_PIN(B, 2)
#define LCD12864_AVR_MOSI LCD12864_AVR_PIN(B, 3)
#define LCD12864_AVR_SCK LCD12864_AVR_PIN(B, 5)
#elif defined(__AVR_ATmega16__) || defined(__AVR_ATmega16A__) || defined(__AVR_ATmega32__) ||   \
    defined(__AVR_ATmega32A__) || defined(__AVR_ATmega164P__) || defined(__AVR_ATmega324P__) || \
    defined(__AVR_ATmega644__) || defined(__AVR_ATmega644P__) || defined(__AVR_ATmega1284P__)
#define LCD12864_AVR_SS LCD12864_AVR_PIN(B, 4)
#define LCD12864_AVR_MOSI LCD12864_AVR_PIN(B, 5)
#define LCD12864_AVR_SCK LCD12864_AVR_PIN(B, 7)
#elif defined(__AVR_ATmega64__) || defined(__AVR_ATmega128__) || defined(__AVR_ATmega1280__) || \
    defined(__AVR_ATmega2560__) || defined(__AVR_ATmega32U4__) || defined(__AVR_AT90USB1286__)
#define LCD12864_AVR_SS LCD12864_AVR_PIN(B, 0)
#define LCD12864_AVR_MOSI LCD12864_AVR_PIN(B, 2)
#define LCD12864_AVR_SCK LCD12864_AVR_PIN(B, 1)
#else
#error "lcd12864: define LCD12864_AVR_SS, LCD12864_AVR_MOSI and LCD12864_AVR_SCK for this part"
#endif
#endif

LCD12864_INLINE void lcd12864_avr_set_up_spi(void)
{
#if defined(LCD12864_SPI)
    /* SS as an input could turn the master into a slave. High, it selects no other device. */
    if (LCD12864_AVR_NUMBER(LCD12864_PIN_CS) != LCD12864_AVR_SS &&
        !(*lcd12864_avr_register(LCD12864_AVR_SS, LCD12864_AVR_DIRECTION) &
          1 << (LCD12864_AVR_SS & 7))) {
        lcd12864_avr_output(LCD12864_AVR_SS, 1);
    }
    lcd12864_avr_output(LCD12864_AVR_MOSI, 0);
    lcd12864_avr_output(LCD12864_AVR_SCK, 0);
#endif
}

LCD12864_INLINE uint8_t lcd12864_hw_has_spi(lcd12864_t *lcd)
{
    (void)lcd;
#if defined(LCD12864_SPI)
    return 1;
#else
    return 0;
#endif
}

LCD12864_INLINE void lcd12864_hw_acquire(lcd12864_t *lcd)
{
    (void)lcd;
#if defined(LCD12864_SPI)
    SPCR = (uint8_t)(1 << SPE | 1 << MSTR | (LCD12864_AVR_SPI_SHIFT - 1) / 2);
    SPSR = LCD12864_AVR_SPI_SHIFT % 2 && LCD12864_AVR_SPI_SHIFT < 7 ? 1 << SPI2X : 0;
    (void)SPSR; /* with the next write, clears a flag that another user left */
#endif
}

LCD12864_INLINE void lcd12864_hw_release(lcd12864_t *lcd)
{
    (void)lcd;
}

LCD12864_INLINE void lcd12864_hw_spi_send(lcd12864_t *lcd, uint8_t byte)
{
    (void)lcd;
#if defined(LCD12864_SPI)
    SPDR = byte;
#else
    (void)byte;
#endif
}

LCD12864_INLINE void lcd12864_hw_spi_wait(lcd12864_t *lcd)
{
    (void)lcd;
#if defined(LCD12864_SPI)
    while (!(SPSR & 1 << SPIF)) {
    }
#endif
}

#endif
