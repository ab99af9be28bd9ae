/* A temperature and humidity monitor. SELECT moves between the four limits, and UP and DOWN change
 * the marked one. The alarm is on while a reading is beyond a limit, or cannot be had. */
#include <at89x52.h>

#define LCD12864_CLOCK_HZ 11059200
#define LCD12864_RS P2_6
#define LCD12864_RW P2_5
#define LCD12864_E P2_7
#define LCD12864_DB P0
#define LCD12864_PSB P3_2
#define LCD12864_RST P3_4
#include "lcd12864/port/mcs51.h"

#include "charmap.h" /* lcd12864 strings main.c -o charmap.h */
#include "sht11.h"

#define ALARM P1_2 /* low is on, as the pin is high during reset */
#define BUTTONS P3 /* each goes to ground */
#define UP 0x01
#define DOWN 0x02
#define SELECT 0x08

#define DEBOUNCE_STEPS 1
#define HOLD_STEPS 50 /* then UP and DOWN repeat */
#define REPEAT_STEPS 10

enum {
    TEMPERATURE,
    HUMIDITY,
    QUANTITIES
};

/* Lower and upper, for each quantity. */
static LCD12864_CONST int8_t range[2 * QUANTITIES] = {-40, 120, 0, 100};
static int8_t limits[2 * QUANTITIES] = {10, 30, 30, 70};
static uint8_t selected;

static int16_t tenths[QUANTITIES];
static sht11_news_t sensor = SHT11_NO_NEWS;
static lcd12864_t lcd;

static void show_limits(void)
{
    uint8_t i;
    for (i = 0; i < 2 * QUANTITIES; i++) {
        const uint8_t column = (i & 1) * 8;
        const uint8_t line = i | 1;
        lcd12864_st7920_print(&lcd, column, line, (i & 1) ? "上限" : "下限");
        lcd12864_st7920_print_number(&lcd, column + 4, line, limits[i], 0, 3);
        lcd12864_st7920_print(&lcd, column + 7, line, i == selected ? "\x11" : " "); /* an arrow */
    }
}

/* Returns whether it calls for the alarm. */
static uint8_t show_reading(uint8_t quantity)
{
    const uint8_t line = 2 * quantity;
    const uint8_t too_low = tenths[quantity] < 10 * limits[line];
    const uint8_t too_high = tenths[quantity] > 10 * limits[line + 1];
    lcd12864_st7920_print(&lcd, 0, line, quantity == TEMPERATURE ? "温度" : "湿度");
    if (sensor == SHT11_NO_NEWS) {
        return 0;
    }
    if (sensor != SHT11_MEASURED) {
        lcd12864_st7920_print(&lcd, 4, line,
                              sensor == SHT11_MISSING ? "  传感器未接" : "    校验错误");
        return 1;
    }
    lcd12864_st7920_print_number(&lcd, 4, line, tenths[quantity], 1, 6);
    lcd12864_st7920_print(&lcd, 10, line, quantity == TEMPERATURE ? "℃" : "% ");
    lcd12864_st7920_print(&lcd, 12, line, too_low ? "过低" : too_high ? "过高" : "    ");
    return too_low || too_high;
}

static void show_readings(void)
{
    ALARM = !(show_reading(TEMPERATURE) | show_reading(HUMIDITY));
}

/* The button that counts as pressed in this step, or 0. */
static uint8_t read_buttons(void)
{
    static uint8_t held;
    static uint8_t steps;
    const uint8_t now = ~BUTTONS & (UP | DOWN | SELECT);
    if (now != held) {
        held = now;
        steps = 0;
    } else if (++steps == HOLD_STEPS) {
        steps -= REPEAT_STEPS;
        return held & (UP | DOWN);
    }
    return steps == DEBOUNCE_STEPS ? held : 0;
}

static void obey(uint8_t button)
{
    /* A lower limit stays below its upper one. */
    const int8_t lowest = (selected & 1) ? limits[selected - 1] + 1 : range[selected];
    const int8_t highest = (selected & 1) ? range[selected] : limits[selected + 1] - 1;
    if (button == UP && limits[selected] < highest) {
        limits[selected]++;
    } else if (button == DOWN && limits[selected] > lowest) {
        limits[selected]--;
    } else if (button == SELECT && ++selected == 2 * QUANTITIES) {
        selected = 0;
    }
}

void main(void)
{
    lcd12864_st7920_init(&lcd, &lcd12864_bus);
    lcd12864_st7920_set_charmap(&lcd, charmap);
    show_readings();
    show_limits();
    for (;;) {
        const sht11_news_t news = sht11_step(&tenths[TEMPERATURE], &tenths[HUMIDITY]);
        const uint8_t button = read_buttons();
        if (news != SHT11_NO_NEWS) {
            sensor = news;
        }
        if (button) {
            obey(button);
            show_limits();
        }
        if (button || news != SHT11_NO_NEWS) {
            show_readings();
        }
        lcd12864_wait_ms(&lcd, SHT11_STEP_MS);
    }
}
