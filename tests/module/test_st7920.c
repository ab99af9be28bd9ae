/* The ST7920's instructions, memories and glass. */
#include "rig.h"

#define BLANK "                "

static void plot_word(unsigned y, unsigned x, unsigned word)
{
    address_gdram(y, x);
    data(word >> 8);
    data(word & 0xFF);
}

static void start_graphics(void)
{
    start(ST7920, EIGHT_BITS);
    clear_gdram();
    command(0x36);
}

static void text_runs_through_lines_1_3_2_4(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    text("first line......third line......second line.....fourth line.....hidden");
    assert_string_equal(line(0), "first line......");
    assert_string_equal(line(1), "second line.....");
    assert_string_equal(line(2), "third line......");
    assert_string_equal(line(3), "fourth line.....");
    assert_int_equal(read_status(), 0x23);
    assert_findings("");
}

static void both_roms_show_chinese_and_symbols(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    text("\xC4\xE3\xBA\xC3\x03\x7F\xA3\x46\xF7\xFE");
    assert_string_equal(line(0), "你好♥⌂Ｆ齄      ");
    start(CONFIG(.module = LCD12864_SIM_ST7920_BIG5), EIGHT_BITS);
    text("\xA7\x41\xA6\x6E\xA4\xA4\xD7\x5F\xD7\x60");
    assert_string_equal(line(0), "你好中莤        ");
}

static void a_glyph_lands_in_its_own_cell(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    command(0x8A);
    text("\xD2\xBB"); /* 一, a single horizontal stroke */
    unsigned in_cell = 0;
    unsigned longest_row = 0;
    for (unsigned y = 32; y < 48; y++) {
        unsigned in_row = 0;
        for (unsigned x = 32; x < 48; x++) {
            in_row += dot(x, y);
        }
        in_cell += in_row;
        longest_row = in_row > longest_row ? in_row : longest_row;
    }
    assert_int_equal(dark_dots(), in_cell);
    assert_in_range(longest_row, 8, 16);
    assert_in_range(in_cell, 12, 32);
}

static void an_address_returns_to_the_high_byte(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    text("abc");
    command(0x81);
    text("X");
    assert_string_equal(line(0), "abX             ");
}

static void entry_mode_counts_down_and_shifts(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    commands("\x04\x82");
    text("aabbccdd");
    assert_string_equal(line(0), "ccbbaa          ");
    assert_int_equal(read_status(), 0x3E);
    commands("\x07\x88");
    text("ee");
    assert_string_equal(line(0), "bbaa          ee");
    command(0x02);
    assert_string_equal(line(0), "ccbbaa          ");
}

static void a_shift_joins_lines_1_and_3_and_leaves_graphics(void **state)
{
    (void)state;
    start_graphics();
    plot_word(31, 0, 0x8000);
    commands("\x30\x80");
    text("ab");
    command(0x18);
    assert_string_equal(line(0), BLANK);
    assert_string_equal(line(2), "              ab");
    assert_true(dot(0, 31));
    commands("\x1C\x1C\x14\x14\x10");
    assert_string_equal(line(0), "  ab            ");
    assert_int_equal(read_status(), 2);
}

static void custom_glyphs_come_from_cgram(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    command(0x60);
    for (unsigned row = 0; row < 16; row++) {
        data(row == 0 ? 0x80 : 0);
        data(row == 15 ? 0x01 : 0);
    }
    command(0x91);
    data(0);
    data(4);
    assert_true(dot(16, 16) && dot(31, 31));
    assert_int_equal(dark_dots(), 2);
    assert_string_equal(line(1), "  〓            ");
    assert_findings("");
}

static void gdram_is_folded_and_x_wraps_within_a_row(void **state)
{
    (void)state;
    start_graphics();
    plot_word(5, 15, 0x0001);
    data(0x40);
    data(0x00);
    plot_word(6, 8, 0x8000);
    assert_true(dot(127, 37) && dot(1, 5) && dot(0, 38));
    assert_int_equal(dark_dots(), 3);
    commands("\x30\x01");
    assert_int_equal(dark_dots(), 3);
    assert_findings("");
}

static void graphics_invert_text(void **state)
{
    (void)state;
    start_graphics();
    commands("\x30\x80");
    text("AB");
    const unsigned letters = dark_dots();
    command(0x36);
    for (unsigned y = 0; y < 16; y++) {
        plot_word(y, 0, 0xFFFF);
    }
    assert_in_range(letters, 20, 128);
    assert_int_equal(dark_dots(), 256 - letters);
    command(0x34);
    assert_int_equal(dark_dots(), letters);
}

static void scrolling_pulls_hidden_rows_into_each_half(void **state)
{
    (void)state;
    start_graphics();
    plot_word(32, 0, 0x8000);
    plot_word(0, 8, 0x4000);
    commands("\x03\x41");
    assert_true(dot(0, 31));
    assert_int_equal(dark_dots(), 1);
    command(0x7F);
    assert_true(dot(1, 33));
    commands("\x60\x30\xA0");
    text("page");
    assert_string_equal(line(0), "page            ");
    assert_findings("");
}

static void reverse_toggles_two_lines(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    commands("\x34\x05");
    assert_true(dot(0, 16) && dot(127, 63));
    assert_int_equal(dark_dots(), 2 * 16 * 128);
    command(0x05);
    assert_int_equal(dark_dots(), 0);
}

static void the_cursor_underlines_and_blinks_a_cell(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    commands("\x0E\x81");
    assert_true(dot(16, 15) && dot(31, 15));
    assert_int_equal(dark_dots(), 16);
    command(0x0D);
    assert_int_equal(dark_dots(), 0);
    wait_ns(500 * MS);
    assert_int_equal(dark_dots(), 256);
    command(0x40);
    assert_int_equal(dark_dots(), 0);
}

static void standby_and_display_off_keep_the_text(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    text("kept");
    commands("\x34\x01");
    assert_string_equal(line(0), BLANK);
    assert_int_equal(dark_dots(), 0);
    wait_ns(200 * MS);
    commands("\x30\x08");
    assert_int_equal(dark_dots(), 0);
    command(0x0C);
    assert_string_equal(line(0), "kept            ");
    assert_findings("");
}

static void reading_needs_one_dummy_byte(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    text("abcd");
    command(0x80);
    assert_int_equal(read_data(), 'd');
    assert_int_equal(read_data(), 'a');
    assert_int_equal(read_status(), 0);
    assert_int_equal(read_data(), 'b');
    assert_int_equal(read_data(), 'c');
    assert_int_equal(read_status(), 1);
}

static void reset_restores_registers_and_keeps_ram(void **state)
{
    (void)state;
    start_graphics();
    commands("\x30\x80");
    text("kept");
    commands("\x36\x03\x50\x04\x26");
    assert_true(st7920().extended && !st7920().eight_bits);
    pulse_reset(10 * US);
    const lcd12864_sim_st7920_t chip = st7920();
    assert_true(chip.eight_bits && chip.counts_up);
    assert_false(chip.display_on || chip.extended || chip.graphics_on || chip.reversed ||
                 chip.scroll_selected || chip.scroll != 0 || chip.low_nibble_next);
    command(0x0C);
    assert_string_equal(line(0), "kept            ");
}

static void the_seed_decides_the_noise(void **state)
{
    (void)state;
    uint8_t noise[3][2048];
    for (uint32_t run = 0; run < 3; run++) {
        power_on(CONFIG(.seed = run / 2), EIGHT_BITS);
        memcpy(noise[run], lcd12864_sim_ram(rig.sim, LCD12864_SIM_GDRAM, NULL), 2048);
    }
    assert_memory_equal(noise[0], noise[1], 2048);
    assert_memory_not_equal(noise[0], noise[2], 2048);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_runs_through_lines_1_3_2_4),
        cmocka_unit_test(both_roms_show_chinese_and_symbols),
        cmocka_unit_test(a_glyph_lands_in_its_own_cell),
        cmocka_unit_test(an_address_returns_to_the_high_byte),
        cmocka_unit_test(entry_mode_counts_down_and_shifts),
        cmocka_unit_test(a_shift_joins_lines_1_and_3_and_leaves_graphics),
        cmocka_unit_test(custom_glyphs_come_from_cgram),
        cmocka_unit_test(gdram_is_folded_and_x_wraps_within_a_row),
        cmocka_unit_test(graphics_invert_text),
        cmocka_unit_test(scrolling_pulls_hidden_rows_into_each_half),
        cmocka_unit_test(reverse_toggles_two_lines),
        cmocka_unit_test(the_cursor_underlines_and_blinks_a_cell),
        cmocka_unit_test(standby_and_display_off_keep_the_text),
        cmocka_unit_test(reading_needs_one_dummy_byte),
        cmocka_unit_test(reset_restores_registers_and_keeps_ram),
        cmocka_unit_test(the_seed_decides_the_noise),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
