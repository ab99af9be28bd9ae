/* The same glass from every memory mode, controller, rotation and bus. */
#include <string.h>

#include "lcd12864_sim_inspect.h"
#include "lcd12864_sim_picture.h"
#include "support/screen.h"

static screen_t screen;
static assets_t assets;
static uint64_t seed;
static int checksum_misses;

static int set_up(void **state)
{
    (void)state;
    seed = 1;
    assets_make(&assets, &seed);
    return 0;
}

static int tear_down(void **state)
{
    (void)state;
    assets_free(&assets);
    return 0;
}

/* Calls that leave the glass as it was, and the controller's mode or address changed. */
static void call_st7920(lcd12864_t *lcd, uint32_t pick)
{
    static const uint8_t rows[32] = {0xFF};
    static const lcd12864_bitmap_t glyph = LCD12864_BITMAP_V1(rows, 16, 16, LCD12864_ROWS);
    uint8_t bytes[4];
    if (pick == 0) {
        assert_ok(lcd12864_st7920_print(lcd, 2, 1, "   "));
    } else if (pick == 1) {
        assert_ok(lcd12864_st7920_entry_mode(lcd, LCD12864_ST7920_BACKWARD));
    } else if (pick == 2) {
        assert_ok(lcd12864_st7920_define_glyph(lcd, 1, &glyph));
    } else if (pick == 3) {
        assert_ok(lcd12864_st7920_resync(lcd));
    } else if (pick == 4) {
        assert_ok(lcd12864_st7920_clear_text(lcd));
    } else if (pick == 5) {
        assert_ok(lcd12864_st7920_graphics(lcd, 0));
        assert_ok(lcd12864_st7920_graphics(lcd, 1));
    } else if (pick == 6 && rig_can_read(&screen.rig)) {
        assert_ok(lcd12864_st7920_read_graphics(lcd, 32, 40, bytes, 4));
    } else {
        assert_ok(lcd12864_st7920_scroll(lcd, 0));
    }
}

static void call_driver(void)
{
    lcd12864_t *const lcd = &screen.rig.lcd;
    const uint32_t pick = random_next(&seed) % 8;
    uint8_t bytes[8];
    if (!rig_is_ks0108(&screen.rig)) {
        call_st7920(lcd, pick);
    } else if (pick < 4 && rig_can_read(&screen.rig)) {
        assert_ok(lcd12864_ks0108_read(lcd, 60, (uint8_t)pick, bytes, sizeof bytes));
    } else {
        assert_ok(lcd12864_ks0108_scroll(lcd, 0));
    }
}

static void check_glass(const shape_t *shapes, size_t count)
{
    lcd12864_sim_glass_t glass;
    rig_glass(&screen.rig, &glass);
    const size_t wrong = lcd12864_sim_count_differences(&screen.expected, &glass);
    /* These runs change about as many tiles as it takes for checksums to miss one. */
    if (screen.memory == MEMORY_CHECKSUMS && wrong >= 4 && wrong <= 128 && checksum_misses++ < 2) {
        assert_ok(lcd12864_invalidate(&screen.canvas));
        assert_ok(lcd12864_refresh(&screen.canvas));
    }
    screen_check(&screen, shapes, count);
}

static void render_something(void)
{
    shape_t shapes[4];
    shape_t pen;
    int16_t rect[4];
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        shape_random_any(&shapes[i], &assets, &seed);
    }
    shape_random(&pen, SHAPE_PIXEL, NULL, &seed);
    random_rect(rect, &seed);
    screen_render(&screen, shapes, COUNT_OF(shapes), &pen, random_next(&seed) % 4 ? rect : NULL);
    if (screen.memory < MEMORY_BAND) {
        /* An empty rectangle sends nothing, not even what was drawn before. */
        assert_ok(lcd12864_refresh(&screen.canvas));
    }
    check_glass(shapes, COUNT_OF(shapes));
}

static void draw_something(void)
{
    shape_t shape;
    shape_random_any(&shape, &assets, &seed);
    if (screen.memory == MEMORY_BAND) {
        (void)shape_draw(&shape, &screen.canvas);
    } else {
        screen_draw(&screen, &shape);
    }
    if (screen.memory >= MEMORY_BAND) {
        screen_check(&screen, &shape, 1);
    }
}

static void step_some(int most)
{
    for (int steps = random_between(&seed, 0, most); steps > 0; steps--) {
        assert_in_range(lcd12864_refresh_step(&screen.canvas), LCD12864_OK, LCD12864_BUSY);
    }
}

/* Drawing and undoing it mid-refresh is what a stale record of the glass would hide. */
static void flash_something(void)
{
    shape_t shape;
    shape_random(&shape, SHAPE_INVERT_RECT, NULL, &seed);
    screen_draw(&screen, &shape);
    if (random_next(&seed) % 2) {
        assert_ok(lcd12864_refresh_begin(&screen.canvas));
    }
    step_some(300);
    screen_draw(&screen, &shape);
}

static void use_frame(uint32_t pick)
{
    static lcd12864_status_t (*const repairs[])(lcd12864_canvas_t *) = {
        lcd12864_invalidate, lcd12864_repaint, lcd12864_repaint_slice, lcd12864_repaint_slice};
    lcd12864_canvas_t *const canvas = &screen.canvas;
    if (pick < 2) {
        assert_ok(lcd12864_refresh_begin(canvas));
        step_some(pick ? 400 : 12);
    } else if (pick < 5) {
        step_some(pick == 2 ? 400 : 12);
    } else if (pick < 7) {
        flash_something();
    } else if (pick == 7) {
        assert_ok(repairs[random_next(&seed) % COUNT_OF(repairs)](canvas));
    } else {
        assert_ok(lcd12864_refresh_begin(canvas));
        assert_ok(screen_step_to_end(&screen));
        check_glass(NULL, 0);
    }
}

static void use_at_random(int actions)
{
    const bool has_frame = screen.memory < MEMORY_BAND;
    while (actions--) {
        const uint32_t pick = random_next(&seed) % (has_frame ? 16 : 7);
        if (pick < 3) {
            draw_something();
        } else if (pick < 5) {
            call_driver();
        } else if (pick == 5) {
            render_something();
        } else if (pick == 6) {
            assert_ok(lcd12864_refresh(&screen.canvas));
            assert_false(lcd12864_refresh_busy(&screen.canvas));
            check_glass(NULL, 0);
        } else {
            use_frame(pick - 7);
        }
    }
    render_something();
}

static void every_mode_shows_the_same_on_every_bus(void **state)
{
    (void)state;
    for (size_t i = 0; i < rig_wiring_count; i++) {
        for (int memory = MEMORY_FRAME; memory <= MEMORY_DIRECT; memory++) {
            const lcd12864_sim_config_t config = {
                .timing = (lcd12864_sim_timing_t)((i + (size_t)memory) % 3),
                .three_volts = memory % 2 && !(rig_wirings[i].wiring & LCD12864_WIRING_KS0108),
                .seed = random_next(&seed),
                .drop_busy_writes = true};
            if (memory != MEMORY_DIRECT || (rig_wirings[i].wiring & LCD12864_WIRING_RW)) {
                rig_start(&screen.rig, &rig_wirings[i], &config);
                screen_attach(&screen, (memory_t)memory, (uint16_t)random_between(&seed, 16, 300));
                use_at_random(TRIALS(memory < MEMORY_BAND ? 240 : 80));
                screen_close(&screen);
            }
        }
    }
}

static void stepping_loses_nothing_in_long_runs(void **state)
{
    (void)state;
    for (int i = 0; i < 2; i++) {
        screen_open(&screen, i ? KS0108_WIRING : ST7920_WIRING, MEMORY_SHADOW, 0);
        use_at_random(TRIALS(3000));
        screen_close(&screen);
    }
}

static void bands_of_any_size_show_the_same(void **state)
{
    (void)state;
    static const uint16_t sizes[] = {16,  17,  31,  32,  48,  63,  64,   80,   96,   112,  127,
                                     128, 255, 256, 384, 500, 640, 1023, 1024, 2048, 4096, 65535};
    for (size_t i = 0; i < 2 * COUNT_OF(sizes); i++) {
        screen_open(&screen, i % 2 ? KS0108_WIRING : ST7920_WIRING, MEMORY_BAND, sizes[i / 2]);
        for (int trial = 0; trial < TRIALS(12); trial++) {
            render_something();
        }
        screen_close(&screen);
    }
}

static int writes_until_failure;

static void fail_in_time(void *context, const lcd12864_sim_t *sim,
                         const lcd12864_sim_transfer_t *transfer)
{
    (void)sim;
    if (transfer->kind <= LCD12864_SIM_DATA_WRITE && --writes_until_failure == 0) {
        lcd12864_sim_set_faults(context, &(lcd12864_sim_faults_t){.absent = true});
    }
}

static void draw_full(lcd12864_canvas_t *canvas)
{
    lcd12864_fill_rect(canvas, 0, 0, 128, 64);
}

static void fail_and_recover(int trial)
{
    lcd12864_sim_t *const sim = screen.rig.host.sim;
    lcd12864_canvas_t *const canvas = &screen.canvas;
    lcd12864_status_t status;
    writes_until_failure = random_between(&seed, 1, trial % 2 ? 900 : 12);
    lcd12864_sim_listen(sim, fail_in_time, sim);
    if (screen.memory == MEMORY_BAND) {
        status = lcd12864_render(canvas, draw_full);
    } else {
        screen_scribble(&screen, &seed);
        if (screen.memory != MEMORY_DIRECT && trial % 3 == 0) {
            assert_ok(lcd12864_repaint(canvas));
        }
        const bool stepped = trial % 4 < 2 && lcd12864_refresh_begin(canvas) == LCD12864_OK;
        status = stepped ? screen_step_to_end(&screen) : lcd12864_refresh(canvas);
    }
    assert_int_equal(status, LCD12864_ERROR_TIMEOUT);
    lcd12864_sim_set_faults(sim, &(lcd12864_sim_faults_t){0});
    if (screen.memory >= MEMORY_BAND) {
        screen_render(&screen, NULL, 0, &(shape_t){.color = LCD12864_SET}, NULL);
    } else if (trial % 5 < 2) {
        assert_ok(lcd12864_refresh_begin(canvas));
        assert_ok(screen_step_to_end(&screen));
    } else {
        assert_ok(lcd12864_refresh(canvas));
    }
    screen_check(&screen, NULL, 0);
}

static void a_failed_transfer_is_reported_and_made_good(void **state)
{
    (void)state;
    for (size_t i = 0; i < rig_wiring_count; i++) {
        for (int memory = MEMORY_FRAME;
             (rig_wirings[i].wiring & LCD12864_WIRING_RW) && memory <= MEMORY_DIRECT; memory++) {
            screen_open(&screen, &rig_wirings[i], (memory_t)memory, 32);
            for (int trial = 0; trial < TRIALS(16); trial++) {
                fail_and_recover(trial);
            }
            screen_discard(&screen);
        }
    }
}

static void draw_with_inherited_pen(lcd12864_canvas_t *canvas)
{
    lcd12864_fill_circle(canvas, 30, 60, 50);
    lcd12864_draw_text(canvas, 5, 70, "pen");
    lcd12864_set_color(canvas, LCD12864_CLEAR);
    lcd12864_set_rotation(canvas, LCD12864_ROTATE_180);
    assert_ok(lcd12864_set_font(canvas, NULL));
}

static void each_band_starts_with_the_callers_pen(void **state)
{
    (void)state;
    shape_t shape = {.color = LCD12864_XOR,
                     .rotation = LCD12864_ROTATE_90,
                     .clip_count = 1,
                     .clips = {{7, 20, 40, 80}},
                     .fonts.font = lcd12864_font_8x13,
                     .text = "pen"};
    for (int memory = MEMORY_FRAME; memory <= MEMORY_DIRECT; memory++) {
        screen_open(&screen, KS0108_WIRING, (memory_t)memory, 32);
        shape_set_pen(&shape, &screen.canvas);
        assert_ok(lcd12864_set_font(&screen.canvas, shape.fonts.font));
        shape.kind = SHAPE_FILL_CIRCLE;
        memcpy(shape.numbers, (int16_t[]){30, 60, 50}, 3 * sizeof(int16_t));
        (void)reference_draw(&shape, &screen.expected);
        shape.kind = SHAPE_TEXT;
        memcpy(shape.numbers, (int16_t[]){5, 70, LCD12864_ALIGN_LEFT}, 3 * sizeof(int16_t));
        (void)reference_draw(&shape, &screen.expected);
        for (int again = 0; again < 2; again++) {
            assert_ok(lcd12864_render(&screen.canvas, draw_with_inherited_pen));
            screen_check(&screen, NULL, 0);
        }
        screen_close(&screen);
    }
}

/* A program that ignores the refusal draws nothing, and does no harm. */
static void check_refused(lcd12864_status_t status, lcd12864_status_t expected)
{
    const uint64_t written = rig_bytes_written(&screen.rig);
    assert_int_equal(status, expected);
    draw_something();
    lcd12864_clear(&screen.canvas);
    assert_int_equal(lcd12864_render(&screen.canvas, draw_full), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_refresh_begin(&screen.canvas), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_refresh_step(&screen.canvas), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_repaint(&screen.canvas), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_repaint_slice(&screen.canvas), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(lcd12864_use_shadow(&screen.canvas, NULL), LCD12864_ERROR_ARGUMENT);
    assert_int_equal(rig_bytes_written(&screen.rig), written);
}

static void a_canvas_that_cannot_work_is_refused(void **state)
{
    (void)state;
    static lcd12864_frame_t frame;
    const lcd12864_status_t argument = LCD12864_ERROR_ARGUMENT;
    lcd12864_canvas_t *const canvas = &screen.canvas;
    lcd12864_t *const lcd = &screen.rig.lcd;
    screen_open(&screen, ST7920_WIRING, MEMORY_BAND, 16);
    check_refused(lcd12864_st7920_band_canvas(canvas, lcd, screen.buffer, 15), argument);
    check_refused(lcd12864_st7920_direct_canvas(canvas, lcd), LCD12864_ERROR_WRITE_ONLY);
    check_refused(lcd12864_ks0108_frame_canvas(canvas, lcd, &frame), argument);
    check_refused(lcd12864_ks0108_band_canvas(canvas, lcd, screen.buffer, 16), argument);
    check_refused(lcd12864_ks0108_direct_canvas(canvas, lcd), argument);
    screen_close(&screen);
    screen_open(&screen, KS0108_WIRING, MEMORY_BAND, 16);
    check_refused(lcd12864_ks0108_band_canvas(canvas, lcd, screen.buffer, 15), argument);
    check_refused(lcd12864_st7920_frame_canvas(canvas, lcd, &frame), argument);
    check_refused(lcd12864_st7920_band_canvas(canvas, lcd, screen.buffer, 16), argument);
    check_refused(lcd12864_st7920_direct_canvas(canvas, lcd), argument);
    screen_close(&screen);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mode_shows_the_same_on_every_bus),
        cmocka_unit_test(stepping_loses_nothing_in_long_runs),
        cmocka_unit_test(bands_of_any_size_show_the_same),
        cmocka_unit_test(a_failed_transfer_is_reported_and_made_good),
        cmocka_unit_test(each_band_starts_with_the_callers_pen),
        cmocka_unit_test(a_canvas_that_cannot_work_is_refused),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
