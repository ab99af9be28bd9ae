/* DS1302 real-time clock. It starts as if a battery had kept it running. */
#include <string.h>

#include "device.h"

enum {
    SECONDS,
    MINUTES,
    HOURS,
    DATE,
    MONTH,
    WEEKDAY,
    YEAR,
    CONTROL,
    TRICKLE,
    REGISTERS
};

enum {
    BURST = 31,
    RAM_SIZE = 31,
    CLOCK_HALT = 0x80,
    WRITE_PROTECT = 0x80,
    TWELVE_HOURS = 0x80,
    AFTERNOON = 0x20,
    COMMAND_VALID = 0x80,
    COMMAND_RAM = 0x40,
    COMMAND_READ = 0x01,
    SECOND_NS = 1000000000
};

typedef struct {
    device_t device;
    uint8_t registers[REGISTERS];
    uint8_t buffer[REGISTERS]; /* reads see the time at which CE rose; burst writes gather here */
    uint8_t ram[RAM_SIZE];
    uint64_t counted_ns;
    uint64_t clocks; /* rising edges since CE rose */
    uint8_t command;
    uint8_t shifter;
} ds1302_t;

static uint8_t to_bcd(uint32_t value)
{
    return (uint8_t)(value / 10 << 4 | value % 10);
}

static uint32_t from_bcd(uint32_t bcd)
{
    return (bcd >> 4) * 10 + (bcd & 0x0F);
}

/* True on a carry. */
static bool count_up(uint8_t *bcd, uint32_t first, uint32_t last)
{
    const bool carries = from_bcd(*bcd) >= last;
    *bcd = to_bcd(carries ? first : from_bcd(*bcd) + 1);
    return carries;
}

static bool count_hour(uint8_t *hours)
{
    if (!(*hours & TWELVE_HOURS)) {
        return count_up(hours, 0, 23);
    }
    uint8_t hour = *hours & 0x1F;
    count_up(&hour, 1, 12);
    const uint8_t half = (*hours & AFTERNOON) ^ (hour == 0x12 ? AFTERNOON : 0);
    *hours = (uint8_t)(TWELVE_HOURS | half | hour);
    return hour == 0x12 && !half;
}

static void catch_up(ds1302_t *chip)
{
    uint8_t *const time = chip->registers;
    for (; chip->device.now_ns - chip->counted_ns >= SECOND_NS; chip->counted_ns += SECOND_NS) {
        if (!(time[SECONDS] & CLOCK_HALT) && count_up(&time[SECONDS], 0, 59) &&
            count_up(&time[MINUTES], 0, 59) && count_hour(&time[HOURS])) {
            const uint32_t days = device_days_in_month(from_bcd(time[YEAR]), from_bcd(time[MONTH]));
            count_up(&time[WEEKDAY], 1, 7);
            if (count_up(&time[DATE], 1, days) && count_up(&time[MONTH], 1, 12)) {
                count_up(&time[YEAR], 0, 99);
            }
        }
    }
}

static void set_date(device_t *device)
{
    static const uint8_t order[] = {SECONDS, MINUTES, HOURS, DATE, MONTH, YEAR};
    ds1302_t *const chip = (ds1302_t *)device;
    int64_t digits = device->values[DEVICE_DATE];
    for (size_t i = 0; i < sizeof order; i++, digits /= 100) {
        chip->registers[order[i]] = to_bcd((uint32_t)(digits % 100));
    }
    const uint32_t year = from_bcd(chip->registers[YEAR]);
    uint32_t days = 365 * year + (year + 3) / 4 + from_bcd(chip->registers[DATE]) - 1;
    for (uint32_t month = 1; month < from_bcd(chip->registers[MONTH]); month++) {
        days += device_days_in_month(year, month);
    }
    /* Monday is 1, and 2000 began on a Saturday. */
    chip->registers[WEEKDAY] = (uint8_t)((days + 5) % 7 + 1);
    chip->counted_ns = device->now_ns;
}

static void power_on(device_t *device)
{
    ((ds1302_t *)device)->registers[TRICKLE] = 0x5C;
    set_date(device);
}

static void write_register(ds1302_t *chip, size_t index, uint8_t value)
{
    static const uint8_t used_bits[REGISTERS] = {0xFF, 0x7F, 0xBF, 0x3F, 0x1F,
                                                 0x07, 0xFF, 0x80, 0xFF};
    catch_up(chip);
    chip->registers[index] = value & used_bits[index];
    if (index == SECONDS) {
        chip->counted_ns = chip->device.now_ns;
    }
}

static void write_byte(ds1302_t *chip, uint64_t position)
{
    const size_t address = chip->command >> 1 & 0x1F;
    const bool is_locked = chip->registers[CONTROL] & WRITE_PROTECT;
    const uint64_t index = address == BURST ? position : address;
    if (address != BURST && position > 0) {
        return;
    }
    if (chip->command & COMMAND_RAM) {
        if (!is_locked && index < RAM_SIZE) {
            chip->ram[index] = chip->shifter;
        }
    } else if (address != BURST) {
        if (index == CONTROL || (!is_locked && index < REGISTERS)) {
            write_register(chip, address, chip->shifter);
        }
    } else if (!is_locked && index <= CONTROL) {
        /* A clock burst counts only once all eight registers have come. */
        chip->buffer[index] = chip->shifter;
        for (size_t i = 0; i <= CONTROL && index == CONTROL; i++) {
            write_register(chip, i, chip->buffer[i]);
        }
    }
}

static uint8_t read_byte(const ds1302_t *chip, uint64_t position)
{
    const size_t address = chip->command >> 1 & 0x1F;
    if (chip->command & COMMAND_RAM) {
        return chip->ram[address == BURST ? position % RAM_SIZE : address];
    }
    if (address == BURST) {
        return chip->buffer[position % TRICKLE];
    }
    return address < REGISTERS ? chip->buffer[address] : 0;
}

static void clock_rose(ds1302_t *chip)
{
    chip->device.drive = BOARD_RELEASE;
    chip->shifter = (uint8_t)(chip->shifter >> 1 | chip->device.levels[DEVICE_DATA] << 7);
    if (++chip->clocks == 8) {
        chip->command = chip->shifter;
    } else if (chip->clocks % 8 == 0 &&
               (chip->command & (COMMAND_VALID | COMMAND_READ)) == COMMAND_VALID) {
        write_byte(chip, chip->clocks / 8 - 2);
    }
}

static void line_changed(device_t *device, device_line_t line)
{
    ds1302_t *const chip = (ds1302_t *)device;
    if (line == DEVICE_ENABLE) {
        catch_up(chip);
        memcpy(chip->buffer, chip->registers, REGISTERS);
        chip->clocks = 0;
        chip->command = 0;
        device->drive = BOARD_RELEASE;
    } else if (line != DEVICE_CLOCK || !device->levels[DEVICE_ENABLE]) {
        return;
    } else if (device->levels[DEVICE_CLOCK]) {
        clock_rose(chip);
    } else if ((chip->command & COMMAND_VALID) && (chip->command & COMMAND_READ)) {
        const bool bit = read_byte(chip, chip->clocks / 8 - 1) >> chip->clocks % 8 & 1;
        device->drive = bit ? BOARD_DRIVE_HIGH : BOARD_DRIVE_LOW;
    }
}

const device_model_t device_ds1302 = {
    .name = "ds1302",
    .lines = {" IO I/O DAT DATA SDA DSIO ", " SCLK CLK SCK ", " CE RST "},
    .quantities = 1 << DEVICE_DATE,
    .size = sizeof(ds1302_t),
    .power_on = power_on,
    .line_changed = line_changed,
    .value_changed = set_date};
