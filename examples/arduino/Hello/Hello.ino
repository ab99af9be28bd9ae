/* Text from the ST7920's own ROM, on three wires. docs/arduino.md has the wiring. */
#include <lcd12864.h>

#define LCD12864_CS 10   /* the module's RS */
#define LCD12864_SID 11  /* its R/W */
#define LCD12864_SCLK 13 /* its E; tie PSB to ground */
#include <lcd12864/port/arduino.h>

/* The ROM's codes for this sketch's Chinese. After changing the text, run
 *     lcd12864 strings Hello.ino -o charmap.h
 * or, on a board with 30 KB of flash to spare, use lcd12864_charmap_gb2312 in its place. */
#include "charmap.h"

lcd12864_rom_printer_t lcd;

void setup()
{
    lcd.begin(&lcd12864_bus);
    lcd.setCharmap(charmap);
    lcd.println(F("Hello, Arduino!"));
    lcd.println(F("你好，世界"));
}

void loop()
{
    lcd.setCursor(0, 3);
    lcd.print(F("已运行 "));
    lcd.print(millis() / 1000);
    lcd.print(F("秒"));
    delay(200);
}
