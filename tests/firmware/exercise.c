/* Firmware that puts a port through every kind of transfer, and ends with picture.h on the glass.
 * ports.sh names the pins. MARK falls, rises a wait of 10 ms later, and falls again at the end
 * if every call returned what it should. */
#if defined(__AVR__)
#include "lcd12864/port/avr.h"
#define MARK(level) (DDRC |= 1 << PC5, PORTC = (level) ? PORTC | 1 << PC5 : PORTC & ~(1 << PC5))
#define WRITE(kind, bytes, count) lcd12864_bus.write(&lcd, kind, bytes, count)
#else
#include <at89x52.h>

#include "lcd12864/port/mcs51.h"
#define MARK(level) (P3_5 = (level))
#define WRITE(kind, bytes, count) lcd12864_bus_write(bytes, kind, count)
#endif

#include "picture.h"

#if !defined(MODULE_MISSING)
#define MODULE_MISSING 0
#endif
#define RUN 16
#define CAN_READ (LCD12864_FIXED_WIRING & LCD12864_WIRING_RW)

static lcd12864_t lcd;
static uint8_t bytes[RUN];

static void require(uint8_t condition)
{
    while (!condition) {
    }
}

static uint8_t picture_byte(uint16_t index)
{
    return LCD12864_READ_FLASH(picture.bytes + index);
}

#if LCD12864_FIXED_WIRING & LCD12864_WIRING_KS0108
#define INIT() lcd12864_ks0108_init_timed(&lcd, &lcd12864_bus, TIMING)
#define SELFTEST(result) lcd12864_ks0108_selftest(&lcd, result)
#define READ_BACK() lcd12864_ks0108_read(&lcd, READ_BACK_FROM, 0, bytes, RUN)
#define READ_BACK_FROM 56 /* across the middle */

static void draw(void)
{
    static uint8_t seek[] = {0xB8, 0xB8, 0x40, 0x40}; /* page 0, column 0, in both halves */
    uint8_t i;
    require(lcd12864_ks0108_show_screen(&lcd, &picture) == LCD12864_OK);
    /* Blanks the start of each half, and mends both as a refresh does: in turns. */
    require(lcd12864_ks0108_write(&lcd, 0, 0, bytes, RUN / 2) == LCD12864_OK);
    require(lcd12864_ks0108_write(&lcd, 64, 0, bytes, RUN / 2) == LCD12864_OK);
    for (i = 0; i < RUN; i++) {
        bytes[i] = picture_byte((i & 1) << 6 | i >> 1);
    }
    WRITE(LCD12864_BUS_ALTERNATE, seek, sizeof seek);
    WRITE(LCD12864_BUS_ALTERNATE | LCD12864_BUS_DATA, bytes, RUN);
}
#else
#define INIT() lcd12864_st7920_init_timed(&lcd, &lcd12864_bus, TIMING)
#define SELFTEST(result) lcd12864_st7920_selftest(&lcd, result)
#define READ_BACK() lcd12864_st7920_read_graphics(&lcd, 0, 1, bytes, RUN)
#define READ_BACK_FROM 16

static void draw(void)
{
    uint8_t i;
    require(lcd12864_st7920_print(&lcd, 1, 2, "port") == LCD12864_OK);
    require(lcd12864_st7920_clear_text(&lcd) == LCD12864_OK);
    require(lcd12864_st7920_show_screen(&lcd, &picture) == LCD12864_OK);
    /* Blanks the top row, and mends it from RAM. */
    require(lcd12864_st7920_write_graphics(&lcd, 0, 0, bytes, RUN) == LCD12864_OK);
    for (i = 0; i < RUN; i++) {
        bytes[i] = picture_byte(i);
    }
    require(lcd12864_st7920_write_graphics(&lcd, 0, 0, bytes, RUN) == LCD12864_OK);
}
#endif

int main(void)
{
    const lcd12864_status_t status = INIT();
    lcd12864_selftest_t result;
    uint8_t i;
    MARK(1);
    MARK(0);
    lcd12864_wait_ms(&lcd, 10);
    MARK(1);
    if (MODULE_MISSING) {
        require(status == LCD12864_ERROR_TIMEOUT);
        require(SELFTEST(&result) == LCD12864_ERROR_IO);
        require(result.verdict == LCD12864_SELFTEST_NO_MODULE);
    } else {
        require(status == LCD12864_OK);
        draw();
        require(SELFTEST(&result) == (CAN_READ ? LCD12864_OK : LCD12864_ERROR_WRITE_ONLY));
        require(READ_BACK() == (CAN_READ ? LCD12864_OK : LCD12864_ERROR_WRITE_ONLY));
        for (i = 0; i < RUN; i++) {
            require(!CAN_READ || bytes[i] == picture_byte(READ_BACK_FROM + i));
        }
    }
    MARK(0);
    for (;;) {
    }
}
