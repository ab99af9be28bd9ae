#include "lines.h"

static bool command(uint8_t code)
{
    set(DEVICE_DATA, true);
    set(DEVICE_CLOCK, true);
    set(DEVICE_DATA, false);
    set(DEVICE_CLOCK, false);
    set(DEVICE_CLOCK, true);
    set(DEVICE_DATA, true);
    set(DEVICE_CLOCK, false);
    return send_acknowledged(code);
}

static uint32_t measure(uint8_t code, uint64_t milliseconds, bool wants_crc)
{
    assert_true(command(code));
    wait_us(1000 * milliseconds - 10);
    assert_true(data());
    wait_us(10);
    assert_false(data());
    const uint32_t high = receive(true);
    return high << 8 | receive(wants_crc);
}

/* The worked example of the maker's note on the CRC: 75.79% at 0931H, with the CRC 1AH. */
static void checksum_matches_the_worked_example(void **state)
{
    (void)state;
    plug_in(&device_sht11, DEVICE_TEMPERATURE, 25000);
    lines.device.values[DEVICE_HUMIDITY] = 75475; /* the same count by today's coefficients */
    assert_int_equal(measure(0x05, 80, true), 0x0931);
    assert_int_equal(receive(false), 0x1A);
}

static void formulas_give_the_set_values_back(void **state)
{
    uint64_t seed = 11;
    (void)state;
    plug_in(&device_sht11, DEVICE_TEMPERATURE, 0);
    for (int round = 0; round < 50; round++) {
        const int32_t temperature = 10 * random_between(&seed, -2000, 8000);
        const int32_t humidity = random_between(&seed, 1000, 100000);
        lines.device.values[DEVICE_TEMPERATURE] = temperature;
        lines.device.values[DEVICE_HUMIDITY] = humidity;
        assert_int_equal(10 * measure(0x03, 320, false), temperature + 40100);
        const double count = measure(0x05, 80, false);
        const double linear = -2.0468 + count * (0.0367 - 1.5955e-6 * count);
        const double true_humidity = linear + (temperature / 1000.0 - 25) * (0.01 + 8e-5 * count);
        assert_float_equal(true_humidity, (humidity / 1000.0), 0.025);
    }
}

static void status_sets_the_resolution(void **state)
{
    (void)state;
    plug_in(&device_sht11, DEVICE_TEMPERATURE, 23900);
    assert_false(command(0x09));
    assert_true(command(0x06));
    assert_true(send_acknowledged(0xFF));
    assert_true(command(0x07));
    assert_int_equal(receive(false), 0x07);
    assert_int_equal(measure(0x03, 80, false), 1600);
    assert_true(command(0x1E));
    wait_us(11000);
    assert_int_equal(measure(0x03, 320, false), 6400);
}

static void nine_clocks_reset_the_connection(void **state)
{
    (void)state;
    plug_in(&device_sht11, DEVICE_TEMPERATURE, 23900);
    assert_true(command(0x03));
    wait_us(320000);
    for (int clock = 0; clock < 9; clock++) {
        clock_bit(true);
    }
    assert_int_equal(measure(0x03, 320, false), 6400);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(checksum_matches_the_worked_example),
                                       cmocka_unit_test(formulas_give_the_set_values_back),
                                       cmocka_unit_test(status_sets_the_resolution),
                                       cmocka_unit_test(nine_clocks_reset_the_connection)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
