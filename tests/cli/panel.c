/* Test firmware for a 12 MHz 8052. It prints "Ready", then one character for each event, on the
 * module and on the UART: B for the button, H for the active-high button, the keypad's key, and at
 * the start the EEPROM's first byte (which it then counts up) and T if a thermometer answers. */
#include <8052.h>
#include <stdint.h>

#define LCD_RS P2_0
#define LCD_E P2_1
#define LED P2_2
#define SCL P2_3
#define SDA P2_4
#define THERMOMETER P2_5
#define BUTTON P3_2
#define HIGH_BUTTON P3_3

static void wait_tens_of_us(uint16_t count)
{
    for (volatile uint16_t left = count / 2 + 1; left > 0; left--) {
    }
}

static void send(uint8_t is_data, uint8_t byte)
{
    LCD_RS = is_data;
    P0 = byte;
    LCD_E = 1;
    LCD_E = 0;
    wait_tens_of_us(400);
}

static void print(char character)
{
    TI = 0;
    SBUF = character;
    send(1, character);
    while (!TI) {
    }
}

static uint8_t i2c_exchange(uint8_t byte)
{
    for (uint8_t bit = 0; bit < 9; bit++) {
        SDA = bit == 8 || (byte & 0x80);
        SCL = 1;
        byte = bit == 8 ? byte : byte << 1 | SDA;
        SCL = 0;
    }
    return byte;
}

static void i2c_start(uint8_t address)
{
    SDA = 1;
    SCL = 1;
    SDA = 0;
    SCL = 0;
    i2c_exchange(address);
}

static void count_start(void)
{
    i2c_start(0xA1);
    const uint8_t stored = i2c_exchange(0xFF);
    i2c_start(0xA0);
    i2c_exchange(0);
    i2c_exchange(stored + 1);
    SDA = 0;
    SCL = 1;
    SDA = 1;
    if (stored != 0xFF) {
        print(stored);
    }
}

static void find_thermometer(void)
{
    THERMOMETER = 0;
    wait_tens_of_us(100);
    THERMOMETER = 1;
    for (uint8_t tries = 0; tries < 50; tries++) {
        if (!THERMOMETER) {
            print('T');
            return;
        }
    }
}

static char pressed_key(void)
{
    for (uint8_t key = 0; key < 16; key++) {
        P1 = ~(1 << key / 4);
        if (!(P1 & 0x10 << key % 4)) {
            return "123A456B789C*0#D"[key];
        }
    }
    return 0;
}

void main(void)
{
    const uint8_t was_high = HIGH_BUTTON;
    char last = 0;
    LCD_E = 0;
    SCON = 0x80;
    wait_tens_of_us(9000);
    for (const char *code = "\x30\x30\x0C\x01\x06\x80"; *code; code++) {
        send(0, *code);
    }
    for (const char *text = "Ready"; *text; text++) {
        print(*text);
    }
    count_start();
    find_thermometer();
    for (;;) {
        const char key = !BUTTON ? 'B' : HIGH_BUTTON && !was_high ? 'H' : pressed_key();
        LED = key == 0;
        if (key && key != last) {
            print(key);
        }
        last = key;
    }
}
