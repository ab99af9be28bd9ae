#include "bus_log.h"

#include <inttypes.h>

#include "board/wiring.h"

void bus_log_heading(FILE *stream)
{
    fputs("#        time_ms  address  kind         chip   byte  meaning\n", stream);
}

void bus_log_transfer(FILE *stream, const lcd12864_sim_t *sim,
                      const lcd12864_sim_transfer_t *transfer, lcd12864_sim_language_t language)
{
    static const char *const kinds[] = {[LCD12864_SIM_INSTRUCTION] = "instruction",
                                        [LCD12864_SIM_DATA_WRITE] = "write",
                                        [LCD12864_SIM_STATUS_READ] = "status",
                                        [LCD12864_SIM_DATA_READ] = "read"};
    static const char *const chips[] = {"-", "left", "right", "both"};
    char meaning[256];
    char address[16] = "-";
    lcd12864_sim_describe(sim, language, meaning, sizeof meaning);
    if (transfer->program_address != LCD12864_SIM_NO_ADDRESS) {
        snprintf(address, sizeof address, "%04" PRIX32, transfer->program_address);
    }
    fprintf(stream, "%9" PRIu64 ".%06" PRIu64 "  %-7s  %-11s  %-5s  %02X    %s\n",
            transfer->time_ns / 1000000, transfer->time_ns % 1000000, address,
            kinds[transfer->kind], chips[transfer->chips & 3], transfer->value, meaning);
}

static const char *pin_name(size_t pin, bool serial, bool selects_low)
{
    static const char *const names[BOARD_MODULE_PINS][2] = {
        {"DB0"},       {"DB1"}, {"DB2"}, {"DB3"},         {"DB4"},
        {"DB5"},       {"DB6"}, {"DB7"}, {"RS", "CS"},    {"RW", "SID"},
        {"E", "SCLK"}, {"RST"}, {"PSB"}, {"CS1", "nCS1"}, {"CS2", "nCS2"}};
    return names[pin][names[pin][1] && (pin >= BOARD_CS1 ? selects_low : serial)];
}

void bus_dump_begin(bus_dump_t *dump, FILE *stream, const lcd12864_sim_config_t *config,
                    bool serial)
{
    const bool is_ks0108 = config->module == LCD12864_SIM_KS0108;
    *dump = (bus_dump_t){
        .stream = stream,
        .pins = (uint16_t)(LCD12864_SIM_RS | LCD12864_SIM_RW | LCD12864_SIM_E | LCD12864_SIM_RST |
                           (serial ? 0 : LCD12864_SIM_DB) |
                           (is_ks0108 ? LCD12864_SIM_CS1 | LCD12864_SIM_CS2 : LCD12864_SIM_PSB))};
    fputs("$version lcd12864 $end\n", stream);
    if (config->resolution_ns == 0) {
        fputs("$comment lcd12864 simulation $end\n", stream);
    } else {
        fprintf(stream, "$comment channels at %" PRIu32 " Hz $end\n",
                999999999 / config->resolution_ns + 1);
    }
    fputs("$timescale 1ns $end\n$scope module lcd12864 $end\n", stream);
    for (size_t pin = 0; pin < BOARD_MODULE_PINS; pin++) {
        if (dump->pins >> pin & 1) {
            fprintf(stream, "$var wire 1 %c %s $end\n", 'a' + (int)pin,
                    pin_name(pin, serial, config->cs_active_low));
        }
    }
    fputs("$upscope $end\n$enddefinitions $end\n", stream);
}

static void move_to(bus_dump_t *dump, uint64_t time_ns)
{
    if (!dump->has_values || time_ns > dump->time_ns) {
        fprintf(dump->stream, "#%" PRIu64 "\n", time_ns);
        dump->time_ns = time_ns;
    }
}

void bus_dump_pins(bus_dump_t *dump, uint64_t time_ns, lcd12864_sim_pins_t host,
                   lcd12864_sim_pins_t module)
{
    /* A pin that is only pulled up reads 1; one with no level at all is z. */
    const uint16_t levels =
        (uint16_t)((host.levels & ~module.driven) | (module.levels & module.driven));
    const lcd12864_sim_pins_t now = {levels, (uint16_t)(host.driven | module.driven | levels)};
    const uint32_t differing = (uint32_t)(now.levels ^ dump->written.levels) |
                               (uint32_t)(now.driven ^ dump->written.driven);
    const uint32_t changed = dump->pins & (dump->has_values ? differing : UINT32_MAX);
    if (changed == 0) {
        return;
    }
    move_to(dump, time_ns);
    for (uint32_t pin = 0; pin < BOARD_MODULE_PINS; pin++) {
        if (changed >> pin & 1) {
            const char value = (char)(now.driven >> pin & 1 ? '0' + (now.levels >> pin & 1) : 'z');
            const char line[] = {value, (char)('a' + pin), '\n'};
            fwrite(line, 1, sizeof line, dump->stream);
        }
    }
    dump->written = now;
    dump->has_values = true;
}

void bus_dump_end(bus_dump_t *dump, uint64_t time_ns)
{
    move_to(dump, time_ns);
}
