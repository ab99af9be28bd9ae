#include "lines.h"

static bool pulse(uint64_t low_us, uint64_t sample_us, uint64_t rest_us)
{
    set(DEVICE_DATA, false);
    wait_us(low_us);
    set(DEVICE_DATA, true);
    wait_us(sample_us);
    const bool level = data();
    wait_us(rest_us);
    return level;
}

static bool slot(bool bit)
{
    return bit ? pulse(2, 10, 50) : pulse(60, 0, 5);
}

static uint8_t exchange(uint8_t byte)
{
    uint8_t answer = 0;
    for (int bit = 0; bit < 8; bit++) {
        answer |= (uint8_t)(slot(byte >> bit & 1) << bit);
    }
    return answer;
}

static void command(const char *bytes, size_t count)
{
    assert_false(pulse(480, 70, 410));
    for (size_t i = 0; i < count; i++) {
        exchange((uint8_t)bytes[i]);
    }
}

static void read_bytes(uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        bytes[i] = exchange(0xFF);
    }
}

static uint16_t reading(void)
{
    uint8_t bytes[2];
    command("\xCC\xBE", 2);
    read_bytes(bytes, 2);
    return (uint16_t)(bytes[1] << 8 | bytes[0]);
}

static void powers_on_at_85_degrees(void **state)
{
    uint8_t bytes[10];
    (void)state;
    plug_in(&device_ds18b20, DEVICE_TEMPERATURE, 25000);
    command("\xCC\xBE", 2);
    read_bytes(bytes, sizeof bytes);
    assert_memory_equal(bytes, "\x50\x05\x4B\x46\x7F\xFF\x0C\x10\x1C\xFF", sizeof bytes);
}

static void converts_as_the_datasheet_table_says(void **state)
{
    static const int32_t table[][2] = {{125000, 0x07D0}, {25062, 0x0191},  {10125, 0x00A2}, {0, 0},
                                       {-500, 0xFFF8},   {-25062, 0xFE6F}, {-55000, 0xFC90}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        plug_in(&device_ds18b20, DEVICE_TEMPERATURE, table[i][0]);
        command("\xCC\x44", 2);
        wait_us(740000);
        assert_false(slot(true));
        wait_us(10000);
        assert_true(slot(true));
        assert_int_equal(reading(), table[i][1]);
    }
}

static void nine_bits_are_quicker(void **state)
{
    (void)state;
    plug_in(&device_ds18b20, DEVICE_TEMPERATURE, 21900);
    command("\xCC\x4E\x20\x10\x1F", 5);
    command("\xCC\x44", 2);
    assert_int_equal(reading(), 0x0550);
    wait_us(94000);
    assert_int_equal(reading(), 21 * 16 + 8);
}

static void answers_to_its_rom_code_alone(void **state)
{
    uint8_t match[10] = {0x55, [9] = 0xBE};
    (void)state;
    plug_in(&device_ds18b20, DEVICE_TEMPERATURE, 25000);
    command("\x33", 1);
    read_bytes(match + 1, 8);
    assert_int_equal(match[1], 0x28);
    command("\xF0", 1);
    for (size_t i = 0; i < 64; i++) {
        const bool bit = match[1 + i / 8] >> i % 8 & 1;
        assert_int_equal(slot(true), bit);
        assert_int_equal(slot(true), !bit);
        slot(bit);
    }
    command((const char *)match, sizeof match);
    assert_int_equal(exchange(0xFF), 0x50);
    match[4] ^= 1;
    command((const char *)match, sizeof match);
    assert_int_equal(exchange(0xFF), 0xFF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(powers_on_at_85_degrees),
                                       cmocka_unit_test(converts_as_the_datasheet_table_says),
                                       cmocka_unit_test(nine_bits_are_quicker),
                                       cmocka_unit_test(answers_to_its_rom_code_alone)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
