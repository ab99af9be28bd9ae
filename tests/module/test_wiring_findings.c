/* Rules about wires, frames and polling: each fault, then the nearest thing that is fine. */
#include "rig.h"

static void st7920_program(void)
{
    commands("\x30\x0C\x01");
    wait_ns(2 * MS);
    command(0x80);
    text("hello");
}

static void ks0108_program(unsigned left, unsigned right, unsigned both)
{
    set(CS1 | CS2, both);
    commands("\x3F\xC0");
    for (unsigned run = 0; run < 16; run++) {
        set(CS1 | CS2, run < 8 ? left : right);
        command(0xB8 + run % 8);
        command(0x40);
        for (unsigned column = 0; column < 64; column++) {
            data(column);
        }
    }
}

static void cs_inverted(void **state)
{
    (void)state;
    plug_in(ST7920, SERIAL);
    set_for(CS, 0, US);
    st7920_program();
    assert_findings("error:cs-inverted");
    plug_in(ST7920, SERIAL);
    st7920_program();
    assert_findings("");
}

static void shared_spi(void **state)
{
    (void)state;
    start(ST7920, SERIAL);
    for (unsigned frame = 0; frame < 20; frame++) {
        set_for(CS, 0, US);
        shift_out(0, 1);
        set_for(CS, CS, US);
        data('a');
    }
    assert_findings("");
    set_for(CS, 0, US);
    shift_out(0x40000095, 32);
    assert_findings("warning:shared-spi");
}

static void wrong_bus(void **state)
{
    (void)state;
    plug_in(ST7920, SERIAL);
    set(PSB, PSB);
    st7920_program();
    assert_findings("error:wrong-bus");
    assert_message("while PSB is high");
    plug_in(ST7920, EIGHT_BITS);
    set(PSB, 0);
    st7920_program();
    assert_findings("error:wrong-bus");
    assert_message("while PSB is low");
    start(ST7920, SERIAL);
    for (unsigned leds = 0; leds < 20; leds++) {
        set(DB, leds);
        data('a');
    }
    assert_findings("");
}

static void wrong_bus_width(void **state)
{
    (void)state;
    plug_in(ST7920, FOUR_BITS_FLOATING);
    st7920_program();
    assert_findings("error:wrong-bus");
    assert_message("still in 8-bit mode");
    plug_in(ST7920, EIGHT_BITS);
    command(0x20);
    st7920_program();
    assert_findings("error:wrong-bus");
    assert_message("out of step");
}

static void send_frames(uint32_t first, uint32_t second, unsigned bits)
{
    start(ST7920, SERIAL);
    shift_out(first, bits);
    wait_ns(rig.pause);
    shift_out(second, bits);
}

static void serial_framing(void **state)
{
    (void)state;
    send_frames(0xFA4010, 0xFA4030, 24);
    assert_findings("");
    send_frames(0xFA4001, 0xFA4003, 24);
    assert_findings("error:serial-framing");
    assert_contains(first_finding(LCD12864_SIM_ENGLISH)->fix, "here 10H");
    send_frames(0xFA4100, 0xFA4200, 24);
    assert_findings("error:serial-framing");
    assert_message("41H 00H");
    send_frames(0xFA41, 0xFA42, 16);
    assert_findings("error:serial-framing");
    assert_message("new sync");
    plug_in(ST7920, SERIAL);
    shift_out(0x783000, 23);
    assert_findings("error:serial-framing");
    assert_message("no valid sync");
    for (int later_frames_are_sound = 0; later_frames_are_sound < 2; later_frames_are_sound++) {
        power_on(ST7920, SERIAL);
        set(ALL_PINS, RST | CS | SID | SCLK);
        wait_ns(50 * MS);
        shift_out(0xF83000, 24);
        if (later_frames_are_sound) {
            command(0x30);
            assert_findings("note:serial-framing");
            assert_message("already high");
        } else {
            shift_out(0x783000, 23);
            assert_message("no valid sync");
        }
    }
    start(ST7920, SERIAL);
    shift_out(0xFA40, 16);
    set(CS, 0);
    assert_findings("error:serial-framing");
    assert_message("CS fell after 8");
    send_frames(0xFC0000, 0xFA4010, 24);
    assert_findings("note:serial-framing");
    assert_string_equal(line(0), "A               ");
}

static void wrong_controller(void **state)
{
    (void)state;
    plug_in(ST7920, EIGHT_BITS);
    ks0108_program(CS1, CS2, CS1 | CS2);
    assert_findings("error:wrong-controller");
    for (rig_bus_t bus = EIGHT_BITS; bus <= SERIAL; bus += SERIAL) {
        plug_in(KS0108, bus);
        st7920_program();
        assert_findings("error:wrong-controller");
    }
    plug_in(KS0108, EIGHT_BITS);
    commands("\x38\x0F\x01\x06");
    ks0108_program(CS1, CS2, CS1 | CS2);
    assert_findings("warning:wrong-instruction-set");
    start(ST7920, EIGHT_BITS);
    clear_gdram();
    commands("\x3E\x03\x40\xB8\x80");
    text("\x01\x01");
    assert_findings("");
    start(ST7920, EIGHT_BITS);
    commands("\x38\x80");
    assert_findings("");
    command(0xC0);
    assert_findings("error:wrong-controller");
    assert_message("1602");
}

static void chip_select(void **state)
{
    (void)state;
    plug_in(KS0108, EIGHT_BITS);
    ks0108_program(CS1, CS2, CS1 | CS2);
    assert_findings("");
    plug_in(KS0108, EIGHT_BITS);
    ks0108_program(CS2, CS1, 0);
    assert_findings("error:chip-select");
    assert_message("polarity");
    plug_in(KS0108, EIGHT_BITS);
    ks0108_program(CS1, CS1, CS1);
    assert_findings("error:chip-select");
    assert_message("right half was never selected");
}

static void resting_with_both_selected_hints_at_the_polarity(void **state)
{
    (void)state;
    for (unsigned rest = 0; rest <= (CS1 | CS2); rest += CS1 | CS2) {
        plug_in(KS0108, EIGHT_BITS);
        for (unsigned byte = 0; byte < 20; byte++) {
            set(CS1 | CS2, CS1);
            command(0xC0);
            set(CS1 | CS2, rest);
        }
        assert_findings(rest ? "note:chip-select" : "");
    }
}

static void read_with_port_at(unsigned control, unsigned port)
{
    set_for(DB, port, US);
    set_for(RS | RW, control, US);
    set_for(E, E, US);
    sample();
    set_for(E, 0, 100 * US);
}

static void bus_contention(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    text("ab");
    read_status();
    assert_findings("");
    read_with_port_at(RW, 0xFF);
    assert_findings("error:bus-contention");
    start(KS0108, EIGHT_BITS);
    read_status();
    assert_findings("note:bus-contention");
    read_data();
    assert_findings("error:bus-contention");
}

static void an_8051s_latch_at_0_matters_only_for_data(void **state)
{
    (void)state;
    plug_in(ST7920, EIGHT_BITS);
    rig.is_8051 = true;
    st7920_program();
    read_with_port_at(RW, 0xFF);
    assert_findings("");
    read_with_port_at(RW, 0x00);
    assert_findings("note:bus-contention");
    read_with_port_at(RS | RW, 0x00);
    assert_findings("warning:bus-contention");
}

static void poll_for(unsigned control, bool samples_late, uint64_t time_ns)
{
    rig.is_8051 = true;
    set_for(DB | RS | RW, DB | control, US);
    for (const uint64_t end = rig.now + time_ns; rig.now < end;) {
        set_for(E, E, 5 * US);
        set_for(E, samples_late ? 0 : E, US);
        sample();
        set_for(E, 0, US);
    }
}

static void stuck_polling(void **state)
{
    (void)state;
    static const struct {
        unsigned control;
        bool samples_late;
        unsigned selects;
        const char *message;
    } cases[] = {{RW, true, CS1, "while E is low"},
                 {RW, false, 0, "neither KS0108"},
                 {0, false, CS1, "RW is low"},
                 {RS | RW, false, CS1, "RS high"},
                 {RW, false, CS1, "answers that it is ready"}};
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        plug_in(KS0108, EIGHT_BITS);
        set(CS1 | CS2, cases[index].selects);
        poll_for(cases[index].control, cases[index].samples_late, 30 * MS);
        assert_findings("error:stuck-polling");
        assert_message(cases[index].message);
    }
    start(ST7920, EIGHT_BITS);
    lcd12864_sim_set_faults(rig.sim, &(lcd12864_sim_faults_t){.stuck_high = 0x80});
    poll_for(RW, false, 30 * MS);
    assert_findings("error:stuck-polling");
    assert_message("has read 1");
    start(ST7920, SERIAL);
    for (unsigned poll = 0; poll < 1000; poll++) {
        shift_out(0xFCFFFF, 24);
        set_for(CS, 0, US);
        set_for(CS, CS, US);
        shift_out(0xFC0000, 24);
    }
    assert_findings("error:stuck-polling");
}

static void polling_that_ends_is_fine(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    poll_for(RW, false, 10 * MS);
    assert_findings("");
    poll_for(RW, false, 30 * MS);
    data('a');
    assert_findings("");
}

static void lenient_forgives_with_a_warning_each(void **state)
{
    (void)state;
    plug_in(CONFIG(.module = LCD12864_SIM_KS0108, .lenient = true), EIGHT_BITS);
    set(CS2, 0);
    poll_for(RW, true, US);
    assert_int_equal(lcd12864_sim_read_pins(rig.sim, rig.now).driven, DB);
    assert_int_equal(sample(), 0);
    set(CS2, CS2);
    assert_int_equal(dark_dots(), 0);
    data(1);
    assert_findings("warning:stuck-polling warning:display-off warning:uncleared-graphics");
    for (unsigned byte = 0; byte < 512; byte++) {
        command(0xB8 + byte / 64);
        data(1);
    }
    assert_int_equal(dark_dots(), 1024);
    assert_findings("warning:stuck-polling warning:display-off");
}

static void reversed_data_lines(void **state)
{
    (void)state;
    plug_in(ST7920, EIGHT_BITS);
    commands("\x0C\x0C\x30\x80\x60\x01");
    assert_findings("error:swapped-wires");
    assert_message("0CH arrives where 30H was meant");
    plug_in(KS0108, EIGHT_BITS);
    commands("\xFC\x03\x1D\x02");
    assert_findings("error:swapped-wires");
    plug_in(ST7920, EIGHT_BITS);
    commands("\x0C\x30\x06\x01");
    assert_findings("");
}

static void rs_and_rw_swapped(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    poll_for(RS, false, 30 * MS);
    assert_findings("error:swapped-wires");
    for (unsigned step = 0; step < 2; step++) {
        start(ST7920, EIGHT_BITS);
        rig.is_8051 = true;
        for (unsigned byte = 0; byte < 4; byte++) {
            set_for(DB | RS | RW, RW | (0xC4 + step * byte), US);
            set_for(E, E, US);
            set_for(E, 0, US);
        }
        assert_findings(step ? "error:swapped-wires" : "");
    }
}

static void sid_and_sclk_swapped(void **state)
{
    static const uint32_t frames[] = {0xF83000, 0xF800C0, 0xF88000, 0xFA4010};
    (void)state;
    for (unsigned swapped = 0; swapped < 2; swapped++) {
        const unsigned line = swapped ? SCLK : SID;
        const unsigned clock = swapped ? SID : SCLK;
        start(ST7920, SERIAL);
        if (swapped) {
            plug_in(ST7920, SERIAL);
        }
        for (unsigned bit = 0; bit < 24 * COUNT_OF(frames); bit++) {
            set_for(line, frames[bit / 24] >> (23 - bit % 24) & 1 ? line : 0, 2 * US);
            set_for(clock, clock, 2 * US);
            set_for(clock, 0, 2 * US);
        }
        assert_findings(swapped ? "error:swapped-wires" : "");
    }
    assert_message("SID");
}

static void no_activity(void **state)
{
    (void)state;
    plug_in(ST7920, EIGHT_BITS);
    set_for(RS | 0x01, RS | 0x01, US);
    assert_findings("error:no-activity");
    assert_message("moved: DB0, RS.");
    command(0x30);
    assert_findings("");
}

static void held_in_reset(void **state)
{
    (void)state;
    plug_in(ST7920, EIGHT_BITS);
    set(RST, 0);
    st7920_program();
    assert_findings("error:held-in-reset");
    set_for(RST, RST, MS);
    st7920_program();
    assert_findings("warning:early-start");
    start(ST7920, EIGHT_BITS);
    set_for(RST, 0, MS);
    assert_findings("");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cs_inverted),
        cmocka_unit_test(shared_spi),
        cmocka_unit_test(wrong_bus),
        cmocka_unit_test(wrong_bus_width),
        cmocka_unit_test(serial_framing),
        cmocka_unit_test(wrong_controller),
        cmocka_unit_test(chip_select),
        cmocka_unit_test(resting_with_both_selected_hints_at_the_polarity),
        cmocka_unit_test(bus_contention),
        cmocka_unit_test(an_8051s_latch_at_0_matters_only_for_data),
        cmocka_unit_test(stuck_polling),
        cmocka_unit_test(polling_that_ends_is_fine),
        cmocka_unit_test(lenient_forgives_with_a_warning_each),
        cmocka_unit_test(reversed_data_lines),
        cmocka_unit_test(rs_and_rw_swapped),
        cmocka_unit_test(sid_and_sclk_swapped),
        cmocka_unit_test(no_activity),
        cmocka_unit_test(held_in_reset),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
