#include "parts.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const parts_device_t *planned;
    const board_t *board;
    board_part_t *part;
    device_t *device;
    uint8_t memory[DEVICE_EEPROM_SIZE];
} socket_t;

struct parts {
    const parts_plan_t *plan;
    board_t *board;
    board_part_t *part; /* holds the buttons and the alarm for the next event */
    size_t next_event;
    uint32_t presses[PARTS_MAX_KEYS];
    socket_t sockets[PARTS_MAX_DEVICES];
};

static device_t *enter_device(const socket_t *socket)
{
    socket->device->now_ns = board_time_ns(socket->board);
    return socket->device;
}

static void leave_device(const socket_t *socket)
{
    board_part_wake_at(socket->part, socket->device->wake_ns);
    board_part_drive(socket->part, socket->planned->pins[DEVICE_DATA], socket->device->drive);
}

static void on_device_pin(void *context, board_pin_t pin, bool level)
{
    const socket_t *const socket = context;
    for (device_line_t line = 0; line < DEVICE_LINES; line++) {
        if (socket->planned->pins[line] == pin && socket->device->levels[line] != level) {
            socket->device->levels[line] = level;
            socket->planned->model->line_changed(enter_device(socket), line);
            leave_device(socket);
        }
    }
}

static void on_device_alarm(void *context)
{
    const socket_t *const socket = context;
    socket->device->wake_ns = DEVICE_NEVER;
    socket->planned->model->wake(enter_device(socket));
    leave_device(socket);
}

static void set_key(const parts_t *parts, size_t index)
{
    const parts_key_t *const key = &parts->plan->keys[index];
    if (key->other < BOARD_PIN_LOW) {
        board_connect_pins(parts->board, key->pin, key->other, parts->presses[index] > 0);
        return;
    }
    bool down = false;
    for (size_t i = 0; i < parts->plan->key_count; i++) {
        const parts_key_t *const twin = &parts->plan->keys[i];
        down |= twin->pin == key->pin && twin->other == key->other && parts->presses[i] > 0;
    }
    /* An active-high button comes with a pull-down that beats an 8051's weak pull-up. */
    const board_drive_t high = down ? BOARD_DRIVE_HIGH : BOARD_PULL_UP;
    const bool is_high = down == (key->other == BOARD_PIN_HIGH);
    board_part_drive(parts->part, key->pin, is_high ? high : BOARD_DRIVE_LOW);
}

void parts_apply(parts_t *parts, const parts_event_t *event)
{
    if (event->action != PARTS_SET) {
        uint32_t *const presses = &parts->presses[event->target];
        *presses = event->action == PARTS_PRESS ? *presses + 1 : *presses - (*presses > 0);
        set_key(parts, event->target);
        return;
    }
    for (size_t i = 0; i < parts->plan->device_count; i++) {
        const socket_t *const socket = &parts->sockets[i];
        if (event->target >> i & 1) {
            socket->device->values[event->quantity] = event->value;
            if (socket->planned->model->value_changed) {
                socket->planned->model->value_changed(enter_device(socket));
            }
        }
    }
}

static void on_schedule(void *context)
{
    parts_t *const parts = context;
    const parts_plan_t *const plan = parts->plan;
    for (; parts->next_event < plan->event_count; parts->next_event++) {
        const parts_event_t *const event = &plan->events[parts->next_event];
        if (event->time_ns > board_time_ns(parts->board)) {
            board_part_wake_at(parts->part, event->time_ns);
            return;
        }
        parts_apply(parts, event);
    }
}

static void destroy(void *context)
{
    parts_t *const parts = context;
    for (size_t i = 0; i < PARTS_MAX_DEVICES; i++) {
        free(parts->sockets[i].device);
    }
    free(parts);
}

static const socket_t *first_eeprom(const parts_t *parts)
{
    for (size_t i = 0; i < parts->plan->device_count; i++) {
        if (parts->plan->devices[i].model == &device_24c02) {
            return &parts->sockets[i];
        }
    }
    return NULL;
}

static bool plug_in(parts_t *parts, size_t index)
{
    static const board_part_ops_t ops = {.pin_changed = on_device_pin, .wake = on_device_alarm};
    socket_t *const socket = &parts->sockets[index];
    const parts_device_t *const planned = &parts->plan->devices[index];
    device_t *const device = calloc(1, planned->model->size);
    *socket = (socket_t){.planned = planned, .board = parts->board, .device = device};
    if (!device || !(socket->part = board_add_part(parts->board, &ops, socket))) {
        return false;
    }
    memset(socket->memory, 0xFF, sizeof socket->memory);
    if (socket == first_eeprom(parts)) {
        memcpy(socket->memory, parts->plan->eeprom, parts->plan->eeprom_size);
    }
    *device = (device_t){.values = {25000, 50000, INT64_C(20000101000000)},
                         .address = planned->address,
                         .memory = socket->memory,
                         .wake_ns = DEVICE_NEVER};
    planned->model->power_on(enter_device(socket));
    leave_device(socket);
    if (planned->model->clock_is_pulled_up) {
        board_part_drive(socket->part, planned->pins[DEVICE_CLOCK], BOARD_PULL_UP);
    }
    for (size_t line = 0; line < DEVICE_LINES && planned->model->lines[line]; line++) {
        device->levels[line] = board_pin_level(parts->board, planned->pins[line]);
        board_part_watch(socket->part, planned->pins[line]);
    }
    return true;
}

static bool check_pin(const board_t *board, board_pin_t pin, board_text_t *error)
{
    return pin >= BOARD_PIN_LOW || board_has_pin(board, pin) ||
           board_say(error, "the MCU has no pin %s", "单片机没有引脚 %s", board_pin_name(pin).text);
}

static bool check_pins(const parts_plan_t *plan, const board_t *board, board_text_t *error)
{
    bool good = true;
    for (size_t i = 0; good && i < plan->key_count; i++) {
        good = check_pin(board, plan->keys[i].pin, error) &&
               check_pin(board, plan->keys[i].other, error);
    }
    for (size_t i = 0; good && i < plan->device_count * DEVICE_LINES; i++) {
        good = check_pin(board, plan->devices[i / DEVICE_LINES].pins[i % DEVICE_LINES], error);
    }
    return good;
}

static parts_t *no_room(board_text_t *error)
{
    board_say(error, "there is no room for more parts", "无法再添加器件");
    return NULL;
}

parts_t *parts_attach(const parts_plan_t *plan, board_t *board, board_text_t *error)
{
    static const board_part_ops_t ops = {.wake = on_schedule, .destroy = destroy};
    if (!check_pins(plan, board, error)) {
        return NULL;
    }
    parts_t *const parts = calloc(1, sizeof *parts);
    if (!parts || !(parts->part = board_add_part(board, &ops, parts))) {
        free(parts);
        return no_room(error);
    }
    parts->plan = plan;
    parts->board = board;
    for (size_t i = 0; i < plan->device_count; i++) {
        if (!plug_in(parts, i)) {
            return no_room(error);
        }
    }
    for (size_t i = 0; i < plan->key_count; i++) {
        set_key(parts, i);
    }
    on_schedule(parts);
    return parts;
}

const uint8_t *parts_eeprom(const parts_t *parts)
{
    const socket_t *const socket = first_eeprom(parts);
    return socket ? socket->memory : NULL;
}
