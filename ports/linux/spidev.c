/* The ST7920's serial bus on spidev. Bytes are queued, and go out many to a system call. The
 * kernel keeps their pace: by the clock itself where that is slow enough, and by a pause at the end
 * of a transfer where it is not. */
#include <errno.h>
#include <linux/spi/spidev.h>
#include <string.h>
#include <sys/ioctl.h>

#include "port.h"

enum {
    SYNC_INSTRUCTION = 0xF8,
    SYNC_DATA = 0xFA,
    BYTE_CLOCKS = 16,
    SYNC_CLOCKS = 8,
    HIGHEST_HZ = 2500000,
    HIGHEST_OWN_HZ = 1000000,
    TIME_UNITS_IN_SECOND = 16000000,
    /* Each transfer counts against spidev's bufsiz, 4,096 by default, rounded up to the DMA
     * alignment, which is 128 on arm64. */
    MOST_TRANSFERS = 32,
    /* Some controllers take no more than their FIFO of 64 holds. */
    MOST_TRANSFER_BYTES = 60
};

_Static_assert(SPI_MSGSIZE(MOST_TRANSFERS) != 0, "a message must fit in the ioctl's size field");

typedef struct {
    struct spi_ioc_transfer transfers[MOST_TRANSFERS];
    uint8_t bytes[MOST_TRANSFERS][MOST_TRANSFER_BYTES];
    size_t count;
} message_t;

bool lcd12864_linux_open_spidev(lcd12864_linux_t *port)
{
    spidev_t *const spi = &port->spi;
    uint8_t mode = port->wire.kernel_selects ? SPI_MODE_0 | SPI_CS_HIGH : SPI_MODE_0;
    if (spi->wanted_hz > HIGHEST_HZ) {
        return lcd12864_linux_fail(port, "spi_hz is %u, and the ST7920 takes up to %d",
                                   spi->wanted_hz, HIGHEST_HZ);
    }
    spi->most_transfers = MOST_TRANSFERS;
    spi->fd = lcd12864_linux_open_device(
        port, spi->path, "switch SPI on (Raspberry Pi: dtparam=spi=on in config.txt)", "spi");
    if (spi->fd < 0) {
        return false;
    }
    if (ioctl(spi->fd, SPI_IOC_WR_MODE, &mode) >= 0) {
        return true;
    }
    if (errno == EINVAL && port->wire.kernel_selects) {
        return lcd12864_linux_fail(
            port, "%s has no active-high select; tie CS high or give it a GPIO line", spi->path);
    }
    return lcd12864_linux_fail(port, "cannot set SPI mode 0 on %s: %s", spi->path, strerror(errno));
}

/* What is left of `time`, in sixteenths of a microsecond, after so many clocks. */
static uint16_t pause_us(const spidev_t *spi, uint16_t time, uint32_t clocks)
{
    const uint32_t on_wire = clocks * TIME_UNITS_IN_SECOND / spi->hz;
    return (uint16_t)(time > on_wire ? (time - on_wire + 15) / 16 : 0);
}

void lcd12864_linux_spi_start(lcd12864_t *lcd, uint16_t byte_time, uint16_t first_time)
{
    lcd12864_linux_t *const port = PORT_OF(lcd);
    spidev_t *const spi = &port->spi;
    const uint32_t paced_hz = BYTE_CLOCKS * TIME_UNITS_IN_SECOND / (byte_time ? byte_time : 1u);
    spi->hz = spi->wanted_hz;
    if (!spi->hz) {
        spi->hz = paced_hz < HIGHEST_OWN_HZ ? paced_hz : HIGHEST_OWN_HZ;
    }
    spi->byte_pause_us = pause_us(spi, byte_time, BYTE_CLOCKS);
    spi->sync_pause_us =
        pause_us(spi, first_time > byte_time ? first_time : byte_time, SYNC_CLOCKS + BYTE_CLOCKS);
    spi->queued = 0;
    port->pin_bus.start(lcd, byte_time, first_time);
}

void lcd12864_linux_spi_write(lcd12864_t *lcd, uint8_t kind, const uint8_t *bytes, uint8_t count)
{
    lcd12864_linux_t *const port = PORT_OF(lcd);
    const unsigned sync = (kind & LCD12864_BUS_DATA) ? SYNC_DATA : SYNC_INSTRUCTION;
    for (uint8_t i = 0; i < count; i++) {
        if (port->spi.queued == SPI_QUEUE_BYTES) {
            lcd12864_linux_spi_flush(port);
        }
        port->spi.queue[port->spi.queued++] = (uint16_t)(sync << 8 | bytes[i]);
    }
}

/* Takes from the queue at `from` what one message holds, and returns where it stopped. A message
 * starts with a sync, since the select may have dropped, and ends with the pause before one. */
static size_t compose(const spidev_t *spi, size_t from, message_t *message)
{
    struct spi_ioc_transfer *transfer = NULL;
    size_t at = from;
    message->count = 0;
    for (; at < spi->queued; at++) {
        const uint8_t sync = (uint8_t)(spi->queue[at] >> 8);
        const bool synced = at > from && spi->queue[at - 1] >> 8 == sync;
        const uint16_t pause = synced ? spi->byte_pause_us : spi->sync_pause_us;
        if (!transfer || pause || transfer->len + 3 > MOST_TRANSFER_BYTES) {
            if (message->count == spi->most_transfers) {
                break;
            }
            if (transfer) {
                transfer->delay_usecs = pause;
            }
            transfer = &message->transfers[message->count];
            *transfer =
                (struct spi_ioc_transfer){.tx_buf = (uintptr_t)message->bytes[message->count],
                                          .speed_hz = spi->hz,
                                          .delay_usecs = spi->sync_pause_us,
                                          .bits_per_word = 8};
            message->count++;
        }
        uint8_t *const bytes = message->bytes[message->count - 1];
        if (!synced) {
            bytes[transfer->len++] = sync;
        }
        bytes[transfer->len++] = (uint8_t)(spi->queue[at] & 0xF0);
        bytes[transfer->len++] = (uint8_t)(spi->queue[at] << 4);
    }
    return at;
}

void lcd12864_linux_spi_flush(lcd12864_linux_t *port)
{
    spidev_t *const spi = &port->spi;
    if (!spi->queued) {
        return;
    }
    lcd12864_linux_set_pin(port, LCD12864_PIN_CS, 1);
    for (size_t sent = 0; sent < spi->queued && !port->failed;) {
        message_t message;
        const size_t end = compose(spi, sent, &message);
        /* SPI_IOC_MESSAGE, for a count that is not a constant. */
        const unsigned long request =
            _IOC(_IOC_WRITE, SPI_IOC_MAGIC, 0, message.count * sizeof *message.transfers);
        if (ioctl(spi->fd, request, message.transfers) >= 0) {
            sent = end;
        } else if (errno == EMSGSIZE && message.count > 1) {
            /* bufsiz is smaller than usual. spidev checks it before it sends anything. */
            spi->most_transfers = message.count / 2;
        } else {
            lcd12864_linux_fail(port, "cannot send to %s at %u Hz: %s%s", spi->path, spi->hz,
                                strerror(errno), errno == EINVAL ? "; try another spi_hz" : "");
        }
    }
    spi->queued = 0;
    lcd12864_linux_set_pin(port, LCD12864_PIN_CS, 0);
}
