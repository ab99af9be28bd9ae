/* Rules about instructions and memories: each fault, then the nearest thing that is fine. */
#include "rig.h"

static void display_off(void **state)
{
    (void)state;
    plug_in(ST7920, EIGHT_BITS);
    command(0x01);
    wait_ns(2 * MS);
    text("  ");
    assert_findings("");
    text("hi");
    assert_findings("error:display-off");
    command(0x0C);
    assert_findings("");
    command(0x08);
    assert_findings("note:display-off");
    command(0x0C);
    pulse_reset(10 * US);
    assert_findings("note:display-off");
    text("hi");
    assert_findings("error:display-off");
}

static void one_half_off(void **state)
{
    (void)state;
    plug_in(KS0108, EIGHT_BITS);
    for (unsigned byte = 0; byte < 512; byte++) {
        command(0xB8 + byte / 64);
        data(1);
    }
    assert_findings("error:display-off");
    assert_contains(first_finding(LCD12864_SIM_ENGLISH)->fix, "3FH");
    set(CS1, 0);
    command(0x3F);
    assert_findings("error:display-off");
    assert_message("left half");
    set(CS1, CS1);
    command(0x3F);
    assert_findings("");
}

static void graphics_off(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    clear_gdram();
    assert_findings("");
    address_gdram(0, 0);
    text("\xFF\xFF");
    assert_findings("error:display-off");
    commands("\x36\x34");
    address_gdram(1, 0);
    text("\xFF\xFF");
    assert_findings("");
    wait_ns(100 * MS);
    assert_findings("warning:display-off");
    command(0x36);
    assert_findings("");
}

static void uncleared_graphics(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    commands("\x34\x36\x30\x01");
    assert_findings("error:uncleared-graphics");
    assert_message("8192 dots");
    wait_ns(2 * MS);
    command(0x36);
    for (unsigned word = 0; word < 512; word++) {
        if (word == 511) {
            assert_message("16 dots, the first at (112, 63)");
        }
        address_gdram(word / 16, word % 16);
        text("\x01\x01");
    }
    assert_findings("");
}

static void noise_that_passes_is_a_note(void **state)
{
    (void)state;
    for (uint64_t delay = 0; delay <= 200 * MS; delay += 200 * MS) {
        start(ST7920, EIGHT_BITS);
        commands("\x34\x36");
        wait_ns(delay);
        for (unsigned word = 0; word < 512; word++) {
            address_gdram(word / 16, word % 16);
            text("\x01\x01");
        }
        assert_findings(delay ? "note:uncleared-graphics" : "");
    }
}

static void other_uncleared_memories(void **state)
{
    (void)state;
    plug_in(KS0108, EIGHT_BITS);
    command(0x3F);
    assert_findings("error:uncleared-graphics");
    plug_in(ST7920, EIGHT_BITS);
    command(0x0C);
    assert_findings("warning:uncleared-graphics");
    start(ST7920, EIGHT_BITS);
    data(0);
    data(0);
    assert_findings("warning:uncleared-graphics");
    assert_message("CGRAM");
}

typedef enum {
    FOLDED,
    X_FIRST,
    X_IN_BYTES,
    Y_ONLY,
    NOT_FOLDED,
    WHILE_BASIC
} addressing_t;

static void draw_picture(addressing_t addressing)
{
    start(ST7920, EIGHT_BITS);
    commands(addressing == WHILE_BASIC ? "\x34\x36\x30" : "\x34\x36");
    for (unsigned row = 0; row < 64; row++) {
        const unsigned y = addressing == NOT_FOLDED ? row : row % 32;
        const unsigned x =
            addressing == NOT_FOLDED ? 0 : row / 32 * (addressing == X_IN_BYTES ? 16 : 8);
        command(0x80 + (addressing == X_FIRST ? x : y));
        if (addressing != Y_ONLY) {
            command(0x80 + (addressing == X_FIRST ? y : x));
        }
        for (unsigned byte = 0; byte < 16; byte++) {
            data(byte * 17);
        }
    }
}

static void gdram_address(void **state)
{
    (void)state;
    static const char *const messages[] = {[X_FIRST] = "80H 90H has X before Y",
                                           [X_IN_BYTES] = "asks for X=16",
                                           [Y_ONLY] = "single address byte",
                                           [NOT_FOLDED] = "rows 32-63"};
    draw_picture(FOLDED);
    assert_findings("");
    for (addressing_t addressing = X_FIRST; addressing <= NOT_FOLDED; addressing++) {
        draw_picture(addressing);
        assert_findings("error:gdram-address");
        assert_message(messages[addressing]);
    }
}

static void a_picture_or_text_in_the_wrong_set(void **state)
{
    (void)state;
    draw_picture(WHILE_BASIC);
    assert_findings("error:wrong-instruction-set");
    start(ST7920, EIGHT_BITS);
    for (unsigned address = 0x80; address < 0x90; address++) {
        command(address);
        command(address);
        text("ok");
    }
    assert_findings("");
    draw_picture(FOLDED);
    command(0x90);
    text("hello");
    assert_findings("error:wrong-instruction-set");
    assert_message("90H and text");
    draw_picture(FOLDED);
    commands("\x30\x90");
    text("hello");
    assert_findings("");
}

static void single_codes_in_the_wrong_set(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"\x34\x0C", "\x34\x30\x0C", "warning:wrong-instruction-set"},
        {"\x34\x18", "\x34\x30\x18", "warning:wrong-instruction-set"},
        {"\x34\x40", "\x34\x03\x40", "warning:wrong-instruction-set"},
        {"\x34\x03\x30\x40", "\x34\x03\x02\x30\x40", "warning:wrong-instruction-set"},
        {"\xC0", "\xBF", "warning:wrong-instruction-set"},
        {"\x34\x01\x30", "\x34\x30\x01", "note:wrong-instruction-set"},
        {"\x34\x06", "\x34\x05", "note:wrong-instruction-set"},
        {"\x36\x34", "\x34\x36\x34", "note:wrong-instruction-set"},
    };
    for (size_t index = 0; index < 2 * COUNT_OF(cases); index++) {
        start(ST7920, EIGHT_BITS);
        commands(cases[index / 2][index % 2]);
        assert_findings(index % 2 ? "" : cases[index / 2][2]);
    }
    command(0x00);
    assert_findings("note:wrong-instruction-set");
}

static void writing_in_standby(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    commands("\x34\x01");
    text("hi");
    assert_findings("warning:wrong-instruction-set");
    assert_message("Standby, not Clear");
}

static void missing_dummy_read_on_an_st7920(void **state)
{
    (void)state;
    for (unsigned dummies = 0; dummies < 2; dummies++) {
        draw_picture(FOLDED);
        address_gdram(4, 1);
        if (dummies != 0) {
            read_data();
        }
        const uint8_t high = read_data();
        const uint8_t low = read_data();
        address_gdram(4, 1);
        data(high | 0x80u);
        data(low);
        assert_findings(dummies ? "" : "error:missing-dummy-read");
    }
}

static void reading_only_the_high_byte_of_a_cell_is_fine(void **state)
{
    (void)state;
    for (unsigned dummies = 0; dummies < 2; dummies++) {
        start(ST7920, EIGHT_BITS);
        text("ab");
        command(0x80);
        if (dummies != 0) {
            read_data();
        }
        const uint8_t high = read_data();
        command(0x80);
        data(high);
        data('c');
        assert_findings(dummies ? "" : "error:missing-dummy-read");
    }
}

static void missing_dummy_read_on_a_ks0108(void **state)
{
    (void)state;
    for (unsigned dummies = 0; dummies < 2; dummies++) {
        start(KS0108, EIGHT_BITS);
        set(CS2, 0);
        command(0x45);
        if (dummies != 0) {
            read_data();
        }
        const uint8_t column = read_data();
        command(0x45);
        data(column | 1u);
        assert_findings(dummies ? "" : "error:missing-dummy-read");
    }
}

/* Draws on the last page, sends `between`, and draws the same column again. */
static const char *findings_after_page_7(const char *before, const char *between, unsigned second)
{
    start(KS0108, EIGHT_BITS);
    commands(before);
    commands("\xBF\x45");
    data(0x0F);
    commands(between);
    command(0x45);
    data(second);
    return findings();
}

static void page_8_is_the_start_line(void **state)
{
    (void)state;
    assert_string_equal(findings_after_page_7("", "\xC0", 0xF0), "warning:wrong-instruction-set");
    assert_message("page 8");
    assert_string_equal(findings_after_page_7("", "\xC0", 0x0F), "");
    assert_string_equal(findings_after_page_7("", "\xC0\xBF", 0xF0), "");
    assert_string_equal(findings_after_page_7("", "\xBF\xC0", 0xF0), "");
    assert_string_equal(findings_after_page_7("", "\xC0\x3F", 0xF0), "");
    assert_string_equal(findings_after_page_7("\xF8", "\xC0", 0xF0), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(display_off),
        cmocka_unit_test(one_half_off),
        cmocka_unit_test(graphics_off),
        cmocka_unit_test(uncleared_graphics),
        cmocka_unit_test(noise_that_passes_is_a_note),
        cmocka_unit_test(other_uncleared_memories),
        cmocka_unit_test(gdram_address),
        cmocka_unit_test(a_picture_or_text_in_the_wrong_set),
        cmocka_unit_test(single_codes_in_the_wrong_set),
        cmocka_unit_test(writing_in_standby),
        cmocka_unit_test(missing_dummy_read_on_an_st7920),
        cmocka_unit_test(reading_only_the_high_byte_of_a_cell_is_fine),
        cmocka_unit_test(missing_dummy_read_on_a_ks0108),
        cmocka_unit_test(page_8_is_the_start_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
