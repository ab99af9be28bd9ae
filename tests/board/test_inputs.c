/* What users hand to the board: firmware files, wirings and MCU names. */
#include "board/bench.h"

#include <string.h>

#define FIRST ":03000000020100FA"
#define SECOND ":0201000080FE7F"
#define END ":00000001FF"

static board_text_t error;

static firmware_t *load_text(const char *text)
{
    return firmware_load((const uint8_t *)text, strlen(text), &error);
}

static void expect_program(firmware_t *firmware)
{
    assert_non_null(firmware);
    assert_int_equal(firmware->family, FIRMWARE_MCS51);
    assert_int_equal(firmware->code_size, 0x102);
    assert_memory_equal(firmware->code, "\x02\x01\x00\xFF", 4);
    assert_memory_equal(firmware->code + 0x100, "\x80\xFE", 2);
    firmware_free(firmware);
}

static void expect_error(const char *part)
{
    if (!strstr(error.in[0], part)) {
        fail_msg("'%s' is not in '%s'", part, error.in[0]);
    }
    assert_string_not_equal(error.in[0], error.in[1]);
}

static void hex_is_read_as_tools_and_editors_write_it(void **state)
{
    static const char *const texts[] = {
        FIRST "\n" SECOND "\n" END "\n", SECOND "\r\n" FIRST "\r\n" END,
        FIRST "\r" SECOND "\r" END "\r\x1A",
        "\xEF\xBB\xBF\n\n  :03000000020100fa \n\n:0201000080fe7f\t\n:00000001ff\nanything",
        "; made by an assembler\n:020000040000FA\n" FIRST
        "\n:020000020010EC\n:0200000080FE80\n:0400000500000000F7\n" END};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        expect_program(load_text(texts[i]));
    }
    for (size_t big_endian = 0; big_endian < 2; big_endian++) {
        uint8_t wide[200] = {big_endian ? 0xFE : 0xFF, big_endian ? 0xFF : 0xFE};
        for (size_t i = 0; texts[1][i]; i++) {
            wide[2 + 2 * i + big_endian] = (uint8_t)texts[1][i];
        }
        expect_program(firmware_load(wide, 2 + 2 * strlen(texts[1]), &error));
    }
}

static void bad_files_are_refused_with_their_cause(void **state)
{
    static const char *const cases[][2] = {
        {"", "empty"},
        {END, "no code"},
        {FIRST "\r\n\r\n:0201000080FE7E\r\n" END,
         "line 3: bad checksum: it is 7E, and the bytes give 7F"},
        {FIRST "\n:0201000080", "line 2: the record is cut short"},
        {FIRST "\n" SECOND "\n", "line 2: the file is cut short"},
        {FIRST "00\n" END, "line 1: the record is longer"},
        {":0300000002O100FA\n", "line 1: a character is not"},
        {":00000007F9\n", "type 07"},
        {":020000040800F2\n" FIRST "\n" END, "STM32"},
        {"#include <reg52.h>\n", "not Intel HEX"},
        {"PK\3\4....", "ZIP"},
        {"\177ELF\1\1", "cut short"}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_null(load_text(cases[i][0]));
        expect_error(cases[i][1]);
    }
}

static void the_vector_table_gives_the_family(void **state)
{
    static const struct {
        uint8_t bytes[12];
        firmware_family_t family;
    } cases[] = {
        {{0x0C, 0x94, 0x34, 0x00}, FIRMWARE_AVR},
        {{0x12, 0xC0, 0x19, 0xC0, 0x18, 0xC0, 0x17, 0xC0, 0x16, 0xC0, 0x18, 0x95}, FIRMWARE_AVR},
        {{0x00, 0xC0, 0x0F, 0xE5, 0x0D, 0xBF}, FIRMWARE_AVR},
        {{0x02, 0x00, 0x30, 0x32}, FIRMWARE_MCS51},
        {{0x02, 0xC0, 0x00, 0x32}, FIRMWARE_MCS51}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        firmware_t *const firmware = firmware_load(cases[i].bytes, sizeof cases[i].bytes, &error);
        assert_non_null(firmware);
        assert_int_equal(firmware->family, cases[i].family);
        assert_memory_equal(firmware->code, cases[i].bytes, sizeof cases[i].bytes);
        firmware_free(firmware);
    }
}

static void wirings_are_read_and_printed_in_one_spelling(void **state)
{
    static const char *const cases[][2] = {
        {"db=p0, en=P2^7, di=P26, r/w=P2_5", "RS=P2.6,RW=P2.5,E=P2.7,DB=P0"},
        {"SCLK=PB5,SID=PB3,CS=1,RST=PORTB.0", "CS=1,SID=PB3,SCLK=PB5,RST=PB0"},
        {"RS=PC0,RW=GND,E=PC1,DB=PD,CS1=PC2,CS2=!PC2",
         "RS=PC0,RW=0,E=PC1,DB=PORTD,CS1=PC2,CS2=~PC2"},
        {"RS=P1.0,E=P1.1,D4=P1.4,D5=P1.5,D6=P1.6,D7=P1.7",
         "RS=P1.0,E=P1.1,DB4=P1.4,DB5=P1.5,DB6=P1.6,DB7=P1.7"},
        {"RS=A8,RW=A9,DB=P0,E=MOVX:0xF0EA/F0FFh", "RS=A8,RW=A9,E=MOVX:F0EA/F0FF,DB=P0"}};
    (void)state;
    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        board_wiring_t wiring;
        char text[BOARD_WIRING_TEXT_SIZE];
        assert_true(board_parse_wiring(cases[i / 2][i % 2], &wiring, &error));
        board_format_wiring(&wiring, text);
        assert_string_equal(text, cases[i / 2][1]);
    }
}

static void bad_wirings_are_refused_with_their_cause(void **state)
{
    static const char *const cases[][2] = {{"", "E is not wired"},
                                           {"RS", "PIN=SOURCE"},
                                           {"VDD=P1.0", "no pin 'VDD'"},
                                           {"E=P2.8", "E=P2.8: expected"},
                                           {"E=P1.0,E=P1.1", "twice"},
                                           {"DB=P0.1", "expected a port"},
                                           {"E=P1.0,DB=P0", "RS is not wired"},
                                           {"RS=P1.1,E=P1.0", "DB7 is not wired"},
                                           {"SCLK=P1.0", "SID is not wired"},
                                           {"SID=P1.1,SCLK=P1.0,DB=P0", "mixes"},
                                           {"RS=A8,E=P1.0,DB=P0", "needs E=MOVX"},
                                           {"RS=A16,E=MOVX", "RS=A16"},
                                           {"RS=A0,E=MOVX:12", "expected"},
                                           {"RS=A0,E=MOVX,DB=P1", "must be on P0"},
                                           {"RS=P1.0，E=P1.1", "ASCII"}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        board_wiring_t wiring;
        assert_false(board_parse_wiring(cases[i][0], &wiring, &error));
        expect_error(cases[i][1]);
    }
}

static void parts_are_found_by_their_printed_names(void **state)
{
    (void)state;
    assert_string_equal(board_find_mcu("STC89C52RC"), "stc89c52");
    assert_string_equal(board_find_mcu("STC89C516RD+"), "stc89c516");
    assert_string_equal(board_find_mcu("STC15W408AS"), "stc15");
    assert_null(board_find_mcu("at89c520"));
    assert_null(board_find_mcu("stm32"));
    assert_null(board_find_mcu("atmega16m1"));
}

static void a_board_refuses_what_does_not_go_together(void **state)
{
    static const char *const cases[][3] = {{"z80", NULL, "unknown MCU"},
                                           {"8052", "SID=P4.0,SCLK=P4.1", "8052 has no pin P4.0"},
                                           {"8052", "SID=PB0,SCLK=PB1", "no pin PB0"}};
    (void)state;
    firmware_t *const firmware = load_text(FIRST END);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const board_setup_t setup = bench_setup(cases[i][0], cases[i][1]);
        assert_null(board_create(firmware, &setup, &error));
        expect_error(cases[i][2]);
    }
    const board_setup_t setup = bench_setup("8052", NULL);
    firmware->family = FIRMWARE_AVR;
    assert_null(board_create(firmware, &setup, &error));
    expect_error("AVR firmware");
    firmware_free(firmware);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hex_is_read_as_tools_and_editors_write_it),
        cmocka_unit_test(bad_files_are_refused_with_their_cause),
        cmocka_unit_test(the_vector_table_gives_the_family),
        cmocka_unit_test(wirings_are_read_and_printed_in_one_spelling),
        cmocka_unit_test(bad_wirings_are_refused_with_their_cause),
        cmocka_unit_test(parts_are_found_by_their_printed_names),
        cmocka_unit_test(a_board_refuses_what_does_not_go_together)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
