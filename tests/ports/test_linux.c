#include <errno.h>
#include <string.h>

#include "fake_kernel.h"
#include "lcd12864_linux.h"
#include "support/unit.h"

#define SERIAL_TIES (LCD12864_SIM_RST)
#define PARALLEL_TIES (LCD12864_SIM_RST | LCD12864_SIM_PSB)

static const lcd12864_sim_config_t st7920 = {0};
static const lcd12864_linux_config_t on_spidev = {.wire = "CS=25", .spidev = FAKE_SPIDEV};
static const lcd12864_linux_config_t on_gpio = {.wire = FAKE_SERIAL};

static lcd12864_linux_t *port;
static lcd12864_t lcd;
static lcd12864_canvas_t canvas;
static lcd12864_frame_t frame;

static void start(const lcd12864_linux_config_t *config, lcd12864_sim_timing_t profile)
{
    static const lcd12864_timing_t timings[2][3] = {
        {LCD12864_ST7920_DATASHEET, LCD12864_ST7920_SLOW, LCD12864_ST7920_FAST},
        {LCD12864_KS0108_DATASHEET, LCD12864_KS0108_SLOW, LCD12864_KS0108_FAST}};
    port = lcd12864_linux_open(config);
    assert_null(lcd12864_linux_error(port));
    lcd12864_bus_t *const bus = lcd12864_linux_bus(port);
    if (bus->wiring & LCD12864_WIRING_KS0108) {
        assert_int_equal(lcd12864_ks0108_init_timed(&lcd, bus, timings[1][profile]), LCD12864_OK);
        assert_int_equal(lcd12864_ks0108_frame_canvas(&canvas, &lcd, &frame), LCD12864_OK);
    } else {
        assert_int_equal(lcd12864_st7920_init_timed(&lcd, bus, timings[0][profile]), LCD12864_OK);
        assert_int_equal(lcd12864_st7920_frame_canvas(&canvas, &lcd, &frame), LCD12864_OK);
    }
}

static size_t stop(void)
{
    lcd12864_linux_close(port);
    assert_int_equal(fake_kernel.open_files, 0);
    return fake_kernel_halt();
}

static void draw_noise(uint64_t seed)
{
    for (size_t i = 0; i < sizeof frame.pixels; i++) {
        frame.pixels[i] = (uint8_t)random_next(&seed);
    }
    lcd12864_invalidate(&canvas);
}

static void expect_frame_on_glass(void)
{
    lcd12864_sim_glass_t glass;
    lcd12864_sim_advance(fake_kernel.sim, fake_kernel.now_ns += 1000000);
    lcd12864_sim_glass(fake_kernel.sim, &glass);
    for (size_t dot = 0; dot < sizeof glass.dots; dot++) {
        assert_int_equal(glass.dots[dot / 128][dot % 128],
                         frame.pixels[dot / 8] >> (7 - dot % 8) & 1);
    }
}

static void show_noise(uint64_t seed)
{
    draw_noise(seed);
    assert_int_equal(lcd12864_refresh(&canvas), LCD12864_OK);
    expect_frame_on_glass();
}

static void every_wiring_shows_the_picture_within_the_limits(void **state)
{
    static const struct {
        lcd12864_linux_config_t config;
        uint16_t ties;
    } wirings[] = {
        {{.wire = FAKE_SERIAL}, SERIAL_TIES},
        {{.wire = "sid=17, sclk=27"}, SERIAL_TIES | LCD12864_SIM_CS},
        {{.wire = FAKE_SERIAL "," FAKE_RST "," FAKE_PSB}, PARALLEL_TIES},
        {{.wire = FAKE_CONTROLS "," FAKE_HIGH_DATA}, PARALLEL_TIES},
        {{.wire = FAKE_CONTROLS "," FAKE_HIGH_DATA "," FAKE_RW}, PARALLEL_TIES},
        {{.wire = FAKE_CONTROLS "," FAKE_DATA "," FAKE_RST "," FAKE_PSB}, 0},
        {{.wire = FAKE_CONTROLS "," FAKE_DATA "," FAKE_RW}, PARALLEL_TIES},
        {{.wire = FAKE_CONTROLS "," FAKE_DATA "," FAKE_SELECTS, .cs_swapped = true}, SERIAL_TIES},
        {{.wire = FAKE_CONTROLS "," FAKE_DATA "," FAKE_SELECTS "," FAKE_RW "," FAKE_RST,
          .cs_active_low = true},
         0},
        {{.spidev = FAKE_SPIDEV}, SERIAL_TIES | LCD12864_SIM_CS},
        {{.wire = "CS=25," FAKE_RST, .spidev = FAKE_SPIDEV}, 0},
        {{.wire = "CS=25", .spidev = FAKE_SPIDEV, .spi_hz = 1600000}, SERIAL_TIES},
        {{.wire = "CS=spidev", .spidev = FAKE_SPIDEV, .spi_hz = 300000}, SERIAL_TIES}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(wirings); i++) {
        const lcd12864_linux_config_t *const config = &wirings[i].config;
        const char *const wire = config->wire ? config->wire : "";
        for (lcd12864_sim_timing_t profile = 0; profile <= LCD12864_SIM_FAST; profile++) {
            const lcd12864_sim_config_t module = {
                .module = strstr(wire, "CS1") ? LCD12864_SIM_KS0108 : LCD12864_SIM_ST7920,
                .timing = profile,
                .three_volts = true,
                .cs_active_low = config->cs_active_low,
                .cs_swapped = config->cs_swapped};
            print_message("%s %s, profile %d\n", wire, config->spidev ? "on SPI" : "", profile);
            fake_kernel_boot(&module, wirings[i].ties);
            fake_kernel.kernel_selects = strstr(wire, "spidev");
            start(config, profile);
            show_noise(i);

            lcd12864_invert_rect(&canvas, 50, 20, 30, 9);
            lcd12864_refresh_begin(&canvas);
            while (lcd12864_refresh_step(&canvas) == LCD12864_BUSY) {
            }
            expect_frame_on_glass();
            assert_int_equal(stop(), 0);
        }
    }
}

static void reads_give_back_what_was_written(void **state)
{
    static const char *const wires[] = {FAKE_CONTROLS "," FAKE_RW "," FAKE_HIGH_DATA,
                                        FAKE_CONTROLS "," FAKE_RW "," FAKE_DATA};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(wires); i++) {
        uint8_t row[16];
        fake_kernel_boot(&st7920, PARALLEL_TIES);
        start(&(lcd12864_linux_config_t){.wire = wires[i]}, LCD12864_SIM_DATASHEET);
        show_noise(1);
        assert_int_equal(lcd12864_st7920_read_graphics(&lcd, 0, 1, row, 16), LCD12864_OK);
        assert_memory_equal(row, frame.pixels + 16, 16);
        assert_int_equal(stop(), 0);
    }
}

static void a_picture_takes_few_system_calls_and_little_more_than_the_chip(void **state)
{
    (void)state;
    fake_kernel_boot(&st7920, SERIAL_TIES);
    start(&on_spidev, LCD12864_SIM_DATASHEET);
    show_noise(1);
    draw_noise(2);
    const fake_kernel_t before = fake_kernel;
    lcd12864_refresh(&canvas);
    print_message("%u messages, %.1f ms\n", fake_kernel.messages - before.messages,
                  (double)(fake_kernel.now_ns - before.now_ns) / 1e6);
    assert_in_range(fake_kernel.messages - before.messages, 1, 2);
    assert_in_range(fake_kernel.now_ns - before.now_ns, 78000000, 84000000);
    assert_int_equal(stop(), 0);
}

static void messages_shrink_to_fit_the_kernels_buffer(void **state)
{
    static const uint32_t limits[][2] = {{4096, 256}, {128, 128}, {100, 1}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        fake_kernel_boot(&st7920, SERIAL_TIES);
        fake_kernel.bufsiz = limits[i][0];
        fake_kernel.dma_alignment = limits[i][1];
        start(&on_spidev, LCD12864_SIM_DATASHEET);
        show_noise(3);
        assert_int_equal(stop(), 0);
    }
}

static void expect_error(const char *part)
{
    const char *const error = lcd12864_linux_error(port);
    if (!error || !strstr(error, part)) {
        fail_msg("'%s' is not in '%s'", part, error ? error : "");
    }
}

static void a_failed_transfer_is_reported_and_the_next_refresh_mends_it(void **state)
{
    (void)state;
    for (int spi = 0; spi < 2; spi++) {
        fake_kernel_boot(&st7920, SERIAL_TIES);
        start(spi ? &on_spidev : &on_gpio, LCD12864_SIM_DATASHEET);
        show_noise(4);
        draw_noise(5);
        fake_kernel.ioctl_error = EIO;
        fake_kernel.ioctls_before_error = spi ? 2 : 0;
        assert_int_equal(lcd12864_refresh(&canvas), LCD12864_ERROR_IO);
        expect_error(spi ? "cannot send to " FAKE_SPIDEV : "the lines of " FAKE_GPIOCHIP);
        expect_error(strerror(EIO));
        fake_kernel.ioctl_error = 0;
        assert_int_equal(lcd12864_refresh(&canvas), LCD12864_OK);
        expect_frame_on_glass();
        stop();
    }
}

static void a_clock_that_is_too_slow_for_the_controller_is_named(void **state)
{
    (void)state;
    fake_kernel_boot(&st7920, SERIAL_TIES);
    fake_kernel.lowest_hz = 400000;
    port = lcd12864_linux_open(&on_spidev);
    assert_int_equal(lcd12864_st7920_init(&lcd, lcd12864_linux_bus(port)), LCD12864_ERROR_IO);
    expect_error("at 222222 Hz");
    expect_error("spi_hz");
    lcd12864_linux_close(port);
    lcd12864_sim_destroy(fake_kernel.sim);
}

static void expect_refusal(const lcd12864_linux_config_t *config, const char *part)
{
    const uint32_t open_files = fake_kernel.open_files;
    port = lcd12864_linux_open(config);
    expect_error(part);
    assert_int_equal(lcd12864_st7920_init(&lcd, lcd12864_linux_bus(port)), LCD12864_ERROR_ARGUMENT);
    lcd12864_linux_close(port);
    assert_int_equal(fake_kernel.open_files, open_files);
}

static void a_bad_configuration_is_refused_with_its_cause(void **state)
{
    static const struct {
        lcd12864_linux_config_t config;
        const char *part;
    } cases[] = {{{.wire = NULL}, "name the pins"},
                 {{.wire = "MOSI=10"}, "no pin 'MOSI'"},
                 {{.wire = "\033[2J=1"}, "no pin '?[2J'"},
                 {{.wire = "SID"}, "SID needs the number"},
                 {{.wire = "SID=-1"}, "SID needs the number"},
                 {{.wire = "SID=GPIO10"}, "SID needs the number"},
                 {{.wire = "SID=99999999999999999999"}, "SID needs the number"},
                 {{.wire = "SID=1,SID=2"}, "SID is named twice"},
                 {{.wire = "SID=1,SCLK=1"}, "line 1 is given to two pins"},
                 {{.wire = "CS=1,SID=2"}, "both SID and SCLK"},
                 {{.wire = "RS=1,SID=2,SCLK=3"}, "are named CS, SID and SCLK"},
                 {{.wire = FAKE_CONTROLS ",DB7=0"}, "DB0-DB7 or DB4-DB7"},
                 {{.wire = FAKE_CONTROLS "," FAKE_HIGH_DATA "," FAKE_SELECTS}, "a KS0108 needs"},
                 {{.wire = "CS=spidev,SID=1,SCLK=2"}, "needs a spidev device"},
                 {{.wire = FAKE_SERIAL, .spidev = FAKE_SPIDEV}, "leave them out"},
                 {{.spidev = FAKE_SPIDEV, .spi_hz = 8000000}, "up to 2500000"},
                 {{.wire = "CS=28", .spidev = FAKE_SPIDEV}, "no line 28: it has 28"},
                 {{.wire = "CS=8", .spidev = FAKE_SPIDEV}, "in use by 'spi0 CS0'"},
                 {{.spidev = "/dev/spidev9.9"}, "dtparam=spi=on"},
                 {{.spidev = FAKE_GPIOCHIP}, "cannot set SPI mode 0"},
                 {{.wire = FAKE_SERIAL, .gpiochip = "/dev/gpiochip9"}, "gpiodetect"},
                 {{.wire = FAKE_SERIAL, .gpiochip = FAKE_SPIDEV}, "is not a GPIO chip"}};
    char long_path[300] = "";
    (void)state;
    fake_kernel_boot(&st7920, SERIAL_TIES);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect_refusal(&cases[i].config, cases[i].part);
    }
    memset(long_path, 'x', sizeof long_path - 1);
    expect_refusal(&(lcd12864_linux_config_t){.spidev = long_path}, "up to 127 bytes");

    lcd12864_linux_t *const first = lcd12864_linux_open(&on_gpio);
    expect_refusal(&on_gpio, "in use by 'lcd12864'");
    lcd12864_linux_close(first);

    fake_kernel.has_cs_high = false;
    expect_refusal(&(lcd12864_linux_config_t){.wire = "CS=spidev", .spidev = FAKE_SPIDEV},
                   "no active-high select");
    fake_kernel.has_gpio_v2 = false;
    expect_refusal(&on_gpio, "Linux 5.10");
    fake_kernel.open_error = EACCES;
    expect_refusal(&on_gpio, "usually gpio");
    expect_refusal(&on_spidev, "usually spi");
    lcd12864_sim_destroy(fake_kernel.sim);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_wiring_shows_the_picture_within_the_limits),
        cmocka_unit_test(reads_give_back_what_was_written),
        cmocka_unit_test(a_picture_takes_few_system_calls_and_little_more_than_the_chip),
        cmocka_unit_test(messages_shrink_to_fit_the_kernels_buffer),
        cmocka_unit_test(a_failed_transfer_is_reported_and_the_next_refresh_mends_it),
        cmocka_unit_test(a_clock_that_is_too_slow_for_the_controller_is_named),
        cmocka_unit_test(a_bad_configuration_is_refused_with_its_cause)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
