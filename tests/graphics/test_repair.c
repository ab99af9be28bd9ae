/* One fault at a random moment, then two repaints. It prints the table in docs/graphics.md.
 * A number on the command line replaces the count of trials. */
#include <stdlib.h>
#include <string.h>

#include "lcd12864_sim_inspect.h"
#include "support/noise.h"
#include "support/screen.h"

static screen_t screen;
static int trials = TRIALS(TRIALS(1000));

typedef struct {
    int damaged; /* so that a plain refresh leaves the glass wrong */
    int after_one;
    int after_two;
    int needed_reset;
} tally_t;

static void change_some_dots(uint64_t *seed)
{
    lcd12864_set_color(&screen.canvas, LCD12864_XOR);
    for (int dots = 0; dots < 40; dots++) {
        const int16_t x = (int16_t)random_between(seed, 0, 127);
        const int16_t y = (int16_t)random_between(seed, 0, 63);
        lcd12864_draw_pixel(&screen.canvas, x, y);
        screen.expected.dots[y][x] ^= 1;
    }
}

static lcd12864_status_t refresh(bool stepped)
{
    if (!stepped) {
        return lcd12864_refresh(&screen.canvas);
    }
    assert_ok(lcd12864_refresh_begin(&screen.canvas));
    return screen_step_to_end(&screen);
}

static lcd12864_status_t repaint(bool sliced, bool stepped)
{
    lcd12864_status_t status = LCD12864_OK;
    for (int slice = 0; slice < (sliced ? 8 : 1); slice++) {
        assert_ok((sliced ? lcd12864_repaint_slice : lcd12864_repaint)(&screen.canvas));
        status |= refresh(stepped);
    }
    return status;
}

static void attach(memory_t memory, uint64_t *seed)
{
    screen_attach(&screen, memory, 0);
    screen_scribble(&screen, seed);
    screen_refresh_and_check(&screen);
}

/* The one case that no traffic can mend: nothing tells the driver that it is a nibble out. */
static bool needs_reset(void)
{
    return !rig_can_read(&screen.rig) && noise_broke_nibble_phase();
}

static void cure_by_reset(uint64_t *seed)
{
    free(screen.buffer);
    free(screen.record);
    assert_false(screen.rig.wiring->tied);
    assert_ok(rig_init(&screen.rig));
    attach(screen.memory, seed);
}

static void run_trial(int trial, tally_t *tally, uint64_t *seed)
{
    const noise_kind_t kind = (noise_kind_t)(trial % NOISE_KINDS);
    const noise_target_t target = (noise_target_t)(random_next(seed) % NOISE_TARGETS);
    const bool serial = screen.rig.wiring->wiring & LCD12864_WIRING_ST7920_SERIAL;
    const bool stepped = random_next(seed) % 4 == 0;
    const bool sliced = random_next(seed) % 2;
    int slices = 0;
    noise_arm(kind, target, random_between(seed, 1, serial ? 8000 : 300), seed);
    /* The fault may strike ordinary drawing, or the repair itself. */
    while (noise_is_armed()) {
        change_some_dots(seed);
        if (random_next(seed) % 3 == 0) {
            assert_ok(lcd12864_repaint_slice(&screen.canvas));
            slices++;
        }
        (void)refresh(stepped);
    }
    change_some_dots(seed);
    (void)refresh(stepped);
    tally->damaged += !screen_is_right(&screen);
    /* A repaint is counted from its first slice. */
    for (; slices % 8; slices++) {
        assert_ok(lcd12864_repaint_slice(&screen.canvas));
    }
    change_some_dots(seed);
    (void)repaint(sliced, stepped);
    const bool right_after_one = screen_is_right(&screen);
    change_some_dots(seed);
    const lcd12864_status_t status = repaint(sliced, stepped);
    if (needs_reset()) {
        tally->needed_reset++;
        cure_by_reset(seed);
        return;
    }
    if (status != LCD12864_OK || !screen_is_right(&screen)) {
        print_error("trial %d, fault %d, status %d\n", trial, kind, status);
        screen_check(&screen, NULL, 0);
        fail();
    }
    tally->after_one += right_after_one;
    tally->after_two++;
}

static void run_trials(const rig_wiring_t *wiring, uint64_t seed)
{
    tally_t tally = {0};
    for (int trial = 0; trial < trials;) {
        /* Mostly a quick module, because polling a slow one is most of the work. */
        const bool quick = random_next(&seed) % 8;
        const bool polled = wiring->wiring & LCD12864_WIRING_RW;
        const lcd12864_sim_config_t config = {.timing =
                                                  quick ? LCD12864_SIM_FAST : LCD12864_SIM_SLOW,
                                              .busy_ns = quick && polled ? 3000 : 0,
                                              .first_busy_ns = quick && polled ? 3000 : 0,
                                              .seed = random_next(&seed),
                                              .drop_busy_writes = random_next(&seed) % 2};
        noise_start(&screen.rig, wiring, &config);
        attach(random_next(&seed) % 2 ? MEMORY_FRAME : MEMORY_SHADOW, &seed);
        /* Several on one module, so that what a repair leaves behind is tried too. */
        do {
            run_trial(trial, &tally, &seed);
        } while (++trial % 10 && trial < trials);
        screen_discard(&screen);
    }
    print_message("%-32s damaged %4d, right after one repaint %4d, after two %4d, needed RST %4d\n",
                  wiring->name, tally.damaged, tally.after_one, tally.after_two,
                  tally.needed_reset);
    assert_true(tally.damaged >= trials / 4);
}

static void two_repaints_mend_any_fault(void **state)
{
    (void)state;
    for (size_t i = 0; i < rig_wiring_count; i++) {
        const rig_wiring_t *const wiring = &rig_wirings[i];
        /* The rest differ from these only in pacing or in the polarity of a select. */
        if (!(wiring->spi_hz && wiring->tied) &&
            !(wiring->wiring & LCD12864_WIRING_CS_ACTIVE_LOW)) {
            run_trials(wiring, i);
        }
    }
}

static const shape_t disc = {
    .kind = SHAPE_FILL_CIRCLE, .numbers = {60, 30, 45}, .color = LCD12864_SET};

static void draw_disc(lcd12864_canvas_t *canvas)
{
    (void)shape_draw(&disc, canvas);
}

/* A band has no repaint: the driver's resync and a render are one. */
static void two_resyncs_and_renders_mend_a_band(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int trial = 0; trial < trials / 4 + 5; trial++) {
        const rig_wiring_t *const wiring = &rig_wirings[(size_t)trial % rig_wiring_count];
        noise_start(&screen.rig, wiring, &(lcd12864_sim_config_t){.timing = LCD12864_SIM_FAST});
        screen_attach(&screen, MEMORY_BAND, 32);
        noise_arm((noise_kind_t)(trial % NOISE_KINDS), NOISE_AT_WRITES,
                  random_between(&seed, 1, 1000), &seed);
        for (int repairs = -1; repairs < 2; repairs++) {
            if (repairs >= 0) {
                (void)(rig_is_ks0108(&screen.rig) ? lcd12864_ks0108_resync
                                                  : lcd12864_st7920_resync)(&screen.rig.lcd);
            }
            (void)lcd12864_render(&screen.canvas, draw_disc);
        }
        assert_false(noise_is_armed());
        (void)reference_draw(&disc, &screen.expected);
        if (!needs_reset()) {
            screen_check(&screen, NULL, 0);
        }
        screen_discard(&screen);
    }
}

static uint64_t steady_version;

static void expect_steady_glass(void *context, const lcd12864_sim_t *sim,
                                const lcd12864_sim_transfer_t *transfer)
{
    (void)context;
    (void)transfer;
    if (lcd12864_sim_glass_version(sim) != steady_version) {
        lcd12864_sim_glass_t glass;
        steady_version = lcd12864_sim_glass_version(sim);
        lcd12864_sim_glass(sim, &glass);
        assert_true(memcmp(&glass, &screen.expected, sizeof glass) == 0);
    }
}

static void set_a_scene(int scene)
{
    lcd12864_t *const lcd = &screen.rig.lcd;
    const uint8_t scroll = (uint8_t)(scene * 13 % 64);
    if (rig_is_ks0108(&screen.rig)) {
        assert_ok(lcd12864_ks0108_scroll(lcd, scroll));
        return;
    }
    assert_ok(lcd12864_st7920_scroll(lcd, scroll));
    if (scene % 3 == 1) {
        assert_ok(lcd12864_st7920_print(lcd, 0, 1, "text"));
        assert_ok(lcd12864_st7920_shift(lcd, LCD12864_ST7920_TEXT_RIGHT));
    } else if (scene % 3 == 2) {
        assert_ok(lcd12864_st7920_reverse(lcd, 1));
    }
}

static void a_healthy_module_never_flickers(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (size_t i = 0; i < rig_wiring_count; i++) {
        for (int round = 0; round < TRIALS(3); round++) {
            const int scene = TRIAL_DIVISOR > 1 ? (int)i : round ? (int)i * 3 + round : 0;
            rig_start(&screen.rig, &rig_wirings[i], NULL);
            attach(MEMORY_FRAME, &seed);
            set_a_scene(scene);
            rig_glass(&screen.rig, &screen.expected);
            lcd12864_sim_listen(screen.rig.host.sim, expect_steady_glass, NULL);
            assert_ok(repaint(i % 2, scene % 2));
            screen_check(&screen, NULL, 0);
            screen_close(&screen);
        }
    }
}

int main(int count, char **arguments)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_repaints_mend_any_fault),
        cmocka_unit_test(two_resyncs_and_renders_mend_a_band),
        cmocka_unit_test(a_healthy_module_never_flickers),
    };
    if (count > 1) {
        trials = (int)strtol(arguments[1], NULL, 10);
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
