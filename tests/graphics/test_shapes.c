/* Every drawing call against the reference. Each is judged on the simulated glass, so a dot that
 * was changed but not marked for the refresh fails too. */
#include <string.h>

#include "support/screen.h"

static assets_t assets;

static void check_in_frame(shape_kind_t kind, int count, uint64_t *seed)
{
    static screen_t screen;
    int changes = 0;
    /* The ST7920's refresh sends the least beyond what is marked. */
    screen_open(&screen, ST7920_WIRING, MEMORY_FRAME, 0);
    for (int i = 0; i < count; i++) {
        shape_t shape;
        if (i % 32 == 0) {
            screen_scribble(&screen, seed);
            screen_refresh_and_check(&screen);
        }
        const lcd12864_sim_glass_t before = screen.expected;
        shape_random(&shape, kind, &assets, seed);
        screen_draw(&screen, &shape);
        assert_ok(lcd12864_refresh(&screen.canvas));
        screen_check(&screen, &shape, 1);
        changes += memcmp(&before, &screen.expected, sizeof before) != 0;
    }
    assert_true(changes > count / 40);
    screen_close(&screen);
}

static void every_call_matches_the_reference_in_a_frame(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int kind = 0; kind < SHAPE_KIND_COUNT; kind++) {
        const bool has_assets = kind == SHAPE_BITMAP || kind == SHAPE_TEXT;
        for (int round = 0; round < (has_assets ? 5 : 1); round++) {
            assets_make(&assets, &seed);
            check_in_frame((shape_kind_t)kind, kind == SHAPE_CLEAR ? 40 : TRIALS(800), &seed);
            assets_free(&assets);
        }
    }
}

static void every_call_matches_the_reference_without_a_frame(void **state)
{
    (void)state;
    static screen_t screen;
    static const uint16_t band_sizes[] = {16, 48, 128, 1024, 0};
    uint64_t seed = 2;
    for (size_t i = 0; i < 2 * COUNT_OF(band_sizes); i++) {
        const uint16_t size = band_sizes[i / 2];
        assets_make(&assets, &seed);
        screen_open(&screen, i % 2 ? KS0108_WIRING : wiring_like(LCD12864_WIRING_RW),
                    size ? MEMORY_BAND : MEMORY_DIRECT, size);
        for (int trial = 0; trial < TRIALS(40); trial++) {
            shape_t shapes[8];
            for (size_t k = 0; k < COUNT_OF(shapes); k++) {
                shape_random_any(&shapes[k], &assets, &seed);
            }
            screen_render(&screen, shapes, COUNT_OF(shapes), &shapes[0], NULL);
            screen_check(&screen, shapes, COUNT_OF(shapes));
        }
        screen_close(&screen);
        assets_free(&assets);
    }
}

static void visibility_is_that_of_a_filled_rectangle(void **state)
{
    (void)state;
    static screen_t screen;
    uint64_t seed = 3;
    screen_open(&screen, ST7920_WIRING, MEMORY_FRAME, 0);
    for (int i = 0; i < TRIALS(2000); i++) {
        shape_t shape;
        lcd12864_sim_glass_t covered;
        const int16_t *const n = shape.numbers;
        shape_random(&shape, SHAPE_FILL_RECT, NULL, &seed);
        shape_set_pen(&shape, &screen.canvas);
        reference_cover(&shape, n, &covered);
        assert_int_equal(lcd12864_is_visible(&screen.canvas, n[0], n[1], n[2], n[3]) != 0,
                         memchr(&covered, 1, sizeof covered) != NULL);
        assert_int_equal(lcd12864_width(&screen.canvas), shape.rotation % 2 ? 64 : 128);
        assert_int_equal(lcd12864_height(&screen.canvas), shape.rotation % 2 ? 128 : 64);
        assert_int_equal(lcd12864_get_color(&screen.canvas), shape.color);
    }
    screen_close(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_call_matches_the_reference_in_a_frame),
        cmocka_unit_test(every_call_matches_the_reference_without_a_frame),
        cmocka_unit_test(visibility_is_that_of_a_filled_rectangle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
