#include "probes.h"

#include <string.h>

static void on_uart(void *context, uint8_t byte)
{
    probes_t *const probes = context;
    if (probes->uart_count < PROBES_MAX_UART_BYTES) {
        probes->uart[probes->uart_count] = byte;
    }
    probes->uart_count++;
}

void probes_listen_uart(probes_t *probes, board_t *board)
{
    board_listen_uart(board, on_uart, probes);
}

size_t probes_kept_uart_bytes(const probes_t *probes)
{
    return probes->uart_count < PROBES_MAX_UART_BYTES ? (size_t)probes->uart_count
                                                      : PROBES_MAX_UART_BYTES;
}

static void on_change(void *context, board_pin_t pin, bool level)
{
    probe_t *const probe = context;
    if (pin != probe->pin || level == probe->level) {
        return;
    }
    if (probe->count < PROBE_MAX_CHANGES) {
        probe->changes[probe->count].time_ns = board_time_ns(probe->board);
        probe->changes[probe->count].cycle = board_cycle(probe->board);
    }
    probe->count++;
    probe->level = level;
}

static bool watch(probes_t *probes, board_t *board, board_pin_t pin)
{
    static const board_part_ops_t ops = {.pin_changed = on_change};
    probe_t *const probe = &probes->pins[probes->count];
    board_part_t *const part =
        probes->count < PROBES_MAX_PINS ? board_add_part(board, &ops, probe) : NULL;
    if (!part) {
        return false;
    }
    probes->count++;
    probe->board = board;
    probe->pin = pin;
    probe->initial_level = probe->level = board_pin_level(board, pin);
    board_part_watch(part, pin);
    return true;
}

bool probes_watch(probes_t *probes, board_t *board, const char *names, board_text_t *error)
{
    do {
        const size_t length = strcspn(names, ",");
        board_pin_t pin = 0;
        if (!board_parse_pin(names, length, &pin) || !board_has_pin(board, pin)) {
            return board_say(error, "the MCU has no pin '%.*s'", "单片机没有引脚“%.*s”",
                             (int)length, names);
        }
        if (!watch(probes, board, pin)) {
            return board_say(error, "at most %u pins can be watched", "最多监视 %u 个引脚",
                             PROBES_MAX_PINS);
        }
        names += length;
    } while (*names++ == ',');
    return true;
}
