/* SHT11 (SHT1x, SHT7x) temperature and humidity sensor at 5 V, with the version 4 coefficients. */
#include "device.h"

enum {
    MEASURE_TEMPERATURE = 0x03,
    MEASURE_HUMIDITY = 0x05,
    WRITE_STATUS = 0x06,
    READ_STATUS = 0x07,
    SOFT_RESET = 0x1E,
    LOW_RESOLUTION = 0x01,
    WRITABLE_STATUS = 0x07,
    MILLISECOND_NS = 1000000
};

typedef enum {
    IDLE,
    COMMAND,
    NEW_STATUS,
    MEASURING,
    SENDING
} state_t;

typedef struct {
    device_t device;
    state_t state;
    uint32_t clocks;       /* rising edges in this byte; the ninth is the acknowledge */
    uint32_t start_clocks; /* 1 + those since DATA fell while SCK was high, or 0 */
    uint8_t shifter;
    uint8_t command;
    uint8_t status;
    uint8_t reply[3];
    uint32_t reply_size;
    uint32_t sent;
} sht11_t;

static void power_on(device_t *device)
{
    device->drive = BOARD_PULL_UP;
}

static uint32_t raw_temperature(const sht11_t *chip)
{
    const int64_t step = chip->status & LOW_RESOLUTION ? 40 : 10;
    const int64_t above_lowest = chip->device.values[DEVICE_TEMPERATURE] + 40100;
    return (uint32_t)device_clamp((above_lowest + step / 2) / step, 0, 163830 / step);
}

/* The count for which the datasheet's compensated formula comes nearest. */
static uint32_t raw_humidity(const sht11_t *chip)
{
    const uint32_t step = chip->status & LOW_RESOLUTION ? 16 : 1;
    const double above_25 = (double)chip->device.values[DEVICE_TEMPERATURE] / 1000 - 25;
    uint32_t raw = 0;
    for (; (raw + 1) * step < 4096; raw++) {
        const double count = (raw + 0.5) * step;
        const double humidity = -2.0468 + 0.0367 * count - 1.5955e-6 * count * count +
                                above_25 * (0.01 + 0.00008 * count);
        if (1000 * humidity > (double)chip->device.values[DEVICE_HUMIDITY]) {
            break;
        }
    }
    return raw;
}

/* The CRC starts from the status register's low bits, covers the command, and is sent reversed. */
static void start_reply(sht11_t *chip, uint32_t value, uint32_t size)
{
    const uint32_t message = (uint32_t)chip->command << 8 * size | value;
    uint8_t crc = chip->status & 0x0F;
    for (uint32_t bit = 8 * (size + 1); bit-- > 0;) {
        crc = device_crc_bit(crc, message >> bit & 1);
    }
    chip->reply[0] = (uint8_t)(value >> 8 * (size - 1));
    chip->reply[1] = (uint8_t)value;
    chip->reply[size] = crc;
    chip->reply_size = size + 1;
    chip->sent = 0;
    chip->clocks = 0;
    chip->state = SENDING;
    device_open_drain(&chip->device, chip->reply[0] & 0x80);
}

/* The first bit of a measurement is always 0, which is also the signal that it is ready. */
static void wake(device_t *device)
{
    sht11_t *const chip = (sht11_t *)device;
    start_reply(chip,
                chip->command == MEASURE_HUMIDITY ? raw_humidity(chip) : raw_temperature(chip), 2);
}

static void obey(sht11_t *chip)
{
    /* The longest times for 8, 12 and 14 bits. */
    static const uint64_t measuring_ms[] = {20, 80, 320};
    chip->command = chip->shifter;
    chip->state = chip->command == WRITE_STATUS ? NEW_STATUS : IDLE;
    if (chip->command == MEASURE_TEMPERATURE || chip->command == MEASURE_HUMIDITY) {
        const int size = (chip->command == MEASURE_TEMPERATURE) + !(chip->status & LOW_RESOLUTION);
        chip->state = MEASURING;
        chip->device.wake_ns = chip->device.now_ns + measuring_ms[size] * MILLISECOND_NS;
    } else if (chip->command == READ_STATUS) {
        start_reply(chip, chip->status, 1);
    } else if (chip->command == SOFT_RESET) {
        chip->status = 0;
    }
}

static bool is_command(uint8_t code)
{
    return code == MEASURE_TEMPERATURE || code == SOFT_RESET ||
           (code >= MEASURE_HUMIDITY && code <= READ_STATUS);
}

static void receive_on_fall(sht11_t *chip)
{
    if (chip->clocks == 8 && chip->state == COMMAND && !is_command(chip->shifter)) {
        chip->state = IDLE;
    } else if (chip->clocks == 8) {
        device_open_drain(&chip->device, false);
    } else if (chip->clocks == 9) {
        device_open_drain(&chip->device, true);
        chip->clocks = 0;
        if (chip->state == COMMAND) {
            obey(chip);
        } else {
            chip->status = chip->shifter & WRITABLE_STATUS;
            chip->state = IDLE;
        }
    }
}

static void clock_rose(sht11_t *chip)
{
    const bool data = chip->device.levels[DEVICE_DATA];
    chip->start_clocks = chip->start_clocks == 1 ? 2 : 0;
    if (++chip->clocks <= 8) {
        chip->shifter = (uint8_t)(chip->shifter << 1 | data);
    } else if (chip->state == SENDING) {
        chip->clocks = 0;
        chip->state = !data && ++chip->sent < chip->reply_size ? SENDING : IDLE;
    }
}

/* A transmission starts with DATA falling in one clock pulse and rising in the next. */
static void data_changed(sht11_t *chip)
{
    const bool data = chip->device.levels[DEVICE_DATA];
    const bool clock = chip->device.levels[DEVICE_CLOCK];
    if (data && clock && chip->start_clocks == 2) {
        chip->state = COMMAND;
        chip->clocks = 0;
        chip->device.wake_ns = DEVICE_NEVER;
    }
    chip->start_clocks = !data && clock && chip->device.drive != BOARD_DRIVE_LOW;
}

static void line_changed(device_t *device, device_line_t line)
{
    sht11_t *const chip = (sht11_t *)device;
    if (line == DEVICE_DATA) {
        data_changed(chip);
    } else if (device->levels[DEVICE_CLOCK]) {
        clock_rose(chip);
    } else if (chip->state == SENDING) {
        device_open_drain(device,
                          chip->clocks == 8 || (chip->reply[chip->sent] << chip->clocks & 0x80));
    } else if (chip->state == COMMAND || chip->state == NEW_STATUS) {
        receive_on_fall(chip);
    }
}

const device_model_t device_sht11 = {.name = "sht11",
                                     .lines = {" DATA SDA DAT ", " SCK SCLK SCL CLK "},
                                     .quantities = 1 << DEVICE_TEMPERATURE | 1 << DEVICE_HUMIDITY,
                                     .size = sizeof(sht11_t),
                                     .power_on = power_on,
                                     .line_changed = line_changed,
                                     .wake = wake};
