/* The port for any MCU: you give it functions that move pins and wait. A program may have any
 * number of displays. Not for the 8051. docs/porting.md is the guide. */
#ifndef LCD12864_PORT_CALLBACK_H
#define LCD12864_PORT_CALLBACK_H

#include "pins.h"

/* Start from all zeros. Make the pins outputs before the driver's init. */
typedef struct {
    uint8_t wiring; /* LCD12864_WIRING_... */
    void *context;  /* passed to every function */

    /* Needed. `level` is 0 or 1; ignore pins that you have not wired. */
    void (*set_pin)(void *context, lcd12864_pin_t pin, uint8_t level);
    /* Needed. Waits at least that long. */
    void (*delay_us)(void *context, uint16_t us);

    /* Needed with LCD12864_WIRING_RW. The data lines become inputs with pull-ups, or outputs. */
    void (*set_data_input)(void *context, uint8_t input);
    /* Needed with LCD12864_WIRING_RW. DB0 is bit 0, also on a 4-bit bus. */
    uint8_t (*read_data)(void *context);

    /* Optional: all data lines at once, in place of set_pin for each. */
    void (*write_data)(void *context, uint8_t byte);
    /* Optional: sends a byte in SPI mode 0 or 3, high bit first, and returns when it is out. The
     * clock may be 2.5 MHz at 5 V and 1.6 MHz at 3.3 V. Give it in `spi_hz`, and the time on the
     * wire counts towards the chip's wait. */
    void (*write_spi)(void *context, uint8_t byte);
    uint32_t spi_hz;
    /* Optional: without it, each of the bus's short waits takes a microsecond or two. */
    void (*delay_ns)(void *context, uint16_t ns);
    /* Optional: a counter of microseconds, which may wrap at 16 bits or more. With it, time that
     * your program spends between bytes is not waited for again. */
    uint32_t (*now_us)(void *context);
} lcd12864_callbacks_t;

/* The program owns one for each display; its fields are private. */
typedef struct {
    lcd12864_bus_t bus; /* first, so that a display's bus leads back here */
    lcd12864_callbacks_t callbacks;
    lcd12864_pace_t pace;
    uint16_t stamps[2];
} lcd12864_callback_port_t;

LCD12864_BEGIN_C

/* Copies the callbacks into `port`, which must outlive the display, and returns the bus for the
 * driver's init. If a needed function is missing it returns NULL, which init refuses. */
lcd12864_bus_t *lcd12864_callback_bus(lcd12864_callback_port_t *port,
                                      const lcd12864_callbacks_t *callbacks);

LCD12864_END_C

#endif
