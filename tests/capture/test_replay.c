#include <stdio.h>

#include "wave.h"

#define LINE_1 "Sampled 01234567"
#define LINE_2 "~second~ line_UV"

static wave_t wave;
static const replay_options_t no_options;

static void begin(wave_bus_t bus, wave_habit_t habit)
{
    wave = (wave_t){
        .bus = bus, .habit = habit, .pulse_ns = 2713, .margin_ns = 211, .pause_ns = 110017};
    wave_set(&wave, 0, 0, 50000000);
}

static void write_text(void)
{
    wave_write(&wave, false, wave.bus == WAVE_FOUR_BIT ? "\x20\x20" : "\x30\x30");
    wave_write(&wave, false, "\x0C\x01\x06\x80");
    wave_write(&wave, true, LINE_1);
    wave_write(&wave, false, "\x90");
    wave_write(&wave, true, LINE_2);
}

/* The rules of the findings from `lowest` up, each with a space after it. */
static void check_findings(const replay_t *replay, lcd12864_sim_severity_t lowest,
                           const char *expected)
{
    lcd12864_sim_finding_t findings[8];
    char rules[256] = "";
    const size_t count =
        lcd12864_sim_findings(replay_module(replay), LCD12864_SIM_ENGLISH, findings, 8);
    for (size_t i = 0; i < count && findings[i].severity >= lowest; i++) {
        snprintf(rules + strlen(rules), sizeof rules - strlen(rules), "%s ", findings[i].rule);
    }
    assert_string_equal(rules, expected);
}

static void check_line(const replay_t *replay, size_t line, const char *expected)
{
    lcd12864_sim_text_t text;
    assert_true(lcd12864_sim_text(replay_module(replay), &text));
    assert_string_equal(text.lines[line], expected);
}

static void sampling_gives_no_wrong_byte_or_finding(void **state)
{
    static const double periods_ns[] = {1, 1000.0 / 24, 100, 250, 1000.0 / 3, 1000, 1300};
    (void)state;
    for (wave_bus_t bus = WAVE_EIGHT_BIT; bus <= WAVE_SERIAL; bus++) {
        for (size_t round = 0; round < 2 * COUNT_OF(periods_ns); round++) {
            const wave_habit_t other = bus == WAVE_SERIAL ? WAVE_SETS_AT_CLOCK : WAVE_SETS_LAST;
            begin(bus, round % 2 ? other : WAVE_SETS_FIRST);
            write_text();
            replay_t *const replay = wave_replay(&wave, periods_ns[round / 2], 0, &no_options);
            check_line(replay, 0, LINE_1);
            check_line(replay, 1, LINE_2);
            check_findings(replay, LCD12864_SIM_NOTE, "");
            assert_int_equal(replay_setup(replay)->serial, bus == WAVE_SERIAL);
            assert_false(replay_setup(replay)->already_running);
            replay_destroy(replay);
        }
    }
}

static void shared_timestamps_break_no_limit(void **state)
{
    (void)state;
    for (size_t round = 0; round < 4; round++) {
        begin(round < 3 ? (wave_bus_t)round : WAVE_SERIAL,
              round < 3 ? WAVE_SETS_FIRST : WAVE_SETS_AT_CLOCK);
        wave.margin_ns = 0;
        write_text();
        replay_t *const replay = wave_replay(&wave, 1, 0, &no_options);
        check_line(replay, 1, LINE_2);
        check_findings(replay, LCD12864_SIM_NOTE, "");
        replay_destroy(replay);
    }
}

static void round_times_are_not_taken_for_sampling(void **state)
{
    (void)state;
    begin(WAVE_EIGHT_BIT, WAVE_SETS_FIRST);
    wave.pulse_ns = wave.margin_ns = 100;
    wave.pause_ns = 110000;
    write_text();
    replay_t *const replay = wave_replay(&wave, 1, 0, &no_options);
    check_findings(replay, LCD12864_SIM_WARNING, "bus-timing ");
    replay_destroy(replay);
}

static void lost_clocks_blame_the_sample_rate(void **state)
{
    lcd12864_sim_finding_t first;
    (void)state;
    begin(WAVE_SERIAL, WAVE_SETS_FIRST);
    write_text();
    replay_t *const replay = wave_replay(&wave, 4000, 0, &no_options);
    lcd12864_sim_findings(replay_module(replay), LCD12864_SIM_ENGLISH, &first, 1);
    assert_string_equal(first.rule, "coarse-capture");
    replay_destroy(replay);
}

static void recorded_busy_flag_is_believed(void **state)
{
    (void)state;
    for (uint32_t status = 0; status <= 0x80; status += 0x80) {
        begin(WAVE_EIGHT_BIT, WAVE_SETS_FIRST);
        write_text();
        wave.pause_ns = 0;
        wave_write(&wave, false, "\x88");
        wave_strobe(&wave, LCD12864_SIM_RW | status);
        wave_write(&wave, true, "!");
        replay_t *const replay = wave_replay(&wave, 1, 0, &no_options);
        check_findings(replay, LCD12864_SIM_WARNING, status ? "write-while-busy " : "");
        replay_destroy(replay);
    }
}

static void text_is_right_wherever_the_capture_starts(void **state)
{
    (void)state;
    for (wave_bus_t bus = WAVE_EIGHT_BIT; bus <= WAVE_SERIAL; bus++) {
        begin(bus, WAVE_SETS_FIRST);
        wave_write(&wave, false, "\x80");
        const size_t earliest = wave.count;
        wave_write(&wave, true, "lost");
        const size_t latest = wave.count;
        wave_write(&wave, false, "\x90");
        wave_write(&wave, true, LINE_2);
        for (size_t first = earliest; first < latest; first += bus == WAVE_SERIAL ? 7 : 1) {
            replay_t *const replay = wave_replay(&wave, 100, first, &no_options);
            assert_true(replay_setup(replay)->already_running);
            check_line(replay, 0, "                ");
            check_line(replay, 1, LINE_2);
            check_findings(replay, LCD12864_SIM_NOTE, "");
            replay_destroy(replay);
        }
    }
}

static void graphics_are_right_wherever_the_capture_starts(void **state)
{
    lcd12864_sim_glass_t expected = {0};
    (void)state;
    memset(&expected.dots[2][16], 1, 16);
    begin(WAVE_EIGHT_BIT, WAVE_SETS_FIRST);
    wave_write(&wave, false, "\x81");
    const size_t earliest = wave.count - 1;
    wave_write(&wave, false, "\x81");
    wave_write(&wave, true, "AB");
    const size_t latest = wave.count;
    wave_write(&wave, false, "\x82\x81");
    wave_write(&wave, true, "\xFF\xFF");
    for (size_t first = earliest; first < latest; first++) {
        lcd12864_sim_glass_t glass;
        replay_t *const replay = wave_replay(&wave, 100, first, &no_options);
        lcd12864_sim_glass(replay_module(replay), &glass);
        assert_memory_equal(&glass, &expected, sizeof glass);
        check_findings(replay, LCD12864_SIM_NOTE, "");
        replay_destroy(replay);
    }
}

static void forgotten_display_on_is_not_taken_for_mid_run(void **state)
{
    (void)state;
    begin(WAVE_EIGHT_BIT, WAVE_SETS_FIRST);
    wave_write(&wave, false, "\x30\x01\x80");
    wave_write(&wave, true, LINE_1);
    replay_t *replay = wave_replay(&wave, 1, 0, &no_options);
    check_findings(replay, LCD12864_SIM_WARNING, "display-off ");
    replay_destroy(replay);
    replay = wave_replay(&wave, 1, 0, &(replay_options_t){.start = REPLAY_ALREADY_RUNNING});
    check_findings(replay, LCD12864_SIM_WARNING, "");
    replay_destroy(replay);
}

static void finds_a_ks0108_and_its_select_level(void **state)
{
    (void)state;
    for (uint32_t flip = 0; flip <= 0xFFFF; flip += 0xFFFF) {
        const uint32_t selects = LCD12864_SIM_CS1 | LCD12864_SIM_CS2;
        lcd12864_sim_glass_t glass;
        begin(WAVE_KS0108, WAVE_SETS_FIRST);
        wave_set(&wave, selects, selects ^ flip, 1000);
        wave_write(&wave, false, "\x3F\xC0\xB8\x40");
        wave_set(&wave, selects, LCD12864_SIM_CS2 ^ flip, 1000);
        wave_write(&wave, true, "\xA5");
        replay_t *const replay = wave_replay(&wave, 100, 0, &no_options);
        lcd12864_sim_glass(replay_module(replay), &glass);
        assert_int_equal(replay_setup(replay)->module.module, LCD12864_SIM_KS0108);
        assert_int_equal(replay_setup(replay)->module.cs_active_low, flip != 0);
        for (size_t y = 0; y < 8; y++) {
            assert_int_equal(glass.dots[y][64], 0xA5 >> y & 1);
        }
        replay_destroy(replay);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sampling_gives_no_wrong_byte_or_finding),
        cmocka_unit_test(shared_timestamps_break_no_limit),
        cmocka_unit_test(round_times_are_not_taken_for_sampling),
        cmocka_unit_test(lost_clocks_blame_the_sample_rate),
        cmocka_unit_test(recorded_busy_flag_is_believed),
        cmocka_unit_test(text_is_right_wherever_the_capture_starts),
        cmocka_unit_test(graphics_are_right_wherever_the_capture_starts),
        cmocka_unit_test(forgotten_display_on_is_not_taken_for_mid_run),
        cmocka_unit_test(finds_a_ks0108_and_its_select_level)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
