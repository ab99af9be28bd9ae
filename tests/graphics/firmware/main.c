/* Renders SCENE on an ATmega328P or an 8052, then stops the MCU. The 8052 also sends the deepest
 * that its stack was, and the room that it had, from its UART. */
#if defined(__AVR__)
#include <avr/sleep.h>
#define LCD12864_RS LCD12864_AVR_PIN(C, 0)
#define LCD12864_RW LCD12864_AVR_PIN(C, 1)
#define LCD12864_E LCD12864_AVR_PIN(C, 2)
#define LCD12864_DB LCD12864_AVR_PORT(D)
#if defined(KS0108)
#define LCD12864_CS1 LCD12864_AVR_PIN(C, 3)
#define LCD12864_CS2 LCD12864_AVR_PIN(C, 4)
#endif
#include "lcd12864/port/avr.h"
#define EXTERNAL_RAM
#define INTERNAL_RAM
#else
#include <8052.h>
#define LCD12864_CLOCK_HZ 12000000
#define LCD12864_RS P2_6
#define LCD12864_RW P2_5
#define LCD12864_E P2_7
#define LCD12864_DB P1
#if defined(KS0108)
#define LCD12864_CS1 P3_4
#define LCD12864_CS2 P3_5
#endif
#include "lcd12864/port/mcs51.h"
#define EXTERNAL_RAM __xdata
#define INTERNAL_RAM __idata
#endif

#if defined(KS0108)
#define DRIVER(name) lcd12864_ks0108_##name
#else
#define DRIVER(name) lcd12864_st7920_##name
#endif

#if defined(RANDOM_SHAPES)
static void set_pen(lcd12864_canvas_t *canvas, uint8_t rotation, uint8_t color, uint8_t opaque)
    LCD12864_STACKED
{
    lcd12864_set_rotation(canvas, rotation);
    lcd12864_set_color(canvas, color);
    lcd12864_set_opaque(canvas, opaque);
}
#endif

#if defined(EXTERNAL_FONTS)
static lcd12864_status_t read_font(const lcd12864_font_request_t *request)
{
    uint8_t i;
    for (i = 0; i < request->count; i++) {
        request->bytes[i] =
            LCD12864_READ_FLASH((const uint8_t *)request->context + (uint16_t)request->offset + i);
    }
    return LCD12864_OK;
}

static void use_external_font(lcd12864_canvas_t *canvas, const uint8_t *bytes) LCD12864_STACKED
{
    static EXTERNAL_RAM lcd12864_external_font_t font;
    static EXTERNAL_RAM uint8_t glyph[20 * 3];
    lcd12864_open_external_font(&font, read_font, (void *)bytes, glyph, sizeof glyph);
    lcd12864_set_external_font(canvas, &font);
}
#endif

#include SCENE

static void render(void)
{
    static lcd12864_t lcd;
    static lcd12864_canvas_t canvas;
#if defined(BAND)
    static INTERNAL_RAM uint8_t band[16];
#elif defined(FAR_BAND)
    static EXTERNAL_RAM uint8_t band[256];
#elif defined(FRAME)
    static EXTERNAL_RAM lcd12864_frame_t frame;
#endif
    set_up_scene();
    DRIVER(init)(&lcd, &lcd12864_bus);
#if defined(BAND) || defined(FAR_BAND)
    DRIVER(band_canvas)(&canvas, &lcd, band, sizeof band);
#elif defined(FRAME)
    DRIVER(frame_canvas)(&canvas, &lcd, &frame);
#else
    DRIVER(direct_canvas)(&canvas, &lcd);
#endif
    lcd12864_render(&canvas, draw_scene);
}

#if defined(__AVR__)
int main(void)
{
    render();
    sleep_enable();
    for (;;) {
        sleep_cpu();
    }
}
#else
#define UNTOUCHED 0xA7

static void send(uint8_t byte)
{
    SBUF = byte;
    while (!TI) {
    }
    TI = 0;
}

void main(void)
{
    __idata uint8_t *at = (__idata uint8_t *)0xFF;
    for (; (uint8_t)at != SP; at--) {
        *at = UNTOUCHED;
    }
    render();
    for (at = (__idata uint8_t *)0xFF; *at == UNTOUCHED; at--) {
    }
    SCON = 0x80; /* the mode with a fixed baud rate */
    send((uint8_t)at - SP);
    send(0xFF - SP);
    PCON |= 0x02;
}
#endif
