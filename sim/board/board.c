/* Making a board and running it. */
#include "board/state.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static size_t count_mcs51_parts(void)
{
    size_t count = 0;
    while (mcs51_part_name(count)) {
        count++;
    }
    return count;
}

const char *board_mcu_name(size_t index)
{
#ifdef LCD12864_WITH_AVR
    if (index >= count_mcs51_parts()) {
        return avr_part_name(index - count_mcs51_parts());
    }
#endif
    return mcs51_part_name(index);
}

/* What follows a known name must be a suffix, not more of a number: "atmega3" is no "atmega32". */
static bool names_part(const char *name, const char *part)
{
    const size_t length = strlen(part);
    for (size_t i = 0; i < length; i++) {
        if (tolower((unsigned char)name[i]) != part[i]) {
            return false;
        }
    }
    const char *const suffix = name + length;
    if (strncmp(part, "atmega", 6) == 0) {
        return strcspn(suffix, "0123456789") >= strcspn(suffix, "-"); /* the 32U2 is no ATmega32 */
    }
    return !isdigit((unsigned char)*suffix);
}

const char *board_find_mcu(const char *name)
{
    const char *longest = NULL;
    const char *part;
    for (size_t i = 0; (part = board_mcu_name(i)) != NULL; i++) {
        if (names_part(name, part) && (!longest || strlen(part) > strlen(longest))) {
            longest = part;
        }
    }
    return longest;
}

static bool is_mcs51(const char *part)
{
    for (size_t i = 0; i < count_mcs51_parts(); i++) {
        if (strcmp(part, mcs51_part_name(i)) == 0) {
            return true;
        }
    }
    return false;
}

static bool out_of_memory(board_text_t *error)
{
    return board_say(error, "out of memory", "内存不足");
}

static bool make_mcu(board_t *board, const firmware_t *firmware, board_text_t *error)
{
    board_setup_t *const setup = &board->setup;
    const char *const part = board_find_mcu(setup->mcu);
#ifndef LCD12864_WITH_AVR
    if (firmware->family == FIRMWARE_AVR) {
        return board_say(error,
                         "this is AVR firmware: run it with an lcd12864 command that was built "
                         "with libsimavr",
                         "这是 AVR 固件：请使用带 libsimavr 的 lcd12864 命令运行");
    }
#endif
    if (!part) {
        return board_say(error, "unknown MCU '%s'", "未知的单片机型号“%s”", setup->mcu);
    }
    memcpy(setup->mcu, part, strlen(part) + 1);
#ifdef LCD12864_WITH_AVR
    if (!is_mcs51(part)) {
        board->mcu = avr_part_create(board, firmware, setup, error);
        return board->mcu != NULL;
    }
#endif
    if (firmware->family == FIRMWARE_AVR && is_mcs51(part)) {
        return board_say(error, "this is AVR firmware, but %s is an 8051",
                         "这是 AVR 固件，而 %s 是 8051 单片机", part);
    }
    if (firmware->code_size > 0x10000) {
        return board_say(error, "the firmware takes %u bytes, and an 8051 addresses 65536",
                         "固件占 %u 字节，而 8051 只能寻址 65536 字节",
                         (unsigned)firmware->code_size);
    }
    board->mcu = mcs51_create(board, firmware, setup);
    return board->mcu || out_of_memory(error);
}

static bool check_wiring(const board_t *board, board_text_t *error)
{
    const board_setup_t *const setup = &board->setup;
    const board_pin_t *const pins = setup->wiring.pins;
    for (int i = 0; i < BOARD_MODULE_PINS; i++) {
        const bool missing = pins[i] < BOARD_PIN_COUNT
                                 ? !board_has_pin(board, pins[i])
                                 : pins[i] <= BOARD_PIN_MOVX && !is_mcs51(setup->mcu);
        if (missing) {
            return board_say(error, "%s has no pin %s", "%s 没有引脚 %s", setup->mcu,
                             board_pin_name(pins[i]).text);
        }
    }
    return true;
}

static void on_transfer(void *context, const lcd12864_sim_t *sim,
                        const lcd12864_sim_transfer_t *transfer)
{
    board_t *const board = context;
    if (board->transfer_listener) {
        board->transfer_listener(board->transfer_context, sim, transfer);
    }
    if (board->stop_at_transfer) {
        board_stop(board);
    }
}

/* The model is quicker with no listener. */
static void update_transfer_listener(board_t *board)
{
    const bool wanted = board->transfer_listener || board->stop_at_transfer;
    lcd12864_sim_listen(board->module, wanted ? on_transfer : NULL, board);
}

static bool assemble(board_t *board, const firmware_t *firmware, board_text_t *error)
{
    const uint32_t hz = board->setup.clock_hz;
    if (hz < BOARD_MIN_CLOCK_HZ || hz > BOARD_MAX_CLOCK_HZ) {
        return board_say(error, "the clock is %u Hz; it must be from 1 kHz to 100 MHz",
                         "时钟为 %u Hz；必须在 1 kHz 到 100 MHz 之间", (unsigned)hz);
    }
    board->ns_per_cycle_q32 = (((uint64_t)NS_PER_SECOND << 32) + hz - 1) / hz;
    board->alarm_ns = UINT64_MAX;
    board->module = lcd12864_sim_create(&board->setup.module);
    if (!board->module) {
        return out_of_memory(error);
    }
    if (!make_mcu(board, firmware, error) || !check_wiring(board, error)) {
        return false;
    }
    board_join_module(board);
    board->mcu->ops->run(board->mcu);
    board_power_module(board);
    return true;
}

board_t *board_create(const firmware_t *firmware, const board_setup_t *setup, board_text_t *error)
{
    board_t *const board = calloc(1, sizeof *board);
    if (!board) {
        out_of_memory(error);
        return NULL;
    }
    board->setup = *setup;
    board->setup.mcu[sizeof setup->mcu - 1] = '\0';
    if (!assemble(board, firmware, error)) {
        board_destroy(board);
        return NULL;
    }
    return board;
}

void board_destroy(board_t *board)
{
    if (!board) {
        return;
    }
    for (size_t i = 0; i < board->part_count; i++) {
        if (board->parts[i].ops->destroy) {
            board->parts[i].ops->destroy(board->parts[i].context);
        }
    }
    if (board->mcu) {
        board->mcu->ops->destroy(board->mcu);
    }
    if (board->module) {
        lcd12864_sim_destroy(board->module);
    }
    free(board);
}

uint64_t board_ns_to_cycle(const board_t *board, uint64_t time_ns)
{
    const uint64_t hz = board->setup.clock_hz;
    return time_ns / NS_PER_SECOND * hz +
           (time_ns % NS_PER_SECOND * hz + NS_PER_SECOND - 1) / NS_PER_SECOND;
}

void board_run(board_t *board, uint64_t until_ns)
{
    mcu_t *const mcu = board->mcu;
    const uint64_t last_cycle = board_ns_to_cycle(board, until_ns);
    board->stopped = false;
    board_reach(board, mcu->cycle);
    while (mcu->cycle < last_cycle && !board->stopped) {
        const uint64_t alarm_cycle = board_ns_to_cycle(board, board->alarm_ns);
        mcu->stop_cycle = alarm_cycle < last_cycle ? alarm_cycle : last_cycle;
        mcu->ops->run(mcu);
        board_reach(board, mcu->cycle);
    }
    lcd12864_sim_advance(board->module, board->now_ns);
}

bool board_run_to_transfer(board_t *board, uint64_t until_ns)
{
    board->stop_at_transfer = true;
    update_transfer_listener(board);
    board_run(board, until_ns);
    board->stop_at_transfer = false;
    update_transfer_listener(board);
    return board->stopped;
}

void board_stop(board_t *board)
{
    board->stopped = true;
    board->mcu->stop_cycle = 0;
    board->mcu->deadline = 0;
}

uint64_t board_time_ns(const board_t *board)
{
    return board->now_ns;
}

uint64_t board_cycle(const board_t *board)
{
    return board->in_alarm ? board_ns_to_cycle(board, board->now_ns) : board->mcu->cycle;
}

lcd12864_sim_t *board_module(const board_t *board)
{
    return board->module;
}

const mcu_t *board_mcu(const board_t *board)
{
    return board->mcu;
}

void board_listen_bus(board_t *board, board_bus_listener_t listener, void *context)
{
    board->bus_listener = listener;
    board->bus_context = context;
    if (listener) {
        listener(context, board->now_ns, board->host_side, board->module_side);
    }
}

void board_listen_uart(board_t *board, board_uart_listener_t listener, void *context)
{
    board->uart_listener = listener;
    board->uart_context = context;
}

void board_listen_transfers(board_t *board, lcd12864_sim_listener_t listener, void *context)
{
    board->transfer_listener = listener;
    board->transfer_context = context;
    update_transfer_listener(board);
}

void board_attach_probe(board_t *board, const board_probe_t *probe, void *context)
{
    board->probe = probe;
    board->probe_context = context;
    for (unsigned port = 0; port < BOARD_PORT_COUNT; port++) {
        if (board->mcu->pins[port]) {
            probe->output(context, port, board->ports[port].mcu_levels,
                          board->ports[port].mcu_driven, 0);
        }
    }
}

void board_uart_output(board_t *board, uint8_t byte)
{
    board_reach(board, board->mcu->cycle);
    if (board->uart_listener) {
        board->uart_listener(board->uart_context, byte);
    }
}
