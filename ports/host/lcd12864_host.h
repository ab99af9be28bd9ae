/* The port for a PC: it joins the real driver to a simulated module, pin by pin and in virtual
 * time. Link lcd12864::host. docs/testing-screens.md shows a unit test. */
#ifndef LCD12864_HOST_H
#define LCD12864_HOST_H

#include "lcd12864.h"
#include "lcd12864/port/callback.h"
#include "lcd12864_sim.h"

LCD12864_BEGIN_C

typedef struct {
    lcd12864_sim_t *sim; /* the module: ask it for the glass and the findings */
    uint64_t now_ns;     /* since power-on */
    /* What lcd12864_host_bus gives the driver. Tests may wrap these, to lose a clock for one. */
    lcd12864_callbacks_t callbacks;
    /* Set before lcd12864_host_bus, to simulate other wiring. */
    bool rst_tied;
    bool cs_tied;    /* serial */
    uint32_t spi_hz; /* serial: hardware SPI at this clock, if not 0 */

    /* Private. */
    lcd12864_callback_port_t port;
    lcd12864_sim_pins_t pins;
} lcd12864_host_t;

/* Powers on a module that is wired as LCD12864_WIRING_... says. `config` may be NULL; the wiring
 * decides between ST7920 and KS0108, and the selects. `host` must not move afterwards. False if the
 * configuration is invalid or memory runs out. */
bool lcd12864_host_open(lcd12864_host_t *host, uint8_t wiring, const lcd12864_sim_config_t *config);
void lcd12864_host_close(lcd12864_host_t *host);

/* For the driver's init. Asking again is like restarting the MCU while the module stays on. */
lcd12864_bus_t *lcd12864_host_bus(lcd12864_host_t *host);
/* Lets time pass, as the rest of a program would. */
void lcd12864_host_wait_ns(lcd12864_host_t *host, uint64_t ns);
/* How many findings are errors or warnings. */
size_t lcd12864_host_faults(const lcd12864_host_t *host);

LCD12864_END_C

#endif
