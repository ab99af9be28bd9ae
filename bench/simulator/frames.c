/* The 8052 program that the simulator's speed is measured on: it draws for SECONDS at 12 MHz, then
 * tells ucsim to stop. Built with one of ST7920_POLLED, ST7920_SERIAL and KS0108. */
#include <8052.h>
#include <stdint.h>

#define RS P2_6
#define RW P2_5
#define E P2_7
#define CS1 P2_0
#define CS2 P2_1

static __xdata __at(0xFFFF) volatile uint8_t simulator;
static uint16_t ticks;

void tick(void) __interrupt(1)
{
    TH0 = (65536 - 50000) / 256;
    TL0 = (65536 - 50000) % 256;
    if (++ticks == 20 * SECONDS) {
        simulator = 's';
    }
}

static void delay(uint16_t turns)
{
    volatile uint16_t left = turns;
    while (--left) {
    }
}

#ifdef ST7920_SERIAL
static void shift(uint8_t byte)
{
    for (uint8_t i = 8; i; i--) {
        RW = byte & 0x80;
        E = 1;
        E = 0;
        byte <<= 1;
    }
}

static void send(uint8_t is_data, uint8_t byte)
{
    RS = 1;
    shift(is_data ? 0xFA : 0xF8);
    shift(byte & 0xF0);
    shift(byte << 4);
    RS = 0;
}
#else
static void send(uint8_t is_data, uint8_t byte)
{
    uint8_t status;
    P0 = 0xFF;
    RS = 0;
    RW = 1;
    do {
        E = 1;
        status = P0;
        E = 0;
    } while (status & 0x80);
    RS = is_data;
    RW = 0;
    P0 = byte;
    E = 1;
    E = 0;
}
#endif

static void draw(uint8_t seed)
{
#ifdef KS0108
    for (uint8_t row = 0; row < 16; row++) {
        CS1 = !(row & 1);
        CS2 = row & 1;
        send(0, 0x3F);
        send(0, 0xB8 | row >> 1);
        send(0, 0x40);
        for (uint8_t i = 64; i; i--) {
            send(1, seed += 37);
        }
    }
#else
    for (uint8_t row = 0; row < 32; row++) {
        send(0, 0x80 | row);
        send(0, 0x80);
        for (uint8_t i = 32; i; i--) {
            send(1, seed += 37);
        }
    }
#endif
}

void main(void)
{
    E = 0;
    TMOD = 1;
    IE = 0x82;
    TR0 = 1;
    delay(5000);
#ifndef KS0108
    send(0, 0x30);
    send(0, 0x0C);
    send(0, 0x01);
    delay(1000);
    send(0, 0x34);
    send(0, 0x36);
#endif
    for (uint8_t seed = 0;; seed++) {
        draw(seed);
#if PAUSE
        delay(PAUSE);
#endif
    }
}
