/* One device on lines that the test drives. The data line is open-drain with a pull-up. */
#ifndef TESTS_PARTS_LINES_H
#define TESTS_PARTS_LINES_H

#include <string.h>

#include "parts/device.h"
#include "support/unit.h"

static struct {
    const device_model_t *model;
    bool host[DEVICE_LINES];
    uint8_t memory[DEVICE_EEPROM_SIZE];
    union {
        device_t device;
        uint8_t state[512];
    };
} lines;

static inline void settle(void)
{
    for (device_line_t line = 0; line < DEVICE_LINES;) {
        const bool level =
            lines.host[line] && (line != DEVICE_DATA || lines.device.drive != BOARD_DRIVE_LOW);
        if (level == lines.device.levels[line]) {
            line++;
            continue;
        }
        lines.device.levels[line] = level;
        lines.model->line_changed(&lines.device, line);
        line = 0;
    }
}

static inline void wait_us(uint64_t microseconds)
{
    const uint64_t end_ns = lines.device.now_ns + 1000 * microseconds;
    while (lines.device.wake_ns <= end_ns) {
        lines.device.now_ns = lines.device.wake_ns;
        lines.device.wake_ns = DEVICE_NEVER;
        lines.model->wake(&lines.device);
        settle();
    }
    lines.device.now_ns = end_ns;
}

/* Takes a microsecond. */
static inline void set(device_line_t line, bool level)
{
    lines.host[line] = level;
    settle();
    wait_us(1);
}

static inline bool data(void)
{
    return lines.device.levels[DEVICE_DATA];
}

/* One clock pulse; returns the data line while the clock is high. */
static inline bool clock_bit(bool bit)
{
    set(DEVICE_DATA, bit);
    set(DEVICE_CLOCK, true);
    const bool level = data();
    set(DEVICE_CLOCK, false);
    return level;
}

/* Eight bits, the highest first, and the acknowledge, as on I2C. */
static inline bool send_acknowledged(uint8_t byte)
{
    for (uint32_t bit = 0x80; bit; bit >>= 1) {
        clock_bit(byte & bit);
    }
    return !clock_bit(true);
}

static inline uint8_t receive(bool acknowledge)
{
    uint8_t byte = 0;
    for (int bit = 0; bit < 8; bit++) {
        byte = (uint8_t)(byte << 1 | clock_bit(true));
    }
    clock_bit(!acknowledge);
    set(DEVICE_DATA, true);
    return byte;
}

static inline void plug_in(const device_model_t *model, device_quantity_t quantity, int64_t value)
{
    assert_true(model->size <= sizeof lines.state);
    memset(&lines, 0, sizeof lines);
    memset(lines.memory, 0xFF, sizeof lines.memory);
    lines.model = model;
    lines.device.memory = lines.memory;
    lines.device.address = 1;
    lines.device.wake_ns = DEVICE_NEVER;
    lines.device.values[quantity] = value;
    lines.host[DEVICE_DATA] = lines.device.levels[DEVICE_DATA] = true;
    model->power_on(&lines.device);
}

#endif
