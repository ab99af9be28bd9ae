/* 24C02: 256 bytes of EEPROM on I2C, in pages of 8, with WP tied low. */
#include <string.h>

#include "device.h"

enum {
    PAGE_SIZE = 8,
    BUS_ADDRESS = 0x50,
    WRITE_CYCLE_NS = 5000000
};

typedef enum {
    IDLE,
    CHIP_ADDRESS,
    WORD_ADDRESS,
    WRITING,
    READING
} state_t;

typedef struct {
    device_t device;
    state_t state;
    uint32_t clocks; /* rising edges in this byte; the ninth is the acknowledge */
    uint8_t shifter;
    uint8_t counter;
    uint8_t page[PAGE_SIZE];
    bool page_written;
    uint64_t ready_ns;
} eeprom_t;

static void power_on(device_t *device)
{
    device->drive = BOARD_PULL_UP;
}

static uint8_t *stored_page(const eeprom_t *chip)
{
    return &chip->device.memory[chip->counter - chip->counter % PAGE_SIZE];
}

/* Returns the next state; IDLE leaves the byte unacknowledged. */
static state_t take_byte(eeprom_t *chip)
{
    const uint8_t byte = chip->shifter;
    if (chip->state == CHIP_ADDRESS) {
        const bool answers = byte >> 1 == (BUS_ADDRESS | chip->device.address) &&
                             chip->device.now_ns >= chip->ready_ns;
        return !answers ? IDLE : byte & 1 ? READING : WORD_ADDRESS;
    }
    if (chip->state == WORD_ADDRESS) {
        chip->counter = byte;
        memcpy(chip->page, stored_page(chip), PAGE_SIZE);
        return WRITING;
    }
    chip->page[chip->counter % PAGE_SIZE] = byte;
    chip->page_written = true;
    chip->counter =
        (uint8_t)(chip->counter / PAGE_SIZE * PAGE_SIZE + (chip->counter + 1) % PAGE_SIZE);
    return WRITING;
}

static void clock_rose(eeprom_t *chip)
{
    const bool data = chip->device.levels[DEVICE_DATA];
    if (++chip->clocks <= 8) {
        chip->shifter = (uint8_t)(chip->shifter << 1 | data);
        return;
    }
    chip->clocks = 0;
    if (chip->state == READING && data) {
        chip->state = IDLE;
    } else if (chip->state == READING) {
        chip->shifter = chip->device.memory[chip->counter++];
    }
}

static void clock_fell(eeprom_t *chip)
{
    bool level = true;
    if (chip->state == READING) {
        level = chip->clocks == 8 || (chip->shifter & 0x80);
    } else if (chip->clocks == 8) {
        chip->state = take_byte(chip);
        level = chip->state == IDLE;
    }
    device_open_drain(&chip->device, level);
}

/* Only a stop writes the page; a new start abandons it. */
static void start_or_stop(eeprom_t *chip)
{
    const bool is_stop = chip->device.levels[DEVICE_DATA];
    if (is_stop && chip->page_written) {
        memcpy(stored_page(chip), chip->page, PAGE_SIZE);
        chip->ready_ns = chip->device.now_ns + WRITE_CYCLE_NS;
    }
    chip->page_written = false;
    chip->state = is_stop ? IDLE : CHIP_ADDRESS;
    chip->clocks = 0;
}

static void line_changed(device_t *device, device_line_t line)
{
    eeprom_t *const chip = (eeprom_t *)device;
    const bool clock = device->levels[DEVICE_CLOCK];
    if (line == DEVICE_DATA && clock) {
        start_or_stop(chip);
    } else if (line == DEVICE_CLOCK && chip->state != IDLE) {
        (clock ? clock_rose : clock_fell)(chip);
    }
}

const device_model_t device_24c02 = {.name = "24c02",
                                     .lines = {" SDA ", " SCL SCK "},
                                     .clock_is_pulled_up = true,
                                     .size = sizeof(eeprom_t),
                                     .power_on = power_on,
                                     .line_changed = line_changed};
