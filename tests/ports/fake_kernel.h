/* Stands in for the kernel under the Linux port: the linker sends open, ioctl, close and the clock
 * here. It keeps the rules of the GPIO character device and of spidev, drives a simulated module in
 * virtual time, and never opens anything real. */
#ifndef TESTS_PORTS_FAKE_KERNEL_H
#define TESTS_PORTS_FAKE_KERNEL_H

#include "lcd12864_sim.h"

#define FAKE_GPIOCHIP "/dev/gpiochip0"
#define FAKE_SPIDEV "/dev/spidev0.0"

/* The module is wired to these lines. They are out of order, so that a mix-up shows. */
#define FAKE_HIGH_DATA "DB4=13,DB5=6,DB6=5,DB7=0"
#define FAKE_DATA "DB0=21,DB1=20,DB2=26,DB3=19," FAKE_HIGH_DATA
#define FAKE_SERIAL "CS=25,SID=17,SCLK=27"
#define FAKE_CONTROLS "RS=25,E=27"
#define FAKE_RW "RW=17"
#define FAKE_RST "RST=24"
#define FAKE_PSB "PSB=23"
#define FAKE_SELECTS "CS1=22,CS2=4"

typedef struct {
    /* Set these after fake_kernel_boot. */
    uint32_t bufsiz;
    uint32_t dma_alignment;
    uint32_t lowest_hz;
    bool kernel_selects; /* CS is wired to the SPI controller's own select */
    bool has_cs_high;
    bool has_gpio_v2;
    int open_error;
    int ioctl_error;
    uint32_t ioctls_before_error;

    lcd12864_sim_t *sim;
    uint64_t now_ns;
    uint32_t messages;
    uint32_t open_files;
} fake_kernel_t;

extern fake_kernel_t fake_kernel;

/* `tied_high` are the module's pins that are high until a line drives them. */
void fake_kernel_boot(const lcd12864_sim_config_t *module, uint16_t tied_high);
/* Prints the findings that are errors or warnings, frees the module and returns how many. */
size_t fake_kernel_halt(void);

#endif
