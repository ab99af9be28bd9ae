/* A dashboard with a menu. loop() never waits for the display: each pass sends one byte of what has
 * changed. docs/arduino.md has the wiring. */
#include <lcd12864.h>

#define LCD12864_CS 10
#define LCD12864_SPI /* SID on MOSI and SCLK on SCK */
#include <lcd12864/port/arduino.h>

/* Up, down and enter, each between its pin and ground. */
const uint8_t buttonPins[] = {2, 3, 4};
const uint8_t buttonKeys[] = {LCD12864_KEY_UP, LCD12864_KEY_DOWN, LCD12864_KEY_ENTER};

int16_t target = 1200;
int16_t running = 1;
int16_t speed = 0;
const lcd12864_menu_item_t items[] = {
    LCD12864_MENU_NUMBER("Target", &target, 0, 3000, 100, 0, " rpm"),
    LCD12864_MENU_SWITCH("Motor", &running),
    LCD12864_MENU_ACTION("Back"),
};

lcd12864_t lcd;
lcd12864_canvas_t canvas;
lcd12864_frame_t frame;
lcd12864_checksums_t checksums;
lcd12864_menu_t menu;
bool inMenu = false;

/* The key that has just gone down. Looking only every 20 ms rides out the bounce. */
uint8_t readKey()
{
    static uint8_t held = LCD12864_KEY_NONE;
    const uint8_t before = held;
    held = LCD12864_KEY_NONE;
    for (uint8_t i = 0; i < sizeof buttonPins; i++) {
        if (digitalRead(buttonPins[i]) == LOW) {
            held = buttonKeys[i];
        }
    }
    return held == before ? LCD12864_KEY_NONE : held;
}

void handleKey(uint8_t key)
{
    if (inMenu) {
        inMenu = lcd12864_menu_key(&menu, key) != LCD12864_MENU_CHOSEN;
    } else if (key == LCD12864_KEY_ENTER) {
        lcd12864_menu_select(&menu, 0);
        inMenu = true;
    }
}

/* A pretend motor: put your own work here. True if the speed changed. */
bool runMotor()
{
    const int16_t change = constrain((running ? target : 0) - speed, -50, 50);
    speed += change;
    return change != 0;
}

void draw()
{
    lcd12864_clear(&canvas);
    lcd12864_set_font(&canvas, lcd12864_font_6x10);
    lcd12864_canvas_printer_t text(&canvas, 2, 9);
    text.print(inMenu ? F("Settings") : running ? F("Running") : F("Stopped"));
    lcd12864_fill_rect(&canvas, 0, 12, 128, 1);
    if (inMenu) {
        lcd12864_draw_menu(&canvas, 0, 18, 128, &menu);
        return;
    }
    text.setCursor(104, 46);
    text.print(F("rpm"));
    lcd12864_draw_progress(&canvas, 0, 54, 128, 10, speed, 3000);

    char digits[LCD12864_NUMBER_SIZE];
    lcd12864_set_font(&canvas, lcd12864_font_digits);
    lcd12864_draw_text(&canvas, 18, 48, lcd12864_format_number(digits, speed, 0, 4));
}

void setup()
{
    for (uint8_t pin : buttonPins) {
        pinMode(pin, INPUT_PULLUP);
    }
    lcd12864_st7920_init(&lcd, &lcd12864_bus);
    lcd12864_st7920_frame_canvas(&canvas, &lcd, &frame);
    lcd12864_use_checksums(&canvas, &checksums); /* draw everything, and send only the changes */
    lcd12864_menu_init(&menu, items, sizeof items / sizeof items[0], 3);
}

void loop()
{
    static uint32_t lastTick = 0;
    static bool stale = true;

    if (millis() - lastTick >= 20) {
        lastTick = millis();
        const uint8_t key = readKey();
        handleKey(key);
        stale = runMotor() || key != LCD12864_KEY_NONE || stale;
    }
    if (lcd12864_refresh_step(&canvas) != LCD12864_BUSY && stale) {
        stale = false;
        draw();
        lcd12864_refresh_begin(&canvas);
    }
}
