/* Busy times and AC limits, each just met and just missed. */
#include "rig.h"

/* The rig's strobe takes 3 us, so this is the time from one fall of E to the next. */
static void two_bytes_apart(lcd12864_sim_config_t config, uint64_t gap_ns)
{
    start(config, EIGHT_BITS);
    data('a');
    rig.pause = gap_ns - 3 * US;
    text("bc");
}

static void each_profile_has_its_busy_time(void **state)
{
    (void)state;
    static const uint64_t limits[2][3] = {{72000, 83000, 20000}, {12000, 20000, 7500}};
    for (unsigned index = 0; index < 6; index++) {
        const lcd12864_sim_config_t config = {
            .module = index < 3 ? LCD12864_SIM_ST7920 : LCD12864_SIM_KS0108, .timing = index % 3};
        two_bytes_apart(config, limits[index / 3][index % 3]);
        assert_findings("");
        two_bytes_apart(config, limits[index / 3][index % 3] - 1);
        assert_findings("warning:write-while-busy");
        assert_message(config.timing == LCD12864_SIM_FAST ? "would fail" : "would pass");
    }
}

static void a_hasty_byte_is_executed_unless_dropping_is_asked_for(void **state)
{
    (void)state;
    two_bytes_apart(ST7920, 30 * US);
    assert_string_equal(line(0), "abc             ");
    assert_message(
        "only 30 µs after the one before; the limit is 72 µs. The fast profile (20 µs) would pass");
    two_bytes_apart(CONFIG(.drop_busy_writes = true), 30 * US);
    assert_string_equal(line(0), "ab              ");
    assert_findings("error:write-while-busy");
    assert_message("lost");
}

static void fast_waits_longer_before_a_change_of_rs_or_after_a_sync(void **state)
{
    (void)state;
    for (uint64_t missing = 0; missing < 2; missing++) {
        const char *expected = missing ? "warning:write-while-busy" : "";
        start(CONFIG(.timing = LCD12864_SIM_FAST), EIGHT_BITS);
        rig.pause = 42 * US - missing;
        command(0x80);
        data('a');
        assert_findings(expected);
        start(CONFIG(.busy_ns = 18500, .first_busy_ns = 38000), SERIAL);
        rig.pause = 14 * US - missing;
        text("ab");
        wait_ns(2500 + missing);
        shift_out(0x6030, 16);
        assert_findings(expected);
    }
}

static void a_byte_after_a_ready_flag_is_in_time(void **state)
{
    (void)state;
    start(CONFIG(.timing = LCD12864_SIM_FAST), EIGHT_BITS);
    rig.pause = 0;
    command(0x80);
    unsigned polls = 1;
    while (read_status() & 0x80) {
        polls++;
    }
    data('a');
    assert_int_equal(polls, 7);
    assert_findings("");
}

static void clear_takes_longer(void **state)
{
    (void)state;
    for (uint64_t missing = 0; missing < 2; missing++) {
        start(ST7920, EIGHT_BITS);
        rig.pause = 1597 * US - missing;
        commands("\x01\x80");
        assert_findings(missing ? "warning:write-while-busy" : "");
    }
    assert_message("1.59 ms after Clear (01H), which takes 1.6 ms");
}

static void no_waits_at_all_is_one_finding(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    rig.pause = 0;
    commands("\x01\x06");
    text("abcd");
    assert_findings("error:write-while-busy");
    assert_int_equal(first_finding(LCD12864_SIM_ENGLISH)->count, 5);
    assert_contains(first_finding(LCD12864_SIM_ENGLISH)->fix, "2 ms after Clear");
}

static void the_ks0108s_are_busy_separately(void **state)
{
    (void)state;
    start(KS0108, EIGHT_BITS);
    rig.pause = 3 * US;
    for (unsigned byte = 0; byte < 8; byte++) {
        set(CS1 | CS2, byte % 2 ? CS1 : CS2);
        data(1);
    }
    assert_findings("");
}

typedef struct {
    unsigned pins;
    unsigned levels;
} edge_t;

enum {
    SAMPLE = 0x8000
};

/* The limit lies between the last two edges; the others are 2 us apart. */
typedef struct {
    const char *name;
    rig_bus_t bus;
    unsigned limits[3]; /* ST7920 at 5 V, at 3 V, KS0108; 0 for none */
    size_t count;
    edge_t edges[4];
} limit_case_t;

static const limit_case_t limit_cases[] = {
    {"E pulse width", EIGHT_BITS, {140, 160, 450}, 2, {{E, E}, {E, 0}}},
    {"E pulse width in a read", EIGHT_BITS, {140, 320, 450}, 3, {{RW, RW}, {E, E}, {E, 0}}},
    {"wait from E rising", EIGHT_BITS, {100, 260, 320}, 3, {{RW, RW}, {E, E}, {SAMPLE, 0}}},
    {"E low time", EIGHT_BITS, {0, 0, 450}, 4, {{RW, RW}, {E, E}, {E, 0}, {E, E}}},
    {"control set-up", EIGHT_BITS, {10, 10, 140}, 2, {{RS, RS}, {E, E}}},
    {"control hold", EIGHT_BITS, {20, 20, 10}, 3, {{E, E}, {E, 0}, {RS, RS}}},
    {"data set-up", EIGHT_BITS, {40, 40, 200}, 3, {{E, E}, {DB, 0xB8}, {E, 0}}},
    {"data hold", EIGHT_BITS, {20, 20, 10}, 3, {{E, E}, {E, 0}, {DB, 0xB8}}},
    {"SCLK high time", SERIAL, {200, 300, 0}, 2, {{SCLK, SCLK}, {SCLK, 0}}},
    {"SCLK low time", SERIAL, {200, 300, 0}, 3, {{SCLK, SCLK}, {SCLK, 0}, {SCLK, SCLK}}},
    {"SID set-up", SERIAL, {40, 40, 0}, 2, {{SID, SID}, {SCLK, SCLK}}},
    {"SID hold", SERIAL, {40, 40, 0}, 2, {{SCLK, SCLK}, {SID, SID}}},
    {"CS set-up", SERIAL, {60, 60, 0}, 3, {{CS, 0}, {CS, CS}, {SCLK, SCLK}}},
    {"CS hold", SERIAL, {60, 60, 0}, 2, {{SCLK, SCLK}, {CS, 0}}},
    {"RST was low", EIGHT_BITS, {10000, 10000, 1000}, 2, {{RST, 0}, {RST, RST}}},
};

static void play(const limit_case_t *test, lcd12864_sim_config_t config, uint64_t interval_ns)
{
    start(config, test->bus);
    set_for(CS2, 0, US);
    for (size_t index = 0; index < test->count; index++) {
        const edge_t *edge = &test->edges[index];
        wait_ns(index + 1 == test->count ? interval_ns : 2 * US);
        if (edge->pins == SAMPLE) {
            sample();
        } else {
            release(edge->pins == RW && test->bus != SERIAL ? DB : 0);
            set(edge->pins, edge->levels);
        }
    }
    wait_ns(2 * US);
    set(E, 0);
}

static lcd12864_sim_config_t config_of(unsigned chip)
{
    return chip == 2 ? KS0108 : CONFIG(.three_volts = chip == 1);
}

static void every_ac_limit_is_exact(void **state)
{
    (void)state;
    for (size_t index = 0; index < 3 * COUNT_OF(limit_cases); index++) {
        const limit_case_t *test = &limit_cases[index / 3];
        const unsigned limit = test->limits[index % 3];
        if (limit == 0) {
            continue;
        }
        lcd12864_sim_stats_t stats;
        play(test, config_of(index % 3), limit);
        assert_findings("");
        play(test, config_of(index % 3), limit - 1);
        assert_findings("warning:bus-timing");
        assert_message(test->name);
        lcd12864_sim_stats(rig.sim, &stats);
        assert_true(stats.smallest_margin_ns == -1);
    }
}

static void the_cycle_has_a_limit_of_its_own(void **state)
{
    (void)state;
    static const uint64_t cycles[] = {1200, 1800, 1000};
    for (unsigned index = 0; index < 6; index++) {
        start(config_of(index / 2), EIGHT_BITS);
        release(DB);
        set_for(RW | CS2, RW, US);
        for (unsigned pulse = 0; pulse < 2; pulse++) {
            set_for(E, E, 500);
            set_for(E, 0, cycles[index / 2] - 500 - index % 2);
        }
        assert_findings(index % 2 ? "warning:bus-timing" : "");
    }
    assert_message("E cycle time 999 ns, needs 1 µs");
}

static void a_clock_far_too_fast_is_one_error(void **state)
{
    (void)state;
    start(ST7920, SERIAL);
    for (unsigned clock = 0; clock < 4; clock++) {
        set_for(SCLK, SCLK, 62);
        set_for(SCLK, 0, 62);
    }
    assert_findings("error:bus-timing");
    assert_message("SCLK period 124 ns, needs 400 ns");
}

static void a_recording_is_judged_within_its_resolution(void **state)
{
    (void)state;
    play(&limit_cases[0], CONFIG(.resolution_ns = 42), 99);
    assert_findings("");
    play(&limit_cases[0], CONFIG(.resolution_ns = 42), 98);
    assert_findings("warning:bus-timing");
    play(&limit_cases[5], CONFIG(.resolution_ns = 1), 0);
    assert_findings("");
}

static void a_recorded_flag_is_believed(void **state)
{
    (void)state;
    for (unsigned flag = 0; flag <= 0x80; flag += 0x80) {
        start(CONFIG(.resolution_ns = 10), EIGHT_BITS);
        rig.pause = 0;
        data('a');
        rig.host = (lcd12864_sim_pins_t){(uint16_t)(RST | PSB | flag), ALL_PINS & ~DB};
        set_for(RW, RW, US);
        set_for(E, E, US);
        set_for(E, 0, US);
        data('b');
        assert_findings(flag ? "error:write-while-busy" : "");
    }
}

static void an_early_start_is_a_note(void **state)
{
    (void)state;
    for (uint64_t missing = 0; missing < 2; missing++) {
        power_on(ST7920, EIGHT_BITS);
        set_for(ALL_PINS, RST | PSB, 40 * MS - 2 * US - missing);
        command(0x30);
        assert_findings(missing ? "note:early-start" : "");
        plug_in(KS0108, EIGHT_BITS);
        set_for(RST, 0, US);
        set_for(RST, RST, 10 * US - missing);
        command(0xC0);
        assert_findings(missing ? "note:early-start" : "");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_profile_has_its_busy_time),
        cmocka_unit_test(a_hasty_byte_is_executed_unless_dropping_is_asked_for),
        cmocka_unit_test(fast_waits_longer_before_a_change_of_rs_or_after_a_sync),
        cmocka_unit_test(a_byte_after_a_ready_flag_is_in_time),
        cmocka_unit_test(clear_takes_longer),
        cmocka_unit_test(no_waits_at_all_is_one_finding),
        cmocka_unit_test(the_ks0108s_are_busy_separately),
        cmocka_unit_test(every_ac_limit_is_exact),
        cmocka_unit_test(the_cycle_has_a_limit_of_its_own),
        cmocka_unit_test(a_clock_far_too_fast_is_one_error),
        cmocka_unit_test(a_recording_is_judged_within_its_resolution),
        cmocka_unit_test(a_recorded_flag_is_believed),
        cmocka_unit_test(an_early_start_is_a_note),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
