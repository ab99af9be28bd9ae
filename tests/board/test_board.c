/* Running a board: slices, parts, the external bus, the board's own findings, and any bytes. */
#include "mcs51/assembler.h"

#include <string.h>

#define WIRE "RS=P2.6,RW=P2.5,E=P2.7,DB=P0"
#define SEND(code) MOV(SFR_P0, code), SETB(0xA7), CLR(0xA7)

static firmware_t *random_firmware(uint64_t seed, firmware_family_t family)
{
    firmware_t *const firmware = bench_firmware(family);
    for (; firmware->code_size < 1024; firmware->code_size++) {
        firmware->code[firmware->code_size] = (uint8_t)random_next(&seed);
    }
    return firmware;
}

static void hash_bus(void *context, uint64_t time_ns, lcd12864_sim_pins_t host,
                     lcd12864_sim_pins_t module)
{
    uint64_t *const hash = context;
    *hash = (*hash * 31 + time_ns) * 31 + host.levels + module.levels * 65537u;
}

static void any_bytes_run_to_the_end_whatever_the_slices(void **state)
{
    const char *mcu;
    (void)state;
    for (size_t i = 0; (mcu = board_mcu_name(i / 4)) != NULL; i++) {
        const bool avr = strncmp(mcu, "at", 2) == 0 && strncmp(mcu, "at89", 4) != 0;
        uint64_t hashes[2] = {0, 0};
        uint64_t seed = i;
        for (int sliced = 0; sliced < 2 && (!avr || i % 4 == 0); sliced++) {
            board_t *const board = bench_board(
                random_firmware(i, avr ? FIRMWARE_AVR : FIRMWARE_MCS51), mcu, avr ? NULL : WIRE);
            board_listen_bus(board, hash_bus, &hashes[sliced]);
            for (uint64_t until = 0; sliced && until < 4 * MILLISECONDS;
                 until += random_next(&seed) % 20000) {
                board_run(board, until);
            }
            board_run(board, 5 * MILLISECONDS);
            assert_in_range(board_time_ns(board), 5 * MILLISECONDS, 5010 * MICROSECONDS);
            hashes[sliced] += board_cycle(board);
            board_destroy(board);
        }
        assert_int_equal(hashes[0], hashes[1]);
    }
}

static void keep_transfer(void *context, const lcd12864_sim_t *sim,
                          const lcd12864_sim_transfer_t *transfer)
{
    (void)sim;
    *(lcd12864_sim_transfer_t *)context = *transfer;
}

static void a_run_can_stop_after_each_transfer(void **state)
{
    lcd12864_sim_transfer_t transfer;
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, MAIN, CLR(0xA7), MOV(SFR_P2, 0x1F), SEND(0x30), SEND(0x0C), HALT);
    board_t *const board = bench_board(firmware, "8052", WIRE);
    board_listen_transfers(board, keep_transfer, &transfer);
    assert_true(board_run_to_transfer(board, MILLISECONDS));
    assert_int_equal(transfer.value, 0x30);
    assert_int_equal(transfer.program_address, MAIN + 10);
    assert_int_equal(transfer.time_ns, 9 * MICROSECONDS);
    assert_int_equal(board_time_ns(board), 9 * MICROSECONDS);
    assert_true(board_run_to_transfer(board, MILLISECONDS));
    assert_int_equal(transfer.value, 0x0C);
    assert_false(board_run_to_transfer(board, MILLISECONDS));
    board_destroy(board);
}

static void movx_reaches_the_module_or_the_ram_by_address(void **state)
{
    lcd12864_sim_transfer_t transfer = {0};
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, MAIN, MOV_DPTR(0x8001), MOV_A('A'), 0xF0, MOV_DPTR(0x4001), MOV_A(0x55), 0xF0,
        MOV_DPTR(0x8000), 0xE0, STORE_A(0x30), MOV(SFR_P2, 0x40), 0x78, 0x01, 0xE2, STORE_A(0x31),
        HALT);
    board_t *const board = bench_board(firmware, "8052", "RS=A0,E=MOVX:8000/C000");
    board_listen_transfers(board, keep_transfer, &transfer);
    assert_true(board_run_to_transfer(board, MILLISECONDS));
    assert_int_equal(transfer.kind, LCD12864_SIM_DATA_WRITE);
    assert_int_equal(transfer.value, 'A');
    board_run(board, MILLISECONDS);
    assert_int_equal(transfer.kind, LCD12864_SIM_STATUS_READ);
    assert_int_equal(ram(board, 0x30), 0x80);
    assert_int_equal(ram(board, 0x31), 0x55);
    assert_null(bench_finding(board, "bus-timing"));
    board_destroy(board);
}

typedef struct {
    board_t *board;
    board_part_t *part;
    uint64_t woken_ns;
} echo_t;

static void start_delay(void *context, board_pin_t pin, bool level)
{
    const echo_t *const echo = context;
    (void)pin;
    (void)level;
    board_part_wake_at(echo->part, board_time_ns(echo->board) + 10500);
}

static void end_delay(void *context)
{
    echo_t *const echo = context;
    echo->woken_ns = board_time_ns(echo->board);
    board_part_drive(echo->part, bench_pin("P1.1"), BOARD_DRIVE_LOW);
}

static void a_part_answers_at_its_own_time_and_through_a_switch(void **state)
{
    static const board_part_ops_t ops = {.pin_changed = start_delay, .wake = end_delay};
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, MAIN, CLR(P1_0), 0x05, 0x30, 0x20, 0xB7, 0xFB /* count while P3.7 is high */,
        HALT);
    echo_t echo = {.board = bench_board(firmware, "8052", NULL)};
    echo.part = board_add_part(echo.board, &ops, &echo);
    board_part_watch(echo.part, bench_pin("P1.0"));
    board_connect_pins(echo.board, bench_pin("P3.7"), bench_pin("P1.1"), true);
    board_run(echo.board, MILLISECONDS);
    assert_int_equal(echo.woken_ns, 13500);
    assert_int_equal(ram(echo.board, 0x30), 4);
    board_connect_pins(echo.board, bench_pin("P1.1"), bench_pin("P3.7"), false);
    assert_true(board_pin_level(echo.board, bench_pin("P3.7")));
    board_destroy(echo.board);
}

/* MOV A,SP; ADD A,#bytes; MOV SP,A */
#define GROW_STACK(bytes) 0xE5, SFR_SP, 0x24, bytes, 0xF5, SFR_SP

static void each_fault_has_a_finding_and_a_near_miss(void **state)
{
    static const struct {
        const char *rule, *mcu;
        uint8_t faulty[12], sound[12];
    } cases[] = {{"unknown-sfr", "8052", {MOV(SFR_AUXR, 1), HALT}, {MOV(SFR_T2MOD, 1), HALT}},
                 {"stack-overflow",
                  "8051",
                  {MOV(SFR_SP, 0x7F), 0xC0, 0, HALT},
                  {MOV(SFR_SP, 0x7E), 0xC0, 0, HALT}},
                 {"stack-overflow",
                  "8052",
                  {MOV(SFR_SP, 0xFF), 0xC0, 0, HALT},
                  {MOV(SFR_SP, 0xFE), 0xC0, 0, HALT}},
                 {"stack-overflow",
                  "8052",
                  {MOV(SFR_SP, 0xF0), GROW_STACK(0x10), HALT},
                  {MOV(SFR_SP, 0xF0), GROW_STACK(0x0F), HALT}},
                 {"stack-overflow",
                  "8051",
                  {MOV(SFR_SP, 0x70), GROW_STACK(0x10), HALT},
                  {MOV(SFR_SP, 0x70), GROW_STACK(0xF0), HALT}},
                 {"missing-ram", "at89c51", {0x78, 0x80, 0xE6, HALT}, {0x78, 0x7F, 0xE6, HALT}},
                 {"mcu-crash", "8052", {0xA5, HALT}, {0xA4, HALT}},
                 {"mcu-crash", "8052", {0x02, 0x20, 0x00}, {0xFF, HALT}},
                 {"mcu-restart", "8052", {0x22}, {0x02, 0x00, 0x00}}};
    (void)state;
    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        firmware_t *const firmware = new_program();
        bench_put(firmware, MAIN, i % 2 ? cases[i / 2].faulty : cases[i / 2].sound,
                  sizeof cases[0].sound);
        board_t *const board = bench_board(firmware, cases[i / 2].mcu, WIRE);
        board_run(board, MILLISECONDS);
        assert_int_equal(bench_finding(board, cases[i / 2].rule) != NULL, i % 2);
        board_destroy(board);
    }
    for (unsigned over = 0; over < 2; over++) {
        firmware_t *const firmware = new_program();
        PUT(firmware, 4095 + over, 0);
        board_t *const board = bench_board(firmware, "at89c51", NULL);
        assert_int_equal(bench_finding(board, "firmware-size") != NULL, over);
        board_destroy(board);
    }
}

static void silence_names_the_pins_that_moved_and_the_one_awaited(void **state)
{
    lcd12864_sim_finding_t early;
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, MAIN, MOV(SFR_P1, 0), CLR(0xB4), 0x20, 0xB2, 0xFD);
    board_t *const board = bench_board(firmware, "8052", WIRE);
    board_run(board, 10 * MILLISECONDS);
    assert_int_equal(board_findings(board, LCD12864_SIM_CHINESE, &early, 1), 1);
    assert_non_null(strstr(early.message, "引脚：P1, P3.4"));
    const lcd12864_sim_finding_t *const finding = bench_finding(board, "no-activity");
    assert_non_null(strstr(finding->message, "did move: P1, P3.4."));
    assert_non_null(strstr(finding->fix, "P3.2 at 0105H"));
    board_destroy(board);
}

static void only_lenience_makes_a_free_p0_read_zero(void **state)
{
    (void)state;
    for (int lenient = 0; lenient < 2; lenient++) {
        board_text_t error;
        firmware_t *const firmware = new_program();
        PUT(firmware, MAIN, COPY(0x30, SFR_P0), HALT);
        board_setup_t setup = bench_setup("8052", "RS=P0.0,E=P2.7,DB=P1");
        setup.module.lenient = lenient;
        board_t *const board = board_create(firmware, &setup, &error);
        board_run(board, MILLISECONDS);
        assert_int_equal(ram(board, 0x30), lenient ? 0x01 : 0xFF);
        assert_int_equal(bench_finding(board, "lenient-floating-p0") != NULL, lenient);
        board_destroy(board);
        firmware_free(firmware);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_bytes_run_to_the_end_whatever_the_slices),
        cmocka_unit_test(a_run_can_stop_after_each_transfer),
        cmocka_unit_test(movx_reaches_the_module_or_the_ram_by_address),
        cmocka_unit_test(a_part_answers_at_its_own_time_and_through_a_switch),
        cmocka_unit_test(each_fault_has_a_finding_and_a_near_miss),
        cmocka_unit_test(silence_names_the_pins_that_moved_and_the_one_awaited),
        cmocka_unit_test(only_lenience_makes_a_free_p0_read_zero)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
