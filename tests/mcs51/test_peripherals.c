/* Ports, timers, interrupts, the UART and the STC extensions, against the data sheets' figures. */
#include "mcs51/assembler.h"

static void a_port_reads_its_pins_but_modifies_its_latch(void **state)
{
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, MAIN, CLR(0x97), COPY(0x30, SFR_P1), 0x53, SFR_P1, 0xBF /* ANL */, CPL(P1_1),
        HALT);
    board_t *const board = bench_board(firmware, "8051", NULL);
    board_part_t *const outside = bench_outside(board);
    board_part_drive(outside, bench_pin("P1.0"), BOARD_DRIVE_LOW);
    board_part_drive(outside, bench_pin("P1.7"), BOARD_PULL_UP);
    board_run(board, 20 * MICROSECONDS);
    assert_int_equal(ram(board, 0x30), 0x7E);
    board_part_drive(outside, bench_pin("P1.0"), BOARD_RELEASE);
    assert_true(board_pin_level(board, bench_pin("P1.0")));
    assert_false(board_pin_level(board, bench_pin("P1.1")));
    board_destroy(board);
}

/* The mean time between the toggles that an interrupt handler makes. */
static uint64_t interrupt_period(firmware_t *firmware, const char *mcu)
{
    edges_t edges;
    board_t *const board = bench_board(firmware, mcu, NULL);
    bench_watch(board, "P1.0", &edges);
    board_run(board, 3000 * MILLISECONDS);
    board_destroy(board);
    assert_true(edges.count > 41);
    return (edges.cycles[41] - edges.cycles[1] + 20) / 40;
}

static void timers_overflow_at_their_periods(void **state)
{
    static const struct {
        const char *mcu;
        uint8_t auxr, tmod, timer;
        uint64_t clocks;
    } cases[] = {{"8051", 0, 0x00, 0, 8192 * CYCLE},   {"8051", 0, 0x01, 0, 65536 * CYCLE},
                 {"8051", 0, 0x02, 0, 100 * CYCLE},    {"8051", 0, 0x03, 0, 256 * CYCLE},
                 {"8051", 0, 0x20, 1, 100 * CYCLE},    {"8051", 0, 0x03, 1, 256 * CYCLE},
                 {"stc12c5a60s2", 0, 0x02, 0, 1200},   {"stc12c5a60s2", 0x80, 0x02, 0, 100},
                 {"stc12c5a60s2", 0x40, 0x20, 1, 100}, {"stc15", 0x80, 0x00, 0, 100 * 256},
                 {"stc15", 0, 0x00, 1, 100 * 256 * 12}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const uint8_t timer = cases[i].timer;
        firmware_t *const firmware = new_program();
        PUT(firmware, 0x0B + 0x10u * timer, CPL(P1_0), RETI);
        PUT(firmware, MAIN, MOV(SFR_AUXR, cases[i].auxr), MOV(SFR_TMOD, cases[i].tmod),
            MOV(SFR_TH0 + timer, 156), MOV(SFR_IE, timer ? 0x88 : 0x82), SETB(timer ? 0x8E : 0x8C),
            HALT);
        assert_int_equal(interrupt_period(firmware, cases[i].mcu), cases[i].clocks);
    }
}

static void timer_2_reloads(void **state)
{
    (void)state;
    firmware_t *firmware = new_program();
    PUT(firmware, 0x2B, CLR(0xCF), CPL(P1_0), RETI);
    PUT(firmware, MAIN, MOV(SFR_RCAP2H, 0xFC), MOV(SFR_RCAP2L, 0x18), MOV(SFR_IE, 0xA0), SETB(0xCA),
        HALT);
    assert_int_equal(interrupt_period(firmware, "at89s52"), 1000 * CYCLE);
    firmware = new_program();
    PUT(firmware, 0x63, CPL(P1_0), RETI);
    PUT(firmware, MAIN, MOV(SFR_T2H, 0xFC), MOV(SFR_T2L, 0x18), MOV(SFR_IE2, 4), MOV(SFR_IE, 0x80),
        MOV(SFR_AUXR, 0x14), HALT);
    assert_int_equal(interrupt_period(firmware, "stc15"), 1000);
}

static void pulse(board_t *board, board_part_t *outside, const char *pin, uint64_t low_ns)
{
    board_part_drive(outside, bench_pin(pin), BOARD_DRIVE_LOW);
    board_run(board, board_time_ns(board) + low_ns);
    board_part_drive(outside, bench_pin(pin), BOARD_RELEASE);
    board_run(board, board_time_ns(board) + 50 * MICROSECONDS);
}

static void timers_count_pins_and_obey_their_gates(void **state)
{
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, MAIN, MOV(SFR_TMOD, 0x95), MOV(SFR_TCON, 0x50), MOV(SFR_T2CON, 0x0D),
        COPY(0x30, SFR_TL0), COPY(0x31, SFR_TL1), COPY(0x32, SFR_RCAP2L), BACK(9));
    board_t *const board = bench_board(firmware, "8052", NULL);
    board_part_t *const outside = bench_outside(board);
    board_part_drive(outside, bench_pin("P3.3"), BOARD_DRIVE_LOW);
    board_run(board, 108 * MICROSECONDS);
    const uint64_t captured_at = board_cycle(board) / CYCLE;
    pulse(board, outside, "P1.1", 10 * MICROSECONDS);
    for (int i = 0; i < 3; i++) {
        pulse(board, outside, "P3.4", 10 * MICROSECONDS);
    }
    assert_int_equal(ram(board, 0x30), 3);
    assert_int_equal(ram(board, 0x31), 0);
    assert_int_equal(ram(board, 0x32), captured_at - 8);
    board_part_drive(outside, bench_pin("P3.3"), BOARD_RELEASE);
    board_run(board, board_time_ns(board) + 40 * MICROSECONDS);
    pulse(board, outside, "P3.3", 40 * MICROSECONDS);
    assert_in_range(ram(board, 0x31), 82, 90);
    board_destroy(board);
}

static void external_interrupts_take_edges_or_levels(void **state)
{
    (void)state;
    for (uint8_t edge = 0; edge < 2; edge++) {
        firmware_t *const firmware = new_program();
        PUT(firmware, 0x13, 0x05, 0x30 /* INC */, RETI);
        PUT(firmware, MAIN, MOV(SFR_TCON, edge ? 4 : 0), MOV(SFR_IE, 0x84), HALT);
        board_t *const board = bench_board(firmware, "8051", NULL);
        board_run(board, 20 * MICROSECONDS);
        pulse(board, bench_outside(board), "P3.3", 70 * MICROSECONDS);
        /* A held level gives LCALL, INC, RETI and one SJMP of the main program: 7 cycles. */
        assert_int_equal(ram(board, 0x30), edge ? 1 : 10);
        board_destroy(board);
    }
}

/* Timer 0's handler raises timer 1's flag, and then notes whether that handler has run. */
static void only_a_higher_priority_nests(void **state)
{
    static const struct {
        const char *mcu;
        uint8_t ip, iph;
        bool nests;
    } cases[] = {{"8052", 0x00, 0, false},
                 {"8052", 0x08, 0, true},
                 {"8052", 0x0A, 0, false},
                 {"8052", 0x02, 0x08, false},
                 {"stc89c52", 0x02, 0x08, true}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        firmware_t *const firmware = new_program();
        PUT(firmware, 0x0B, SETB(0x8F), 0, 0, COPY(0x31, 0x30), RETI);
        PUT(firmware, 0x1B, 0x05, 0x30, RETI);
        PUT(firmware, MAIN, MOV(SFR_IP, cases[i].ip), MOV(SFR_IPH, cases[i].iph), MOV(SFR_IE, 0x8A),
            SETB(0x8D), HALT);
        board_t *const board = bench_board(firmware, cases[i].mcu, NULL);
        board_run(board, 100 * MICROSECONDS);
        assert_int_equal(ram(board, 0x30), 1);
        assert_int_equal(ram(board, 0x31), cases[i].nests);
        board_destroy(board);
    }
}

static void idle_lasts_until_an_interrupt(void **state)
{
    edges_t edges;
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, 0x0B, RETI);
    PUT(firmware, MAIN, MOV(SFR_TMOD, 2), MOV(SFR_IE, 0x82), SETB(0x8C), MOV(SFR_PCON, 1),
        CLR(P1_0), MOV(SFR_PCON, 2), SETB(P1_0), HALT);
    board_t *const board = bench_board(firmware, "8051", NULL);
    bench_watch(board, "P1.0", &edges);
    board_run(board, 10 * MILLISECONDS);
    assert_int_equal(edges.count, 1);
    /* Set-up 7, the count 256, the poll 1, LCALL 2, RETI 2, CLR 1. */
    assert_int_equal(edges.cycles[0], (7 + 256 + 1 + 2 + 2 + 1) * CYCLE);
    board_destroy(board);
}

static void count_byte(void *context, uint8_t byte)
{
    *(unsigned *)context += byte == 'U';
}

static void the_uart_keeps_its_baud_rate(void **state)
{
    static const struct {
        const char *mcu;
        uint8_t writes[3][2];
        unsigned clocks_a_bit;
    } cases[] = {{"8051", {{SFR_TMOD, 0x20}, {SFR_TH1, 0xFD}, {SFR_TCON, 0x40}}, 3 * 12 * 32},
                 {"8051", {{SFR_TMOD, 0x20}, {SFR_TH1, 0xFD}, {SFR_TCON, 0x00}}, 0},
                 {"8052", {{SFR_RCAP2H, 0xFF}, {SFR_RCAP2L, 0xDC}, {SFR_T2CON, 0x34}}, 36 * 32},
                 {"stc12c5a60s2", {{SFR_BRT, 0xDC}, {SFR_PCON, 0x80}, {SFR_AUXR, 0x15}}, 36 * 16},
                 {"stc15", {{SFR_T2H, 0xFE}, {SFR_T2L, 0xE0}, {SFR_AUXR, 0x15}}, 288 * 4}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        firmware_t *const firmware = new_program();
        for (unsigned j = 0; j < 3; j++) {
            PUT(firmware, MAIN + 3 * j, MOV(cases[i].writes[j][0], cases[i].writes[j][1]));
        }
        PUT(firmware, MAIN + 9, MOV(SFR_SCON, 0x40), MOV(SFR_SBUF, 'U'), WAIT_FOR(TI), CLR(TI),
            BACK(8));
        board_t *const board = bench_board(firmware, cases[i].mcu, NULL);
        unsigned bytes = 0;
        board_listen_uart(board, count_byte, &bytes);
        board_run(board, 100 * MILLISECONDS);
        assert_int_equal(bytes, cases[i].clocks_a_bit ? 120000 / cases[i].clocks_a_bit : 0);
        board_destroy(board);
    }
}

static void shift_registers_move_their_pins(void **state)
{
    static const struct {
        const char *mcu, *clock, *data;
        uint8_t control, setting, buffer, expected;
        uint64_t period;
    } cases[] = {{"8051", "P3.1", "P3.0", SFR_SCON, 0x00, SFR_SBUF, 0x5C, 12},
                 {"stc12c5a60s2", "P1.7", "P1.5", SFR_SPCTL, 0xDD, SFR_SPDAT, 0x3A, 16},
                 {"stc15", "P1.5", "P1.3", SFR_SPCTL, 0xD0, SFR_SPDAT, 0x3A, 4}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        edges_t clock;
        edges_t data;
        firmware_t *const firmware = new_program();
        PUT(firmware, MAIN, MOV(cases[i].control, cases[i].setting), MOV(cases[i].buffer, 0x3A),
            HALT);
        board_t *const board = bench_board(firmware, cases[i].mcu, NULL);
        bench_watch(board, cases[i].clock, &clock);
        bench_watch(board, cases[i].data, &data);
        board_run(board, 100 * MICROSECONDS);
        assert_int_equal(bench_shifted_byte(&clock, &data, true), cases[i].expected);
        assert_int_equal(clock.cycles[9] - clock.cycles[7], cases[i].period);
        board_destroy(board);
    }
}

/* The two nested DJNZ loops of a delay routine, with its call. */
static void one_clock_parts_have_their_own_cycle_tables(void **state)
{
    static const struct {
        const char *mcu;
        uint64_t call, load, djnz, ret, cpl;
    } cases[] = {{"stc89c52", 24, 12, 24, 24, 12},
                 {"stc12c5a60s2", 6, 2, 4, 4, 4},
                 {"stc15", 4, 2, 4, 4, 3}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        edges_t edges;
        firmware_t *const firmware = new_program();
        PUT(firmware, 0x40, 0x7F, 11, 0x7E, 190, 0xDE, 0xFE, 0xDF, 0xFC, 0x22);
        PUT(firmware, MAIN, CPL(P1_0), 0x12, 0x00, 0x40, CPL(P1_0), HALT);
        board_t *const board = bench_board(firmware, cases[i].mcu, NULL);
        bench_watch(board, "P1.0", &edges);
        board_run(board, 10 * MILLISECONDS);
        assert_int_equal(edges.cycles[1] - edges.cycles[0],
                         cases[i].call + 2 * cases[i].load + (190 + 10 * 256 + 11) * cases[i].djnz +
                             cases[i].ret + cases[i].cpl);
        board_destroy(board);
    }
}

static void stc_parts_have_two_pointers_p4_and_xram(void **state)
{
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, MAIN, MOV_DPTR(0x0010), MOV_A(0x11), 0xF0, /* on the chip */
        MOV(SFR_AUXR, 2), MOV_A(0x22), 0xF0,                 /* outside */
        MOV(SFR_AUXR1, 1), MOV_DPTR(0x1234), MOV(SFR_AUXR1, 0), 0xE0, STORE_A(0x30),
        MOV(SFR_AUXR, 0), 0xE0, STORE_A(0x31), MOV(SFR_AUXR1, 1), COPY(0x32, SFR_DPH), CLR(0xC3),
        HALT);
    board_t *const board = bench_board(firmware, "stc12c5a60s2", NULL);
    board_run(board, 100 * MICROSECONDS);
    assert_int_equal(ram(board, 0x30), 0x22);
    assert_int_equal(ram(board, 0x31), 0x11);
    assert_int_equal(ram(board, 0x32), 0x12);
    assert_false(board_pin_level(board, bench_pin("P4.3")));
    assert_null(bench_finding(board, "unknown-sfr"));
    board_destroy(board);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_port_reads_its_pins_but_modifies_its_latch),
        cmocka_unit_test(timers_overflow_at_their_periods),
        cmocka_unit_test(timer_2_reloads),
        cmocka_unit_test(timers_count_pins_and_obey_their_gates),
        cmocka_unit_test(external_interrupts_take_edges_or_levels),
        cmocka_unit_test(only_a_higher_priority_nests),
        cmocka_unit_test(idle_lasts_until_an_interrupt),
        cmocka_unit_test(the_uart_keeps_its_baud_rate),
        cmocka_unit_test(shift_registers_move_their_pins),
        cmocka_unit_test(one_clock_parts_have_their_own_cycle_tables),
        cmocka_unit_test(stc_parts_have_two_pointers_p4_and_xram)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
