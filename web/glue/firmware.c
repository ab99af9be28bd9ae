/* An 8051 that runs the user's firmware, with buttons to press. */
#include <stdio.h>
#include <string.h>

#include "capture/quantity.h"
#include "detect/detect.h"
#include "host.h"
#include "module.h"
#include "parts/parts.h"

/* The plan's keys, then a button to ground on every pin of the MCU. */
enum {
    PIN_BUTTONS = 8 * BOARD_PORT_A,
    BUTTONS = PARTS_MAX_KEYS + PIN_BUTTONS
};

typedef struct {
    bool is_down;
    bool is_held;
    uint64_t down_until_ns; /* a quick click must outlast the firmware's debouncing */
} button_t;

static firmware_t *firmware;
static board_setup_t setup;
static parts_plan_t plan;
static board_t *board;
static parts_t *parts;
static board_part_t *pin_buttons;
static button_t buttons[BUTTONS];

static bool read_setup(board_text_t *error)
{
    const char *const mcu = request_text("mcu");
    const char *const clock = request_text("clock");
    const char *const wire = request_text("wire");
    uint64_t clock_hz = 0;
    if (mcu[0] && !board_find_mcu(mcu)) {
        return board_say(error, "unknown MCU '%s'", "未知的单片机型号“%s”", mcu);
    }
    if (clock[0] && (!quantity_frequency(clock, &clock_hz) || clock_hz < BOARD_MIN_CLOCK_HZ ||
                     clock_hz > BOARD_MAX_CLOCK_HZ)) {
        return board_say(error, "'%s' is not a clock from 1kHz to 100MHz, such as 11.0592MHz",
                         "晶振频率“%s”无效：应在 1kHz 到 100MHz 之间，例如 11.0592MHz", clock);
    }
    setup = (board_setup_t){.clock_hz = (uint32_t)clock_hz,
                            .wiring = board_empty_wiring(),
                            .module = module_request_config()};
    snprintf(setup.mcu, sizeof setup.mcu, "%s", mcu[0] ? board_find_mcu(mcu) : "");
    return !wire[0] || board_parse_wiring(wire, &setup.wiring, error);
}

static bool read_parts(board_text_t *error)
{
    static const device_model_t *const models[] = {&device_ds1302, &device_ds18b20, &device_sht11,
                                                   &device_24c02};
    const char *const keypad = request_text("keypad");
    const char *const keys = request_text("button");
    const char *const values = request_text("set");
    for (size_t i = 0; i < sizeof models / sizeof models[0]; i++) {
        const char *const pins = request_text(models[i]->name);
        if (pins[0] && !parts_add_device(&plan, models[i], pins, error)) {
            return false;
        }
    }
    return (!keypad[0] || parts_add_keypad(&plan, keypad, error)) &&
           (!keys[0] || parts_add_buttons(&plan, keys, error)) &&
           (!values[0] || parts_add_values(&plan, values, error));
}

static bool read_firmware(board_text_t *error)
{
    size_t size = 0;
    const uint8_t *const bytes = request_bytes("bytes", &size);
    firmware = firmware_load(bytes, size, error);
    return firmware &&
           (firmware->family != FIRMWARE_AVR ||
            board_say(error,
                      "this is AVR (Arduino) firmware, and the page simulates only the 8051. "
                      "The command runs it: lcd12864 run FILE",
                      "这是 AVR（Arduino）固件，本页面只能仿真 51 单片机。"
                      "请改用命令行：lcd12864 run 文件名"));
}

/* A trial MCU may lack a part's pin. The final board reports that. */
static void furnish_trial(void *context, board_t *trial)
{
    board_text_t ignored;
    parts_attach(context, trial, &ignored);
}

static bool power_on(board_text_t *error)
{
    static const board_part_ops_t no_callbacks = {0};
    module_show(NULL, NULL);
    board_destroy(board);
    memset(buttons, 0, sizeof buttons);
    board = board_create(firmware, &setup, error);
    parts = board ? parts_attach(&plan, board, error) : NULL;
    if (!parts) {
        return false;
    }
    pin_buttons = board_add_part(board, &no_callbacks, NULL);
    board_listen_transfers(board, log_transfer, NULL);
    module_show(board_module(board), board);
    return true;
}

static void reply_button(size_t button, const char *name, board_pin_t pin)
{
    reply_begin_object(NULL);
    reply_number("button", (double)button);
    reply_text("name", name);
    reply_text("pin", pin == BOARD_PIN_NONE ? "" : board_pin_name(pin).text);
    reply_end();
}

static void reply_controls(void)
{
    uint32_t quantities = 0;
    reply_begin_list("keys");
    for (size_t i = 0; i < plan.key_count; i++) {
        const parts_key_t *const key = &plan.keys[i];
        reply_button(i, key->name, key->other >= BOARD_PIN_LOW ? key->pin : BOARD_PIN_NONE);
    }
    reply_end();
    reply_begin_list("pins");
    for (size_t pin = 0; pin < PIN_BUTTONS; pin++) {
        if (board_has_pin(board, (board_pin_t)pin)) {
            reply_button(PARTS_MAX_KEYS + pin, "", (board_pin_t)pin);
        }
    }
    reply_end();
    for (size_t i = 0; i < plan.device_count; i++) {
        quantities |= plan.devices[i].model->quantities;
    }
    reply_begin_list("sensors");
    for (device_quantity_t quantity = DEVICE_TEMPERATURE; quantity <= DEVICE_HUMIDITY; quantity++) {
        if (quantities >> quantity & 1) {
            reply_begin_object(NULL);
            reply_number("quantity", quantity);
            for (size_t i = 0; i < plan.event_count && plan.events[i].time_ns == 0; i++) {
                if (plan.events[i].quantity == quantity) {
                    reply_number("value", (double)plan.events[i].value / 1000);
                }
            }
            reply_end();
        }
    }
    reply_end();
}

static void reply_mcus(void)
{
    reply_begin_list("mcus");
    for (size_t i = 0; board_mcu_name(i); i++) {
        reply_text(NULL, board_mcu_name(i));
    }
    reply_end();
}

/* Once in the life of a worker. */
WEB_EXPORT(firmware_open)
{
    static detect_result_t detected;
    char wire[BOARD_WIRING_TEXT_SIZE];
    board_text_t error;
    const detect_given_t given = {.wiring = request_text("wire")[0],
                                  .module = request_text("module")[0],
                                  .cs_active = request_text("cs-active")[0],
                                  .add_parts = furnish_trial,
                                  .context = &plan};
    if (!read_firmware(&error) || !read_setup(&error) || !read_parts(&error) ||
        !detect_setup(firmware, &given, &setup, &detected, &error) || !power_on(&error)) {
        reply_error(&error);
        return;
    }
    board_format_wiring(&setup.wiring, wire);
    reply_begin_object("flags");
    reply_text("mcu", setup.mcu);
    reply_text("clock", quantity_frequency_text(setup.clock_hz).text);
    module_reply_config(&setup.module, wire);
    reply_end();
    reply_begin_list("remarks");
    for (size_t i = 0; i < detected.remark_count; i++) {
        reply_both(NULL, detected.remarks[i].text.in[0], detected.remarks[i].text.in[1]);
    }
    reply_end();
    reply_number("firstPictureNs", (double)detected.first_picture_ns);
    reply_controls();
    reply_mcus();
}

WEB_EXPORT(firmware_restart)
{
    board_text_t error;
    if (!power_on(&error)) {
        reply_error(&error);
    }
}

static void settle_button(size_t index)
{
    button_t *const button = &buttons[index];
    const bool is_down = button->is_held || board_time_ns(board) < button->down_until_ns;
    if (is_down == button->is_down) {
        return;
    }
    button->is_down = is_down;
    if (index < PARTS_MAX_KEYS) {
        parts_apply(parts, &(parts_event_t){.action = is_down ? PARTS_PRESS : PARTS_RELEASE,
                                            .target = (uint32_t)index});
    } else {
        board_part_drive(pin_buttons, (board_pin_t)(index - PARTS_MAX_KEYS),
                         is_down ? BOARD_DRIVE_LOW : BOARD_RELEASE);
    }
}

WEB_EXPORT(firmware_press)
{
    const size_t index = (size_t)request_integer("button") % BUTTONS;
    buttons[index].is_held = request_flag("isDown");
    if (buttons[index].is_held) {
        buttons[index].down_until_ns = board_time_ns(board) + PARTS_PRESS_NS;
    }
    settle_button(index);
}

WEB_EXPORT(firmware_sense)
{
    parts_apply(parts, &(parts_event_t){.action = PARTS_SET,
                                        .target = UINT32_MAX,
                                        .quantity = (device_quantity_t)request_integer("quantity"),
                                        .value = request_integer("thousandths")});
}

/* Runs until `untilNs`, or with `isStep` until the log has a new row. */
WEB_EXPORT(firmware_advance)
{
    const uint64_t until_ns = (uint64_t)request_number("untilNs");
    const uint64_t rows = log_row_count();
    if (request_flag("isStep")) {
        while (board_run_to_transfer(board, until_ns) && log_row_count() == rows) {
        }
        reply_number("hasStepped", log_row_count() != rows);
    } else {
        board_run(board, until_ns);
    }
    for (size_t i = 0; i < BUTTONS; i++) {
        settle_button(i);
    }
    reply_number("timeNs", (double)board_time_ns(board));
}

/* In the order of the pins that firmware_open lists. */
WEB_EXPORT(firmware_levels)
{
    reply_begin_list("levels");
    for (size_t pin = 0; pin < PIN_BUTTONS; pin++) {
        if (board_has_pin(board, (board_pin_t)pin)) {
            reply_number(NULL, board_pin_level(board, (board_pin_t)pin));
        }
    }
    reply_end();
}
