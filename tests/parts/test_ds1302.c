#include "lines.h"

static uint8_t exchange(uint8_t byte)
{
    uint8_t answer = 0;
    for (int bit = 0; bit < 8; bit++) {
        set(DEVICE_DATA, byte >> bit & 1);
        answer |= (uint8_t)(data() << bit);
        clock_bit(byte >> bit & 1);
    }
    return answer;
}

static void write_bytes(uint8_t command, const char *bytes, size_t count)
{
    set(DEVICE_ENABLE, true);
    exchange(command);
    for (size_t i = 0; i < count; i++) {
        exchange((uint8_t)bytes[i]);
    }
    set(DEVICE_ENABLE, false);
}

static void check_bytes(uint8_t command, const char *expected, size_t count)
{
    set(DEVICE_ENABLE, true);
    exchange(command);
    for (size_t i = 0; i < count; i++) {
        assert_int_equal(exchange(0xFF), (uint8_t)expected[i]);
    }
    set(DEVICE_ENABLE, false);
}

static void keeps_the_calendar(void **state)
{
    /* Seconds, minutes, hours, date, month, weekday and year, two seconds later. */
    static const struct {
        int64_t date;
        const char *later;
    } cases[] = {{20240228235959, "\x01\x00\x00\x29\x02\x04\x24"},
                 {20230228235959, "\x01\x00\x00\x01\x03\x03\x23"},
                 {20230730235959, "\x01\x00\x00\x31\x07\x01\x23"},
                 {20230930235959, "\x01\x00\x00\x01\x10\x07\x23"},
                 {20991231235958, "\x00\x00\x00\x01\x01\x05\x00"}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        plug_in(&device_ds1302, DEVICE_DATE, cases[i].date);
        wait_us(2000000);
        check_bytes(0xBF, cases[i].later, 7);
    }
}

static void counts_twelve_hours(void **state)
{
    (void)state;
    plug_in(&device_ds1302, DEVICE_DATE, 20000101000000);
    write_bytes(0xBE, "\x59\x59\xB1\x09\x01\x07\x00\x00", 8);
    wait_us(1000000);
    check_bytes(0xBF, "\x00\x00\x92\x10\x01\x01", 6);
    wait_us(UINT64_C(13) * 3600 * 1000000);
    check_bytes(0xBF, "\x00\x00\xA1\x10", 4);
}

static void halts_and_protects(void **state)
{
    (void)state;
    plug_in(&device_ds1302, DEVICE_DATE, 20000101000000);
    write_bytes(0x80, "\x95", 1);
    write_bytes(0xBE, "\x01\x02\x03", 3);
    write_bytes(0xFE, "RAM", 3);
    write_bytes(0x8E, "\x80", 1);
    write_bytes(0x80, "\x00", 1);
    write_bytes(0xC2, "x", 1);
    wait_us(3000000);
    check_bytes(0x81, "\x95\x95", 2);
    check_bytes(0xFF, "RAM", 3);
    check_bytes(0x91, "\x5C", 1);
    write_bytes(0x8E, "\x00", 1);
    write_bytes(0xC2, "x", 1);
    check_bytes(0xC3, "x", 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(keeps_the_calendar),
                                       cmocka_unit_test(counts_twelve_hours),
                                       cmocka_unit_test(halts_and_protects)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
