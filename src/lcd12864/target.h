/* What differs between compilers: integer types, and where constants and variables live.
 *
 * For programs: LCD12864_FLASH, LCD12864_CONST, LCD12864_TO_FLASH, LCD12864_READ and
 * LCD12864_HAVE_STDINT. The rest serves the library's own declarations. */
#ifndef LCD12864_TARGET_H
#define LCD12864_TARGET_H

#include <stddef.h>

#if defined(__C51__) || defined(__CX51__)
#define LCD12864_KEIL 1
#endif
#if defined(__SDCC_mcs51) || defined(LCD12864_KEIL)
#define LCD12864_MCS51 1
#endif

/* Keil C51 has no <stdint.h>. Define LCD12864_HAVE_STDINT if the project has these types. */
#if !defined(LCD12864_KEIL)
#include <stdint.h>
#elif !defined(LCD12864_HAVE_STDINT)
typedef unsigned char uint8_t;
typedef signed char int8_t;
typedef unsigned short uint16_t;
typedef signed short int16_t;
typedef unsigned long uint32_t;
typedef signed long int32_t;
#endif

/* LCD12864_FLASH keeps a byte array out of RAM: `const uint8_t LCD12864_FLASH name[] = ...`.
 * LCD12864_CONST does so for a structure where plain pointers can still reach it. */
#if defined(LCD12864_KEIL)
#define LCD12864_FLASH code
#define LCD12864_CONST const code
#elif defined(LCD12864_MCS51)
#define LCD12864_FLASH __code
#define LCD12864_CONST const
#elif defined(ESP8266)
#include <pgmspace.h>
#define LCD12864_FLASH PROGMEM
#define LCD12864_CONST const
#elif defined(__AVR__)
#define LCD12864_FLASH __attribute__((__progmem__))
#define LCD12864_CONST const
#else
#define LCD12864_FLASH
#define LCD12864_CONST const
#endif

/* SDCC gives a function's arguments RAM for good unless they are on the stack, and there are only
 * 120 bytes of it. Keil has no stack for them: see docs/8051.md. */
#if defined(__SDCC_mcs51)
#define LCD12864_STACKED __reentrant
#define LCD12864_NEAR __idata
#define LCD12864_DIRECT __data
#elif defined(LCD12864_KEIL)
#define LCD12864_STACKED
#define LCD12864_NEAR idata
#define LCD12864_DIRECT data
#else
#define LCD12864_STACKED
#define LCD12864_NEAR
#define LCD12864_DIRECT
#endif

/* Only these two need a way of their own to read flash. */
#if defined(ESP8266)
#define LCD12864_READ_FLASH(pointer) pgm_read_byte(pointer)
#define LCD12864_READ(pointer, in_flash) pgm_read_byte(pointer)
#elif defined(__AVR__)
#include <avr/pgmspace.h>
#define LCD12864_READ_FLASH(pointer) pgm_read_byte(pointer)
#define LCD12864_READ(pointer, in_flash) ((in_flash) ? pgm_read_byte(pointer) : *(pointer))
#else
#define LCD12864_READ_FLASH(pointer) (*(pointer))
#define LCD12864_READ(pointer, in_flash) (*(pointer))
#endif

/* Private: a place in a string. On the AVR, bit 16 says that it is in flash. */
#if defined(__AVR__)
typedef __uint24 lcd12864_text_t;
#else
typedef const char *lcd12864_text_t;
#endif

/* Pointers to fonts and maps take two bytes on the 8051, not three, if they name their memory. */
#if defined(LCD12864_MCS51)
#define LCD12864_TO_FLASH LCD12864_FLASH
#else
#define LCD12864_TO_FLASH
#endif

#ifdef __cplusplus
#define LCD12864_BEGIN_C extern "C" {
#define LCD12864_END_C }
#else
#define LCD12864_BEGIN_C
#define LCD12864_END_C
#endif

#endif
