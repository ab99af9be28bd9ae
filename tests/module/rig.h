/* Wiggles one module's pins as the datasheets draw them. It uses nothing of the driver. */
#ifndef TESTS_MODULE_RIG_H
#define TESTS_MODULE_RIG_H

#include <string.h>

#include "lcd12864_sim_inspect.h"
#include "support/unit.h"

enum {
    DB = LCD12864_SIM_DB,
    RS = LCD12864_SIM_RS,
    RW = LCD12864_SIM_RW,
    E = LCD12864_SIM_E,
    RST = LCD12864_SIM_RST,
    PSB = LCD12864_SIM_PSB,
    CS1 = LCD12864_SIM_CS1,
    CS2 = LCD12864_SIM_CS2,
    CS = RS,
    SID = RW,
    SCLK = E,
    ALL_PINS = 0x7FFF
};

#define US UINT64_C(1000)
#define MS UINT64_C(1000000)

typedef enum {
    EIGHT_BITS,
    FOUR_BITS_FLOATING, /* what DB0-DB3 do */
    FOUR_BITS_GROUNDED,
    SERIAL
} rig_bus_t;

typedef struct {
    lcd12864_sim_t *sim;
    lcd12864_sim_pins_t host;
    rig_bus_t bus;
    uint64_t now;
    uint64_t pause; /* after each byte */
    bool is_8051;   /* it only pulls its pins up */
} rig_t;

extern rig_t rig;

#define CONFIG(...) ((lcd12864_sim_config_t){__VA_ARGS__})
#define ST7920 CONFIG(.module = LCD12864_SIM_ST7920)
#define KS0108 CONFIG(.module = LCD12864_SIM_KS0108)

/* Each of these replaces the module. power_on sets no pin; plug_in waits for power-up with the
 * pins idle; start also clears the text (ST7920) or the RAM (KS0108) and switches the display on.
 */
void power_on(lcd12864_sim_config_t config, rig_bus_t bus);
void plug_in(lcd12864_sim_config_t config, rig_bus_t bus);
void start(lcd12864_sim_config_t config, rig_bus_t bus);

void wait_ns(uint64_t time_ns);
void set(unsigned pins, unsigned levels);
void set_for(unsigned pins, unsigned levels, uint64_t time_ns);
void release(unsigned pins);
uint8_t sample(void);
void pulse_reset(uint64_t width_ns);

/* One pulse of E, 3 us from start to end. `control` holds RS and RW. */
uint8_t strobe(unsigned control, unsigned value);
/* Highest bit first, 1 us each. */
void shift_out(uint32_t bits, unsigned count);

void command(unsigned code);
void data(unsigned value);
void text(const char *bytes);
void commands(const char *codes);
uint8_t read_status(void);
uint8_t read_data(void);
void address_gdram(unsigned y, unsigned x);
/* Leaves RE=1 and G=0. */
void clear_gdram(void);

bool dot(unsigned x, unsigned y);
unsigned dark_dots(void);
lcd12864_sim_st7920_t st7920(void);
lcd12864_sim_ks0108_t ks0108(unsigned half);
const char *line(unsigned index);

/* All findings in order, as in "error:utf8-text note:early-start". */
const char *findings(void);
const lcd12864_sim_finding_t *first_finding(lcd12864_sim_language_t language);

#define assert_findings(expected) assert_string_equal(findings(), expected)
#define assert_contains(whole, part) \
    assert_string_equal(strstr(whole, part) != NULL ? (part) : (whole), part)
#define assert_message(part) assert_contains(first_finding(LCD12864_SIM_ENGLISH)->message, part)

#endif
