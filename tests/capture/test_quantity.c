#include "capture/quantity.h"
#include "support/unit.h"

static void reads_times_exactly(void **state)
{
    static const struct {
        const char *text;
        uint64_t time_ns;
    } cases[] = {{"0", 0},
                 {"18.5us", 18500},
                 {"18.5µs", 18500},
                 {"2 s", 2000000000},
                 {".5ms", 500000},
                 {"1e-3s", 1000000},
                 {"0.6ns", 1},
                 {"2min", 120000000000},
                 {"1.000000001S", 1000000001}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint64_t time_ns = 1;
        assert_true(quantity_time(cases[i].text, &time_ns));
        assert_int_equal(time_ns, cases[i].time_ns);
    }
}

static void refuses_what_is_no_time(void **state)
{
    static const char *const cases[] = {"", "500", "ms", "-1s", "1e99s", "1,5s", "5 ms later", "."};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint64_t time_ns = 0;
        assert_false(quantity_time(cases[i], &time_ns));
    }
}

static void printed_values_read_back(void **state)
{
    uint64_t seed = 1;
    (void)state;
    assert_string_equal(quantity_frequency_text(11059200).text, "11.0592MHz");
    assert_string_equal(quantity_time_text(100).text, "100ns");
    for (int round = 0; round < 2000; round++) {
        const uint64_t value = 1 + ((uint64_t)random_next(&seed) << 20 >> round % 50);
        uint64_t read = 0;
        assert_true(quantity_frequency(quantity_frequency_text(value).text, &read));
        assert_int_equal(read, value);
        assert_true(quantity_time(quantity_time_text(value).text, &read));
        assert_int_equal(read, value);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(reads_times_exactly),
                                       cmocka_unit_test(refuses_what_is_no_time),
                                       cmocka_unit_test(printed_values_read_back)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
