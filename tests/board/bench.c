#include "board/bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

firmware_t *bench_firmware(firmware_family_t family)
{
    firmware_t *const firmware = calloc(1, sizeof *firmware);
    if (!firmware) {
        abort();
    }
    memset(firmware->code, 0xFF, sizeof firmware->code);
    firmware->family = family;
    return firmware;
}

void bench_put(firmware_t *firmware, uint32_t address, const uint8_t *bytes, size_t size)
{
    memcpy(firmware->code + address, bytes, size);
    if (address + size > firmware->code_size) {
        firmware->code_size = (uint32_t)(address + size);
    }
}

board_setup_t bench_setup(const char *mcu, const char *wire)
{
    const bool avr = strncmp(mcu, "atmega", 6) == 0 || strncmp(mcu, "attiny", 6) == 0;
    board_setup_t setup = {.clock_hz = avr ? 16000000 : 12000000, .wiring = board_empty_wiring()};
    board_text_t error;
    snprintf(setup.mcu, sizeof setup.mcu, "%s", mcu);
    assert_true(!wire || board_parse_wiring(wire, &setup.wiring, &error));
    return setup;
}

board_t *bench_board(firmware_t *firmware, const char *mcu, const char *wire)
{
    const board_setup_t setup = bench_setup(mcu, wire);
    board_text_t error;
    board_t *const board = board_create(firmware, &setup, &error);
    firmware_free(firmware);
    if (!board) {
        fail_msg("%s", error.in[0]);
    }
    return board;
}

board_pin_t bench_pin(const char *name)
{
    board_pin_t pin = 0;
    assert_true(board_parse_pin(name, strlen(name), &pin));
    return pin;
}

const lcd12864_sim_finding_t *bench_finding(board_t *board, const char *rule)
{
    static lcd12864_sim_finding_t findings[LCD12864_SIM_MAX_FINDINGS];
    board_finish(board);
    const size_t count = board_findings(board, LCD12864_SIM_ENGLISH, findings, COUNT_OF(findings));
    for (size_t i = 0; i < count; i++) {
        if (strcmp(findings[i].rule, rule) == 0) {
            return &findings[i];
        }
    }
    return NULL;
}

static void record_edge(void *context, board_pin_t pin, bool level)
{
    edges_t *const edges = context;
    (void)pin;
    if (edges->count < COUNT_OF(edges->cycles)) {
        edges->cycles[edges->count] = board_cycle(edges->board);
        edges->levels[edges->count++] = level;
    }
}

void bench_watch(board_t *board, const char *pin, edges_t *edges)
{
    static const board_part_ops_t ops = {.pin_changed = record_edge};
    *edges = (edges_t){.board = board};
    board_part_watch(board_add_part(board, &ops, edges), bench_pin(pin));
}

board_part_t *bench_outside(board_t *board)
{
    static const board_part_ops_t ops = {0};
    return board_add_part(board, &ops, NULL);
}

uint8_t bench_shifted_byte(const edges_t *clock, const edges_t *data, bool data_at_start)
{
    unsigned byte = 0;
    unsigned bits = 0;
    for (size_t i = 0; i < clock->count; i++) {
        bool level = data_at_start;
        for (size_t j = 0; j < data->count && data->cycles[j] < clock->cycles[i]; j++) {
            level = data->levels[j];
        }
        if (clock->levels[i]) {
            byte = byte << 1 | level;
            bits++;
        }
    }
    assert_int_equal(bits, 8);
    return (uint8_t)byte;
}
