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
/* These optimisations keep copies of values, which here costs both code and RAM. */
#pragma nogcse
#pragma noinvariant
#pragma noinduction
#endif
#include "mcs51_calls.h"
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
#define BUS_WAIT_US(us) lcd12864_wait_us(lcd, us)
void lcd12864_put(lcd12864_t *lcd, uint8_t kind, uint8_t byte);
void lcd12864_wait_us(lcd12864_t *lcd, uint16_t us);
#endif

#define WIRING WIRING_OF(LCD)
#define BUS_INSTRUCTION 0

#if defined(__AVR__)
#define TEXT_IN_RAM(text) ((lcd12864_text_t)(uint16_t)(text))
#define TEXT_IN_FLASH(text) (TEXT_IN_RAM(text) | (lcd12864_text_t)0x10000UL)
#define TEXT_BYTE(text) lcd12864_text_byte(text)
static __inline__ __attribute__((__always_inline__)) uint8_t
lcd12864_text_byte(lcd12864_text_t text)
{
    /* Reading flash is harmless, so this needs no jump. */
    const uint8_t byte = pgm_read_byte((uint16_t)text);
    return ((uint8_t)(text >> 16) & 1) ? byte : *(const uint8_t *)(uint16_t)text;
}
#elif defined(ESP8266)
#define TEXT_IN_RAM(text) (text)
#define TEXT_IN_FLASH(text) (text)
#define TEXT_BYTE(text) pgm_read_byte(text)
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
#define FLASH_WORD(pointer) \
    ((uint16_t)(FLASH_BYTE(pointer) | (uint16_t)FLASH_BYTE((pointer) + 1) << 8))
#endif

/* Coordinates wrap at 16 bits, which is never undefined, and lands far off the screen. */
#define WRAP_ADD(a, b) ((int16_t)(uint16_t)((uint16_t)(a) + (uint16_t)(b)))
#define WRAP_SUBTRACT(a, b) ((int16_t)(uint16_t)((uint16_t)(a) - (uint16_t)(b)))
/* For a local of a STACKED function that is reached by a one-byte LCD12864_NEAR pointer. SDCC has
 * it on the stack, in internal RAM; Keil must be told. */
#if defined(LCD12864_KEIL)
#define NEAR_LOCAL LCD12864_NEAR
#else
#define NEAR_LOCAL
#endif

#define COORDINATE_MAX 32767
#define SMALLER(a, b) ((a) < (b) ? (a) : (b))

#define HIGH_BYTE(word) ((uint8_t)((uint16_t)(word) >> 8))

#if defined(__GNUC__)
#define COMPILER_BARRIER() __asm__ __volatile__("" ::: "memory")
#define ALWAYS_INLINE __inline__ __attribute__((__always_inline__))
#define NEVER_INLINE __attribute__((__noinline__))
#define FLATTENED __attribute__((__flatten__))
#else
#define COMPILER_BARRIER()
#define ALWAYS_INLINE
#define NEVER_INLINE
#define FLATTENED
#endif

/* Through Y or Z, an AVR reaches a field in one short instruction. Left alone, avr-gcc uses three
 * with X, or a long one with the address that link-time optimisation has found. */
#if defined(__AVR__)
#define USE_BASE_REGISTER(pointer) __asm__("" : "+b"(pointer))
#else
#define USE_BASE_REGISTER(pointer)
#endif
#if defined(__AVR_HAVE_MUL__) && defined(__AVR_HAVE_LPMX__)
#define AVR_ASSEMBLY 1
#endif

#define FORMAT_VERSION 1
#define NO_CHARACTER 0xFFFFu
#define FUNCTION_SET_UNSURE 0x01 /* in `function_set`: it must be sent again */

/* The handle's settings. The low three bits are the ST7920's display control. */
#define DISPLAY_BITS 0x07
#define DISPLAY_IS_ON LCD12864_ST7920_ON
#define NO_ECHO 0x10      /* the status does not give an address back, in either nibble phase */
#define VERY_SLOW 0x20    /* slower than any oscillator in the datasheet */
#define DEAR_ADDRESS 0x40 /* a change of RS takes twice as long as a byte */
#define BAD_CHARACTER 0x80

#define SLOWEST_BYTE_US 85
#define LONGEST_BYTE_US 250 /* that a timing may ask for */
/* What an ST7920 with R/W gets for a byte when its busy flag cannot be trusted. */
#define UNPOLLED_US ((LCD->settings & VERY_SLOW) ? LONGEST_BYTE_US : SLOWEST_BYTE_US)
/* The ST7920 asks for 40 ms; KS0108 modules with an RC reset need more. */
#define POWER_UP_US 50000u

/* Resets the handle, starts the bus and waits out the module's power-up. 0 for a bad argument. */
uint8_t lcd12864_start(lcd12864_t *lcd, lcd12864_bus_t *bus, lcd12864_timing_t timing);
/* Completes what a stepped refresh has left half sent. */
void lcd12864_settle(lcd12864_t *lcd);
/* Ends a public call: releases the bus, and returns and forgets any failure. */
lcd12864_status_t lcd12864_finish(lcd12864_t *lcd);
/* The dummy read, then `count` bytes. */
void lcd12864_read_run(lcd12864_t *lcd, uint8_t kind, uint8_t *bytes, uint8_t count)
    LCD12864_STACKED;
void lcd12864_zero(void *memory, uint8_t size);
/* The same through a one-byte pointer, which spares a small 8051 program the generic one. */
void lcd12864_zero_state(void LCD12864_NEAR *state, uint8_t size);
/* The kind of transfer for a bitmap that is a whole screen in that layout, or else 0. */
uint8_t lcd12864_screen_kind(const lcd12864_bitmap_t *bitmap, uint8_t layout);

/* Reads the character that starts with a byte of 80H or more, or NO_CHARACTER if it is broken or
 * beyond U+FFFF, and returns what follows it. */
lcd12864_text_t lcd12864_next_utf8(lcd12864_text_t text, uint16_t *character);
#define IS_CONTINUATION(byte) (((uint8_t)(byte)&0xC0) == 0x80)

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
