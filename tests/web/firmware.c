/* For SDCC: an ST7920 that reports a button on P3.2 and the key 6 of a keypad on P1. */
#include <8052.h>
#include <stdint.h>

#define RS P2_6
#define RW P2_5
#define E P2_7

static void pause(uint16_t loops)
{
    for (volatile uint16_t i = 0; i < loops; i++) {
    }
}

static void send(uint8_t is_data, uint8_t byte)
{
    RS = is_data;
    RW = 0;
    P0 = byte;
    E = 1;
    E = 0;
    pause(10);
}

static void print(uint8_t address, const char *text)
{
    send(0, address);
    while (*text) {
        send(1, (uint8_t)*text++);
    }
}

void main(void)
{
    E = 0;
    pause(3000);
    send(0, 0x30);
    send(0, 0x30);
    send(0, 0x0C);
    send(0, 0x01);
    pause(600);
    send(0, 0x06);
    print(0x80, "<img src=x>");
#ifdef SENDS_UTF8
    print(0x90, "\xE4\xBD\xA0\xE5\xA5\xBD");
#else
    print(0x90, "\xC4\xE3\xBA\xC3");
#endif
    for (P1 = 0xFD;;) {
        if (!P3_2) {
            print(0x88, "button");
        }
        if (!P1_6) {
            print(0x98, "keypad");
        }
    }
}
