#include "lines.h"

enum {
    WRITE = 0xA2, /* A0 is high */
    READ = 0xA3
};

static bool start(uint8_t address)
{
    set(DEVICE_DATA, true);
    set(DEVICE_CLOCK, true);
    set(DEVICE_DATA, false);
    set(DEVICE_CLOCK, false);
    return send_acknowledged(address);
}

static void stop(void)
{
    set(DEVICE_DATA, false);
    set(DEVICE_CLOCK, true);
    set(DEVICE_DATA, true);
}

static void send_at(uint8_t word, const char *bytes)
{
    assert_true(start(WRITE));
    assert_true(send_acknowledged(word));
    for (; *bytes; bytes++) {
        assert_true(send_acknowledged((uint8_t)*bytes));
    }
}

static void writes_wrap_in_their_page_and_take_5_ms(void **state)
{
    (void)state;
    plug_in(&device_24c02, 0, 0);
    send_at(0x0E, "abcd");
    stop();
    wait_us(4900);
    assert_false(start(WRITE));
    wait_us(100);
    assert_true(start(WRITE));
    assert_memory_equal(&lines.memory[7],
                        "\xFF"
                        "cd\xFF\xFF\xFF\xFF"
                        "ab\xFF",
                        10);
}

static void reads_run_on_through_the_whole_memory(void **state)
{
    (void)state;
    plug_in(&device_24c02, 0, 0);
    lines.memory[0xFF] = 0x12;
    lines.memory[0] = 0x34;
    lines.memory[1] = 0x56;
    send_at(0xFF, "");
    assert_true(start(READ));
    assert_int_equal(receive(true), 0x12);
    assert_int_equal(receive(false), 0x34);
    stop();
    assert_true(start(READ));
    assert_int_equal(receive(false), 0x56);
}

static void ignores_other_addresses_and_unfinished_writes(void **state)
{
    (void)state;
    plug_in(&device_24c02, 0, 0);
    assert_false(start(0xA0));
    assert_false(send_acknowledged(WRITE));
    send_at(0, "a");
    assert_true(start(WRITE));
    stop();
    assert_int_equal(lines.memory[0], 0xFF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writes_wrap_in_their_page_and_take_5_ms),
        cmocka_unit_test(reads_run_on_through_the_whole_memory),
        cmocka_unit_test(ignores_other_addresses_and_unfinished_writes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
