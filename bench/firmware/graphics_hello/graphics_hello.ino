// "Hello World!" through a band buffer, as an Arduino sketch.
#include <lcd12864.h>

#define LCD12864_CS 10
#define LCD12864_SPI
#include <lcd12864/port/arduino.h>

static lcd12864_t lcd;
static lcd12864_canvas_t canvas;
static uint8_t band[64];

static void draw(lcd12864_canvas_t *on)
{
#if defined(UTF8)
    lcd12864_draw_text(on, 0, 20, "Hello World!");
#else
    lcd12864_draw_ascii(on, 0, 20, "Hello World!");
#endif
}

void setup()
{
    lcd12864_st7920_init(&lcd, &lcd12864_bus);
    lcd12864_st7920_band_canvas(&canvas, &lcd, band, sizeof band);
    lcd12864_set_font(&canvas, lcd12864_font_6x10);
}

void loop()
{
    lcd12864_render(&canvas, draw);
}
