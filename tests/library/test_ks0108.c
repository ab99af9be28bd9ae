/* Every KS0108 instruction, with every way of wiring the selects. */
#include "rig.h"

static const uint8_t columns[] = {0x01, 0x02, 0x04, 0x08, 0x10, 0x20};

static void expect_diagonal(rig_t *rig, size_t top)
{
    lcd12864_sim_glass_t expected = {0};
    for (size_t i = 0; i < sizeof columns; i++) {
        expected.dots[(top + i) % LCD12864_HEIGHT][61 + i] = 1;
    }
    rig_expect_glass(rig, &expected);
}

static void writing(rig_t *rig)
{
    lcd12864_t *const lcd = &rig->lcd;
    assert_ok(lcd12864_ks0108_write(lcd, 61, 1, columns, sizeof columns));
    assert_int_equal(lcd12864_ks0108_write(lcd, 123, 0, columns, sizeof columns),
                     LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_ks0108_write(lcd, 0, 8, columns, 1), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_ks0108_scroll(lcd, 64), LCD12864_ERROR_ARGUMENT);
    expect_diagonal(rig, 8);
    assert_ok(lcd12864_ks0108_scroll(lcd, 10));
    assert_ok(lcd12864_ks0108_display(lcd, 0));
    rig_expect_blank(rig);
    assert_ok(lcd12864_ks0108_display(lcd, 1));
    expect_diagonal(rig, 62);
    assert_ok(lcd12864_ks0108_clear(lcd));
    rig_expect_blank(rig);
}

static void reading(rig_t *rig)
{
    lcd12864_t *const lcd = &rig->lcd;
    const lcd12864_status_t expected = rig_can_read(rig) ? LCD12864_OK : LCD12864_ERROR_WRITE_ONLY;
    uint8_t bytes[sizeof columns];
    uint8_t status[2];
    assert_ok(lcd12864_ks0108_write(lcd, 61, 7, columns, sizeof columns));
    assert_int_equal(lcd12864_ks0108_read(lcd, 61, 7, bytes, sizeof bytes), expected);
    assert_ok(lcd12864_ks0108_display(lcd, 0));
    assert_int_equal(lcd12864_ks0108_read_status(lcd, LCD12864_KS0108_RIGHT, &status[0]), expected);
    assert_ok(lcd12864_ks0108_display(lcd, 1));
    expect_diagonal(rig, 56);
    assert_int_equal(lcd12864_ks0108_read_status(lcd, LCD12864_KS0108_LEFT, &status[1]), expected);
    if (rig_can_read(rig)) {
        assert_memory_equal(bytes, columns, sizeof bytes);
        assert_int_equal(status[0], LCD12864_KS0108_STATUS_BUSY | LCD12864_KS0108_STATUS_OFF);
        assert_int_equal(status[1], 0);
    }
}

static void on_every_wiring(void **state)
{
    (void)state;
    rig_for_each(LCD12864_WIRING_KS0108, 0, writing);
    rig_for_each(LCD12864_WIRING_KS0108, 0, reading);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(on_every_wiring)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
