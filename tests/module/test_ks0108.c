/* The KS0108's instructions, selects and read pipeline. */
#include "rig.h"

static void a_byte_is_a_column_with_db0_on_top(void **state)
{
    (void)state;
    start(KS0108, EIGHT_BITS);
    set(CS1 | CS2, CS2);
    commands("\xBA\x45");
    text("\x01\x80");
    assert_true(dot(69, 16) && dot(70, 23));
    assert_int_equal(dark_dots(), 2);
    assert_findings("");
}

static void the_column_wraps_within_page_and_chip(void **state)
{
    (void)state;
    start(KS0108, EIGHT_BITS);
    set(CS1 | CS2, CS1);
    commands("\xB9\x7F");
    text("\x01\x01");
    assert_true(dot(63, 8) && dot(0, 8));
    assert_int_equal(dark_dots(), 2);
}

static void selects_follow_the_boards_polarity_and_order(void **state)
{
    (void)state;
    for (unsigned variant = 0; variant < 4; variant++) {
        start(CONFIG(.module = LCD12864_SIM_KS0108, .cs_active_low = variant & 1,
                     .cs_swapped = variant & 2),
              EIGHT_BITS);
        set(CS1 | CS2, CS1);
        data(1);
        assert_true(dot(variant == 0 || variant == 3 ? 0 : 64, 0));
        set(CS1 | CS2, variant & 1 ? CS1 | CS2 : 0);
        data(1);
        assert_int_equal(dark_dots(), 1);
    }
}

static void each_half_scrolls_up_by_its_own_start_line(void **state)
{
    (void)state;
    start(KS0108, EIGHT_BITS);
    data(0x02);
    set(CS1 | CS2, CS1);
    command(0xC3);
    assert_true(dot(0, 62) && dot(64, 1));
}

static void a_read_returns_what_the_read_before_fetched(void **state)
{
    (void)state;
    start(KS0108, EIGHT_BITS);
    set(CS1 | CS2, CS1);
    text("abc");
    command(0x40);
    read_data();
    assert_int_equal(read_status(), 0);
    assert_int_equal(read_data(), 'a');
    assert_int_equal(read_data(), 'b');
    assert_int_equal(ks0108(0).column, 3);
    command(0x50);
    assert_int_equal(read_data(), 'c');
}

static void the_status_shows_busy_off_and_reset(void **state)
{
    (void)state;
    start(KS0108, EIGHT_BITS);
    set(CS1 | CS2, CS1);
    data(0xFF);
    rig.pause = 0;
    command(0xC5);
    assert_int_equal(read_status(), 0x80);
    set(CS1 | CS2, CS2);
    assert_int_equal(read_status(), 0x00);
    set(RST, 0);
    assert_int_equal(read_status(), 0x30);
    set(RST, RST);
    assert_int_equal(read_status(), 0xB0);
    wait_ns(12 * US);
    assert_int_equal(read_status(), 0x20);
    assert_int_equal(dark_dots(), 0);
    set(CS1 | CS2, CS1);
    command(0x3F);
    assert_true(dot(0, 0) && dot(0, 7));
}

static void only_a_selected_chip_drives_the_bus(void **state)
{
    (void)state;
    start(KS0108, EIGHT_BITS);
    release(DB);
    set(RS | RW | CS1 | CS2, RW);
    set_for(E, E, US);
    assert_int_equal(lcd12864_sim_read_pins(rig.sim, rig.now).driven, 0);
    set_for(CS1, CS1, US);
    assert_int_equal(lcd12864_sim_read_pins(rig.sim, rig.now).driven, DB);
    set_for(E, 0, US);
    assert_int_equal(lcd12864_sim_read_pins(rig.sim, rig.now).driven, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_byte_is_a_column_with_db0_on_top),
        cmocka_unit_test(the_column_wraps_within_page_and_chip),
        cmocka_unit_test(selects_follow_the_boards_polarity_and_order),
        cmocka_unit_test(each_half_scrolls_up_by_its_own_start_line),
        cmocka_unit_test(a_read_returns_what_the_read_before_fetched),
        cmocka_unit_test(the_status_shows_busy_off_and_reset),
        cmocka_unit_test(only_a_selected_chip_drives_the_bus),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
