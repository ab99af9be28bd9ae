#include "port.h"

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool lcd12864_linux_fail(lcd12864_linux_t *port, const char *format, ...)
{
    if (port->failed) {
        return false;
    }
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(port->error, sizeof port->error, format, arguments);
    va_end(arguments);
    /* The message quotes names from outside, and is bound for a terminal. */
    for (char *at = port->error; *at; at++) {
        if ((unsigned char)*at < ' ' || *at == 0x7F) {
            *at = '?';
        }
    }
    port->failed = true;
    return false;
}

int lcd12864_linux_open_device(lcd12864_linux_t *port, const char *path, const char *if_missing,
                               const char *group)
{
    const int fd = open(path, O_RDWR | O_CLOEXEC);
    if (fd >= 0) {
        return fd;
    }
    const int cause = errno;
    if (cause == ENOENT) {
        lcd12864_linux_fail(port, "cannot open %s: %s; %s", path, strerror(cause), if_missing);
    } else if (cause == EACCES) {
        lcd12864_linux_fail(port, "cannot open %s: %s; join the group that owns it, usually %s",
                            path, strerror(cause), group);
    } else {
        lcd12864_linux_fail(port, "cannot open %s: %s", path, strerror(cause));
    }
    return -1;
}

static bool keep_path(lcd12864_linux_t *port, char *kept, const char *path)
{
    return snprintf(kept, PATH_SIZE, "%s", path) < PATH_SIZE ||
           lcd12864_linux_fail(port, "a device's path may have up to %d bytes", PATH_SIZE - 1);
}

/* Every driver call ends here, so this is where a failure is reported. */
static void wait_us(lcd12864_t *lcd, uint16_t us)
{
    lcd12864_linux_t *const port = PORT_OF(lcd);
    lcd12864_linux_spi_flush(port);
    port->pin_bus.wait_us(lcd, us);
    if (port->failed) {
        port->failed = false;
        lcd->status = LCD12864_ERROR_IO;
    }
}

static void make_bus(lcd12864_linux_t *port)
{
    const lcd12864_callbacks_t callbacks = {.wiring = port->wire.wiring,
                                            .context = port,
                                            .set_pin = lcd12864_linux_set_pin,
                                            .write_data = lcd12864_linux_write_data,
                                            .read_data = lcd12864_linux_read_data,
                                            .set_data_input = lcd12864_linux_set_data_input,
                                            .delay_ns = lcd12864_linux_delay_ns,
                                            .delay_us = lcd12864_linux_delay_us,
                                            .now_us = lcd12864_linux_now_us};
    lcd12864_bus_t *const bus = lcd12864_callback_bus(&port->pins, &callbacks);
    port->pin_bus = *bus;
    bus->wait_us = wait_us;
    if (port->spi.fd >= 0) {
        bus->start = lcd12864_linux_spi_start;
        bus->write = lcd12864_linux_spi_write;
    }
}

lcd12864_linux_t *lcd12864_linux_open(const lcd12864_linux_config_t *config)
{
    lcd12864_linux_t *const port = calloc(1, sizeof *port);
    if (!port) {
        return NULL;
    }
    port->controls.fd = port->data.fd = port->spi.fd = -1;
    port->spi.wanted_hz = config->spi_hz;
    port->is_open =
        lcd12864_linux_parse_wire(port, config) &&
        keep_path(port, port->gpiochip, config->gpiochip ? config->gpiochip : "/dev/gpiochip0") &&
        (!config->spidev ||
         (keep_path(port, port->spi.path, config->spidev) && lcd12864_linux_open_spidev(port))) &&
        lcd12864_linux_claim_lines(port);
    if (port->is_open) {
        make_bus(port);
    }
    return port;
}

void lcd12864_linux_close(lcd12864_linux_t *port)
{
    if (!port) {
        return;
    }
    const int fds[] = {port->spi.fd, port->data.fd, port->controls.fd};
    for (size_t i = 0; i < sizeof fds / sizeof *fds; i++) {
        if (fds[i] >= 0) {
            close(fds[i]);
        }
    }
    free(port);
}

lcd12864_bus_t *lcd12864_linux_bus(lcd12864_linux_t *port)
{
    return port && port->is_open ? &port->pins.bus : NULL;
}

const char *lcd12864_linux_error(const lcd12864_linux_t *port)
{
    if (!port) {
        return "out of memory";
    }
    return port->error[0] ? port->error : NULL;
}
