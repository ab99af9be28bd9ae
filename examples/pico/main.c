/* An ST7920 on a Raspberry Pi Pico's hardware SPI, through the callback port. docs/porting.md has
 * the wiring. */
#include "hardware/spi.h"
#include "pico/stdlib.h"

#include "lcd12864/port/callback.h"

enum {
    CS_GPIO = 17,
    SCLK_GPIO = 18,
    SID_GPIO = 19
};

static void set_pin(void *context, lcd12864_pin_t pin, uint8_t level)
{
    (void)context;
    if (pin == LCD12864_PIN_CS) {
        gpio_put(CS_GPIO, level);
    }
}

static void write_spi(void *context, uint8_t byte)
{
    spi_write_blocking(context, &byte, 1);
}

static void delay_us(void *context, uint16_t us)
{
    (void)context;
    busy_wait_us_32(us + 1u); /* the timer may tick just after it is read */
}

int main(void)
{
    const lcd12864_callbacks_t callbacks = {.wiring = LCD12864_WIRING_ST7920_SERIAL,
                                            .context = spi0,
                                            .set_pin = set_pin,
                                            .delay_us = delay_us,
                                            .write_spi = write_spi,
                                            .spi_hz = spi_init(spi0, 1000000)};
    lcd12864_callback_port_t port;
    lcd12864_t lcd;

    gpio_set_function(SCLK_GPIO, GPIO_FUNC_SPI);
    gpio_set_function(SID_GPIO, GPIO_FUNC_SPI);
    gpio_init(CS_GPIO); /* the SPI block's own select is active low */
    gpio_set_dir(CS_GPIO, GPIO_OUT);

    lcd12864_st7920_init(&lcd, lcd12864_callback_bus(&port, &callbacks));
    lcd12864_st7920_set_charmap(&lcd, lcd12864_charmap_gb2312); /* this file is UTF-8 */
    lcd12864_st7920_print(&lcd, 0, 0, "你好，Pico");
    for (int32_t seconds = 0;; seconds++) {
        lcd12864_st7920_print_number(&lcd, 0, 2, seconds, 0, 5);
        sleep_ms(1000);
    }
}
