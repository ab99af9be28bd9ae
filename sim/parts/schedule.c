/* The presses and sensor values of a plan. */
#include <string.h>
#include <strings.h>

#include "capture/quantity.h"
#include "plan.h"

static bool add_event(parts_plan_t *plan, const parts_event_t *event, board_text_t *error)
{
    if (plan->event_count == PARTS_MAX_EVENTS) {
        return board_say(error, "more than %u presses, releases and values",
                         "按下、松开和数值变化超过 %u 次", PARTS_MAX_EVENTS);
    }
    size_t place = plan->event_count++;
    for (; place > 0 && plan->events[place - 1].time_ns > event->time_ns; place--) {
        plan->events[place] = plan->events[place - 1];
    }
    plan->events[place] = *event;
    return true;
}

/* Cuts "MARK time" off the end of `item`. Without the mark, the time stays as it is. */
static bool cut_time(char *item, char mark, uint64_t *time_ns, board_text_t *error)
{
    char *const start = item[0] ? strrchr(item + 1, mark) : NULL;
    if (!start) {
        return true;
    }
    *start = '\0';
    return quantity_time(start + 1, time_ns) ||
           board_say(error, "'%s' is not a time such as 500ms or 1.5s",
                     "“%s”不是 500ms、1.5s 这样的时间", start + 1);
}

static bool find_pressed_key(parts_plan_t *plan, const char *name, size_t *index,
                             board_text_t *error)
{
    board_pin_t pin = 0;
    if (board_parse_pin(name, strlen(name), &pin)) {
        for (*index = 0; *index < plan->key_count; ++*index) {
            if (plan->keys[*index].pin == pin && plan->keys[*index].other >= BOARD_PIN_LOW) {
                return true;
            }
        }
        return parts_add_buttons(plan, name, error);
    }
    char keypad_name[2] = "";
    if (strlen(name) == 4 && strchr("Rr", name[0]) && strchr("1234", name[1]) &&
        strchr("Cc", name[2]) && strchr("1234", name[3])) {
        keypad_name[0] = PARTS_KEYPAD_NAMES[4 * (name[1] - '1') + name[3] - '1'];
    }
    *index = parts_find_key(plan, keypad_name[0] ? keypad_name : name);
    return (*index < plan->key_count &&
            !(keypad_name[0] && plan->keys[*index].other >= BOARD_PIN_LOW)) ||
           board_say(error, "'%s' is neither a pin nor a key of --button or --keypad",
                     "“%s”既不是引脚，也不是 --button 或 --keypad 的按键", name);
}

static bool take_press(void *context, char *item, board_text_t *error)
{
    parts_event_t event = {.action = PARTS_PRESS};
    uint64_t held_ns = PARTS_PRESS_NS;
    size_t key = 0;
    char *const at = item[0] ? strchr(item + 1, '@') : NULL;
    if (!at) {
        return board_say(error, "'%s' needs a time, as in P3.2@1s or P3.2@1s+500ms",
                         "“%s”缺少时间，例如 P3.2@1s 或 P3.2@1s+500ms", item);
    }
    if (!cut_time(at, '+', &held_ns, error) || !cut_time(item, '@', &event.time_ns, error) ||
        !find_pressed_key(context, item, &key, error)) {
        return false;
    }
    event.target = (uint32_t)key;
    const parts_event_t release = {
        .time_ns = event.time_ns + held_ns, .action = PARTS_RELEASE, .target = event.target};
    return add_event(context, &event, error) && add_event(context, &release, error);
}

bool parts_add_presses(parts_plan_t *plan, const char *text, board_text_t *error)
{
    return parts_each_item(text, take_press, plan, error);
}

/* The time of day, or its seconds, may be left out. */
static bool read_date(const char *text, int64_t *digits)
{
    static const char *const separators[] = {"", "-/", "-/", "T ", ":", ":"};
    static const uint32_t lowest[] = {2000, 1, 1, 0, 0, 0};
    uint32_t highest[] = {2099, 12, 31, 23, 59, 59};
    *digits = 0;
    for (size_t field = 0; field < 6; field++) {
        uint32_t value = 0;
        if (field > 0 && *text &&
            (!strchr(separators[field], *text++) || *text < '0' || *text > '9')) {
            return false;
        }
        for (; *text >= '0' && *text <= '9' && value < 1000; text++) {
            value = value * 10 + (uint32_t)(*text - '0');
        }
        if (value < lowest[field] || value > highest[field]) {
            return false;
        }
        highest[2] = field == 1 ? device_days_in_month((uint32_t)*digits, value) : highest[2];
        *digits = *digits * 100 + value;
    }
    return *text == '\0';
}

static bool read_value(const char *text, parts_event_t *event, board_text_t *error)
{
    const char *rest = text;
    if (event->quantity == DEVICE_DATE) {
        return read_date(text, &event->value) ||
               board_say(error, "'%s' is not a time from 2000 to 2099, such as 2024-02-29T23:59:58",
                         "“%s”不是 2000 到 2099 年的时间，例如 2024-02-29T23:59:58", text);
    }
    const bool is_number = quantity_read(&rest, 3, &event->value);
    if (event->quantity == DEVICE_HUMIDITY) {
        return (is_number && strstr("%", rest) && event->value >= 0 && event->value <= 100000) ||
               board_say(error, "'%s' is not a humidity from 0 to 100", "“%s”不是 0 到 100 的湿度",
                         text);
    }
    return (is_number && strstr("C", rest) && event->value >= -55000 && event->value <= 125000) ||
           board_say(error, "'%s' is not a temperature from -55 to 125",
                     "“%s”不是 -55 到 125 的温度", text);
}

static bool take_value(void *context, char *item, board_text_t *error)
{
    static const char *const names[DEVICE_QUANTITIES] = {"temperature", "humidity", "time"};
    parts_plan_t *const plan = context;
    parts_event_t event = {.action = PARTS_SET};
    char *const equals = strchr(item, '=');
    if (equals) {
        *equals = '\0';
    }
    char *const dot = strrchr(item, '.');
    while (event.quantity < DEVICE_QUANTITIES &&
           strcasecmp(dot ? dot + 1 : item, names[event.quantity]) != 0) {
        event.quantity++;
    }
    if (!equals || event.quantity == DEVICE_QUANTITIES) {
        return board_say(error, "'%s' is not temperature=, humidity= or time= with a value",
                         "“%s”不是带数值的 temperature=、humidity= 或 time=", item);
    }
    for (size_t i = 0; i < plan->device_count; i++) {
        const device_model_t *const model = plan->devices[i].model;
        const size_t length = strlen(model->name);
        if ((model->quantities >> event.quantity & 1) &&
            (!dot || (dot == item + length && strncasecmp(item, model->name, length) == 0))) {
            event.target |= 1u << i;
        }
    }
    if (event.target == 0) {
        return board_say(error, "no attached part has '%s'; add --ds18b20, --sht11 or --ds1302",
                         "已连接的器件都没有“%s”；请加上 --ds18b20、--sht11 或 --ds1302", item);
    }
    return cut_time(equals + 1, '@', &event.time_ns, error) &&
           read_value(equals + 1, &event, error) && add_event(plan, &event, error);
}

bool parts_add_values(parts_plan_t *plan, const char *text, board_text_t *error)
{
    return parts_each_item(text, take_value, plan, error);
}
