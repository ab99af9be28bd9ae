/* A faulty data line spoils instructions too, so the chip may be in any mode and at any address.
 * The probe therefore expects no particular byte. It fills whatever RAM the chip has chosen with
 * varied data, reads on, and looks for lines that never move, or never differ from each other. */
#include "selftest_internal.h"

#define READS 64
#define READ_PAUSE_US 85
#define BUSY_LINE 0x80
#define LOW_LINES 0x0F
#define HIGH_LINES 0xF0
/* An ST7920's function set for 8 bits, even if DB4 or DB5 is shorted to a lower line. */
#define FORCE_EIGHT_BITS 0x3F

typedef struct {
    uint8_t seen_high;
    uint8_t seen_low;
    uint8_t seen_apart[DATA_LINES]; /* for each line, those that have had the other level */
} levels_t;

static void note(levels_t *levels, uint8_t byte) LCD12864_STACKED
{
    uint8_t *apart = levels->seen_apart;
    uint8_t line;
    levels->seen_high |= byte;
    levels->seen_low |= (uint8_t)~byte;
    for (line = 1; line; line = (uint8_t)(line << 1)) {
        *apart++ |= (byte & line) ? (uint8_t)~byte : byte;
    }
}

/* 256 bytes are enough to come round again in any RAM of either controller. */
static void write_and_watch(lcd12864_t *lcd, uint8_t chip, levels_t *levels) LCD12864_STACKED
{
    uint8_t byte = 0;
    uint8_t count;
    do {
        lcd12864_selftest_send(LCD, LCD12864_BUS_DATA | chip, (uint8_t)(byte ^ byte >> 4));
        byte = (uint8_t)(byte * 5 + 59); /* visits every value */
    } while (byte);
    for (count = READS; count; count--) {
        BUS_WAIT_US(READ_PAUSE_US);
        byte = BUS_READ(LCD12864_BUS_DATA | chip);
        if (lcd12864_finish(LCD) != LCD12864_OK) {
            return;
        }
        note(levels, byte);
        if (WIRING & LCD12864_WIRING_ST7920_4BIT) {
            note(levels, (uint8_t)(byte << 4));
        }
    }
}

static void watch_st7920(lcd12864_t *lcd, levels_t *levels) LCD12864_STACKED
{
    uint8_t round;
    for (round = 0; round < 2; round++) {
        /* Three strobes on the 8-bit bus and one on the 4-bit bus: each round has its own nibble
         * phase, so one of them is right. */
        if (WIRING & LCD12864_WIRING_ST7920_4BIT) {
            lcd12864_selftest_send(LCD, LCD12864_BUS_DATA | LCD12864_BUS_NIBBLE, 0);
        } else {
            lcd12864_selftest_send(LCD, BUS_INSTRUCTION, FORCE_EIGHT_BITS);
            lcd12864_selftest_send(LCD, BUS_INSTRUCTION, FORCE_EIGHT_BITS);
            lcd12864_selftest_send(LCD, BUS_INSTRUCTION, FORCE_EIGHT_BITS);
        }
        write_and_watch(LCD, 0, levels);
    }
}

/* Of the lines in `moving`, those that always had the level of another. */
static uint8_t shorted_lines(const levels_t *levels, uint8_t moving) LCD12864_STACKED
{
    const uint8_t *apart = levels->seen_apart;
    uint8_t shorted = 0;
    uint8_t line;
    for (line = 1; line; line = (uint8_t)(line << 1)) {
        shorted |= (uint8_t) ~(*apart++ | line);
    }
    return shorted & moving;
}

uint8_t lcd12864_selftest_probe(lcd12864_t *lcd, uint8_t chip, lcd12864_selftest_t *result)
    LCD12864_STACKED
{
    levels_t levels;
    uint8_t high;
    uint8_t low = 0;
    uint8_t shorted = 0;
    lcd12864_zero(&levels, sizeof levels);
    if (WIRING & LCD12864_WIRING_KS0108) {
        write_and_watch(LCD, chip, &levels);
    } else {
        watch_st7920(LCD, &levels);
    }

    if (!(levels.seen_high | levels.seen_low)) {
        /* Always busy. Every real status has a 0 in it. */
        high = BUS_READ(BUS_INSTRUCTION | chip);
        if (lcd12864_finish(LCD) != LCD12864_OK || high == 0xFF) {
            return 0;
        }
        high = BUSY_LINE;
    } else {
        const uint8_t wired = (WIRING & LCD12864_WIRING_ST7920_4BIT) ? HIGH_LINES : 0xFF;
        const uint8_t moving = levels.seen_high & levels.seen_low & wired;
        if (!moving) {
            return 0;
        }
        high = (uint8_t)~levels.seen_low & wired;
        low = (uint8_t)~levels.seen_high & wired;
        shorted = shorted_lines(&levels, moving);
        /* A fault in DB4 leaves an ST7920 in 4-bit mode, where it lets go of the low lines. */
        if (high == LOW_LINES && (low | shorted)) {
            high = 0;
        }
        /* If every line looks faulty, these were not the RAM's bytes: RS is the likelier cause. */
        if ((high | low | shorted) == wired) {
            return 1;
        }
    }
    result->stuck_high |= high;
    result->stuck_low |= low;
    result->shorted |= shorted;
    if (high | low | shorted) {
        result->verdict = LCD12864_SELFTEST_DATA_LINES;
    }
    return 1;
}
