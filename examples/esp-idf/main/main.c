/* An ST7920 on an ESP32 through the callback port. docs/porting.md has the wiring. */
#include "driver/gpio.h"
#include "esp_rom_sys.h"
#include "freertos/FreeRTOS.h"
#include "freertos/task.h"

#include "lcd12864/port/callback.h"

#define CS_GPIO GPIO_NUM_5
#define SID_GPIO GPIO_NUM_4
#define SCLK_GPIO GPIO_NUM_18

static void set_pin(void *context, lcd12864_pin_t pin, uint8_t level)
{
    (void)context;
    if (pin == LCD12864_PIN_CS) {
        gpio_set_level(CS_GPIO, level);
    } else if (pin == LCD12864_PIN_SID) {
        gpio_set_level(SID_GPIO, level);
    } else if (pin == LCD12864_PIN_SCLK) {
        gpio_set_level(SCLK_GPIO, level);
    }
}

static void delay_us(void *context, uint16_t us)
{
    (void)context;
    esp_rom_delay_us(us);
}

void app_main(void)
{
    static const gpio_config_t outputs = {.pin_bit_mask = 1ULL << CS_GPIO | 1ULL << SID_GPIO |
                                                          1ULL << SCLK_GPIO,
                                          .mode = GPIO_MODE_OUTPUT};
    static const lcd12864_callbacks_t callbacks = {
        .wiring = LCD12864_WIRING_ST7920_SERIAL, .set_pin = set_pin, .delay_us = delay_us};
    static lcd12864_callback_port_t port;
    static lcd12864_t lcd;

    ESP_ERROR_CHECK(gpio_config(&outputs));
    lcd12864_st7920_init(&lcd, lcd12864_callback_bus(&port, &callbacks));
    lcd12864_st7920_set_charmap(&lcd, lcd12864_charmap_gb2312); /* this file is UTF-8 */
    lcd12864_st7920_print(&lcd, 0, 0, "你好，ESP32");
    for (int32_t seconds = 0;; seconds++) {
        lcd12864_st7920_print_number(&lcd, 0, 2, seconds, 0, 5);
        vTaskDelay(pdMS_TO_TICKS(1000));
    }
}
