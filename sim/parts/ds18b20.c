/* DS18B20 thermometer on the 1-Wire bus, with its own supply. */
#include <string.h>

#include "device.h"

enum {
    /* The datasheet asks for 480 µs and allows a slot 120 µs; in between, chips reset. */
    RESET_NS = 240000,
    PRESENCE_DELAY_NS = 30000,
    PRESENCE_NS = 120000,
    SLOT_NS = 30000, /* when it samples a written bit, and lets go of a 0 that it sends */
    NINE_BIT_CONVERSION_NS = 93750000
};

enum {
    ALARM_HIGH = 2,
    ALARM_LOW = 3,
    CONFIGURATION = 4,
    SCRATCHPAD_SIZE = 9,
    ROM_SIZE = 8,
    SETTINGS_SIZE = 3
};

typedef enum {
    ASLEEP,
    BEFORE_PRESENCE,
    PRESENCE,
    ROM_COMMAND,
    READ_ROM,
    MATCH_ROM,
    SEARCH_ROM,
    FUNCTION_COMMAND,
    READ_SCRATCHPAD,
    WRITE_SCRATCHPAD,
    CONVERTING
} state_t;

typedef struct {
    device_t device;
    uint8_t rom[ROM_SIZE];
    uint8_t scratchpad[SCRATCHPAD_SIZE];
    uint8_t eeprom[SETTINGS_SIZE];
    state_t state;
    uint32_t slots; /* in this state */
    uint8_t shifter;
    bool in_slot;
    uint64_t fell_ns;
    uint64_t converted_ns;
    int32_t reading;
    bool alarmed;
} ds18b20_t;

static bool bit_of(const uint8_t *bytes, uint32_t index)
{
    return bytes[index / 8] >> index % 8 & 1;
}

static void append_crc(uint8_t *bytes, uint32_t size)
{
    uint8_t crc = 0;
    for (uint32_t bit = 0; bit < 8 * (size - 1); bit++) {
        crc = device_crc_bit(crc, bit_of(bytes, bit));
    }
    bytes[size - 1] = crc;
}

static void power_on(device_t *device)
{
    static const uint8_t at_85_degrees[] = {0x50, 0x05, 0x4B, 0x46, 0x7F, 0xFF, 0x0C, 0x10};
    ds18b20_t *const chip = (ds18b20_t *)device;
    memcpy(chip->scratchpad, at_85_degrees, sizeof at_85_degrees);
    memcpy(chip->eeprom, &at_85_degrees[ALARM_HIGH], SETTINGS_SIZE);
    chip->rom[0] = 0x28;
    chip->rom[1] = (uint8_t)device->address;
    append_crc(chip->rom, ROM_SIZE);
    chip->converted_ns = DEVICE_NEVER;
    device->drive = BOARD_PULL_UP;
}

static void enter(ds18b20_t *chip, state_t state)
{
    chip->state = state;
    chip->slots = 0;
}

static void start_conversion(ds18b20_t *chip)
{
    const uint32_t extra_bits = chip->scratchpad[CONFIGURATION] >> 5 & 3;
    const int64_t above_lowest =
        device_clamp(chip->device.values[DEVICE_TEMPERATURE] + 55000, 0, 180000);
    const int32_t sixteenths = (int32_t)((above_lowest * 16 + 500) / 1000);
    chip->reading = sixteenths - sixteenths % (8 >> extra_bits) - 55 * 16;
    /* Firmware that restarts a conversion without waiting must still get readings. */
    if (chip->converted_ns == DEVICE_NEVER) {
        chip->converted_ns = chip->device.now_ns + ((uint64_t)NINE_BIT_CONVERSION_NS << extra_bits);
    }
}

static void finish_conversion(ds18b20_t *chip)
{
    if (chip->device.now_ns >= chip->converted_ns) {
        const int32_t degrees = (chip->reading + 55 * 16) / 16 - 55;
        chip->converted_ns = DEVICE_NEVER;
        chip->scratchpad[0] = (uint8_t)chip->reading;
        chip->scratchpad[1] = (uint8_t)((uint32_t)chip->reading >> 8);
        chip->alarmed = degrees >= (int8_t)chip->scratchpad[ALARM_HIGH] ||
                        degrees <= (int8_t)chip->scratchpad[ALARM_LOW];
    }
}

static state_t obey_rom_command(const ds18b20_t *chip)
{
    switch (chip->shifter) {
    case 0x33:
        return READ_ROM;
    case 0x55:
        return MATCH_ROM;
    case 0xCC:
        return FUNCTION_COMMAND;
    case 0xF0:
        return SEARCH_ROM;
    case 0xEC:
        return chip->alarmed ? SEARCH_ROM : ASLEEP;
    default:
        return ASLEEP;
    }
}

/* Asleep, it reads as ones: the answer to "recall finished?" and "own supply?". */
static state_t obey_function_command(ds18b20_t *chip)
{
    switch (chip->shifter) {
    case 0x44:
        start_conversion(chip);
        return CONVERTING;
    case 0xBE:
        append_crc(chip->scratchpad, SCRATCHPAD_SIZE);
        return READ_SCRATCHPAD;
    case 0x4E:
        return WRITE_SCRATCHPAD;
    case 0x48:
        memcpy(chip->eeprom, &chip->scratchpad[ALARM_HIGH], SETTINGS_SIZE);
        return ASLEEP;
    case 0xB8:
        memcpy(&chip->scratchpad[ALARM_HIGH], chip->eeprom, SETTINGS_SIZE);
        return ASLEEP;
    default:
        return ASLEEP;
    }
}

static bool bit_to_send(const ds18b20_t *chip)
{
    switch (chip->state) {
    case READ_ROM:
        return bit_of(chip->rom, chip->slots);
    case READ_SCRATCHPAD:
        return bit_of(chip->scratchpad, chip->slots);
    case SEARCH_ROM: /* the bit, its complement, then the master's choice */
        return chip->slots % 3 == 2 || bit_of(chip->rom, chip->slots / 3) != chip->slots % 3;
    case CONVERTING:
        return chip->converted_ns == DEVICE_NEVER;
    default:
        return true;
    }
}

static void end_slot(ds18b20_t *chip, bool bit)
{
    const uint32_t slot = chip->slots++;
    const uint32_t slots_per_rom_bit = chip->state == SEARCH_ROM ? 3 : 1;
    chip->shifter = (uint8_t)(chip->shifter >> 1 | bit << 7);
    if (chip->state == ROM_COMMAND && chip->slots == 8) {
        enter(chip, obey_rom_command(chip));
    } else if (chip->state == FUNCTION_COMMAND && chip->slots == 8) {
        enter(chip, obey_function_command(chip));
    } else if (chip->state >= READ_ROM && chip->state <= SEARCH_ROM &&
               chip->slots % slots_per_rom_bit == 0) {
        if (chip->state != READ_ROM && bit != bit_of(chip->rom, slot / slots_per_rom_bit)) {
            enter(chip, ASLEEP);
        } else if (chip->slots == 8 * ROM_SIZE * slots_per_rom_bit) {
            enter(chip, FUNCTION_COMMAND);
        }
    } else if (chip->state == WRITE_SCRATCHPAD && chip->slots % 8 == 0) {
        chip->scratchpad[ALARM_HIGH + slot / 8] = chip->shifter;
        chip->scratchpad[CONFIGURATION] = (chip->scratchpad[CONFIGURATION] & 0x60) | 0x1F;
        chip->state = chip->slots == 8 * SETTINGS_SIZE ? ASLEEP : WRITE_SCRATCHPAD;
    } else if (chip->state == READ_SCRATCHPAD && chip->slots == 8 * SCRATCHPAD_SIZE) {
        enter(chip, ASLEEP);
    }
}

static void line_changed(device_t *device, device_line_t line)
{
    ds18b20_t *const chip = (ds18b20_t *)device;
    const uint64_t low_ns = device->now_ns - chip->fell_ns;
    finish_conversion(chip);
    if (!device->levels[line]) {
        chip->fell_ns = device->now_ns;
        chip->in_slot = chip->state >= ROM_COMMAND;
        if (!bit_to_send(chip)) {
            device->drive = BOARD_DRIVE_LOW;
            device->wake_ns = device->now_ns + SLOT_NS;
        }
    } else if (low_ns >= RESET_NS) {
        enter(chip, BEFORE_PRESENCE);
        device->wake_ns = device->now_ns + PRESENCE_DELAY_NS;
    } else if (chip->in_slot) {
        end_slot(chip, low_ns < SLOT_NS);
    }
}

static void wake(device_t *device)
{
    ds18b20_t *const chip = (ds18b20_t *)device;
    device_open_drain(device, chip->state != BEFORE_PRESENCE);
    if (chip->state == BEFORE_PRESENCE) {
        enter(chip, PRESENCE);
        device->wake_ns = device->now_ns + PRESENCE_NS;
    } else if (chip->state == PRESENCE) {
        enter(chip, ROM_COMMAND);
        chip->in_slot = false;
    }
}

const device_model_t device_ds18b20 = {.name = "ds18b20",
                                       .lines = {" DQ DATA "},
                                       .quantities = 1 << DEVICE_TEMPERATURE,
                                       .size = sizeof(ds18b20_t),
                                       .power_on = power_on,
                                       .line_changed = line_changed,
                                       .wake = wake};
