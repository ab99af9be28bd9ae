/* A small driver in the manner of textbook code, for SDCC and avr-gcc. The macros choose its
 * module, bus, pins and habits. */
#include <stdint.h>

#ifdef __AVR__
#include <avr/io.h>
#define SET(port, bit, level) ((level) ? (port |= 1 << (bit)) : (port &= ~(1 << (bit))))
#define RS(level) SET(PORTC, 0, level)
#define E(level) SET(PORTC, 2, level)
#define CS1(level) SET(PORTC, 4, level)
#define CS2(level) SET(PORTC, 3, level)
#define RW(level)
#else
#include <8052.h>
#define RS(level) (P2_0 = (level))
#define RW(level) (P2_1 = (level))
#define E(level) (P2_2 = (level))
#define CS1(level) (P2_5 = (level))
#define CS2(level) (P2_4 = (level))
__sfr __at(0x8E) AUXR;
__sbit __at(0xCC) P5_4;
#endif

#ifndef ACTIVE
#define ACTIVE 1
#endif

static uint8_t halves = 3;

static void delay(uint16_t turns)
{
    volatile uint16_t left = turns;
    while (--left) {
    }
}

#if defined(SERIAL) || defined(SPI)
static void shift(uint8_t byte)
{
#ifdef SPI
    SPDR = byte;
    while (!(SPSR & 1 << SPIF)) {
    }
#else
    for (uint8_t bit = 0x80; bit; bit >>= 1) {
        RW((byte & bit) != 0);
        E(1);
        E(0);
    }
#endif
}

static void send(uint8_t is_data, uint8_t byte)
{
    RS(ACTIVE);
    shift(is_data ? 0xFA : 0xF8);
    shift(byte & 0xF0);
    shift(byte << 4);
    RS(!ACTIVE);
    delay(100);
}
#elif defined(MOVX)
static void send(uint8_t is_data, uint8_t byte)
{
    for (uint8_t half = 1; half < 3; half++) {
        while ((halves & half) && (*(volatile __xdata uint8_t *)(0xA002 | half << 2) & 0x80)) {
        }
    }
    *(volatile __xdata uint8_t *)(0xA000 | halves << 2 | is_data) = byte;
}
#else
static void put(uint8_t byte)
{
#if defined(SCATTERED)
    SET(PORTD, 6, byte & 0x01);
    SET(PORTB, 1, byte & 0x02);
    SET(PORTD, 2, byte & 0x04);
    SET(PORTB, 4, byte & 0x08);
    SET(PORTD, 7, byte & 0x10);
    SET(PORTD, 3, byte & 0x20);
    SET(PORTB, 0, byte & 0x40);
    SET(PORTD, 5, byte & 0x80);
#elif defined(SPLIT)
    PORTB = byte & 0x0F;
    PORTD = byte & 0xF0;
#elif defined(REVERSED)
    uint8_t mirrored = 0;
    for (uint8_t i = 0; i < 8; i++) {
        mirrored = mirrored << 1 | (byte >> i & 1);
    }
    P0 = mirrored;
#else
    P0 = byte;
#endif
    E(1);
    delay(2);
    E(0);
}

static void wait_until_ready(void)
{
#ifdef POLL
    uint8_t status;
    P0 = 0xFF;
    RS(0);
    RW(1);
    do {
        E(1);
#ifdef LATE_READ
        E(0);
#endif
        status = P0;
        E(0);
    } while (status & 0x80);
#else
    delay(100);
#endif
}

static void send(uint8_t is_data, uint8_t byte)
{
#ifdef KS0108
    CS1((halves & 1) == ACTIVE);
    CS2((halves >> 1) == ACTIVE);
#endif
    wait_until_ready();
#ifdef BLIND_READ
    RS(0);
    RW(1);
    E(1);
    E(0);
#endif
    RS(is_data);
    RW(0);
#ifdef FOUR_BIT
    put(byte | 0x0F);
    put(byte << 4 | 0x0F);
#else
    put(byte);
#endif
#ifdef PARKED
    CS1(!ACTIVE);
    CS2(!ACTIVE);
#endif
}
#endif

static void draw(void)
{
#ifdef KS0108
    send(0, 0x3F);
    send(0, 0xC0);
    for (uint8_t row = 0; row < 16; row++) {
#ifdef LEFT_ONLY
        halves = 1;
#else
        halves = 1 + row % 2;
#endif
        send(0, 0xB8 | row / 2);
        send(0, 0x40);
        for (uint8_t i = 0; i < 64; i++) {
            const uint8_t x = row % 2 * 64 + i;
#ifdef SLOW_FILL
            delay(300);
#endif
            send(1, x > 20 && x < 100 ? (uint8_t)(x / 3 * 29 + row / 2) : 0);
        }
    }
#else
#ifdef FOUR_BIT
    static const uint8_t set_up[] = {0x20, 0x20, 0x0C, 0x01, 0x06, 0x90};
#else
    static const uint8_t set_up[] = {0x30, 0x30, 0x0C, 0x01, 0x06, 0x90};
#endif
    for (uint8_t i = 0; i < sizeof set_up; i++) {
        send(0, set_up[i]);
        delay(4000);
    }
#ifdef WAITS
    while (P3_2 && P3_3) {
    }
#endif
#ifdef BLIND_READ
    for (uint8_t digit = '0'; digit <= '9'; digit++) {
        send(0, 0x80);
        send(1, digit);
    }
    send(0, 0x90);
#endif
    for (const char *text = "\xC4\xE3\xBA\xC3, world"; *text; text++) {
        send(1, *text);
    }
#endif
}

int main(void)
{
#ifdef __AVR__
    DDRB = DDRC = DDRD = 0xFF;
#ifdef SPI
    SPCR = 1 << SPE | 1 << MSTR | 1 << SPR0;
#endif
#elif defined(ONE_CLOCK)
    AUXR = 0x80;
#ifdef UPPER_P5
    P5_4 = 1;
#endif
#elif defined(RESET_PINS)
    P2_6 = 1;
    P2_7 = 0;
    delay(100);
    P2_7 = 1;
#endif
#ifndef SPI
    E(0);
#endif
#ifdef SLOW_START
    for (uint8_t i = 0; i < 10; i++) {
        delay(60000);
    }
#endif
#ifndef SILENT
    draw();
#endif
    for (;;) {
#ifndef __AVR__
        P1++; /* something else that keeps pins moving */
#endif
        delay(500);
    }
}
