/* Every ST7920 instruction, on every bus. */
#include <string.h>

#include "lcd12864_sim_inspect.h"
#include "rig.h"

#define ST7920_ONLY LCD12864_WIRING_KS0108

static lcd12864_sim_st7920_t chip(const rig_t *rig)
{
    lcd12864_sim_st7920_t state;
    assert_true(lcd12864_sim_st7920(rig->host.sim, &state));
    return state;
}

static void invert_line(lcd12864_sim_glass_t *glass, size_t line)
{
    for (size_t y = line * 16; y < line * 16 + 16; y++) {
        for (size_t x = 0; x < LCD12864_WIDTH; x++) {
            glass->dots[y][x] ^= 1;
        }
    }
}

static void cursor_and_shift(rig_t *rig)
{
    lcd12864_t *const lcd = &rig->lcd;
    assert_ok(lcd12864_st7920_print(lcd, 0, 0, "ABCDEF"));
    assert_ok(lcd12864_st7920_print(lcd, 0, 2, "xy"));
    assert_ok(lcd12864_st7920_display(lcd, LCD12864_ST7920_ON | LCD12864_ST7920_CURSOR));
    assert_true(chip(rig).cursor_on && !chip(rig).blink_on);
    assert_ok(lcd12864_st7920_set_cursor(lcd, 5, 3));
    assert_int_equal(chip(rig).address, 0x1A);
    assert_ok(lcd12864_st7920_shift(lcd, LCD12864_ST7920_CURSOR_RIGHT));
    assert_int_equal(chip(rig).address, 0x1B);
    assert_ok(lcd12864_st7920_shift(lcd, LCD12864_ST7920_CURSOR_LEFT));
    assert_int_equal(chip(rig).address, 0x1A);
    assert_ok(lcd12864_st7920_shift(lcd, LCD12864_ST7920_TEXT_LEFT));
    rig_expect_line(rig, 0, "CDEF          xy");
    assert_ok(lcd12864_st7920_shift(lcd, LCD12864_ST7920_TEXT_RIGHT));
    assert_ok(lcd12864_st7920_shift(lcd, LCD12864_ST7920_TEXT_RIGHT));
    rig_expect_line(rig, 0, "  ABCDEF");
    assert_ok(lcd12864_st7920_home(lcd));
    rig_expect_line(rig, 0, "ABCDEF");
    assert_int_equal(chip(rig).address, 0);

    assert_ok(lcd12864_st7920_entry_mode(lcd, LCD12864_ST7920_BACKWARD));
    assert_ok(lcd12864_st7920_write_text(lcd, 4, 1, (const uint8_t *)"123456", 6));
    assert_ok(lcd12864_st7920_print(lcd, 8, 1, "next"));
    rig_expect_line(rig, 1, "563412  next");

    assert_ok(lcd12864_st7920_display(lcd, LCD12864_ST7920_OFF));
    rig_expect_blank(rig);
    assert_ok(lcd12864_st7920_display(lcd, LCD12864_ST7920_ON | LCD12864_ST7920_BLINK));
    assert_true(chip(rig).blink_on && !chip(rig).cursor_on);
    assert_int_equal(lcd12864_st7920_display(lcd, 8), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_shift(lcd, 1), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_entry_mode(lcd, 4), LCD12864_ERROR_ARGUMENT);
}

static void inversion_and_standby(rig_t *rig)
{
    lcd12864_t *const lcd = &rig->lcd;
    lcd12864_sim_glass_t plain;
    assert_ok(lcd12864_st7920_print(lcd, 0, 2, "Menu"));
    rig_glass(rig, &plain);
    lcd12864_sim_glass_t inverted = plain;
    invert_line(&inverted, 2);
    assert_ok(lcd12864_st7920_highlight(lcd, 2, 1));
    rig_expect_glass(rig, &inverted);
    assert_ok(lcd12864_st7920_graphics(lcd, 0));
    assert_ok(lcd12864_st7920_highlight(lcd, 2, 1));
    rig_expect_glass(rig, &plain);
    assert_ok(lcd12864_st7920_graphics(lcd, 1));
    assert_ok(lcd12864_st7920_standby(lcd, 1));
    rig_expect_blank(rig);
    assert_ok(lcd12864_st7920_standby(lcd, 0));
    assert_ok(lcd12864_st7920_resync(lcd));
    rig_expect_glass(rig, &inverted);
    assert_ok(lcd12864_st7920_highlight(lcd, 2, 0));
    rig_expect_glass(rig, &plain);
    assert_ok(lcd12864_st7920_reverse(lcd, 2));
    invert_line(&inverted, 0);
    rig_expect_glass(rig, &inverted);
    assert_ok(lcd12864_st7920_reverse(lcd, 0));
    assert_ok(lcd12864_st7920_highlight(lcd, 1, 1));
    assert_ok(lcd12864_st7920_clear_graphics(lcd));
    rig_expect_glass(rig, &plain);
}

static void pages_and_glyphs(rig_t *rig)
{
    lcd12864_t *const lcd = &rig->lcd;
    uint8_t diagonal[32] = {0};
    const lcd12864_bitmap_t glyph = LCD12864_BITMAP_V1(diagonal, 16, 16, LCD12864_ROWS);
    lcd12864_sim_glass_t front;
    lcd12864_sim_glass_t back = {0};
    for (size_t i = 0; i < 16; i++) {
        diagonal[2 * i + i / 8] = (uint8_t)(0x80 >> i % 8);
        back.dots[48 + i][32 + i] = back.dots[3 + i][112 + i] = 1;
    }
    assert_ok(lcd12864_st7920_print(lcd, 0, 3, "front"));
    rig_glass(rig, &front);
    assert_ok(lcd12864_st7920_draw_page(lcd, 1));
    assert_ok(lcd12864_st7920_show(lcd, 112, 3, &glyph));
    assert_ok(lcd12864_st7920_define_glyph(lcd, 3, &glyph));
    assert_ok(lcd12864_st7920_print_glyph(lcd, 4, 3, 3));
    rig_expect_glass(rig, &front);
    assert_ok(lcd12864_st7920_show_page(lcd, 1));
    rig_expect_glass(rig, &back);
    assert_ok(lcd12864_st7920_define_glyph(lcd, 0, &glyph));
    assert_ok(lcd12864_st7920_scroll(lcd, 35));
    assert_int_equal(chip(rig).scroll, 35);
    assert_ok(lcd12864_st7920_show_page(lcd, 0));
    rig_expect_glass(rig, &front);
    assert_int_equal(lcd12864_st7920_scroll(lcd, 64), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_draw_page(lcd, 2), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_define_glyph(lcd, 4, &glyph), LCD12864_ERROR_ARGUMENT);
}

static void reads(rig_t *rig)
{
    lcd12864_t *const lcd = &rig->lcd;
    const lcd12864_status_t expected = rig_can_read(rig) ? LCD12864_OK : LCD12864_ERROR_WRITE_ONLY;
    const uint8_t written[32] = "0123456789abcdefghijklmnopqrstu";
    const lcd12864_bitmap_t glyph = LCD12864_BITMAP_V1(written, 16, 16, LCD12864_ROWS);
    uint8_t text[16];
    uint8_t dots[32];
    uint8_t row[6];
    uint8_t status = 0;
    assert_ok(lcd12864_st7920_write_text(lcd, 0, 3, written, 16));
    assert_ok(lcd12864_st7920_define_glyph(lcd, 2, &glyph));
    assert_ok(lcd12864_st7920_write_graphics(lcd, 80, 63, written, 6));
    assert_int_equal(lcd12864_st7920_write_graphics(lcd, 96, 63, written, 6),
                     LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_write_graphics(lcd, 8, 0, written, 2),
                     LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_write_graphics(lcd, 0, 64, written, 2),
                     LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_st7920_read_text(lcd, 3, text), expected);
    assert_int_equal(lcd12864_st7920_read_glyph(lcd, 2, dots), expected);
    assert_int_equal(lcd12864_st7920_read_graphics(lcd, 80, 63, row, 6), expected);
    assert_ok(lcd12864_st7920_set_cursor(lcd, 2, 1));
    lcd12864_host_wait_ns(&rig->host, 100000);
    assert_int_equal(lcd12864_st7920_read_status(lcd, &status), expected);
    if (rig_can_read(rig)) {
        assert_memory_equal(text, written, sizeof text);
        assert_memory_equal(dots, written, sizeof dots);
        assert_memory_equal(row, written, sizeof row);
        assert_int_equal(status, 0x11);
    }
}

#define ON_EVERY_BUS(body)                        \
    static void body##_on_every_bus(void **state) \
    {                                             \
        (void)state;                              \
        rig_for_each(0, ST7920_ONLY, body);       \
    }
ON_EVERY_BUS(cursor_and_shift)
ON_EVERY_BUS(inversion_and_standby)
ON_EVERY_BUS(pages_and_glyphs)
ON_EVERY_BUS(reads)

/* The model warns of this withdrawn instruction, so its findings are not checked. */
static void sleep_blanks_the_glass(void **state)
{
    lcd12864_sim_glass_t awake;
    rig_t rig;
    (void)state;
    rig_start(&rig, &rig_wirings[0], NULL);
    assert_ok(lcd12864_st7920_print(&rig.lcd, 0, 0, "zzz"));
    rig_glass(&rig, &awake);
    assert_ok(lcd12864_st7920_sleep(&rig.lcd, 1));
    rig_expect_blank(&rig);
    assert_ok(lcd12864_st7920_sleep(&rig.lcd, 0));
    rig_expect_glass(&rig, &awake);
    lcd12864_host_close(&rig.host);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cursor_and_shift_on_every_bus),
        cmocka_unit_test(inversion_and_standby_on_every_bus),
        cmocka_unit_test(pages_and_glyphs_on_every_bus),
        cmocka_unit_test(reads_on_every_bus),
        cmocka_unit_test(sleep_blanks_the_glass),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
