#include "rig.h"

#include <stdio.h>
#include <string.h>

#include "lcd12864_sim_picture.h"

#define SERIAL LCD12864_WIRING_ST7920_SERIAL
#define KS0108 LCD12864_WIRING_KS0108
#define RW LCD12864_WIRING_RW

const rig_wiring_t rig_wirings[] = {
    {"ST7920 8-bit", LCD12864_WIRING_ST7920_8BIT | RW, 0, false, false},
    {"ST7920 8-bit, R/W grounded", LCD12864_WIRING_ST7920_8BIT, 0, true, true},
    {"ST7920 4-bit", LCD12864_WIRING_ST7920_4BIT | RW, 0, true, false},
    {"ST7920 4-bit, R/W grounded", LCD12864_WIRING_ST7920_4BIT, 0, false, true},
    {"ST7920 serial", SERIAL, 0, false, true},
    {"ST7920 serial, CS and RST tied", SERIAL, 0, true, false},
    {"ST7920 SPI", SERIAL, 1600000, false, true},
    {"ST7920 SPI with a clock", SERIAL, 1000000, true, false},
    {"KS0108", KS0108 | RW, 0, false, false},
    {"KS0108 active low", KS0108 | RW | LCD12864_WIRING_CS_ACTIVE_LOW, 0, true, false},
    {"KS0108 swapped, R/W grounded", KS0108 | LCD12864_WIRING_CS_SWAPPED, 0, false, true},
    {"KS0108 active low and swapped, R/W grounded",
     KS0108 | LCD12864_WIRING_CS_ACTIVE_LOW | LCD12864_WIRING_CS_SWAPPED, 0, true, false},
};
const size_t rig_wiring_count = COUNT_OF(rig_wirings);

bool rig_is_ks0108(const rig_t *rig)
{
    return rig->wiring->wiring & KS0108;
}

bool rig_can_read(const rig_t *rig)
{
    return rig->wiring->wiring & RW;
}

void rig_power_on(rig_t *rig, const rig_wiring_t *wiring, const lcd12864_sim_config_t *config)
{
    /* Init must not rely on a zeroed handle. */
    memset(rig, 0xA5, sizeof *rig);
    rig->wiring = wiring;
    rig->timing = config ? config->timing : LCD12864_SIM_DATASHEET;
    assert_true(lcd12864_host_open(&rig->host, wiring->wiring, config));
    rig->host.spi_hz = wiring->spi_hz;
    rig->host.rst_tied = rig->host.cs_tied = wiring->tied;
    if (wiring->no_clock) {
        rig->host.callbacks.now_us = NULL;
    }
}

lcd12864_status_t rig_init(rig_t *rig)
{
    static const lcd12864_timing_t st7920[] = {LCD12864_ST7920_DATASHEET, LCD12864_ST7920_SLOW,
                                               LCD12864_ST7920_FAST};
    static const lcd12864_timing_t ks0108[] = {LCD12864_KS0108_DATASHEET, LCD12864_KS0108_SLOW,
                                               LCD12864_KS0108_FAST};
    lcd12864_bus_t *const bus = lcd12864_host_bus(&rig->host);
    /* A driver that polls needs no telling. */
    const size_t profile = rig_can_read(rig) ? 0 : (size_t)rig->timing;
    return rig_is_ks0108(rig) ? lcd12864_ks0108_init_timed(&rig->lcd, bus, ks0108[profile])
                              : lcd12864_st7920_init_timed(&rig->lcd, bus, st7920[profile]);
}

void rig_start(rig_t *rig, const rig_wiring_t *wiring, const lcd12864_sim_config_t *config)
{
    rig_power_on(rig, wiring, config);
    assert_ok(rig_init(rig));
}

void rig_finish(rig_t *rig)
{
    static lcd12864_sim_finding_t findings[LCD12864_SIM_MAX_FINDINGS];
    const size_t count =
        lcd12864_sim_findings(rig->host.sim, LCD12864_SIM_ENGLISH, findings, COUNT_OF(findings));
    for (size_t i = 0; i < count; i++) {
        if (findings[i].severity != LCD12864_SIM_NOTE) {
            fail_msg("%s, profile %d: %s: %s", rig->wiring->name, rig->timing, findings[i].rule,
                     findings[i].message);
        }
    }
    lcd12864_host_close(&rig->host);
}

void rig_glass(rig_t *rig, lcd12864_sim_glass_t *glass)
{
    lcd12864_host_wait_ns(&rig->host, 100000);
    lcd12864_sim_glass(rig->host.sim, glass);
}

void rig_expect_glass(rig_t *rig, const lcd12864_sim_glass_t *expected)
{
    lcd12864_sim_glass_t glass;
    rig_glass(rig, &glass);
    if (memcmp(&glass, expected, sizeof glass) != 0) {
        static char diff[LCD12864_SIM_PICTURE_TEXT_SIZE];
        lcd12864_sim_format_diff(expected, &glass, diff, sizeof diff);
        fputs(diff, stderr);
        fail_msg("%s, profile %d: the glass differs", rig->wiring->name, rig->timing);
    }
}

void rig_expect_blank(rig_t *rig)
{
    static const lcd12864_sim_glass_t blank;
    rig_expect_glass(rig, &blank);
}

void rig_expect_line(rig_t *rig, size_t line, const char *expected)
{
    lcd12864_sim_text_t text;
    assert_true(lcd12864_sim_text(rig->host.sim, &text));
    char *const shown = text.lines[line];
    for (size_t end = strlen(shown); end > 0 && shown[end - 1] == ' '; end--) {
        shown[end - 1] = '\0';
    }
    if (strcmp(shown, expected) != 0) {
        fail_msg("%s: line %zu is \"%s\", not \"%s\"", rig->wiring->name, line, shown, expected);
    }
}

uint64_t rig_bytes_written(const rig_t *rig)
{
    lcd12864_sim_stats_t stats;
    lcd12864_sim_stats(rig->host.sim, &stats);
    return stats.instructions + stats.data_writes;
}

void rig_for_each(uint8_t with, uint8_t without, void (*body)(rig_t *rig))
{
    uint32_t runs = 0;
    for (size_t i = 0; i < rig_wiring_count; i++) {
        const uint8_t wiring = rig_wirings[i].wiring;
        for (int variant = 0; (wiring & with) == with && !(wiring & without) && variant < 6;
             variant++) {
            const lcd12864_sim_config_t config = {.timing = (lcd12864_sim_timing_t)(variant / 2),
                                                  .three_volts = variant % 2 && !(wiring & KS0108),
                                                  .seed = ++runs,
                                                  .drop_busy_writes = true};
            rig_t rig;
            rig_start(&rig, &rig_wirings[i], &config);
            body(&rig);
            rig_finish(&rig);
        }
    }
    assert_int_not_equal(runs, 0);
}
