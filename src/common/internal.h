/* Included first by every source of the library.
 *
 * Functions reach their handle as LCD. That is the argument, except on the 8051, where it is the
 * one display's fixed address. The library keeps to C89 and avoids Keil's keywords, and has one
 * feature in a file because 8051 linkers take whole files. */
#ifndef LCD12864_INTERNAL_H
#define LCD12864_INTERNAL_H

#define LCD12864_LIBRARY_SOURCE
#include "../lcd12864.h"

#if defined(LCD12864_MCS51)
#if defined(LCD12864_KEIL)
#pragma warning disable = 280 /* the handle is unreferenced */
#else
#pragma disable_warning 85
#endif
#define LCD (&lcd12864_display_state)
#define WIRING_OF(display) (lcd12864_display_state.wiring)
#define BUS_START(byte_time, first_time) lcd12864_bus_start(byte_time, first_time)
#define BUS_PUT(kind, byte) lcd12864_bus_put(byte, kind)
#define BUS_WRITE(kind, bytes, count) lcd12864_bus_write(bytes, kind, count)
#define BUS_READ(kind) lcd12864_bus_read(kind)
#define BUS_WAIT_US(us) lcd12864_bus_wait_us(us)
#else
#define LCD lcd
#define WIRING_OF(display) ((display)->bus->wiring)
#define BUS_START(byte_time, first_time) lcd->bus->start(lcd, byte_time, first_time)
#define BUS_PUT(kind, byte) lcd12864_put(lcd, kind, byte)
#define BUS_WRITE(kind, bytes, count) lcd->bus->write(lcd, kind, bytes, count)
#define BUS_READ(kind) lcd->bus->read(lcd, kind)
#define BUS_WAIT_US(us) lcd->bus->wait_us(lcd, us)
void lcd12864_put(lcd12864_t *lcd, uint8_t kind, uint8_t byte);
#endif

#define WIRING WIRING_OF(LCD)
#define BUS_INSTRUCTION 0

#if defined(__AVR__)
#define TEXT_IN_RAM(text) ((lcd12864_text_t)(uint16_t)(text))
#define TEXT_IN_FLASH(text) (TEXT_IN_RAM(text) | (lcd12864_text_t)0x10000UL)
#define TEXT_BYTE(text) LCD12864_READ((const uint8_t *)(uint16_t)(text), (uint8_t)((text) >> 16))
#else
#define TEXT_IN_RAM(text) (text)
#define TEXT_IN_FLASH(text) (text)
#define TEXT_BYTE(text) ((uint8_t) * (text))
#endif

typedef const uint8_t LCD12864_TO_FLASH *flash_pointer_t;
#define FLASH_BYTE(pointer) LCD12864_READ_FLASH(pointer)
#if defined(__AVR__)
#define FLASH_WORD(pointer) pgm_read_word(pointer)
#elif defined(__SDCC_mcs51)
#define FLASH_WORD(pointer) (*(const uint16_t LCD12864_FLASH *)(pointer))
#else
#define FLASH_WORD(pointer) ((uint16_t)((pointer)[0] | (uint16_t)(pointer)[1] << 8))
#endif

/* Coordinates wrap at 16 bits, which is never undefined, and lands far off the screen. */
#define WRAP_ADD(a, b) ((int16_t)(uint16_t)((uint16_t)(a) + (uint16_t)(b)))
#define WRAP_SUBTRACT(a, b) ((int16_t)(uint16_t)((uint16_t)(a) - (uint16_t)(b)))
#define COORDINATE_MAX 32767
#define SMALLER(a, b) ((a) < (b) ? (a) : (b))

#if defined(__GNUC__)
#define COMPILER_BARRIER() __asm__ __volatile__("" ::: "memory")
#else
#define COMPILER_BARRIER()
#endif

#define FORMAT_VERSION 1
#define NO_CHARACTER 0xFFFFu
#define FUNCTION_SET_UNSURE 0x01 /* in `function_set`: it must be sent again */

/* Resets the handle, starts the bus and waits out the module's power-up. */
lcd12864_status_t lcd12864_start(lcd12864_t *lcd, lcd12864_bus_t *bus, lcd12864_timing_t timing)
    LCD12864_STACKED;
/* Completes what a stepped refresh has left half sent. */
void lcd12864_settle(lcd12864_t *lcd);
/* Ends a public call: releases the bus, and returns and forgets any failure. */
lcd12864_status_t lcd12864_finish(lcd12864_t *lcd);
/* The dummy read, then `count` bytes. */
void lcd12864_read_run(lcd12864_t *lcd, uint8_t kind, uint8_t *bytes, uint8_t count)
    LCD12864_STACKED;
void lcd12864_zero(void *memory, uint8_t size);

/* The character that starts with a byte of 80H or more, or NO_CHARACTER; and what follows it. */
uint16_t lcd12864_decode_utf8(lcd12864_text_t text);
lcd12864_text_t lcd12864_skip_utf8(lcd12864_text_t text);

/* 1 to 8 dots of a source from (x, y) on, in the high bits of a byte. */
#define GATHER_ACROSS 0x00
#define GATHER_DOWN 0x01
#define GATHER_REVERSED 0x02 /* the last dot is in bit 7, not the first */
uint8_t lcd12864_gather(const lcd12864_source_t *source, uint16_t x, uint16_t y, uint8_t count,
                        uint8_t how) LCD12864_STACKED;
void lcd12864_source_of(lcd12864_source_t *source, const lcd12864_bitmap_t *bitmap)
    LCD12864_STACKED;

/* The part of a bitmap that falls on the screen. */
typedef struct {
    lcd12864_source_t source;
    uint16_t source_x;
    uint16_t source_y;
    uint8_t x;
    uint8_t y;
    uint8_t width;
    uint8_t height;
} view_t;
/* 0 if nothing does. */
uint8_t lcd12864_view(view_t *view, int16_t x, int16_t y, const lcd12864_bitmap_t *bitmap,
                      const lcd12864_part_t *part) LCD12864_STACKED;

#endif
