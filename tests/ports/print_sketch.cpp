/* The Print classes on whatever wiring the command line defines. */
#include <SPI.h>
#include <lcd12864/port/arduino.h>

#include "gb2312_font.h"
#include "small_map.h"
#include "utf8_font.h"

static void draw(lcd12864_canvas_t *canvas)
{
    lcd12864_canvas_printer_t text(canvas, 88, 46);
    text.print("no font");
    lcd12864_set_font(canvas, lcd12864_font_4x6);
    lcd12864_set_fallback_font(canvas, utf8_font);
    text.print(F("你"));
    text.println(-1.5, 1);
    lcd12864_set_fallback_font(canvas, gb2312_font);
    text.print("\xBA\xC3"); /* 好 */
    text.print(text.getCursorX());
    text.print("\xBA!"); /* half a character */
}

#if !defined(LCD12864_CS1)
static lcd12864_rom_printer_t lcd;

static void printFromRom()
{
    lcd.print("before begin");
    lcd.begin(&lcd12864_bus);
    lcd.print("cleared");
    lcd.clear();
    lcd.setCharmap(small_map);
    lcd.println("0123456789ABCDEF"); /* a full line and its end are one line */
    lcd.print(F("a你"));
    lcd.print(12.5, 1);
    lcd.print("\xE4z\xF0\x9F\x98\x80");           /* cut short, and beyond the ROM */
    lcd.print("♥" + String(234) + "好left over"); /* the symbol takes one column */
    lcd.setCursor(5, 2);
    lcd.clearRestOfLine();
#if defined(LCD12864_SPI)
    /* Another device leaves settings that the module cannot take. */
    SPI.beginTransaction(SPISettings(8000000, LSBFIRST, SPI_MODE0));
    SPI.endTransaction();
#endif
    lcd.setCursor(3, 0);
    lcd.print('x');
    lcd.setCursor(6, 0);
    lcd.print('y');
    lcd.setCharmap(nullptr);
    lcd.setCursor(0, 3);
    lcd.print("...\r\xC4\xE3"); /* 你 */
    lcd.println(lcd.getWriteError());
    lcd.print("below the last line");
}
#endif

void setup()
{
    static lcd12864_canvas_t canvas;
    static uint8_t band[256];
#if defined(LCD12864_CS1)
    static lcd12864_t lcd;
    lcd12864_ks0108_init(&lcd, &lcd12864_bus);
    lcd12864_ks0108_band_canvas(&canvas, &lcd, band, sizeof band);
#else
    printFromRom();
    lcd12864_st7920_band_canvas(&canvas, lcd.handle(), band, sizeof band);
#endif
    lcd12864_render(&canvas, draw);
}

void loop()
{
}
