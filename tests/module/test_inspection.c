/* Looking inside, the log, the figures, and injected faults. */
#include "rig.h"

static void a_byte_remembers_its_last_write(void **state)
{
    (void)state;
    lcd12864_sim_write_t write;
    size_t size = 0;
    start(ST7920, EIGHT_BITS);
    lcd12864_sim_set_program_address(rig.sim, 0x1234);
    const uint64_t fall = rig.now + 2 * US;
    data('x');
    assert_true(lcd12864_sim_last_write(rig.sim, LCD12864_SIM_DDRAM, 0, &write));
    assert_true(write.time_ns == fall && write.program_address == 0x1234 && write.value == 'x' &&
                !write.by_clear);
    assert_true(lcd12864_sim_last_write(rig.sim, LCD12864_SIM_DDRAM, 127, &write) &&
                write.by_clear);
    assert_false(lcd12864_sim_last_write(rig.sim, LCD12864_SIM_DDRAM, 128, &write));
    assert_false(lcd12864_sim_last_write(rig.sim, LCD12864_SIM_GDRAM, 0, &write));
    assert_memory_equal(lcd12864_sim_ram(rig.sim, LCD12864_SIM_DDRAM, &size), "x ", 2);
    assert_int_equal(size, 128);
    assert_null(lcd12864_sim_ram(rig.sim, LCD12864_SIM_LEFT_RAM, &size));
    assert_int_equal(size, 0);
}

static void a_dot_leads_to_its_bytes(void **state)
{
    (void)state;
    lcd12864_sim_source_t sources[LCD12864_SIM_MAX_SOURCES];
    start(ST7920, EIGHT_BITS);
    assert_int_equal(lcd12864_sim_sources(rig.sim, 25, 50, sources), 2);
    assert_true(sources[0].ram == LCD12864_SIM_DDRAM && sources[0].index == 2 * 0x19 + 1);
    assert_true(sources[1].index == 32 * 18 + 2 * 9 + 1 && sources[1].mask == 0x40);
    command(0x99);
    data(0);
    data(2);
    assert_int_equal(lcd12864_sim_sources(rig.sim, 25, 50, sources), 3);
    assert_true(sources[2].ram == LCD12864_SIM_CGRAM && sources[2].index == 2 * 18 + 1);
    assert_int_equal(lcd12864_sim_sources(rig.sim, 128, 0, sources), 0);
    start(KS0108, EIGHT_BITS);
    command(0xC1);
    assert_int_equal(lcd12864_sim_sources(rig.sim, 70, 9, sources), 1);
    assert_true(sources[0].ram == LCD12864_SIM_RIGHT_RAM && sources[0].index == 70 &&
                sources[0].mask == 4);
}

static void polling_and_rewriting_leave_the_glass_version(void **state)
{
    (void)state;
    start(KS0108, EIGHT_BITS);
    const uint64_t version = lcd12864_sim_glass_version(rig.sim);
    read_status();
    command(0xB9);
    data(0);
    assert_int_equal(lcd12864_sim_glass_version(rig.sim), version);
    data(1);
    assert_int_not_equal(lcd12864_sim_glass_version(rig.sim), version);
}

static void describe(void *context, const lcd12864_sim_t *sim,
                     const lcd12864_sim_transfer_t *transfer)
{
    (void)transfer;
    lcd12864_sim_describe(sim, LCD12864_SIM_ENGLISH, context, 100);
}

static void the_log_says_what_a_byte_meant_at_the_time(void **state)
{
    (void)state;
    static char said[100];
    start(ST7920, SERIAL);
    lcd12864_sim_listen(rig.sim, describe, said);
    command(0x90);
    assert_string_equal(said, "DDRAM address 10H");
    text("\xBA\xC3");
    assert_string_equal(said, "DDRAM 10H low '好'");
    commands("\x34\x90");
    assert_string_equal(said, "GDRAM address: Y=16");
    command(0x83);
    data(0);
    assert_string_equal(said, "GDRAM Y=16 X=3 high");
}

static void the_figures_count_bytes_and_bus_time(void **state)
{
    (void)state;
    lcd12864_sim_stats_t stats;
    plug_in(ST7920, EIGHT_BITS);
    command(0x30);
    text("ab");
    read_status();
    read_data();
    lcd12864_sim_stats(rig.sim, &stats);
    assert_true(stats.instructions == 1 && stats.data_writes == 2 && stats.status_reads == 1 &&
                stats.data_reads == 1);
    assert_int_equal(stats.first_transfer_ns, 50 * MS + 2 * US);
    assert_int_equal(stats.bus_ns, (4 * 73 + 1) * US);
    assert_string_equal(stats.smallest_margin_names[LCD12864_SIM_ENGLISH], "E pulse width");
    assert_string_equal(stats.smallest_margin_names[LCD12864_SIM_CHINESE], "E 脉冲宽度");
    assert_int_equal(stats.smallest_margin_ns, 1000 - 140);
}

static void a_resumed_module_is_on_and_blank(void **state)
{
    (void)state;
    power_on(ST7920, FOUR_BITS_GROUNDED);
    lcd12864_sim_resume(rig.sim, true, true);
    set(ALL_PINS, RST | PSB);
    address_gdram(1, 1);
    text("\x80\x01");
    assert_true(dot(16, 1) && dot(31, 1));
    assert_int_equal(dark_dots(), 2);
    assert_findings("");
}

static uint8_t echo(lcd12864_sim_faults_t faults, uint8_t value)
{
    start(KS0108, EIGHT_BITS);
    set(CS2, 0);
    lcd12864_sim_set_faults(rig.sim, &faults);
    data(value);
    for (unsigned column = 0; column < 64; column++) {
        read_data();
    }
    return read_data();
}

static void broken_data_lines_spoil_bytes(void **state)
{
    (void)state;
    assert_int_equal(echo((lcd12864_sim_faults_t){.absent = false}, 0x55), 0x55);
    assert_int_equal(echo((lcd12864_sim_faults_t){.stuck_high = 0x02}, 0x55), 0x57);
    assert_int_equal(read_status(), 0x02);
    assert_int_equal(echo((lcd12864_sim_faults_t){.stuck_low = 0x40}, 0x55), 0x15);
    assert_int_equal(lcd12864_sim_ram(rig.sim, LCD12864_SIM_LEFT_RAM, NULL)[0], 0x15);
    assert_int_equal(echo((lcd12864_sim_faults_t){.shorted = 0x03}, 0x55), 0x54);
    assert_int_equal(echo((lcd12864_sim_faults_t){.shorted = 0x03}, 0x57), 0x57);
}

static void a_dead_half_or_absent_module_does_nothing(void **state)
{
    (void)state;
    start(KS0108, EIGHT_BITS);
    data(1);
    lcd12864_sim_set_faults(rig.sim, &(lcd12864_sim_faults_t){.dead_halves = 2});
    data(1);
    assert_int_equal(dark_dots(), 2);
    assert_int_equal(ks0108(1).column, 1);
    set(CS1 | RS | RW | E, RW | E);
    assert_int_equal(lcd12864_sim_read_pins(rig.sim, rig.now).driven, 0);
    start(ST7920, EIGHT_BITS);
    assert_int_equal(sample(), 0xFF);
    lcd12864_sim_set_faults(rig.sim, &(lcd12864_sim_faults_t){.absent = true});
    text("hi");
    assert_int_equal(read_data(), 0);
    assert_int_equal(st7920().address, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_byte_remembers_its_last_write),
        cmocka_unit_test(a_dot_leads_to_its_bytes),
        cmocka_unit_test(polling_and_rewriting_leave_the_glass_version),
        cmocka_unit_test(the_log_says_what_a_byte_meant_at_the_time),
        cmocka_unit_test(the_figures_count_bytes_and_bus_time),
        cmocka_unit_test(a_resumed_module_is_on_and_blank),
        cmocka_unit_test(broken_data_lines_spoil_bytes),
        cmocka_unit_test(a_dead_half_or_absent_module_does_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
