/* The on-device self-test, against every single fault that the model can inject. */
#include <stdio.h>
#include <string.h>

#include "lcd12864_sim_inspect.h"
#include "library/rig.h"

static lcd12864_status_t run_selftest(rig_t *rig, lcd12864_selftest_t *result)
{
    memset(result, 0x55, sizeof *result);
    return rig_is_ks0108(rig) ? lcd12864_ks0108_selftest(&rig->lcd, result)
                              : lcd12864_st7920_selftest(&rig->lcd, result);
}

static lcd12864_status_t show_pattern(rig_t *rig)
{
    return rig_is_ks0108(rig) ? lcd12864_ks0108_test_pattern(&rig->lcd)
                              : lcd12864_st7920_test_pattern(&rig->lcd);
}

/* The fault is there from power-on, or else comes after a good init. */
static void expect_diagnosis(const rig_wiring_t *wiring, lcd12864_sim_faults_t faults,
                             uint8_t verdict, const char *text)
{
    static uint32_t seed;
    for (int late = 0; late < 2; late++) {
        seed++;
        const lcd12864_sim_config_t config = {
            .seed = seed, .timing = (lcd12864_sim_timing_t)(seed % 3), .drop_busy_writes = true};
        lcd12864_selftest_t result;
        char actual[LCD12864_SELFTEST_TEXT_SIZE];
        rig_t rig;
        rig_power_on(&rig, wiring, &config);
        if (late) {
            assert_ok(rig_init(&rig));
        }
        lcd12864_sim_set_faults(rig.host.sim, &faults);
        if (!late) {
            (void)rig_init(&rig);
        }
        const lcd12864_status_t status = run_selftest(&rig, &result);
        const uint64_t elapsed_ns = rig.host.now_ns;
        lcd12864_host_close(&rig.host);
        if (strcmp(lcd12864_selftest_text(actual, &result), text) != 0) {
            fail_msg("%s, seed %u: \"%s\" is reported as \"%s\"", wiring->name, seed, text, actual);
        }
        assert_int_equal(status, LCD12864_ERROR_IO);
        assert_int_equal(result.verdict, verdict);
        assert_int_equal(result.stuck_high, faults.stuck_high);
        assert_int_equal(result.stuck_low, faults.stuck_low);
        assert_int_equal(result.shorted, faults.shorted);
        assert_in_range(elapsed_ns, 0, 1000000000);
    }
}

static void for_each_readable(uint8_t with, void (*body)(const rig_wiring_t *wiring))
{
    size_t count = 0;
    with |= LCD12864_WIRING_RW;
    for (size_t i = 0; i < rig_wiring_count; i++) {
        if ((rig_wirings[i].wiring & with) == with) {
            body(&rig_wirings[i]);
            count++;
        }
    }
    assert_true(count > 0);
}

static unsigned first_line(const rig_wiring_t *wiring)
{
    return (wiring->wiring & LCD12864_WIRING_ST7920_4BIT) ? 4 : 0;
}

static void stick_each_line(const rig_wiring_t *wiring)
{
    char text[32];
    for (unsigned line = first_line(wiring); line < 8; line++) {
        const uint8_t mask = (uint8_t)(1u << line);
        snprintf(text, sizeof text, "DB%u stuck high", line);
        expect_diagnosis(wiring, (lcd12864_sim_faults_t){.stuck_high = mask},
                         LCD12864_SELFTEST_DATA_LINES, text);
        snprintf(text, sizeof text, "DB%u stuck low", line);
        expect_diagnosis(wiring, (lcd12864_sim_faults_t){.stuck_low = mask},
                         LCD12864_SELFTEST_DATA_LINES, text);
    }
}

static void names_each_stuck_line(void **state)
{
    (void)state;
    for_each_readable(0, stick_each_line);
}

static void short_each_pair(const rig_wiring_t *wiring)
{
    char text[40];
    for (unsigned a = first_line(wiring); a < 8; a++) {
        for (unsigned b = a + 1; b < 8; b++) {
            snprintf(text, sizeof text, "DB%u,%u shorted", a, b);
            expect_diagnosis(wiring, (lcd12864_sim_faults_t){.shorted = (uint8_t)(1 << a | 1 << b)},
                             LCD12864_SELFTEST_DATA_LINES, text);
        }
    }
    expect_diagnosis(wiring, (lcd12864_sim_faults_t){.shorted = 0x70}, LCD12864_SELFTEST_DATA_LINES,
                     "DB4,5,6 shorted");
}

static void names_each_shorted_pair(void **state)
{
    (void)state;
    for_each_readable(0, short_each_pair);
}

static void remove_module(const rig_wiring_t *wiring)
{
    expect_diagnosis(wiring, (lcd12864_sim_faults_t){.absent = true}, LCD12864_SELFTEST_NO_MODULE,
                     "no module");
}

static void names_a_missing_module(void **state)
{
    (void)state;
    for_each_readable(0, remove_module);
}

static void kill_halves(const rig_wiring_t *wiring)
{
    expect_diagnosis(wiring, (lcd12864_sim_faults_t){.dead_halves = 1}, LCD12864_SELFTEST_LEFT_DEAD,
                     "left half dead");
    expect_diagnosis(wiring, (lcd12864_sim_faults_t){.dead_halves = 2},
                     LCD12864_SELFTEST_RIGHT_DEAD, "right half dead");
    expect_diagnosis(wiring, (lcd12864_sim_faults_t){.dead_halves = 3}, LCD12864_SELFTEST_NO_MODULE,
                     "no module");
    expect_diagnosis(
        wiring, (lcd12864_sim_faults_t){.stuck_high = 0x41, .stuck_low = 2, .shorted = 0x0C},
        LCD12864_SELFTEST_DATA_LINES, "DB0,6 stuck high; DB1 stuck low; DB2,3 shorted");
}

static void names_a_dead_half_and_several_lines(void **state)
{
    (void)state;
    for_each_readable(LCD12864_WIRING_KS0108, kill_halves);
}

static uint8_t (*sound_read)(void *context);

/* Every line moves and none follows another, but the bytes are not those written. */
static uint8_t read_with_db0_inverted(void *context)
{
    return sound_read(context) ^ 0x01;
}

static void invert_a_line(const rig_wiring_t *wiring)
{
    lcd12864_selftest_t result;
    char text[LCD12864_SELFTEST_TEXT_SIZE];
    rig_t rig;
    if (first_line(wiring) != 0) {
        return;
    }
    rig_power_on(&rig, wiring, NULL);
    sound_read = rig.host.callbacks.read_data;
    rig.host.callbacks.read_data = read_with_db0_inverted;
    assert_ok(rig_init(&rig));
    assert_int_equal(run_selftest(&rig, &result), LCD12864_ERROR_IO);
    assert_string_equal(lcd12864_selftest_text(text, &result), "read-back wrong");
    lcd12864_host_close(&rig.host);
}

static void blames_no_line_for_another_fault(void **state)
{
    (void)state;
    for_each_readable(0, invert_a_line);
}

static void test_sound_module(rig_t *rig)
{
    const lcd12864_selftest_t expected = {
        .verdict = rig_can_read(rig) ? LCD12864_SELFTEST_PASSED : LCD12864_SELFTEST_WRITE_ONLY};
    lcd12864_selftest_t result;
    lcd12864_sim_glass_t pattern;
    char text[LCD12864_SELFTEST_TEXT_SIZE];
    assert_ok(show_pattern(rig));
    rig_glass(rig, &pattern);
    for (size_t i = 0; i < LCD12864_WIDTH; i++) {
        assert_true(pattern.dots[0][i] && pattern.dots[LCD12864_HEIGHT - 1][i]);
        assert_true(pattern.dots[i / 2][0] && pattern.dots[i / 2][LCD12864_WIDTH - 1]);
    }
    if (!rig_is_ks0108(rig)) {
        rig_expect_line(rig, 0, "1 LEFT   RIGHT 1");
        rig_expect_line(rig, 1, "2 GB中  BIG5い 2");
        rig_expect_line(rig, 3, "4 LEFT   RIGHT 4");
    }
    assert_int_equal(run_selftest(rig, &result),
                     rig_can_read(rig) ? LCD12864_OK : LCD12864_ERROR_WRITE_ONLY);
    assert_memory_equal(&result, &expected, sizeof result);
    assert_string_equal(lcd12864_selftest_text(text, &result),
                        rig_can_read(rig) ? "passed" : "R/W not wired");
    rig_expect_glass(rig, &pattern);
}

static void a_sound_module_passes_and_keeps_its_picture(void **state)
{
    (void)state;
    rig_for_each(0, 0, test_sound_module);
}

static void the_pattern_tells_a_big5_rom(void **state)
{
    (void)state;
    rig_t rig;
    rig_start(&rig, &(rig_wiring_t){.name = "serial", .wiring = LCD12864_WIRING_ST7920_SERIAL},
              &(lcd12864_sim_config_t){.module = LCD12864_SIM_ST7920_BIG5});
    assert_ok(show_pattern(&rig));
    rig_expect_line(&rig, 1, "2 GB笢  BIG5中 2");
    rig_finish(&rig);
}

static void show_on_one_half(const rig_wiring_t *wiring)
{
    for (size_t dead = 0; dead < 2; dead++) {
        lcd12864_sim_glass_t expected;
        rig_t rig;
        rig_start(&rig, wiring, NULL);
        assert_ok(show_pattern(&rig));
        rig_glass(&rig, &expected);
        rig_finish(&rig);
        for (size_t y = 0; y < LCD12864_HEIGHT; y++) {
            memset(&expected.dots[y][64 * dead], 0, 64);
        }

        rig_power_on(&rig, wiring, NULL);
        lcd12864_sim_set_faults(rig.host.sim,
                                &(lcd12864_sim_faults_t){.dead_halves = (uint8_t)(1 << dead)});
        assert_int_equal(rig_init(&rig), LCD12864_ERROR_TIMEOUT);
        assert_ok(show_pattern(&rig));
        rig_expect_glass(&rig, &expected);
        lcd12864_host_close(&rig.host);
    }
}

static void the_pattern_reaches_the_working_half(void **state)
{
    (void)state;
    for_each_readable(LCD12864_WIRING_KS0108, show_on_one_half);
}

static void any_result_fits_its_text(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < 20000; i++) {
        const uint32_t bits = random_next(&seed);
        const lcd12864_selftest_t result = {i % 2 ? LCD12864_SELFTEST_DATA_LINES : (uint8_t)bits,
                                            (uint8_t)(bits >> 8), (uint8_t)(bits >> 16),
                                            (uint8_t)(bits >> 24)};
        char text[2 * LCD12864_SELFTEST_TEXT_SIZE];
        assert_in_range(strlen(lcd12864_selftest_text(text, &result)), 0,
                        LCD12864_SELFTEST_TEXT_SIZE - 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_each_stuck_line),
        cmocka_unit_test(names_each_shorted_pair),
        cmocka_unit_test(names_a_missing_module),
        cmocka_unit_test(names_a_dead_half_and_several_lines),
        cmocka_unit_test(blames_no_line_for_another_fault),
        cmocka_unit_test(a_sound_module_passes_and_keeps_its_picture),
        cmocka_unit_test(the_pattern_tells_a_big5_rom),
        cmocka_unit_test(the_pattern_reaches_the_working_half),
        cmocka_unit_test(any_result_fits_its_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
