/* The ST7920's three buses, and the habits of real programs on them. */
#include "rig.h"

#define HELLO "hi              "

static void say_hello(void)
{
    commands("\x0C\x01");
    wait_ns(2 * MS);
    text("hi");
    assert_string_equal(line(0), HELLO);
}

static void every_bus_writes_the_same_picture(void **state)
{
    (void)state;
    for (rig_bus_t bus = EIGHT_BITS; bus <= SERIAL; bus++) {
        start(ST7920, bus);
        clear_gdram();
        command(bus == EIGHT_BITS ? 0x36 : 0x26);
        address_gdram(3, 9);
        text("\x81\x18");
        assert_true(dot(16, 35) && dot(23, 35) && dot(27, 35) && dot(28, 35));
        assert_int_equal(dark_dots(), 4);
        assert_findings("");
    }
}

static void three_recipes_enter_4_bit_mode(void **state)
{
    (void)state;
    static const uint8_t recipes[][4] = {{2, 0, 2, 0}, {0, 2, 0, 2}, {3, 3, 3, 2}};
    for (size_t index = 0; index < 2 * COUNT_OF(recipes); index++) {
        plug_in(ST7920, index % 2 ? FOUR_BITS_FLOATING : FOUR_BITS_GROUNDED);
        for (size_t nibble = 0; nibble < 4; nibble++) {
            strobe(0, (unsigned)recipes[index / 2][nibble] << 4);
            wait_ns(nibble % 2 * 100 * US);
        }
        say_hello();
        assert_false(st7920().graphics_on);
        assert_findings("");
    }
}

static void the_4_bit_bus_reads_in_two_strobes(void **state)
{
    (void)state;
    start(ST7920, FOUR_BITS_FLOATING);
    command(0x9A);
    text("Z[");
    rig.pause = 0;
    command(0x9A);
    assert_int_equal(read_status(), 0x9A);
    rig.pause = 100 * US;
    wait_ns(rig.pause);
    read_data();
    assert_int_equal(read_data(), 'Z');
    assert_int_equal(read_data(), '[');
    assert_findings("");
}

static void the_flag_is_live_while_e_stays_high(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    rig.pause = 0;
    command(0x85);
    release(DB);
    set_for(RW, RW, US);
    set_for(E, E, 70 * US - 1);
    assert_int_equal(sample(), 0x85);
    wait_ns(1);
    assert_int_equal(sample(), 0x05);
}

static void a_write_takes_the_levels_at_the_fall_of_e(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    set_for(E, E, US);
    set_for(DB, 'x', US);
    set_for(DB, 0x81, US);
    set_for(E, 0, 100 * US);
    assert_findings("");
    set_for(E, E, US);
    set_for(RS | DB, RS | 'y', US);
    set_for(E, 0, US);
    assert_string_equal(line(0), "  y             ");
    assert_findings("note:bus-timing");
}

static void ports_that_start_high_cause_no_stray_instruction(void **state)
{
    (void)state;
    power_on(ST7920, EIGHT_BITS);
    rig.is_8051 = true;
    set_for(ALL_PINS, ALL_PINS, 50 * MS);
    set_for(RS | RW, 0, US);
    set_for(E, 0, US);
    command(0x30);
    say_hello();
    assert_findings("");
}

static void the_first_fall_of_e_can_be_a_real_write(void **state)
{
    (void)state;
    power_on(ST7920, EIGHT_BITS);
    rig.is_8051 = true;
    set_for(ALL_PINS, ALL_PINS, 50 * MS);
    command(0x0C);
    assert_true(st7920().display_on);
}

static void one_sync_serves_many_bytes_and_cs_keeps_the_byte_order(void **state)
{
    (void)state;
    start(ST7920, SERIAL);
    shift_out(0xFA, 8);
    for (unsigned letter = 'a'; letter <= 'c'; letter++) {
        shift_out(0x6000 | (letter & 15) << 4, 16);
        wait_ns(rig.pause);
    }
    set_for(CS, 0, US);
    set_for(CS, CS, US);
    data('d');
    assert_string_equal(line(0), "abcd            ");
    assert_findings("");
}

static void a_sync_is_found_at_any_bit(void **state)
{
    (void)state;
    for (unsigned stray = 1; stray < 16; stray++) {
        start(ST7920, SERIAL);
        shift_out(0, stray);
        say_hello();
    }
    plug_in(ST7920, SERIAL);
    shift_out(0x00FFFF, 24);
    say_hello();
    assert_findings("");
}

static void spi_mode_3_works(void **state)
{
    (void)state;
    start(ST7920, SERIAL);
    for (unsigned bit = 24; bit-- > 0;) {
        set_for(SCLK | SID, 0xFA4010u >> bit & 1 ? SID : 0, 500);
        set_for(SCLK, SCLK, 500);
    }
    set(CS, 0);
    assert_string_equal(line(0), "A               ");
    assert_findings("");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_bus_writes_the_same_picture),
        cmocka_unit_test(three_recipes_enter_4_bit_mode),
        cmocka_unit_test(the_4_bit_bus_reads_in_two_strobes),
        cmocka_unit_test(the_flag_is_live_while_e_stays_high),
        cmocka_unit_test(a_write_takes_the_levels_at_the_fall_of_e),
        cmocka_unit_test(ports_that_start_high_cause_no_stray_instruction),
        cmocka_unit_test(the_first_fall_of_e_can_be_a_real_write),
        cmocka_unit_test(one_sync_serves_many_bytes_and_cs_keeps_the_byte_order),
        cmocka_unit_test(a_sync_is_found_at_any_bit),
        cmocka_unit_test(spi_mode_3_works),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
