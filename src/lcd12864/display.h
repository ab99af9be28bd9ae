/* What both drivers share: results, timing, the display's handle, and the bus that a port gives. */
#ifndef LCD12864_DISPLAY_H
#define LCD12864_DISPLAY_H

#include "assets.h"

#define LCD12864_WIDTH 128
#define LCD12864_HEIGHT 64

/* After a timeout or an I/O error, a call may have been carried out in part. Once the module
 * answers again, call the driver's resync and draw the whole screen, or start afresh with init. */
typedef uint8_t lcd12864_status_t;
#define LCD12864_OK 0
#define LCD12864_BUSY 1             /* not an error: a stepped refresh has more to do */
#define LCD12864_ERROR_TIMEOUT 2    /* the busy flag never cleared: no module, or wrong wiring */
#define LCD12864_ERROR_ARGUMENT 3   /* out of range, or the wrong bus or canvas; nothing was sent */
#define LCD12864_ERROR_WRITE_ONLY 4 /* the call must read, and R/W is not wired */
#define LCD12864_ERROR_CHARACTER 5  /* text was printed with ? for what the ROM lacks */
#define LCD12864_ERROR_FORMAT 6     /* not a font or character map that this release reads */
#define LCD12864_ERROR_IO 7         /* the port or a callback failed */

/* How long a byte keeps the controller busy, for when the busy flag cannot be read. `first_ns` is
 * for the first byte after a sync or a change of RS. Both may be up to 250,000. */
typedef uint32_t lcd12864_timing_t;
#define LCD12864_TIMING_NS(byte_ns, first_ns) \
    ((((uint32_t)(first_ns)*2 + 124) / 125) << 16 | ((uint32_t)(byte_ns)*2 + 124) / 125)

/* How the module is wired: one of the first four, plus any of the others. */
#define LCD12864_WIRING_ST7920_8BIT 0x00
#define LCD12864_WIRING_ST7920_4BIT 0x01
#define LCD12864_WIRING_ST7920_SERIAL 0x02
#define LCD12864_WIRING_KS0108 0x04
#define LCD12864_WIRING_RW 0x08 /* R/W goes to the MCU, not to ground */
#define LCD12864_WIRING_CS_ACTIVE_LOW 0x10
#define LCD12864_WIRING_CS_SWAPPED 0x20 /* CS1 selects the right half */

/* A part of a bitmap. */
typedef struct {
    uint16_t x;
    uint16_t y;
    uint16_t width;
    uint16_t height;
} lcd12864_part_t;

/* The handle of one display. Give it only to the driver whose init it had: that is not checked. Its
 * fields are private, except that a bus of your own may read `bus` and use `status`. The 8051
 * drives one display, whose state is in directly addressed RAM for a third of the code, so a
 * program's handle is only a token there. */
#if defined(LCD12864_MCS51) && !defined(LCD12864_LIBRARY_SOURCE)
typedef uint8_t LCD12864_NEAR lcd12864_t;
#else
typedef struct lcd12864_display LCD12864_NEAR lcd12864_t;
#endif

/* What a transfer is, as bits. With none set it is an instruction, for a KS0108's left half. */
#define LCD12864_BUS_DATA 0x01
#define LCD12864_BUS_RIGHT 0x02
#define LCD12864_BUS_ALTERNATE 0x04 /* KS0108: pairs of bytes from RAM, left half then right */
#define LCD12864_BUS_UNPOLLED 0x08  /* the busy flag cannot be trusted yet: do not read it */
#define LCD12864_BUS_NIBBLE 0x10    /* 4-bit bus: only the high nibble */
#define LCD12864_BUS_IN_FLASH LCD12864_IN_FLASH

/* What a port gives the drivers; docs/porting.md has the contract. On the 8051 the functions are
 * bound by the linker. */
#if defined(LCD12864_MCS51)
typedef struct {
    uint8_t wiring;
} lcd12864_bus_t;
#else
typedef struct {
    /* Puts the pins at rest and pulses RST. The times count sixteenths of a microsecond. */
    void (*start)(lcd12864_t *lcd, uint16_t byte_time, uint16_t first_time);
    /* Sends 1 to 255 bytes, each when the controller is ready for it. */
    void (*write)(lcd12864_t *lcd, uint8_t kind, const uint8_t *bytes, uint8_t count);
    /* Reads data when the controller is ready, or the status at once. Only called with R/W. */
    uint8_t (*read)(lcd12864_t *lcd, uint8_t kind);
    /* Finishes what was written, releases the bus, then waits. Every driver call ends with 0. */
    void (*wait_us)(lcd12864_t *lcd, uint16_t us);
    uint8_t wiring;
} lcd12864_bus_t;
#endif

/* Private: a transfer that a stepped refresh has begun, and that other calls must complete. */
typedef struct {
    void (*complete)(lcd12864_t *lcd);
} lcd12864_pending_t;

struct lcd12864_display {
#if defined(LCD12864_MCS51)
    uint8_t wiring;
#else
    lcd12864_bus_t *bus;
#endif
    lcd12864_status_t status; /* set by the port when a transfer fails */
    uint8_t flags;
    uint8_t function_set;
    uint8_t settings;
    uint8_t scroll;
    uint8_t text_address; /* of the next DDRAM byte */
    uint8_t left_half;    /* of the cell last written */
    uint8_t *text_memory;
    const lcd12864_charmap_t LCD12864_TO_FLASH *charmap;
#if defined(LCD12864_MCS51)
    lcd12864_text_t (*translate)(lcd12864_text_t text);
    void (*complete)(lcd12864_t *lcd);
#else
    lcd12864_text_t (*translate)(lcd12864_t *lcd, lcd12864_text_t text);
    lcd12864_pending_t *pending;
#endif
};

LCD12864_BEGIN_C
/* Waits at least that long with the port's own delay, for programs that have none. After init. */
void lcd12864_wait_ms(lcd12864_t *lcd, uint16_t ms) LCD12864_STACKED;

/* For the start function of a 4-bit bus with R/W: makes sure that the next nibble is a high one. */
void lcd12864_st7920_align_nibbles(lcd12864_t *lcd);
LCD12864_END_C

/* Private: between the drivers and the 8051 port. */
#if defined(LCD12864_MCS51)
extern struct lcd12864_display LCD12864_DIRECT lcd12864_display_state;
void lcd12864_bus_start(uint16_t byte_time, uint16_t first_time);
void lcd12864_bus_put(uint8_t byte, uint8_t kind);
void lcd12864_bus_write(const uint8_t *bytes, uint8_t kind, uint8_t count);
uint8_t lcd12864_bus_read(uint8_t kind);
void lcd12864_bus_wait_us(uint16_t us);
/* With one display and one bus, only the timing needs passing. */
#define lcd12864_st7920_init_timed(lcd, bus, timing) lcd12864_st7920_init_timed(timing)
#define lcd12864_ks0108_init_timed(lcd, bus, timing) lcd12864_ks0108_init_timed(timing)
#endif

#endif
