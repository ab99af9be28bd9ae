/* The benchmarks' wiring. The time that the marker pin is high is what is measured. */
#ifndef BENCH_BOARD_H
#define BENCH_BOARD_H

#if defined(__AVR__)
#if defined(KS0108)
#define LCD12864_CS1 LCD12864_AVR_PIN(C, 0)
#define LCD12864_CS2 LCD12864_AVR_PIN(C, 1)
#define LCD12864_RS LCD12864_AVR_PIN(C, 3)
#define LCD12864_E LCD12864_AVR_PIN(C, 4)
#define LCD12864_DB LCD12864_AVR_PORT(D)
#if defined(POLLED)
#define LCD12864_RW LCD12864_AVR_PIN(C, 2)
#endif
#else
#define LCD12864_SPI
#define LCD12864_CS LCD12864_AVR_PIN(B, 2)
#endif
#include "lcd12864/port/avr.h"
#define SET_UP_MARKER() (DDRC |= 1 << 5)
#define MARK(level)                                                      \
    do {                                                                 \
        __asm__ __volatile__("" ::: "memory");                           \
        PORTC = (uint8_t)((level) ? PORTC | 1 << 5 : PORTC & ~(1 << 5)); \
        __asm__ __volatile__("" ::: "memory");                           \
    } while (0)

#else
#include <8052.h>
#define LCD12864_CLOCK_HZ 12000000
#define LCD12864_RS P2_6
#define LCD12864_RW P2_5
#define LCD12864_E P2_7
#define LCD12864_DB P0
#if defined(KS0108)
#define LCD12864_CS1 P2_0
#define LCD12864_CS2 P2_1
#endif
#include "lcd12864/port/mcs51.h"
#define SET_UP_MARKER() (P1_0 = 0)
#define MARK(level) (P1_0 = (level))
#endif

#if defined(KS0108)
#define START(lcd) lcd12864_ks0108_init(lcd, &lcd12864_bus)
#define FRAME_CANVAS lcd12864_ks0108_frame_canvas
#define SHOW lcd12864_ks0108_show_screen
#else
#if !defined(TIMING)
#define TIMING LCD12864_ST7920_DATASHEET
#endif
#define START(lcd) lcd12864_st7920_init_timed(lcd, &lcd12864_bus, TIMING)
#define FRAME_CANVAS lcd12864_st7920_frame_canvas
#define SHOW lcd12864_st7920_show_screen
#endif

#define PICTURE_BYTE(i) ((uint8_t)((i)*37 + ((i) >> 4)))

#endif
