/* Part of avr.h: delays and pacing. A tick is a cycle of Timer1, or four of a delay loop. */
#ifndef LCD12864_PORT_AVR_TIME_H
#define LCD12864_PORT_AVR_TIME_H

#define LCD12864_AVR_CYCLES(ns) \
    ((uint16_t)(((uint32_t)(ns) * ((F_CPU + 999) / 1000) + 999999UL) / 1000000UL))
/* Cycles in 256 sixteenths of a microsecond. */
#define LCD12864_AVR_CYCLES_IN_16_US ((F_CPU + 62499) / 62500)

/* Between two pulses the timer is read twice, stored and compared: 12 cycles at the least. */
#if defined(LCD12864_USE_TIMER1) && F_CPU <= 20000000UL
#define LCD12864_PACING_RESTS_E 1
#endif

LCD12864_INLINE void lcd12864_hw_delay_ns(lcd12864_t *lcd, uint16_t ns)
{
    /* The instruction that changes the next pin takes a cycle at least. */
    const uint16_t cycles = (uint16_t)(LCD12864_AVR_CYCLES(ns) - 1);
    (void)lcd;
#if defined(__OPTIMIZE__)
    __builtin_avr_delay_cycles(cycles);
#else
    _delay_loop_1((uint8_t)(cycles / 3 + 1));
#endif
}

/* Rounds up to 16 us. */
static void lcd12864_avr_delay_us(uint16_t us)
{
    for (us = (uint16_t)((us >> 4) + 1); us; us--) {
        _delay_loop_2((LCD12864_AVR_CYCLES_IN_16_US + 3) / 4);
    }
}

LCD12864_INLINE void lcd12864_hw_delay_us(lcd12864_t *lcd, uint16_t us)
{
    (void)lcd;
    lcd12864_avr_delay_us(us);
}

LCD12864_INLINE uint8_t lcd12864_hw_has_clock(lcd12864_t *lcd)
{
    (void)lcd;
#if defined(LCD12864_USE_TIMER1)
    return 1;
#else
    return 0;
#endif
}

LCD12864_INLINE void lcd12864_avr_set_up_timer(void)
{
#if defined(LCD12864_USE_TIMER1)
    TCCR1A = 0;
    TCCR1B = 1 << CS10;
#endif
}

LCD12864_INLINE uint16_t lcd12864_hw_now(lcd12864_t *lcd)
{
    (void)lcd;
#if defined(LCD12864_USE_TIMER1)
    return TCNT1;
#else
    return 0;
#endif
}

LCD12864_INLINE uint16_t *lcd12864_hw_stamps(lcd12864_t *lcd)
{
    static uint16_t stamps[2];
    (void)lcd;
    return stamps;
}

LCD12864_INLINE void lcd12864_hw_delay_ticks(lcd12864_t *lcd, uint16_t ticks)
{
    (void)lcd;
    _delay_loop_2(ticks);
}

/* The cycles that are sure to pass between the ends of two bytes, besides the wait. */
LCD12864_INLINE uint16_t lcd12864_avr_sure_cycles(lcd12864_t *lcd, uint8_t first)
{
    if (lcd12864_hw_has_clock(lcd)) {
        /* After the timer is read: the rest of that, a subtraction, a comparison and a branch. A
         * KS0108's pulse of E follows, whose two edges take two cycles each. */
        return (uint16_t)(7 + ((LCD12864_FIXED_WIRING & LCD12864_WIRING_KS0108)
                                   ? LCD12864_AVR_CYCLES(450) + 3
                                   : 0));
    }
    if (lcd12864_hw_has_spi(lcd)) {
        /* The low nibble and any sync byte; the high nibble goes during the wait. */
        return (uint16_t)((first ? 2 : 1) * LCD12864_AVR_SPI_BYTE_CYCLES + 4);
    }
    if (LCD12864_FIXED_WIRING & LCD12864_WIRING_ST7920_SERIAL) {
        /* A bit is three pin changes, a shift and a loop, besides its two delays. */
        return (uint16_t)((first ? 23 : 15) * (8 + 2 * (LCD12864_AVR_CYCLES(300) - 1)));
    }
    return LCD12864_AVR_CYCLES(550);
}

static __attribute__((__noinline__)) uint16_t lcd12864_avr_ticks(uint16_t time,
                                                                 uint16_t sure_cycles)
{
    uint16_t cycles = time;
    if (LCD12864_AVR_CYCLES_IN_16_US != 256) {
        cycles = (uint16_t)(((uint32_t)time * LCD12864_AVR_CYCLES_IN_16_US + 255) >> 8);
    }
    cycles = (uint16_t)(cycles > sure_cycles ? cycles - sure_cycles : 1);
    return lcd12864_hw_has_clock(NULL) ? cycles : (uint16_t)((cycles + 3) >> 2);
}

LCD12864_INLINE uint16_t lcd12864_hw_ticks(lcd12864_t *lcd, uint16_t time, uint8_t first)
{
    return lcd12864_avr_ticks(time, lcd12864_avr_sure_cycles(lcd, first));
}

#endif
