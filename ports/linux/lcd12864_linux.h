/* The port for Linux boards such as the Raspberry Pi: any bus on the GPIO character device, or the
 * ST7920's serial bus on spidev. Link lcd12864::linux. docs/linux.md is the guide. */
#ifndef LCD12864_LINUX_H
#define LCD12864_LINUX_H

#include <stdbool.h>

#include "lcd12864.h"

LCD12864_BEGIN_C

/* Start from all zeros. Fields added later keep that rule. */
typedef struct {
    /* The GPIO line of each pin that is not tied, such as "CS=25,SID=10,SCLK=11". The pins named
     * decide the bus, as in lcd12864/port/named_pins.h. With spidev there are only CS, RST and PSB,
     * it may be NULL, and "CS=spidev" asks the kernel for an active-high select of its own. */
    const char *wire;
    const char *gpiochip; /* NULL is "/dev/gpiochip0" */
    const char *spidev;   /* such as "/dev/spidev0.0", or NULL for GPIO alone */
    /* 0 is the clock at which a byte takes just as long as the chip needs. A faster one, up to
     * 2,500,000, is for controllers that cannot go so slowly; it costs a pause after each byte. */
    uint32_t spi_hz;
    bool cs_active_low; /* KS0108 */
    bool cs_swapped;    /* KS0108: CS1 selects the right half */
} lcd12864_linux_config_t;

typedef struct lcd12864_linux lcd12864_linux_t;

/* Claims the lines and the device. If that fails, the port has an error and no bus, and must still
 * be closed. NULL, which the other calls accept, means that memory ran out. */
lcd12864_linux_t *lcd12864_linux_open(const lcd12864_linux_config_t *config);
void lcd12864_linux_close(lcd12864_linux_t *port);

/* For the driver's init, which refuses the NULL of a port that failed to open. */
lcd12864_bus_t *lcd12864_linux_bus(lcd12864_linux_t *port);
/* Why the port did not open, or why a call last gave LCD12864_ERROR_IO; NULL if neither. */
const char *lcd12864_linux_error(const lcd12864_linux_t *port);

LCD12864_END_C

#endif
