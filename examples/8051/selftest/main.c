/* Run this first on a new board. It tests the module and its wires, shows the test pattern, and
 * reports on the serial port at 9600 baud, since the screen may be unreadable. */
#include <at89x52.h>

#define LCD12864_CLOCK_HZ 11059200
#define LCD12864_RS P2_6
#define LCD12864_RW P2_5
#define LCD12864_E P2_7
#define LCD12864_DB P0
#define LCD12864_RST P3_4
#if defined(KS0108) /* define it for that controller */
#define LCD12864_CS1 P2_0
#define LCD12864_CS2 P2_1
#else
#define LCD12864_PSB P3_2
#endif
#include "lcd12864/port/mcs51.h"

#define BAUD 9600
#define FAULT_LED P1_2 /* low is on */

static lcd12864_t lcd;
static lcd12864_selftest_t result;
static char LCD12864_NEAR text[LCD12864_SELFTEST_TEXT_SIZE];

static void start_serial_port(void)
{
    SCON = 0x40; /* 8 bits, clocked by timer 1 */
    TMOD = 0x20;
    TH1 = TL1 = (uint8_t)(256 - LCD12864_CLOCK_HZ / 12 / 32 / BAUD);
    TR1 = 1;
}

static void say(const char *words)
{
    for (; *words; words++) {
        SBUF = *words;
        while (!TI) {
        }
        TI = 0;
    }
}

void main(void)
{
    /* A failed init is no reason to stop: the self-test says why it failed. */
#if defined(KS0108)
    lcd12864_ks0108_init(&lcd, &lcd12864_bus);
    lcd12864_ks0108_selftest(&lcd, &result);
    lcd12864_ks0108_test_pattern(&lcd);
#else
    lcd12864_st7920_init(&lcd, &lcd12864_bus);
    lcd12864_st7920_selftest(&lcd, &result);
    lcd12864_st7920_test_pattern(&lcd);
#endif
    FAULT_LED = result.verdict <= LCD12864_SELFTEST_WRITE_ONLY;
    start_serial_port();
    say("LCD: ");
    say(lcd12864_selftest_text(text, &result));
    say("\r\n");
    for (;;) {
    }
}
