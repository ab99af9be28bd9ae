#include "sht11.h"

#include <at89x52.h>

#define SCK P1_0
#define SDA P1_1 /* the sensor's DATA, with a 10 k pull-up */

#define MEASURE_TEMPERATURE 0x03
#define MEASURE_HUMIDITY 0x05
#define PATIENCE_STEPS (500 / SHT11_STEP_MS) /* a measurement takes 320 ms at most */
#define REST_STEPS (1500 / SHT11_STEP_MS)    /* a busy sensor warms itself */

static uint8_t measuring; /* the command, or 0 while the sensor rests */
static uint8_t steps_left = 2;
static uint8_t crc;

/* Sends a bit and returns the line's level. A 1 lets the sensor speak. */
static uint8_t exchange_bit(uint8_t level)
{
    SDA = level;
    SCK = 1;
    level = SDA;
    SCK = 0;
    return level;
}

/* The CRC is x^8 + x^5 + x^4 + 1 over every bit on the line. It is kept mirrored, which is how
 * the sensor sends it. */
static uint8_t exchange_byte(uint8_t byte)
{
    uint8_t count;
    for (count = 8; count; count--) {
        const uint8_t level = exchange_bit(byte >> 7);
        crc = ((crc ^ level) & 1) ? crc >> 1 ^ 0x8C : crc >> 1;
        byte = byte << 1 | level;
    }
    return byte;
}

static uint8_t receive(uint8_t is_last)
{
    const uint8_t byte = exchange_byte(0xFF);
    exchange_bit(is_last); /* a 0 asks for more */
    SDA = 1;
    return byte;
}

static sht11_news_t rest(sht11_news_t news)
{
    measuring = 0;
    steps_left = REST_STEPS;
    return news;
}

static sht11_news_t start(uint8_t command)
{
    uint8_t count;
    SCK = 0;
    for (count = 9; count; count--) {
        exchange_bit(1); /* ends any transfer that went wrong */
    }
    /* The start sign: DATA falls during one clock pulse and rises during the next. */
    SCK = 1;
    SDA = 0;
    SCK = 0;
    SCK = 1;
    SDA = 1;
    SCK = 0;
    crc = 0;
    measuring = command;
    steps_left = PATIENCE_STEPS;
    /* A line that is stuck low must not pass for an acknowledge. */
    if (exchange_byte(command) != command || exchange_bit(1)) {
        return rest(SHT11_MISSING);
    }
    return SHT11_NO_NEWS;
}

/* The datasheet's formula for version 4 sensors, in units of 0.0001 %:
 * -2.0468 + 0.0367 n - 1.5955e-6 n^2 + (T - 25) (0.01 + 0.00008 n) */
static int16_t humidity_of(int16_t count, int16_t temperature)
{
    const int32_t linear = (int32_t)count * (36700 - count * 15955L / 10000) / 100 - 20468;
    const int32_t drift = (temperature - 250L) * (125 + count) * 2 / 25;
    const int16_t tenths = (int16_t)((linear + drift + 500) / 1000);
    return tenths < 0 ? 0 : tenths > 1000 ? 1000 : tenths;
}

sht11_news_t sht11_step(int16_t *temperature, int16_t *humidity)
{
    static int16_t new_temperature;
    uint16_t count;
    uint8_t expected_crc;
    if (!measuring) {
        return --steps_left ? SHT11_NO_NEWS : start(MEASURE_TEMPERATURE);
    }
    if (SDA) { /* the sensor pulls it low when it is done */
        return --steps_left ? SHT11_NO_NEWS : rest(SHT11_MISSING);
    }
    count = (uint16_t)receive(0) << 8;
    count |= receive(0);
    expected_crc = crc;
    if (receive(1) != expected_crc) {
        return rest(SHT11_BAD_CRC);
    }
    if (measuring == MEASURE_TEMPERATURE) {
        new_temperature = (int16_t)((count + 5) / 10) - 401; /* -40.1 + 0.01 n */
        return start(MEASURE_HUMIDITY);
    }
    *temperature = new_temperature;
    *humidity = humidity_of(count, new_temperature);
    return rest(SHT11_MEASURED);
}
