/* Bitmaps shown with no buffer, against a dot-by-dot reference. */
#include <stdlib.h>

#include "rig.h"

static uint8_t dot_of(const lcd12864_bitmap_t *bitmap, int x, int y)
{
    if (bitmap->flags & LCD12864_PAGES) {
        return bitmap->bytes[y / 8 * bitmap->width + x] >> y % 8 & 1;
    }
    return bitmap->bytes[y * ((bitmap->width + 7) / 8) + x / 8] >> (7 - x % 8) & 1;
}

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

static void show_on_reference(lcd12864_sim_glass_t *glass, bool pages, int left, int top,
                              const lcd12864_bitmap_t *bitmap, lcd12864_part_t part)
{
    const int width = smaller(part.width, bitmap->width - part.x);
    const int height = smaller(part.height, bitmap->height - part.y);
    const int padded_width = pages ? width : (width + 15) / 16 * 16;
    const int padded_height = pages ? (height + 7) / 8 * 8 : height;
    for (int y = top < 0 ? 0 : top; y < smaller(top + padded_height, LCD12864_HEIGHT); y++) {
        for (int x = left < 0 ? 0 : left; x < smaller(left + padded_width, LCD12864_WIDTH); x++) {
            glass->dots[y][x] = x - left < width && y - top < height &&
                                dot_of(bitmap, part.x + x - left, part.y + y - top);
        }
    }
}

static lcd12864_status_t show(rig_t *rig, int x, int y, const lcd12864_bitmap_t *bitmap,
                              const lcd12864_part_t *part)
{
    return (rig_is_ks0108(rig) ? lcd12864_ks0108_show_part : lcd12864_st7920_show_part)(
        &rig->lcd, (int16_t)x, (int16_t)y, bitmap, part);
}

static void show_random_bitmaps(rig_t *rig)
{
    static uint64_t seed = 7;
    const bool pages = rig_is_ks0108(rig);
    lcd12864_sim_glass_t expected = {0};
    for (int round = 0; round < 8; round++) {
        const bool whole_screen = round == 0;
        lcd12864_bitmap_t bitmap = {
            NULL, (uint16_t)random_between(&seed, whole_screen ? 128 : 1, 200),
            (uint16_t)random_between(&seed, whole_screen ? 64 : 1, 90),
            (uint8_t)(random_next(&seed) & (LCD12864_PAGES | LCD12864_IN_FLASH))};
        /* Exactly the size, so that ASan sees any read beyond it. */
        const size_t size = (bitmap.flags & LCD12864_PAGES)
                                ? (bitmap.height + 7u) / 8 * bitmap.width
                                : (bitmap.width + 7u) / 8 * bitmap.height;
        uint8_t *const bytes = malloc(size);
        assert_non_null(bytes);
        for (size_t i = 0; i < size; i++) {
            bytes[i] = (uint8_t)random_next(&seed);
        }
        bitmap.bytes = bytes;
        lcd12864_part_t part = {0, 0, UINT16_MAX, UINT16_MAX};
        if (round % 2) {
            part = (lcd12864_part_t){
                (uint16_t)random_between(&seed, 0, 40), (uint16_t)random_between(&seed, 0, 24),
                (uint16_t)random_between(&seed, 0, 150), (uint16_t)random_between(&seed, 0, 70)};
        }
        const int x = whole_screen ? 0 : random_between(&seed, -48, 130) & (pages ? ~0 : ~15);
        const int y = whole_screen ? 0 : random_between(&seed, -24, 66) & (pages ? ~7 : ~0);
        assert_ok(show(rig, x, y, &bitmap, round % 2 ? &part : NULL));
        assert_ok(show(rig, INT16_MIN, INT16_MIN, &bitmap, NULL));
        assert_ok(show(rig, 0x7FF0, 0, &bitmap, NULL));
        assert_int_equal(show(rig, pages ? 0 : 8, pages ? 4 : 0, &bitmap, NULL),
                         LCD12864_ERROR_ARGUMENT);
        show_on_reference(&expected, pages, x, y, &bitmap, part);
        rig_expect_glass(rig, &expected);
        free(bytes);
    }
}

static void bitmaps_on_every_bus(void **state)
{
    (void)state;
    rig_for_each(0, 0, show_random_bitmaps);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(bitmaps_on_every_bus)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
