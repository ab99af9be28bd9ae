/* The parts that the user asks for and what happens to them when, read from the flags' values.
 * One plan can furnish any number of boards. */
#ifndef SIM_PARTS_PLAN_H
#define SIM_PARTS_PLAN_H

#include "device.h"

#define PARTS_MAX_DEVICES 16u
#define PARTS_MAX_KEYS 64u
#define PARTS_MAX_EVENTS 8192u
#define PARTS_PRESS_NS UINT64_C(100000000)
#define PARTS_KEYPAD_NAMES "123A456B789C*0#D" /* row by row */

typedef struct {
    const device_model_t *model;
    board_pin_t pins[DEVICE_LINES]; /* BOARD_PIN_NONE where it has no such line */
    uint32_t address;
} parts_device_t;

typedef struct {
    char name[8]; /* the keyboard's key: one character, or a word such as "up"; may be empty */
    board_pin_t pin;
    board_pin_t other; /* what it joins the pin to: BOARD_PIN_LOW, BOARD_PIN_HIGH or a pin */
} parts_key_t;

typedef enum {
    PARTS_PRESS,
    PARTS_RELEASE,
    PARTS_SET
} parts_action_t;

typedef struct {
    uint64_t time_ns;
    parts_action_t action;
    uint32_t target; /* a key's index, or a bit for each device */
    device_quantity_t quantity;
    int64_t value;
} parts_event_t;

/* All zeros is a plan with no parts. */
typedef struct {
    size_t device_count;
    parts_device_t devices[PARTS_MAX_DEVICES];
    size_t key_count;
    parts_key_t keys[PARTS_MAX_KEYS];
    size_t event_count;
    parts_event_t events[PARTS_MAX_EVENTS]; /* in time order */
    size_t eeprom_size;
    uint8_t eeprom[DEVICE_EEPROM_SIZE]; /* the first 24C02's opening bytes; the rest is erased */
} parts_plan_t;

/* "SCL=P2.1,SDA=P2.0,address=1"; a part with one line takes the pin alone. */
bool parts_add_device(parts_plan_t *plan, const device_model_t *model, const char *text,
                      board_text_t *error);
/* These three take lists with commas. Add parts before what is done to them. */

/* "P3.2", "up=P3.2" or "a=P3.2:high". */
bool parts_add_buttons(parts_plan_t *plan, const char *text, board_text_t *error);
/* "P3.2@1s", "up@1s+500ms" or "R2C3@1s". A pin that has no button gets one. */
bool parts_add_presses(parts_plan_t *plan, const char *text, board_text_t *error);
/* "temperature=21.5", "sht11.humidity=80@2s" or "time=2024-02-29T23:59:58". */
bool parts_add_values(parts_plan_t *plan, const char *text, board_text_t *error);
/* A port, with the rows on bits 0-3, or eight pins: the rows, then the columns. */
bool parts_add_keypad(parts_plan_t *plan, const char *text, board_text_t *error);

/* The key's index, or key_count if there is none. */
size_t parts_find_key(const parts_plan_t *plan, const char *name);
/* For the files that fill a plan: calls `take` with each item of a list, which it may cut up. */
bool parts_each_item(const char *text, bool (*take)(void *context, char *item, board_text_t *error),
                     void *context, board_text_t *error);

#endif
