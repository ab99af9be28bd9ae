/* An ST7920 on an STM32F103C8 ("Blue Pill") through the callback port, with no vendor library.
 * docs/porting.md has the wiring. */
#include "lcd12864/port/callback.h"
#include "registers.h"

enum {
    CS_PIN = 4, /* all on port A */
    SCLK_PIN = 5,
    SID_PIN = 7,
    CYCLES_IN_US = 8 /* the internal oscillator, which runs from reset */
};

static void set_pin(void *context, lcd12864_pin_t pin, uint8_t level)
{
    static const uint32_t masks[LCD12864_PIN_COUNT] = {[LCD12864_PIN_CS] = 1u << CS_PIN,
                                                       [LCD12864_PIN_SCLK] = 1u << SCLK_PIN,
                                                       [LCD12864_PIN_SID] = 1u << SID_PIN};
    (void)context;
    GPIOA_BSRR = level ? masks[pin] : masks[pin] << 16;
}

static void delay_us(void *context, uint16_t us)
{
    const uint32_t start = SYSTICK_VAL;
    (void)context;
    while (((start - SYSTICK_VAL) & SYSTICK_MASK) <= (uint32_t)us * CYCLES_IN_US) {
    }
}

static void make_output(uint32_t pin)
{
    GPIOA_CRL = (GPIOA_CRL & ~(0xFu << 4 * pin)) | GPIO_PUSH_PULL_10_MHZ << 4 * pin;
}

int main(void)
{
    static const lcd12864_callbacks_t callbacks = {
        .wiring = LCD12864_WIRING_ST7920_SERIAL, .set_pin = set_pin, .delay_us = delay_us};
    static lcd12864_callback_port_t port;
    static lcd12864_t lcd;

    RCC_APB2ENR |= RCC_APB2ENR_IOPAEN;
    SYSTICK_LOAD = SYSTICK_MASK;
    SYSTICK_VAL = 0;
    SYSTICK_CTRL = SYSTICK_RUN_AT_CPU_CLOCK;
    make_output(CS_PIN);
    make_output(SCLK_PIN);
    make_output(SID_PIN);

    lcd12864_st7920_init(&lcd, lcd12864_callback_bus(&port, &callbacks));
    lcd12864_st7920_set_charmap(&lcd, lcd12864_charmap_gb2312); /* this file is UTF-8 */
    lcd12864_st7920_print(&lcd, 0, 0, "你好，STM32");
    for (uint16_t count = 0;; count++) {
        lcd12864_st7920_print_number(&lcd, 0, 2, count, 0, 5);
        delay_us(NULL, 50000);
    }
}
