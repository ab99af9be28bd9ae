/* What a refresh puts on the bus. */
#include <string.h>

#include "support/screen.h"

static screen_t screen;
static uint64_t seed = 1;
static lcd12864_sim_transfer_t sent[2048];
static size_t sent_count;

static void record(void *context, const lcd12864_sim_t *sim,
                   const lcd12864_sim_transfer_t *transfer)
{
    (void)context;
    (void)sim;
    if (transfer->kind <= LCD12864_SIM_DATA_WRITE) {
        assert_true(sent_count < COUNT_OF(sent));
        sent[sent_count++] = *transfer;
    }
}

static void start(const rig_wiring_t *wiring, memory_t memory, lcd12864_sim_timing_t timing)
{
    rig_start(&screen.rig, wiring, &(lcd12864_sim_config_t){.timing = timing});
    screen_attach(&screen, memory, 0);
    screen_scribble(&screen, &seed);
    screen_refresh_and_check(&screen);
    lcd12864_sim_listen(screen.rig.host.sim, record, NULL);
}

static void send(bool stepped)
{
    sent_count = 0;
    assert_ok((stepped ? lcd12864_refresh_begin : lcd12864_refresh)(&screen.canvas));
    assert_ok(screen_step_to_end(&screen));
    screen_check(&screen, NULL, 0);
}

static size_t count_sent(lcd12864_sim_transfer_kind_t kind, uint8_t chips)
{
    size_t count = 0;
    for (size_t i = 0; i < sent_count; i++) {
        count += sent[i].kind == kind && (!chips || (sent[i].chips & chips));
    }
    return count;
}

static void invert(int x, int y, int width, int height)
{
    screen_draw(&screen,
                &(shape_t){.kind = SHAPE_INVERT_RECT,
                           .numbers = {(int16_t)x, (int16_t)y, (int16_t)width, (int16_t)height}});
}

static void redraw_everything(void)
{
    const lcd12864_frame_t *const frame = screen.buffer;
    uint8_t copy[sizeof frame->pixels];
    const lcd12864_bitmap_t picture = LCD12864_BITMAP_V1(copy, 128, 64, LCD12864_ROWS);
    memcpy(copy, frame->pixels, sizeof copy);
    lcd12864_clear(&screen.canvas);
    lcd12864_set_color(&screen.canvas, LCD12864_SET);
    lcd12864_draw_bitmap(&screen.canvas, 0, 0, &picture);
}

static void only_what_changed_is_sent(void **state)
{
    (void)state;
    for (int variant = 0; variant < 12; variant++) {
        const bool stepped = variant & 1;
        const bool ks0108 = variant & 2;
        const memory_t memory = (memory_t)(variant / 4);
        start(ks0108 ? KS0108_WIRING : ST7920_WIRING, memory, LCD12864_SIM_DATASHEET);
        send(stepped);
        assert_int_equal(sent_count, 0);
        invert(77, 45, 1, 1);
        send(stepped);
        assert_int_equal(count_sent(LCD12864_SIM_INSTRUCTION, 0), 2);
        assert_in_range(count_sent(LCD12864_SIM_DATA_WRITE, 0), 1, ks0108 ? 16 : 2);
        if (memory != MEMORY_FRAME) {
            redraw_everything();
            send(stepped);
            assert_int_equal(sent_count, 0);
            redraw_everything();
            invert(3, 3, 1, 1);
            send(stepped);
            assert_in_range(count_sent(LCD12864_SIM_DATA_WRITE, 0), 1,
                            ks0108 || memory == MEMORY_CHECKSUMS ? 16 : 2);
            assert_ok(lcd12864_use_shadow(&screen.canvas, NULL));
            redraw_everything();
        } else {
            assert_ok(lcd12864_invalidate(&screen.canvas));
        }
        send(stepped);
        assert_int_equal(count_sent(LCD12864_SIM_DATA_WRITE, 0), 1024);
        screen_close(&screen);
    }
}

/* Changes random words of a GDRAM row, and returns the least time in which they can be sent. */
static int change_row(int y, int byte_us, int first_us)
{
    const int address_us = 2 * first_us; /* its two bytes, and the longer wait for the data */
    const int rarity = random_between(&seed, 1, 8);
    int least_us = 0;
    for (int word = 0, last = -1; word < 16; word++) {
        if (random_between(&seed, 1, rarity) == 1) {
            const int gap_us = (word - last - 1) * 2 * byte_us;
            invert(word % 8 * 16 + random_between(&seed, 0, 15), y + word / 8 * 32, 1, 1);
            least_us += 2 * byte_us + (last >= 0 && gap_us < address_us ? gap_us : address_us);
            last = word;
        }
    }
    return least_us;
}

static void st7920_runs_are_merged_by_their_cost(void **state)
{
    (void)state;
    for (int variant = 0; variant < 4; variant++) {
        const bool fast = variant & 2;
        const int byte_us = fast ? 20 : 72;
        const int first_us = fast ? 45 : 72;
        start(ST7920_WIRING, MEMORY_FRAME, fast ? LCD12864_SIM_FAST : LCD12864_SIM_DATASHEET);
        for (int trial = 0; trial < TRIALS(16); trial++) {
            int least_us = 0;
            int us = 0;
            for (int y = 0; y < 32; y++) {
                least_us += change_row(y, byte_us, first_us);
            }
            send(variant & 1);
            for (size_t i = 0; i < sent_count; i++) {
                us += i == 0 || sent[i].kind != sent[i - 1].kind ? first_us : byte_us;
            }
            assert_int_equal(us, least_us);
        }
        screen_close(&screen);
    }
}

static void ks0108_halves_are_written_in_turn(void **state)
{
    (void)state;
    for (int stepped = 0; stepped < 2; stepped++) {
        start(KS0108_WIRING, MEMORY_FRAME, LCD12864_SIM_DATASHEET);
        for (int whole = 0; whole < 2; whole++) {
            invert(whole ? 0 : 32, 0, whole ? 128 : 64, 64);
            send(stepped);
            assert_int_equal(count_sent(LCD12864_SIM_DATA_WRITE, 0), whole ? 1024 : 512);
            for (size_t i = 1; i < sent_count; i++) {
                assert_int_equal(sent[i].chips ^ sent[i - 1].chips, 3);
            }
        }
        screen_close(&screen);
    }
}

static void check_each_step(void)
{
    const bool ks0108 = rig_is_ks0108(&screen.rig);
    lcd12864_status_t status;
    assert_ok(lcd12864_refresh_begin(&screen.canvas));
    do {
        sent_count = 0;
        status = lcd12864_refresh_step(&screen.canvas);
        for (uint8_t chip = ks0108; chip <= 2 * ks0108; chip++) {
            assert_in_range(count_sent(LCD12864_SIM_INSTRUCTION, chip) +
                                count_sent(LCD12864_SIM_DATA_WRITE, chip),
                            0, ks0108 ? 4 : 1);
        }
    } while (status == LCD12864_BUSY);
    assert_ok(status);
    screen_check(&screen, NULL, 0);
}

static void a_step_sends_little(void **state)
{
    (void)state;
    for (size_t i = 0; i < rig_wiring_count; i++) {
        start(&rig_wirings[i], (memory_t)(i % 3), LCD12864_SIM_DATASHEET);
        sent_count = 0;
        if (!rig_is_ks0108(&screen.rig)) {
            assert_ok(lcd12864_st7920_home(&screen.rig.lcd));
        }
        invert(20, 10, 70, 40);
        check_each_step();
        assert_ok(lcd12864_repaint(&screen.canvas));
        check_each_step();
        screen_close(&screen);
    }
}

static void eight_slices_send_every_byte_once(void **state)
{
    (void)state;
    for (int variant = 0; variant < 6; variant++) {
        size_t total = 0;
        start(variant % 2 ? KS0108_WIRING : ST7920_WIRING, (memory_t)(variant / 2),
              LCD12864_SIM_DATASHEET);
        if (variant % 2 == 0) {
            /* With text in use, the resync writes no data of its own. */
            sent_count = 0;
            assert_ok(lcd12864_st7920_print(&screen.rig.lcd, 0, 0, "  "));
        }
        for (int slice = 0; slice < 8; slice++) {
            assert_ok(lcd12864_repaint_slice(&screen.canvas));
            send(slice % 2);
            assert_in_range(sent_count, 128, 180);
            total += count_sent(LCD12864_SIM_DATA_WRITE, 0);
        }
        assert_int_equal(total, 1024);
        screen_close(&screen);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_what_changed_is_sent),
        cmocka_unit_test(st7920_runs_are_merged_by_their_cost),
        cmocka_unit_test(ks0108_halves_are_written_in_turn),
        cmocka_unit_test(a_step_sends_little),
        cmocka_unit_test(eight_slices_send_every_byte_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
