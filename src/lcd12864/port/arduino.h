/* The port for an Arduino of any architecture. In one file of the sketch:
 *
 *     #include <lcd12864.h>      first, because the IDE finds the library by this name
 *     #define LCD12864_CS 10     Arduino pin numbers, as constants
 *     #define LCD12864_SPI
 *     #include <lcd12864/port/arduino.h>
 *     ... lcd12864_st7920_init(&lcd, &lcd12864_bus);
 *
 * named_pins.h lists the pins, and docs/arduino.md is the guide. On the boards that arduino_avr.h
 * knows, this is avr.h with its speed and its options. Options:
 *
 *   LCD12864_SPI_HZ     the most that the SPI clock may be; 1,600,000 suits 3.3 V and 5 V
 *   LCD12864_SPI_BUS    an SPIClass other than SPI
 *   LCD12864_PORTABLE   use only digitalWrite, micros and the SPI library, on every board */
#ifndef LCD12864_PORT_ARDUINO_H
#define LCD12864_PORT_ARDUINO_H

#if !defined(__cplusplus)
#error "lcd12864: include the Arduino port from the sketch or a .cpp file"
#endif

#include <Arduino.h>

#include "arduino_print.h"

#if !defined(LCD12864_PORTABLE) && !defined(LCD12864_SPI_BUS)
#include "arduino_avr.h"
#endif

#if defined(LCD12864_AVR_NUMBER)
#include "avr.h"
#else
#include "arduino_portable.h"
#endif

#endif
