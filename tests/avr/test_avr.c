/* The AVR back end against the data sheet's cycle counts, and around libsimavr's pitfalls. */
#include "board/bench.h"

#define WORD(value) (uint8_t)(value), (uint8_t)((value) >> 8)
#define LDI(value) WORD(0xE000 | ((value)&0xF0) << 4 | ((value)&0x0F)) /* into r16 */
#define OUT(io) WORD(0xB900 | ((io)&0x30) << 5 | ((io)&0x0F))
#define IN(io) WORD(0xB100 | ((io)&0x30) << 5 | ((io)&0x0F))
#define STS(address) WORD(0x9300), WORD(address)
#define LDS(address) WORD(0x9100), WORD(address)
#define SBI(io, bit) WORD(0x9A00 | (io) << 3 | (bit))
#define RJMP(words) WORD(0xC000 | ((words)&0xFFF))
#define NOP WORD(0x0000)
#define SEI WORD(0x9478)
#define SLEEP WORD(0x9588)
#define RETI WORD(0x9518)
#define HALT RJMP(-1)
#define TOGGLE_PB0 SBI(PINB, 0)
#define MAIN 0x100

enum {
    PINB = 0x03,
    DDRB,
    PORTB,
    PIND = 0x09,
    DDRD,
    PORTD,
    EIMSK = 0x1D,
    SPCR = 0x2C,
    SPSR,
    SPDR,
    EICRA = 0x69,
    TCCR1B = 0x81,
    TCNT1L = 0x84,
    UCSR0B = 0xC1,
    UDR0 = 0xC6
};

static firmware_t *new_program(void)
{
    firmware_t *const firmware = bench_firmware(FIRMWARE_AVR);
    PUT(firmware, 0, RJMP(MAIN / 2 - 1));
    return firmware;
}

static uint8_t port_d(const board_t *board)
{
    unsigned value = 0;
    for (unsigned bit = 0; bit < 8; bit++) {
        value |= (unsigned)board_pin_level(board, (board_pin_t)(bench_pin("PD0") + bit)) << bit;
    }
    return (uint8_t)value;
}

static void instructions_take_their_cycles(void **state)
{
    static const struct {
        uint8_t code[4];
        uint64_t cycles; /* of both words */
    } cases[] = {
        {{NOP, NOP}, 2},
        {{LDS(0x100)}, 2},
        {{STS(0x100)}, 2},
        {{WORD(0x9601), WORD(0x9C01)}, 4}, /* ADIW, MUL */
        {{WORD(0x930F), WORD(0x910F)}, 4}, /* PUSH, POP */
        {{WORD(0x9104), WORD(0x9105)}, 6}, /* LPM Z, LPM Z+ */
        {{WORD(0x910D), WORD(0x910E)}, 4}, /* LD X+, LD -X */
        {{WORD(0x8108), WORD(0x8301)}, 4}, /* LD Y, STD Z+1 */
        {{WORD(0x940E), WORD(0x0040)}, 8}, /* CALL, RET */
        {{WORD(0xDFBD), NOP}, 8},          /* RCALL, RET */
        {{WORD(0xF401), WORD(0xF001)}, 3}, /* BRNE taken, BREQ not */
        {{WORD(0x1000), NOP}, 2},          /* CPSE skips */
    };
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        edges_t edges;
        firmware_t *const firmware = new_program();
        PUT(firmware, 0x80, WORD(0x9508));
        PUT(firmware, MAIN, SBI(DDRB, 0), TOGGLE_PB0, 0, 0, 0, 0, TOGGLE_PB0, HALT);
        bench_put(firmware, MAIN + 4, cases[i].code, 4);
        board_t *const board = bench_board(firmware, "atmega328p", NULL);
        bench_watch(board, "PB0", &edges);
        board_run(board, 10 * MICROSECONDS);
        assert_int_equal(edges.count, 2);
        assert_int_equal(edges.cycles[0], 6);
        assert_int_equal(edges.cycles[1] - edges.cycles[0], cases[i].cycles + 2);
        board_destroy(board);
    }
}

static void spi_makes_edges_at_its_divider(void **state)
{
    static const struct {
        uint8_t spcr, spsr, expected;
        uint64_t divider;
    } cases[] = {{0x50, 1, 0x3A, 2},
                 {0x50, 0, 0x3A, 4},
                 {0x51, 0, 0x3A, 16},
                 {0x72, 1, 0x5C, 32},
                 {0x5F, 0, 0x3A, 128}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        edges_t clock;
        edges_t data;
        firmware_t *const firmware = new_program();
        PUT(firmware, MAIN, LDI(0x2C), OUT(DDRB), LDI(cases[i].spcr), OUT(SPCR), LDI(cases[i].spsr),
            OUT(SPSR), LDI(0x3A), OUT(SPDR), LDI(0xFF), OUT(SPDR), OUT(DDRD), IN(SPSR), OUT(PORTD),
            RJMP(-3));
        board_t *const board = bench_board(firmware, "atmega328p", NULL);
        board_run(board, 500);
        bench_watch(board, "PB5", &clock);
        bench_watch(board, "PB3", &data);
        board_run(board, 100 * MICROSECONDS);
        assert_int_equal(bench_shifted_byte(&clock, &data, false), cases[i].expected);
        assert_int_equal(clock.cycles[15], 9 + 8 * cases[i].divider + 1);
        /* SPIF, and WCOL for the second write. */
        assert_int_equal(port_d(board), 0xC0 | cases[i].spsr);
        board_destroy(board);
    }
}

static void timer_1_is_a_stopwatch(void **state)
{
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, MAIN, LDI(0xFF), OUT(DDRD), LDI(1), STS(TCCR1B), NOP, NOP, NOP, LDI(0),
        STS(TCCR1B), NOP, NOP, LDI(1), STS(TCCR1B), NOP, LDI(0), STS(TCCR1B), NOP, LDS(TCNT1L),
        OUT(PORTD), HALT);
    board_t *const board = bench_board(firmware, "atmega328p", NULL);
    board_run(board, 10 * MICROSECONDS);
    assert_int_equal(port_d(board), 6 + 4);
    board_destroy(board);
}

static void an_interrupt_wakes_the_core_and_takes_time(void **state)
{
    edges_t edges;
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, 4, TOGGLE_PB0, RETI);
    PUT(firmware, MAIN, SBI(DDRB, 0), SBI(PORTD, 2), LDI(2), STS(EICRA), SBI(EIMSK, 0), SEI, NOP,
        NOP, SLEEP, RJMP(-2));
    board_t *const board = bench_board(firmware, "atmega328p", NULL);
    bench_watch(board, "PB0", &edges);
    board_run(board, 60000 * MILLISECONDS);
    assert_int_equal(edges.count, 0);
    const uint64_t pressed = board_cycle(board);
    board_part_drive(bench_outside(board), bench_pin("PD2"), BOARD_DRIVE_LOW);
    board_run(board, 60001 * MILLISECONDS);
    assert_int_equal(edges.count, 1);
    assert_int_equal(edges.cycles[0] - pressed, 4 + 4 + 2);
    board_destroy(board);
}

static void a_port_write_does_not_override_a_part(void **state)
{
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, MAIN, LDI(0xFF), OUT(DDRD), OUT(PORTB), IN(PINB), OUT(PORTD), HALT);
    board_t *const board = bench_board(firmware, "atmega328p", NULL);
    board_part_drive(bench_outside(board), bench_pin("PB4"), BOARD_DRIVE_LOW);
    board_run(board, 10 * MICROSECONDS);
    assert_int_equal(port_d(board), 0xEF);
    board_destroy(board);
}

static void keep_byte(void *context, uint8_t byte)
{
    *(uint8_t *)context = byte;
}

static void the_uart_reaches_its_listener(void **state)
{
    uint8_t byte = 0;
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, MAIN, LDI(0x08), STS(UCSR0B), LDI('A'), STS(UDR0), HALT);
    board_t *const board = bench_board(firmware, "atmega328p", NULL);
    board_listen_uart(board, keep_byte, &byte);
    board_run(board, MILLISECONDS);
    assert_int_equal(byte, 'A');
    board_destroy(board);
}

static void a_wild_store_is_a_finding(void **state)
{
    (void)state;
    for (int wild = 0; wild < 2; wild++) {
        firmware_t *const firmware = new_program();
        PUT(firmware, MAIN, STS(wild ? 0xF000 : 0x08FF), HALT);
        board_t *const board = bench_board(firmware, "atmega328p", NULL);
        board_run(board, MILLISECONDS);
        assert_int_equal(board_time_ns(board), MILLISECONDS);
        assert_int_equal(bench_finding(board, "mcu-crash") != NULL, wild);
        board_destroy(board);
    }
}

static void the_watchdog_restarts_the_program(void **state)
{
    edges_t edges;
    (void)state;
    firmware_t *const firmware = new_program();
    PUT(firmware, MAIN, SBI(DDRB, 0), TOGGLE_PB0, LDI(0x18), STS(0x60), LDI(0x08), STS(0x60), HALT);
    board_t *const board = bench_board(firmware, "atmega328p", NULL);
    bench_watch(board, "PB0", &edges);
    board_run(board, 20 * MILLISECONDS);
    assert_int_equal(edges.count, 3);
    assert_non_null(bench_finding(board, "mcu-restart"));
    board_destroy(board);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(instructions_take_their_cycles),
                                       cmocka_unit_test(spi_makes_edges_at_its_divider),
                                       cmocka_unit_test(timer_1_is_a_stopwatch),
                                       cmocka_unit_test(an_interrupt_wakes_the_core_and_takes_time),
                                       cmocka_unit_test(a_port_write_does_not_override_a_part),
                                       cmocka_unit_test(the_uart_reaches_its_listener),
                                       cmocka_unit_test(a_wild_store_is_a_finding),
                                       cmocka_unit_test(the_watchdog_restarts_the_program)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
