/* Arduino's print() and println() for the ST7920's ROM text and for a canvas. arduino.h includes
 * this; so may any other file of a sketch, since it needs no pins. */
#ifndef LCD12864_PORT_ARDUINO_PRINT_H
#define LCD12864_PORT_ARDUINO_PRINT_H

#include <Arduino.h>

#include "../../lcd12864.h"

/* Private: 2 and up if the canvas's fonts read GB2312 or BIG5 bytes, not UTF-8. */
extern "C" uint8_t lcd12864_font_codes(lcd12864_canvas_t *canvas);

/* Private: Print hands over a byte at a time, and the library takes whole characters. */
class lcd12864_printer_t : public Print
{
  public:
    using Print::write;

    size_t write(uint8_t byte) override
    {
        const bool utf8 = (byte >= 0x80 || held) && readsUtf8();
        if (held && (utf8 ? (byte & 0xC0) != 0x80 : byte < 0x40)) {
            release(); /* cut short: it shows as a missing character */
        }
        if (byte) {
            bytes[held++] = (char)byte;
            if (held >= lengthOf((uint8_t)bytes[0], utf8)) {
                release();
            }
        }
        return 1;
    }

  protected:
    ~lcd12864_printer_t() = default;
    virtual bool readsUtf8() = 0;
    virtual void put(const char *character) = 0;

    void dropUnfinished()
    {
        held = 0;
    }

    static uint8_t lengthOf(uint8_t lead, bool utf8)
    {
        if (!utf8) {
            return lead < 0x80 ? 1 : 2;
        }
        return lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    }

  private:
    void release()
    {
        bytes[held] = '\0';
        held = 0;
        put(bytes);
    }

    char bytes[5];
    uint8_t held = 0;
};

/* Text from the ST7920's ROM in 16 columns and 4 lines. It wraps at the end of a line, and what
 * falls below the last is left out. Printing at any column keeps the neighbours right, on every
 * bus. getWriteError() gives the last LCD12864_ERROR_... */
class lcd12864_rom_printer_t final : public lcd12864_printer_t
{
  public:
    /* Initialises the module. */
    lcd12864_status_t begin(lcd12864_bus_t *bus,
                            lcd12864_timing_t timing = LCD12864_ST7920_DATASHEET)
    {
        setCursor(0, 0);
        const lcd12864_status_t status = lcd12864_st7920_init_timed(&display, bus, timing);
        return status != LCD12864_OK ? status : lcd12864_st7920_set_text_memory(&display, &memory);
    }

    /* After begin. Text is UTF-8 from now on, as sketches are. */
    lcd12864_status_t setCharmap(const lcd12864_charmap_t *charmap)
    {
        return lcd12864_st7920_set_charmap(&display, charmap);
    }

    void setCursor(uint8_t toColumn, uint8_t toLine)
    {
        dropUnfinished();
        column = toColumn;
        line = toLine;
    }

    /* Blanks the text and goes to the top left. */
    void clear()
    {
        setCursor(0, 0);
        if (display.bus) {
            note(lcd12864_st7920_clear_text(&display));
        }
    }

    /* Blanks from the cursor, which stays, to the end of its line. */
    void clearRestOfLine()
    {
        for (uint8_t at = column; at < LCD12864_ST7920_COLUMNS; at++) {
            printAt(at, " ");
        }
    }

    /* For the C calls: glyphs, graphics, a canvas. */
    lcd12864_t *handle()
    {
        return &display;
    }

  private:
    bool readsUtf8() override
    {
        return display.translate != nullptr;
    }

    static uint16_t wordAt(const lcd12864_charmap_t *at)
    {
        return (uint16_t)(LCD12864_READ_FLASH(at) | (unsigned)LCD12864_READ_FLASH(at + 1) << 8);
    }

    /* A map (docs/formats.md) also has half-width symbols, and what it lacks is printed as ?. */
    static bool isWideIn(const lcd12864_charmap_t *charmap, const uint8_t *utf8)
    {
        const size_t length = strlen((const char *)utf8);
        if (length != lengthOf(utf8[0], true) || length < 2 || length > 3) {
            return false;
        }
        uint16_t character = utf8[0] & 0x1F;
        for (size_t i = 1; i < length; i++) {
            character = (uint16_t)(character << 6 | (utf8[i] & 0x3F));
        }
        for (uint16_t low = 0, high = wordAt(charmap + 4); low < high;) {
            const uint16_t middle = (uint16_t)(low + (high - low) / 2);
            const lcd12864_charmap_t *const entry = charmap + 6 + (size_t)middle * 4;
            if (wordAt(entry) == character) {
                return LCD12864_READ_FLASH(entry + 2) != 0;
            }
            if (wordAt(entry) < character) {
                low = (uint16_t)(middle + 1);
            } else {
                high = middle;
            }
        }
        return false;
    }

    bool isWide(const char *character)
    {
        const uint8_t lead = (uint8_t)character[0];
        if (readsUtf8()) {
            return isWideIn(display.charmap, (const uint8_t *)character);
        }
        return lead >= 0xA1 && lead <= 0xF7 && character[1];
    }

    void put(const char *character) override
    {
        if (*character == '\n') {
            nextLine();
        } else if (*character == '\r') {
            column = 0;
        } else {
            const bool wide = isWide(character);
            if (wide && (column & 1) && column < LCD12864_ST7920_COLUMNS) {
                printAt(column++, " ");
            }
            if (column >= LCD12864_ST7920_COLUMNS) {
                nextLine();
            }
            printAt(column, character);
            column = (uint8_t)(column + (wide ? 2 : 1));
        }
    }

    void nextLine()
    {
        column = 0;
        if (line < LCD12864_ST7920_LINES) {
            line++;
        }
    }

    void printAt(uint8_t at, const char *text)
    {
        if (!display.bus) {
            note(LCD12864_ERROR_ARGUMENT); /* before begin */
        } else if (line < LCD12864_ST7920_LINES) {
            note(lcd12864_st7920_print(&display, at, line, text));
        }
    }

    void note(lcd12864_status_t status)
    {
        if (status != LCD12864_OK) {
            setWriteError(status);
        }
    }

    lcd12864_t display = {};
    lcd12864_st7920_text_memory_t memory;
    uint8_t column = 0;
    uint8_t line = 0;
};

/* Text on a canvas, in its fonts and colour, from x along the baseline y. A new line starts at the
 * same x again. It is cheap enough to make wherever it is needed, as in a draw function. */
class lcd12864_canvas_printer_t final : public lcd12864_printer_t
{
  public:
    lcd12864_canvas_printer_t(lcd12864_canvas_t *onCanvas, int16_t atX, int16_t atY)
        : canvas(onCanvas), margin(atX), x(atX), y(atY)
    {
    }

    void setCursor(int16_t toX, int16_t toY)
    {
        dropUnfinished();
        margin = x = toX;
        y = toY;
    }

    int16_t getCursorX() const
    {
        return x;
    }

    int16_t getCursorY() const
    {
        return y;
    }

  private:
    bool readsUtf8() override
    {
        return !canvas->pen.font || lcd12864_font_codes(canvas) < 2;
    }

    void put(const char *character) override
    {
        if (*character == '\n') {
            const int32_t below = (int32_t)y + lcd12864_line_height(canvas);
            x = margin;
            y = (int16_t)(below < 0x7FFF ? below : 0x7FFF);
        } else if (*character == '\r') {
            x = margin;
        } else {
            x = lcd12864_draw_text(canvas, x, y, character);
        }
    }

    lcd12864_canvas_t *canvas;
    int16_t margin;
    int16_t x;
    int16_t y;
};

#endif
