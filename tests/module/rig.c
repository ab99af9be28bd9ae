#include "rig.h"

#include <stdio.h>

rig_t rig;

static bool is_four_bits(void)
{
    return rig.bus == FOUR_BITS_FLOATING || rig.bus == FOUR_BITS_GROUNDED;
}

void power_on(lcd12864_sim_config_t config, rig_bus_t bus)
{
    lcd12864_sim_destroy(rig.sim);
    rig = (rig_t){.sim = lcd12864_sim_create(&config), .bus = bus, .pause = 100 * US};
    assert_non_null(rig.sim);
}

void plug_in(lcd12864_sim_config_t config, rig_bus_t bus)
{
    power_on(config, bus);
    set(bus == FOUR_BITS_FLOATING ? ALL_PINS & ~0x0F : ALL_PINS,
        RST | (bus == SERIAL ? CS : PSB) | (config.cs_active_low ? 0 : CS1 | CS2));
    wait_ns(50 * MS);
}

void start(lcd12864_sim_config_t config, rig_bus_t bus)
{
    plug_in(config, bus);
    if (config.module != LCD12864_SIM_KS0108) {
        commands(is_four_bits() ? "\x20\x20\x0C\x01" : "\x30\x30\x0C\x01");
        wait_ns(2 * MS);
        return;
    }
    for (unsigned page = 8; page-- > 0;) {
        command(0xB8 + page);
        command(0x40);
        for (unsigned column = 0; column < 64; column++) {
            data(0);
        }
    }
    command(0x3F);
}

void wait_ns(uint64_t time_ns)
{
    rig.now += time_ns;
    lcd12864_sim_advance(rig.sim, rig.now);
}

void set(unsigned pins, unsigned levels)
{
    rig.host.levels = (uint16_t)((rig.host.levels & ~pins) | (levels & pins));
    rig.host.driven =
        (uint16_t)(rig.is_8051 ? ALL_PINS & ~rig.host.levels : rig.host.driven | pins);
    lcd12864_sim_set_pins(rig.sim, rig.now, rig.host);
}

void set_for(unsigned pins, unsigned levels, uint64_t time_ns)
{
    set(pins, levels);
    wait_ns(time_ns);
}

void release(unsigned pins)
{
    rig.host.levels &= (uint16_t)~pins;
    rig.host.driven &= (uint16_t)~pins;
    set(rig.is_8051 ? pins : 0, pins);
}

uint8_t sample(void)
{
    return (uint8_t)lcd12864_sim_read_pins(rig.sim, rig.now).levels;
}

void pulse_reset(uint64_t width_ns)
{
    set_for(RST, 0, width_ns);
    set_for(RST, RST, MS);
}

uint8_t strobe(unsigned control, unsigned value)
{
    const unsigned lines = is_four_bits() ? 0xF0 : DB;
    if (control & RW) {
        release(lines);
    } else {
        set(lines, value);
    }
    set_for(RS | RW, control, US);
    set_for(E, E, US);
    const uint8_t read = control & RW ? sample() : 0;
    set_for(E, 0, US);
    return read;
}

void shift_out(uint32_t bits, unsigned count)
{
    while (count-- > 0) {
        set_for(SID, bits >> count & 1 ? SID : 0, 250);
        set_for(SCLK, SCLK, 500);
        set_for(SCLK, 0, 250);
    }
}

static uint8_t transfer(unsigned control, unsigned value)
{
    unsigned read = 0;
    if (rig.bus == SERIAL) {
        shift_out((control & RS ? 0xFA0000u : 0xF80000u) | (value & 0xF0) << 8 | (value & 15) << 4,
                  24);
    } else {
        read = strobe(control, value);
    }
    if (is_four_bits()) {
        read = (read & 0xF0) | strobe(control, value << 4) >> 4;
    }
    wait_ns(control == RW ? 0 : rig.pause);
    return (uint8_t)read;
}

void command(unsigned code)
{
    transfer(0, code);
}

void data(unsigned value)
{
    transfer(RS, value);
}

void text(const char *bytes)
{
    while (*bytes != '\0') {
        data((uint8_t)*bytes++);
    }
}

void commands(const char *codes)
{
    while (*codes != '\0') {
        command((uint8_t)*codes++);
    }
}

uint8_t read_status(void)
{
    return transfer(RW, 0);
}

uint8_t read_data(void)
{
    return transfer(RS | RW, 0);
}

void address_gdram(unsigned y, unsigned x)
{
    command(0x80 + y);
    command(0x80 + x);
}

void clear_gdram(void)
{
    command(is_four_bits() ? 0x24 : 0x34);
    for (unsigned y = 0; y < 64; y++) {
        address_gdram(y, 0);
        for (unsigned byte = 0; byte < 32; byte++) {
            data(0);
        }
    }
}

bool dot(unsigned x, unsigned y)
{
    lcd12864_sim_glass_t glass;
    lcd12864_sim_glass(rig.sim, &glass);
    return glass.dots[y][x];
}

unsigned dark_dots(void)
{
    lcd12864_sim_glass_t glass;
    unsigned count = 0;
    lcd12864_sim_glass(rig.sim, &glass);
    for (size_t index = 0; index < sizeof glass.dots; index++) {
        count += glass.dots[index / LCD12864_SIM_WIDTH][index % LCD12864_SIM_WIDTH];
    }
    return count;
}

lcd12864_sim_st7920_t st7920(void)
{
    lcd12864_sim_st7920_t state;
    assert_true(lcd12864_sim_st7920(rig.sim, &state));
    return state;
}

lcd12864_sim_ks0108_t ks0108(unsigned half)
{
    lcd12864_sim_ks0108_t state;
    assert_true(lcd12864_sim_ks0108(rig.sim, half, &state));
    return state;
}

const char *line(unsigned index)
{
    static lcd12864_sim_text_t shown;
    assert_true(lcd12864_sim_text(rig.sim, &shown));
    return shown.lines[index];
}

const char *findings(void)
{
    static const char *const severities[] = {"note", "warning", "error"};
    static lcd12864_sim_finding_t found[LCD12864_SIM_MAX_FINDINGS];
    static char list[40 * LCD12864_SIM_MAX_FINDINGS];
    const size_t count =
        lcd12864_sim_findings(rig.sim, LCD12864_SIM_ENGLISH, found, COUNT_OF(found));
    list[0] = '\0';
    for (size_t index = 0; index < count; index++) {
        const size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s:%s", index == 0 ? "" : " ",
                 severities[found[index].severity], found[index].rule);
    }
    return list;
}

const lcd12864_sim_finding_t *first_finding(lcd12864_sim_language_t language)
{
    static lcd12864_sim_finding_t finding;
    assert_int_equal(lcd12864_sim_findings(rig.sim, language, &finding, 1), 1);
    return &finding;
}
