#include "noise.h"

#include "lcd12864_sim_inspect.h"

static struct {
    rig_t *rig;
    lcd12864_sim_config_t config;
    lcd12864_callbacks_t real;
    uint8_t levels[LCD12864_PIN_COUNT];
    uint8_t byte;
    bool odd_strobes; /* since the driver last pulsed RST */

    noise_kind_t kind;
    noise_target_t target;
    int countdown;
    uint32_t pick;
    bool striking;
    uint8_t read_flip;
    bool broke_phase;
} noise;

static bool has(uint8_t wiring)
{
    return noise.real.wiring & wiring;
}

static bool is_reading(void)
{
    return has(LCD12864_WIRING_RW) && noise.levels[LCD12864_PIN_RW];
}

static void drive(lcd12864_pin_t pin, uint8_t level)
{
    noise.real.set_pin(noise.real.context, pin, level);
}

static void flip_line(bool flipped)
{
    const lcd12864_pin_t control[] = {LCD12864_PIN_RS, LCD12864_PIN_RW, LCD12864_PIN_CS1,
                                      LCD12864_PIN_CS2};
    const uint32_t data_lines = has(LCD12864_WIRING_ST7920_4BIT) ? 4 : 8;
    const uint32_t line = noise.pick % (data_lines + (has(LCD12864_WIRING_KS0108) ? 4 : 2));
    lcd12864_pin_t pin = LCD12864_PIN_SID;
    if (!has(LCD12864_WIRING_ST7920_SERIAL)) {
        if (line < data_lines) {
            const uint8_t mask = (uint8_t)(flipped << (7 - line));
            if (is_reading()) {
                noise.read_flip = mask;
            } else {
                noise.real.write_data(noise.real.context, noise.byte ^ mask);
            }
            return;
        }
        pin = control[line - data_lines];
        pin = pin == LCD12864_PIN_RW && !has(LCD12864_WIRING_RW) ? LCD12864_PIN_RS : pin;
    } else if (noise.pick % 8 == 0) {
        pin = LCD12864_PIN_CS;
    }
    drive(pin, noise.levels[pin] ^ flipped);
}

static void reset_module(void)
{
    lcd12864_host_t *const host = &noise.rig->host;
    const bool tied = host->rst_tied;
    if (noise.kind == NOISE_POWER_DIP) {
        lcd12864_host_t fresh;
        noise.config.seed = noise.pick;
        assert_true(lcd12864_host_open(&fresh, noise.real.wiring, &noise.config));
        lcd12864_sim_destroy(host->sim);
        host->sim = fresh.sim;
    }
    host->rst_tied = false;
    drive(LCD12864_PIN_RST, 0);
    lcd12864_host_wait_ns(host, 20000);
    drive(LCD12864_PIN_RST, 1);
    host->rst_tied = tied;
}

static bool is_target(void)
{
    if (has(LCD12864_WIRING_ST7920_SERIAL) || noise.target == NOISE_AT_ANY) {
        return true;
    }
    return !is_reading() && (noise.target == NOISE_AT_WRITES || !noise.levels[LCD12864_PIN_RS]);
}

static void rise(void)
{
    noise.odd_strobes = !noise.odd_strobes;
    noise.striking = noise.countdown && is_target() && --noise.countdown == 0;
    if (noise.striking && noise.kind == NOISE_FLIPPED_BIT) {
        flip_line(true);
    } else if (noise.striking && noise.kind >= NOISE_RESET) {
        reset_module();
    }
    drive(LCD12864_PIN_E, !noise.striking || noise.kind != NOISE_LOST_STROBE);
}

static void fall(void)
{
    lcd12864_sim_st7920_t chip;
    drive(LCD12864_PIN_E, 0);
    if (!noise.striking) {
        return;
    }
    noise.striking = false;
    if (noise.kind == NOISE_FLIPPED_BIT) {
        flip_line(false);
    } else if (noise.kind == NOISE_EXTRA_STROBE) {
        for (uint8_t edge = 0; edge < 2; edge++) {
            lcd12864_host_wait_ns(&noise.rig->host, 500);
            drive(LCD12864_PIN_E, !edge);
        }
    }
    noise.broke_phase = has(LCD12864_WIRING_ST7920_4BIT) &&
                        lcd12864_sim_st7920(noise.rig->host.sim, &chip) &&
                        chip.low_nibble_next != noise.odd_strobes;
}

static void set_pin(void *context, lcd12864_pin_t pin, uint8_t level)
{
    (void)context;
    const uint8_t before = noise.levels[pin];
    noise.levels[pin] = level;
    if (pin == LCD12864_PIN_E && level != before) {
        (level ? rise : fall)();
        return;
    }
    if (pin == LCD12864_PIN_RST) {
        noise.odd_strobes = false;
    }
    drive(pin, level);
}

static void write_data(void *context, uint8_t byte)
{
    noise.byte = byte;
    noise.real.write_data(context, byte);
}

static uint8_t read_data(void *context)
{
    return noise.real.read_data(context) ^ noise.read_flip;
}

void noise_start(rig_t *rig, const rig_wiring_t *wiring, const lcd12864_sim_config_t *config)
{
    rig_power_on(rig, wiring, config);
    noise.rig = rig;
    noise.config = *config;
    noise.real = rig->host.callbacks;
    noise.countdown = 0;
    noise.levels[LCD12864_PIN_E] = 0;
    rig->host.callbacks.set_pin = set_pin;
    rig->host.callbacks.write_data = write_data;
    rig->host.callbacks.read_data = read_data;
    assert_ok(rig_init(rig));
}

void noise_arm(noise_kind_t kind, noise_target_t target, int strobes, uint64_t *seed)
{
    noise.kind = kind;
    noise.target = target;
    noise.countdown = strobes;
    noise.pick = random_next(seed);
}

bool noise_is_armed(void)
{
    return noise.countdown != 0;
}

bool noise_broke_nibble_phase(void)
{
    return noise.broke_phase;
}
