/* What refresh.h claims for checksums. Millions of changes are needed, so they go to a bus that
 * only counts, 64 tiles at a time; a KS0108 is sent whole tiles, so each miss is 16 bytes fewer. */
#include <string.h>

#include "support/screen.h"

enum {
    TILES = 64,
    TILE_BYTES = 16
};

static lcd12864_canvas_t canvas;
static size_t data_bytes;
static uint8_t changes[1024];
static const lcd12864_bitmap_t change_bitmap = LCD12864_BITMAP_V1(changes, 128, 64, LCD12864_ROWS);
static uint8_t changes_with_a_miss[1024];
static size_t pending;
static size_t misses;

static void ignore_start(lcd12864_t *lcd, uint16_t byte_time, uint16_t first_time)
{
    (void)lcd, (void)byte_time, (void)first_time;
}

static void count_write(lcd12864_t *lcd, uint8_t kind, const uint8_t *bytes, uint8_t count)
{
    (void)lcd, (void)bytes;
    data_bytes += kind & LCD12864_BUS_DATA ? count : 0;
}

static void ignore_wait(lcd12864_t *lcd, uint16_t us)
{
    (void)lcd, (void)us;
}

static int set_up(void **state)
{
    (void)state;
    static lcd12864_bus_t bus = {.start = ignore_start,
                                 .write = count_write,
                                 .wait_us = ignore_wait,
                                 .wiring = LCD12864_WIRING_KS0108};
    static lcd12864_t lcd;
    static lcd12864_frame_t frame;
    static lcd12864_checksums_t checksums;
    assert_ok(lcd12864_ks0108_init(&lcd, &bus));
    assert_ok(lcd12864_ks0108_frame_canvas(&canvas, &lcd, &frame));
    assert_ok(lcd12864_use_checksums(&canvas, &checksums));
    assert_ok(lcd12864_refresh(&canvas));
    lcd12864_set_color(&canvas, LCD12864_XOR);
    misses = 0;
    return 0;
}

static void flush(void)
{
    data_bytes = 0;
    lcd12864_draw_bitmap(&canvas, 0, 0, &change_bitmap);
    assert_ok(lcd12864_refresh(&canvas));
    assert_true(data_bytes <= pending * TILE_BYTES);
    if (data_bytes < pending * TILE_BYTES) {
        misses += pending - data_bytes / TILE_BYTES;
        memcpy(changes_with_a_miss, changes, sizeof changes);
    }
    memset(changes, 0, sizeof changes);
    pending = 0;
}

/* Inverts these dots of the next tile. */
static void change(const uint8_t tile[TILE_BYTES])
{
    for (size_t row = 0; row < 8; row++) {
        memcpy(&changes[pending / 8 * 128 + row * 16 + pending % 8 * 2], tile + 2 * row, 2);
    }
    if (++pending == TILES) {
        flush();
    }
}

static void up_to_three_dots_are_always_seen(void **state)
{
    (void)state;
    for (int a = 0; a < 128; a += TRIAL_DIVISOR) {
        for (int b = a; b < 128; b++) {
            for (int c = b; c < 128; c++) {
                uint8_t tile[TILE_BYTES] = {0};
                tile[a / 8] |= (uint8_t)(1 << a % 8);
                tile[b / 8] |= (uint8_t)(1 << b % 8);
                tile[c / 8] |= (uint8_t)(1 << c % 8);
                change(tile);
            }
        }
    }
    flush();
    assert_int_equal(misses, 0);
}

static void a_change_within_a_row_is_always_seen(void **state)
{
    (void)state;
    for (int row = 0; row < TRIALS(8); row++) {
        for (int dots = 1; dots <= 0xFFFF; dots++) {
            uint8_t tile[TILE_BYTES] = {0};
            tile[2 * row] = (uint8_t)dots;
            tile[2 * row + 1] = (uint8_t)(dots >> 8);
            change(tile);
        }
    }
    flush();
    assert_int_equal(misses, 0);
}

static void check_that_a_repaint_heals_the_miss(void)
{
    static screen_t screen;
    memcpy(changes, changes_with_a_miss, sizeof changes);
    screen_open(&screen, KS0108_WIRING, MEMORY_CHECKSUMS, 0);
    screen_draw(&screen, &(shape_t){.kind = SHAPE_CLEAR});
    screen_refresh_and_check(&screen);
    screen_draw(&screen,
                &(shape_t){.kind = SHAPE_BITMAP, .color = LCD12864_XOR, .bitmap = &change_bitmap});
    assert_ok(lcd12864_refresh(&screen.canvas));
    assert_false(screen_is_right(&screen));
    for (int slice = 0; slice < 8; slice++) {
        assert_ok(lcd12864_repaint_slice(&screen.canvas));
        assert_ok(lcd12864_refresh(&screen.canvas));
    }
    screen_check(&screen, NULL, 0);
    screen_close(&screen);
}

static void other_changes_are_missed_as_rarely_as_stated(void **state)
{
    (void)state;
    const int expected = TRIALS(64);
    uint64_t seed = 1;
    for (int trial = 0; trial < expected * 32768; trial++) {
        uint32_t tile[TILE_BYTES / 4];
        for (size_t i = 0; i < COUNT_OF(tile); i++) {
            tile[i] = random_next(&seed);
        }
        /* An even number of dots: the worse case. */
        tile[0] ^= (uint32_t)__builtin_parity(tile[0] ^ tile[1] ^ tile[2] ^ tile[3]);
        change((const uint8_t *)tile);
    }
    print_message("%zu misses, where 1 in 32,768 is %d\n", misses, expected);
    assert_in_range(misses, 1, expected * 3 / 2 + 6);
    check_that_a_repaint_heals_the_miss();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(up_to_three_dots_are_always_seen, set_up),
        cmocka_unit_test_setup(a_change_within_a_row_is_always_seen, set_up),
        cmocka_unit_test_setup(other_changes_are_missed_as_rarely_as_stated, set_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
