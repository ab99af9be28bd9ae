#include "convert/picture/tone.h"
#include "support.h"

enum {
    SIDE = 64
};

static int32_t dark_dots(const uint8_t *levels, convert_tone_t tone)
{
    convert_picture_t picture = convert_to_dots(&(convert_grey_t){SIDE, SIDE, levels}, &tone);
    int32_t count = 0;
    for (int32_t i = 0; i < picture.width * picture.height; i++) {
        count += picture.dots[i];
    }
    convert_picture_free(&picture);
    return count;
}

static void black_and_white_survives_every_setting(void **state)
{
    static const int32_t thresholds[] = {0, 1, 255, CONVERT_AUTO_THRESHOLD};
    uint64_t seed = 2;
    uint8_t levels[37 * 21];
    (void)state;
    convert_picture_t picture = random_picture(&seed, 37, 21);
    for (size_t i = 0; i < sizeof levels; i++) {
        levels[i] = picture.dots[i] ? 0 : 255;
    }
    for (size_t i = 0; i < 16; i++) {
        const convert_tone_t tone = {.dither = (convert_dither_t)(i / 4),
                                     .threshold = thresholds[i % 4]};
        convert_picture_t result = convert_to_dots(&(convert_grey_t){37, 21, levels}, &tone);
        assert_true(is_same_picture(&picture, &result));
        convert_picture_free(&result);
    }
    convert_picture_free(&picture);
}

static void dithering_keeps_the_mean_tone(void **state)
{
    uint8_t levels[SIDE * SIDE];
    (void)state;
    for (int32_t level = 15; level < 255; level += 32) {
        const int32_t wanted = SIDE * SIDE * (255 - level) / 255;
        memset(levels, level, sizeof levels);
        for (convert_dither_t dither = CONVERT_ORDERED; dither <= CONVERT_FLOYD_STEINBERG;
             dither++) {
            assert_in_range(dark_dots(levels, (convert_tone_t){.dither = dither}), wanted - 64,
                            wanted + 64);
        }
        assert_int_equal(dark_dots(levels, (convert_tone_t){.threshold = level}), 0);
        assert_int_equal(dark_dots(levels, (convert_tone_t){.threshold = level + 1}), SIDE * SIDE);
    }
}

static void the_automatic_threshold_finds_pale_ink(void **state)
{
    uint8_t levels[SIDE * SIDE];
    (void)state;
    for (size_t i = 0; i < sizeof levels; i++) {
        levels[i] = (uint8_t)((i < 1000 ? 170 : 230) + i % 9);
    }
    assert_int_equal(dark_dots(levels, (convert_tone_t){0}), 0);
    assert_int_equal(dark_dots(levels, (convert_tone_t){.threshold = CONVERT_AUTO_THRESHOLD}),
                     1000);
}

static void expect_ink(const uint8_t *levels, convert_tone_t tone, convert_box_t wanted)
{
    convert_picture_t picture = convert_to_dots(&(convert_grey_t){SIDE, SIDE, levels}, &tone);
    const convert_box_t ink = convert_ink_box(&picture);
    assert_memory_equal(&ink, &wanted, sizeof ink);
    convert_picture_free(&picture);
}

static void fitting_and_cropping_place_the_ink(void **state)
{
    const convert_box_t wide = {0, 0, 32, 16};
    uint8_t levels[SIDE * SIDE];
    (void)state;
    for (size_t i = 0; i < sizeof levels; i++) {
        levels[i] = i % SIDE < 32 && i / SIDE < 24 ? 0 : 255;
    }
    expect_ink(levels, (convert_tone_t){.fit = wide}, (convert_box_t){8, 0, 8, 6});
    expect_ink(levels, (convert_tone_t){.fit = wide, .fit_mode = CONVERT_COVER},
               (convert_box_t){0, 0, 16, 4});
    expect_ink(levels, (convert_tone_t){.fit = wide, .fit_mode = CONVERT_STRETCH},
               (convert_box_t){0, 0, 16, 6});
    expect_ink(levels, (convert_tone_t){.crop = {30, 20, 8, 8}}, (convert_box_t){0, 0, 2, 4});
    expect_ink(levels, (convert_tone_t){.crop = {30, 20, 8, 8}, .fit = wide},
               (convert_box_t){8, 0, 4, 8});
}

static void transparent_is_background(void **state)
{
    (void)state;
    assert_int_equal(convert_level((const uint8_t[]){0, 0, 0, 0}, false), 255);
    assert_int_equal(convert_level((const uint8_t[]){255, 255, 255, 0}, true), 255);
    assert_int_equal(convert_level((const uint8_t[]){255, 255, 255, 255}, true), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(black_and_white_survives_every_setting),
                                       cmocka_unit_test(dithering_keeps_the_mean_tone),
                                       cmocka_unit_test(the_automatic_threshold_finds_pale_ink),
                                       cmocka_unit_test(fitting_and_cropping_place_the_ink),
                                       cmocka_unit_test(transparent_is_background)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
