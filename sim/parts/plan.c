#include "plan.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum {
    KEYPAD_SIDE = 4
};

typedef struct {
    size_t count;
    board_pin_t pins[2 * KEYPAD_SIDE];
} keypad_t;

bool parts_each_item(const char *text, bool (*take)(void *context, char *item, board_text_t *error),
                     void *context, board_text_t *error)
{
    do {
        char item[128];
        text += strspn(text, " ");
        const size_t length = strcspn(text, ",");
        snprintf(item, sizeof item, "%.*s", (int)length, text);
        if (!take(context, item, error)) {
            return false;
        }
        text += length;
    } while (*text++ == ',');
    return true;
}

static bool read_pin(const char *text, board_pin_t *pin, board_text_t *error)
{
    return board_parse_pin(text, strlen(text), pin) ||
           board_say(error, "'%s' is not a pin such as P3.2 or PB0",
                     "“%s”不是 P3.2、PB0 这样的引脚", text);
}

static bool explain_lines(const device_model_t *model, board_text_t *error)
{
    char example[64] = "";
    for (size_t line = 0; line < DEVICE_LINES && model->lines[line]; line++) {
        const char *const name = model->lines[line] + 1;
        const size_t used = strlen(example);
        snprintf(example + used, sizeof example - used, "%s%.*s=P1.%zu", line ? "," : "",
                 (int)strcspn(name, " "), name, line);
    }
    return board_say(error, "give each line a pin of its own, as in %s",
                     "请为每根线指定不同的引脚，例如 %s", example);
}

static bool take_line(void *context, char *item, board_text_t *error)
{
    parts_device_t *const device = context;
    const device_model_t *const model = device->model;
    const char *const equals = strchr(item, '=');
    if (!equals) {
        return model->lines[DEVICE_CLOCK] ? explain_lines(model, error)
                                          : read_pin(item, &device->pins[DEVICE_DATA], error);
    }
    char word[16];
    snprintf(word, sizeof word, " %.*s ", (int)(equals - item), item);
    for (char *letter = word; *letter; letter++) {
        *letter = (char)toupper((uint8_t)*letter);
    }
    if (model == &device_24c02 && strcmp(word, " ADDRESS ") == 0) {
        device->address = (uint32_t)(equals[1] - '0');
        return (device->address < 8 && equals[2] == '\0') ||
               board_say(error, "the address is that of the pins A2-A0, from 0 to 7",
                         "地址是 A2-A0 引脚的值，范围 0 到 7");
    }
    for (size_t line = 0; line < DEVICE_LINES && model->lines[line]; line++) {
        if (strstr(model->lines[line], word)) {
            return read_pin(equals + 1, &device->pins[line], error);
        }
    }
    return explain_lines(model, error);
}

bool parts_add_device(parts_plan_t *plan, const device_model_t *model, const char *text,
                      board_text_t *error)
{
    parts_device_t device = {model, {BOARD_PIN_NONE, BOARD_PIN_NONE, BOARD_PIN_NONE}, 0};
    if (plan->device_count == PARTS_MAX_DEVICES) {
        return board_say(error, "at most %u chips can be attached", "最多连接 %u 个芯片",
                         PARTS_MAX_DEVICES);
    }
    if (!parts_each_item(text, take_line, &device, error)) {
        return false;
    }
    for (size_t line = 0; line < DEVICE_LINES && model->lines[line]; line++) {
        if (device.pins[line] == BOARD_PIN_NONE || memchr(device.pins, device.pins[line], line)) {
            return explain_lines(model, error);
        }
    }
    for (size_t i = 0; model == &device_ds18b20 && i <= plan->device_count; i++) {
        device.address += i == plan->device_count || plan->devices[i].model == model;
    }
    plan->devices[plan->device_count++] = device;
    return true;
}

size_t parts_find_key(const parts_plan_t *plan, const char *name)
{
    size_t index = 0;
    while (index < plan->key_count && (!name[0] || strcasecmp(plan->keys[index].name, name) != 0)) {
        index++;
    }
    return index;
}

static bool add_key(parts_plan_t *plan, const parts_key_t *key, board_text_t *error)
{
    if (plan->key_count == PARTS_MAX_KEYS) {
        return board_say(error, "at most %u keys can be attached", "最多连接 %u 个按键",
                         PARTS_MAX_KEYS);
    }
    if (parts_find_key(plan, key->name) < plan->key_count) {
        return board_say(error, "the key '%s' is taken", "按键“%s”已被占用", key->name);
    }
    plan->keys[plan->key_count++] = *key;
    return true;
}

static bool name_button(const parts_plan_t *plan, const char *name, parts_key_t *key,
                        board_text_t *error)
{
    static const char *const words[] = {"up", "down", "left", "right", "enter", "space"};
    for (const char *spare = "1234567890abcdefghijklmnoprstuvwxyz"; !name && *spare; spare++) {
        key->name[0] = *spare;
        if (parts_find_key(plan, key->name) == plan->key_count) {
            return true;
        }
    }
    bool is_key = !name || (isgraph((uint8_t)name[0]) && name[1] == '\0');
    for (size_t i = 0; i < sizeof words / sizeof words[0] && !is_key; i++) {
        is_key = strcasecmp(name, words[i]) == 0;
    }
    snprintf(key->name, sizeof key->name, "%.7s", name ? name : "");
    return is_key ||
           board_say(error,
                     "'%s' is not a key: use one character, up, down, left, right, enter or space",
                     "“%s”不是键名：请用单个字符，或 up、down、left、right、enter、space", name);
}

static bool take_button(void *context, char *item, board_text_t *error)
{
    parts_key_t key = {.other = BOARD_PIN_LOW};
    char *const equals = strrchr(item, '=');
    char *const pin = equals ? equals + 1 : item;
    char *const colon = strchr(pin, ':');
    if (equals) {
        *equals = '\0';
    }
    if (colon && (strcasecmp(colon, ":high") == 0 || strcasecmp(colon, ":low") == 0)) {
        key.other = strcasecmp(colon, ":high") == 0 ? BOARD_PIN_HIGH : BOARD_PIN_LOW;
        *colon = '\0';
    }
    return read_pin(pin, &key.pin, error) &&
           name_button(context, equals ? item : NULL, &key, error) && add_key(context, &key, error);
}

bool parts_add_buttons(parts_plan_t *plan, const char *text, board_text_t *error)
{
    return parts_each_item(text, take_button, plan, error);
}

static bool explain_keypad(board_text_t *error)
{
    return board_say(error,
                     "give a port such as P1, or eight different pins: 4 rows, then 4 columns",
                     "请给出 P1 这样的端口，或八个不同的引脚：先 4 行，后 4 列");
}

static bool take_keypad_pin(void *context, char *item, board_text_t *error)
{
    keypad_t *const keypad = context;
    board_pin_t pin = 0;
    if (keypad->count == sizeof keypad->pins || !board_parse_pin(item, strlen(item), &pin) ||
        memchr(keypad->pins, pin, keypad->count)) {
        return explain_keypad(error);
    }
    keypad->pins[keypad->count++] = pin;
    return true;
}

bool parts_add_keypad(parts_plan_t *plan, const char *text, board_text_t *error)
{
    keypad_t keypad = {0};
    board_pin_t first = 0;
    if (board_parse_port(text, strlen(text), &first)) {
        for (; keypad.count < sizeof keypad.pins; keypad.count++) {
            keypad.pins[keypad.count] = (board_pin_t)(first + keypad.count);
        }
    } else if (!parts_each_item(text, take_keypad_pin, &keypad, error) ||
               keypad.count < sizeof keypad.pins) {
        return explain_keypad(error);
    }
    for (size_t i = 0; i < (size_t)KEYPAD_SIDE * KEYPAD_SIDE; i++) {
        const parts_key_t key = {{PARTS_KEYPAD_NAMES[i]},
                                 keypad.pins[i / KEYPAD_SIDE],
                                 keypad.pins[KEYPAD_SIDE + i % KEYPAD_SIDE]};
        if (!add_key(plan, &key, error)) {
            return false;
        }
    }
    return true;
}
