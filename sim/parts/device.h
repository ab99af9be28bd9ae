/* The chips around the module, as state machines that know only their lines and the time. */
#ifndef SIM_PARTS_DEVICE_H
#define SIM_PARTS_DEVICE_H

#include "board/board.h"

#define DEVICE_NEVER UINT64_MAX
#define DEVICE_EEPROM_SIZE 256u

/* A device drives only its data line. */
typedef enum {
    DEVICE_DATA,
    DEVICE_CLOCK,
    DEVICE_ENABLE,
    DEVICE_LINES
} device_line_t;

typedef enum {
    DEVICE_TEMPERATURE, /* thousandths of a degree Celsius */
    DEVICE_HUMIDITY,    /* thousandths of a per cent */
    DEVICE_DATE,        /* the decimal digits YYYYMMDDhhmmss */
    DEVICE_QUANTITIES
} device_quantity_t;

/* The start of every device's state. */
typedef struct {
    uint64_t now_ns;
    bool levels[DEVICE_LINES];
    int64_t values[DEVICE_QUANTITIES];
    uint32_t address; /* 24C02: A2-A0. DS18B20: its serial number. */
    uint8_t *memory;  /* 24C02 */
    /* Set by the device: */
    board_drive_t drive;
    uint64_t wake_ns;
} device_t;

typedef struct {
    const char *name;
    /* Each line's names with spaces around them, the datasheet's first; NULL if it has none. */
    const char *lines[DEVICE_LINES];
    bool clock_is_pulled_up;
    uint8_t quantities; /* a bit for each that it senses */
    size_t size;        /* of its state, which starts as zeros */
    void (*power_on)(device_t *device);
    void (*line_changed)(device_t *device, device_line_t line);
    /* These may be NULL. */
    void (*wake)(device_t *device);
    void (*value_changed)(device_t *device);
} device_model_t;

extern const device_model_t device_ds1302;
extern const device_model_t device_ds18b20;
extern const device_model_t device_sht11;
extern const device_model_t device_24c02;

static inline void device_open_drain(device_t *device, bool level)
{
    device->drive = level ? BOARD_PULL_UP : BOARD_DRIVE_LOW;
}

/* One bit of the CRC x^8 + x^5 + x^4 + 1, kept in reflected form. */
static inline uint8_t device_crc_bit(uint8_t crc, bool bit)
{
    return (uint8_t)(crc >> 1 ^ ((crc & 1) != bit ? 0x8C : 0));
}

static inline int64_t device_clamp(int64_t value, int64_t lowest, int64_t highest)
{
    return value < lowest ? lowest : value > highest ? highest : value;
}

/* In a month from 1 to 12 of a year from 2000 to 2099. */
static inline uint32_t device_days_in_month(uint32_t year, uint32_t month)
{
    return month == 2 ? 28u + (year % 4 == 0) : 30 + (month + month / 8) % 2;
}

#endif
