/* Calls that follow other calls or a failure, and chips that differ where the datasheet is silent.
 */
#include "lcd12864_sim_inspect.h"
#include "rig.h"

#define READABLE_4BIT (LCD12864_WIRING_ST7920_4BIT | LCD12864_WIRING_RW)

static const uint8_t dots[32] = {0xFF};
static const lcd12864_bitmap_t glyph = LCD12864_BITMAP_V1(dots, 16, 16, LCD12864_ROWS);

static lcd12864_sim_st7920_t chip(const rig_t *rig)
{
    lcd12864_sim_st7920_t state;
    assert_true(lcd12864_sim_st7920(rig->host.sim, &state));
    return state;
}

/* Follows the scroll of a chip that forgets it whenever SR is 0. */
static void follow_forgetful_scroll(void *context, const lcd12864_sim_t *sim,
                                    const lcd12864_sim_transfer_t *transfer)
{
    uint8_t *const scroll = context;
    lcd12864_sim_st7920_t state;
    assert_true(lcd12864_sim_st7920(sim, &state));
    if (!state.scroll_selected) {
        *scroll = 0;
    } else if (transfer->kind == LCD12864_SIM_INSTRUCTION && state.extended &&
               (transfer->value & 0xC0) == 0x40) {
        *scroll = state.scroll;
    }
}

static void glyphs_send_the_scroll_again(void **state)
{
    uint8_t scroll = 0;
    uint8_t bytes[32];
    rig_t rig;
    (void)state;
    rig_start(&rig, &rig_wirings[0], NULL);
    lcd12864_sim_listen(rig.host.sim, follow_forgetful_scroll, &scroll);
    assert_ok(lcd12864_st7920_show_page(&rig.lcd, 1));
    assert_int_equal(scroll, 32);
    assert_ok(lcd12864_st7920_define_glyph(&rig.lcd, 0, &glyph));
    assert_int_equal(scroll, 32);
    assert_ok(lcd12864_st7920_read_glyph(&rig.lcd, 0, bytes));
    assert_int_equal(scroll, 32);
    rig_finish(&rig);
}

static void stay_busy_after_data(void *context, const lcd12864_sim_t *sim,
                                 const lcd12864_sim_transfer_t *transfer)
{
    const rig_t *const rig = context;
    (void)sim;
    if (transfer->kind == LCD12864_SIM_DATA_WRITE) {
        lcd12864_sim_set_faults(rig->host.sim, &(lcd12864_sim_faults_t){.stuck_high = 0x80});
    }
}

static void scrolling_works_after_a_failed_glyph(void **state)
{
    rig_t rig;
    (void)state;
    rig_start(&rig, &rig_wirings[0], NULL);
    lcd12864_sim_listen(rig.host.sim, stay_busy_after_data, &rig);
    assert_int_equal(lcd12864_st7920_define_glyph(&rig.lcd, 0, &glyph), LCD12864_ERROR_TIMEOUT);
    lcd12864_sim_listen(rig.host.sim, NULL, NULL);
    lcd12864_sim_set_faults(rig.host.sim, &(lcd12864_sim_faults_t){0});
    assert_ok(lcd12864_st7920_scroll(&rig.lcd, 7));
    assert_int_equal(chip(&rig).scroll, 7);
    lcd12864_host_close(&rig.host);
}

static void waking_from_sleep_keeps_the_display_settings(void **state)
{
    (void)state;
    for (uint8_t flags = 0; flags < 8; flags++) {
        rig_t rig;
        rig_start(&rig, &rig_wirings[0], NULL);
        assert_ok(lcd12864_st7920_display(&rig.lcd, flags));
        assert_ok(lcd12864_st7920_sleep(&rig.lcd, 1));
        assert_ok(lcd12864_st7920_sleep(&rig.lcd, 0));
        assert_int_equal(chip(&rig).display_on, (flags & LCD12864_ST7920_ON) != 0);
        assert_int_equal(chip(&rig).cursor_on, (flags & LCD12864_ST7920_CURSOR) != 0);
        assert_int_equal(chip(&rig).blink_on, (flags & LCD12864_ST7920_BLINK) != 0);
        lcd12864_host_close(&rig.host);
    }
}

static void print_and_resync(rig_t *rig)
{
    assert_ok(lcd12864_st7920_print_line(&rig->lcd, 0, "before"));
    assert_ok(lcd12864_st7920_resync(&rig->lcd));
    assert_ok(lcd12864_st7920_print_line(&rig->lcd, 1, "after"));
    rig_expect_line(rig, 0, "before");
    rig_expect_line(rig, 1, "after");
}

static uint8_t read_without_the_address(void *context)
{
    const lcd12864_host_t *const host = context;
    return (uint8_t)(lcd12864_sim_read_pins(host->sim, host->now_ns).levels & 0x80);
}

static void four_bits_work_if_the_status_has_no_address(void **state)
{
    const rig_wiring_t wiring = {.name = "4-bit", .wiring = READABLE_4BIT};
    rig_t rig;
    (void)state;
    rig_power_on(&rig, &wiring, &(lcd12864_sim_config_t){.drop_busy_writes = true});
    rig.host.callbacks.read_data = read_without_the_address;
    assert_ok(rig_init(&rig));
    print_and_resync(&rig);
    lcd12864_host_close(&rig.host);
}

static void unpolled_bytes_wait_for_a_slow_clone(void **state)
{
    const lcd12864_sim_config_t config = {.busy_ns = 250000, .drop_busy_writes = true};
    (void)state;
    for (size_t i = 0; i < rig_wiring_count; i++) {
        rig_t rig;
        if (rig_wirings[i].wiring & LCD12864_WIRING_KS0108) {
            continue;
        }
        rig_power_on(&rig, &rig_wirings[i], &config);
        assert_ok(lcd12864_st7920_init_timed(&rig.lcd, lcd12864_host_bus(&rig.host),
                                             LCD12864_TIMING_NS(250000, 250000)));
        print_and_resync(&rig);
        rig_finish(&rig);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(glyphs_send_the_scroll_again),
        cmocka_unit_test(scrolling_works_after_a_failed_glyph),
        cmocka_unit_test(waking_from_sleep_keeps_the_display_settings),
        cmocka_unit_test(four_bits_work_if_the_status_has_no_address),
        cmocka_unit_test(unpolled_bytes_wait_for_a_slow_clone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
