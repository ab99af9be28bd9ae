/* Starting from anything, and failing cleanly. */
#include <string.h>

#include "lcd12864_sim_inspect.h"
#include "rig.h"

static void fail_unless_blank(void *context, const lcd12864_sim_t *sim,
                              const lcd12864_sim_transfer_t *transfer)
{
    static const lcd12864_sim_glass_t blank;
    uint64_t *const version = context;
    lcd12864_sim_glass_t glass;
    (void)transfer;
    if (*version != lcd12864_sim_glass_version(sim)) {
        *version = lcd12864_sim_glass_version(sim);
        lcd12864_sim_glass(sim, &glass);
        assert_memory_equal(&glass, &blank, sizeof glass);
    }
}

static void power_on_noise_never_shows(void **state)
{
    (void)state;
    for (size_t i = 0; i < rig_wiring_count; i += 2) {
        uint64_t version = UINT64_MAX;
        rig_t rig;
        rig_power_on(&rig, &rig_wirings[i], &(lcd12864_sim_config_t){.seed = (uint32_t)i});
        lcd12864_sim_listen(rig.host.sim, fail_unless_blank, &version);
        assert_ok(rig_init(&rig));
        if (!rig_is_ks0108(&rig) && i == 0) {
            assert_ok(lcd12864_st7920_graphics(&rig.lcd, 1));
            assert_ok(lcd12864_st7920_scroll(&rig.lcd, 20));
        }
        assert_int_not_equal(version, UINT64_MAX);
        rig_expect_blank(&rig);
        rig_finish(&rig);
    }
}

static void expect_working(rig_t *rig)
{
    static const uint8_t bytes[2] = {0x01, 0x00};
    lcd12864_sim_glass_t expected = {0};
    rig_expect_blank(rig);
    if (rig_is_ks0108(rig)) {
        assert_ok(lcd12864_ks0108_write(&rig->lcd, 71, 5, bytes, 1));
    } else {
        assert_ok(lcd12864_st7920_write_graphics(&rig->lcd, 64, 40, bytes, 2));
    }
    expected.dots[40][71] = 1;
    rig_expect_glass(rig, &expected);
    if (!rig_is_ks0108(rig)) {
        assert_ok(lcd12864_st7920_print(&rig->lcd, 0, 1, "again"));
        rig_expect_line(rig, 1, "again");
    }
}

/* Random bytes leave any mode, and any pair of bytes half sent. */
static void scramble(rig_t *rig, uint64_t *seed)
{
    const lcd12864_bus_t *const bus = &rig->host.port.bus;
    const bool four_bits = rig->wiring->wiring & LCD12864_WIRING_ST7920_4BIT;
    for (int32_t left = random_between(seed, 1, 30); left > 0; left--) {
        uint8_t byte = (uint8_t)(random_next(seed) >> random_between(seed, 24, 29));
        const uint8_t kind = (uint8_t)(random_between(seed, 0, 3) == 0 ? LCD12864_BUS_DATA : 0) |
                             (random_next(seed) & LCD12864_BUS_RIGHT);
        bus->write(&rig->lcd, kind | LCD12864_BUS_UNPOLLED, &byte, 1);
        lcd12864_host_wait_ns(&rig->host, 2000000);
        /* Half a byte can be undone only by reading or by RST. */
        if (left == 1 && four_bits && (rig_can_read(rig) || !rig->wiring->tied) && (byte & 1)) {
            byte = (uint8_t)random_next(seed);
            bus->write(&rig->lcd, LCD12864_BUS_UNPOLLED | LCD12864_BUS_NIBBLE, &byte, 1);
        }
    }
}

static void restart_from_any_state(void **state)
{
    uint64_t seed = 1;
    (void)state;
    for (size_t i = 0; i < rig_wiring_count; i++) {
        for (int trial = 0; trial < (rig_wirings[i].tied ? 60 : 5); trial++) {
            rig_t rig;
            rig_start(&rig, &rig_wirings[i], &(lcd12864_sim_config_t){.drop_busy_writes = true});
            scramble(&rig, &seed);
            assert_ok(rig_init(&rig));
            expect_working(&rig);
            lcd12864_host_close(&rig.host);
        }
    }
}

static void restart(rig_t *rig)
{
    expect_working(rig);
    assert_ok(rig_init(rig));
    expect_working(rig);
}

static void an_ordinary_restart_has_no_findings(void **state)
{
    (void)state;
    rig_for_each(0, 0, restart);
}

static void a_missing_module_times_out_once(void **state)
{
    (void)state;
    for (size_t i = 0; i < rig_wiring_count; i++) {
        rig_t rig;
        rig_power_on(&rig, &rig_wirings[i], NULL);
        lcd12864_sim_set_faults(rig.host.sim, &(lcd12864_sim_faults_t){.absent = true});
        assert_int_equal(rig_init(&rig), rig_can_read(&rig) ? LCD12864_ERROR_TIMEOUT : LCD12864_OK);
        assert_in_range(rig.host.now_ns, 50000000, 130000000);
        lcd12864_sim_set_faults(rig.host.sim, &(lcd12864_sim_faults_t){0});
        assert_ok(rig_init(&rig));
        expect_working(&rig);
        lcd12864_host_close(&rig.host);
    }
}

static void wrong_arguments_are_refused(void **state)
{
    lcd12864_callback_port_t port;
    rig_t rig;
    (void)state;
    rig_power_on(&rig, &rig_wirings[0], NULL);
    lcd12864_bus_t *const bus = lcd12864_host_bus(&rig.host);
    assert_int_equal(lcd12864_ks0108_init(&rig.lcd, bus), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_init_timed(&rig.lcd, bus, LCD12864_TIMING_NS(251000, 0)),
                     LCD12864_ERROR_ARGUMENT);
    rig.host.callbacks.read_data = NULL;
    assert_null(lcd12864_callback_bus(&port, &rig.host.callbacks));
    assert_int_equal(lcd12864_st7920_init(&rig.lcd, NULL), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(rig_bytes_written(&rig), 0);
    lcd12864_host_close(&rig.host);
}

static void only_the_needed_callbacks_will_do(void **state)
{
    (void)state;
    for (size_t i = 0; i < rig_wiring_count; i++) {
        rig_t rig;
        rig_power_on(&rig, &rig_wirings[i], &(lcd12864_sim_config_t){.drop_busy_writes = true});
        rig.host.callbacks.write_data = NULL;
        rig.host.callbacks.delay_ns = NULL;
        rig.host.callbacks.now_us = NULL;
        assert_ok(rig_init(&rig));
        expect_working(&rig);
        rig_finish(&rig);
    }
}

static void a_slow_clone_takes_its_own_figures(void **state)
{
    const lcd12864_sim_config_t config = {
        .busy_ns = 200000, .first_busy_ns = 240000, .drop_busy_writes = true};
    rig_t rig;
    (void)state;
    rig_power_on(&rig, &(rig_wiring_t){.name = "serial", .wiring = LCD12864_WIRING_ST7920_SERIAL},
                 &config);
    assert_ok(lcd12864_st7920_init_timed(&rig.lcd, lcd12864_host_bus(&rig.host),
                                         LCD12864_TIMING_NS(200000, 240000)));
    assert_ok(lcd12864_st7920_clear_text(&rig.lcd));
    expect_working(&rig);
    rig_finish(&rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(power_on_noise_never_shows),
        cmocka_unit_test(restart_from_any_state),
        cmocka_unit_test(an_ordinary_restart_has_no_findings),
        cmocka_unit_test(a_missing_module_times_out_once),
        cmocka_unit_test(wrong_arguments_are_refused),
        cmocka_unit_test(only_the_needed_callbacks_will_do),
        cmocka_unit_test(a_slow_clone_takes_its_own_figures),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
