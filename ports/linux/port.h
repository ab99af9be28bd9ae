/* What the Linux port's files share. */
#ifndef LCD12864_LINUX_PORT_H
#define LCD12864_LINUX_PORT_H

#include "lcd12864/port/callback.h"
#include "lcd12864_linux.h"

#define PIN_BIT(pin) (1u << (pin))

enum {
    DATA_PINS = 0xFF,
    SPI_QUEUE_BYTES = 2048, /* a whole picture is 1,152 with its addresses */
    PATH_SIZE = 128
};

typedef struct {
    uint8_t wiring;
    uint32_t named; /* PIN_BIT of each pin that has a line */
    uint32_t lines[LCD12864_PIN_COUNT];
    bool kernel_selects;
} wire_t;

/* Lines that the kernel handles as one, numbered in the order of their pins. */
typedef struct {
    int fd;
    uint32_t pins;
} line_group_t;

typedef struct {
    int fd;
    uint32_t wanted_hz;
    uint32_t hz;
    uint16_t byte_pause_us;
    uint16_t sync_pause_us;
    size_t most_transfers;
    size_t queued;
    uint16_t queue[SPI_QUEUE_BYTES]; /* the sync in the high byte */
    char path[PATH_SIZE];
} spidev_t;

struct lcd12864_linux {
    lcd12864_callback_port_t pins; /* first, so that a display's bus leads back here */
    lcd12864_bus_t pin_bus;        /* as the callback port made it */
    wire_t wire;
    line_group_t controls;
    line_group_t data; /* apart, so that turning them round cannot disturb E */
    uint32_t levels;
    bool reading;
    char gpiochip[PATH_SIZE];
    spidev_t spi;
    bool is_open;
    bool failed; /* in the driver call that is under way */
    char error[512];
};

#define PORT_OF(lcd) ((lcd12864_linux_t *)(lcd)->bus)

/* Keeps the first message of a driver call, and returns false. */
bool lcd12864_linux_fail(lcd12864_linux_t *port, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* Returns a descriptor, or fails with a hint and returns -1. */
int lcd12864_linux_open_device(lcd12864_linux_t *port, const char *path, const char *if_missing,
                               const char *group);

bool lcd12864_linux_parse_wire(lcd12864_linux_t *port, const lcd12864_linux_config_t *config);

bool lcd12864_linux_claim_lines(lcd12864_linux_t *port);
void lcd12864_linux_set_pin(void *context, lcd12864_pin_t pin, uint8_t level);
void lcd12864_linux_write_data(void *context, uint8_t byte);
uint8_t lcd12864_linux_read_data(void *context);
void lcd12864_linux_set_data_input(void *context, uint8_t input);

bool lcd12864_linux_open_spidev(lcd12864_linux_t *port);
void lcd12864_linux_spi_start(lcd12864_t *lcd, uint16_t byte_time, uint16_t first_time);
void lcd12864_linux_spi_write(lcd12864_t *lcd, uint8_t kind, const uint8_t *bytes, uint8_t count);
void lcd12864_linux_spi_flush(lcd12864_linux_t *port);

void lcd12864_linux_delay_ns(void *context, uint16_t ns);
void lcd12864_linux_delay_us(void *context, uint16_t us);
uint32_t lcd12864_linux_now_us(void *context);

#endif
