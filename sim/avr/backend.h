/* The AVR back end's state. libsimavr runs the instructions, timers, interrupts and UARTs; the
 * ports and the SPI master are replaced, and the timers corrected. */
#ifndef SIM_AVR_BACKEND_H
#define SIM_AVR_BACKEND_H

#include "board/shifter.h"

#include <avr_ioport.h>
#include <avr_spi.h>
#include <avr_timer.h>
#include <sim_avr.h>

#define BACKEND_MAX_TIMERS 6

typedef struct backend backend_t;

typedef struct {
    backend_t *backend;
    avr_ioport_t *io; /* NULL if the part has no such port */
    uint8_t levels;   /* as libsimavr's interrupt logic last heard them */
} backend_port_t;

typedef struct {
    backend_t *backend;
    avr_timer_t *io;
    avr_io_write_t write_control, write_count;
    avr_io_read_t read_count;
    void *control_context;
    uint16_t held_count; /* while it is stopped */
} backend_timer_t;

struct backend {
    mcu_t mcu;
    avr_t *avr;
    avr_run_t normal_run;
    bool powered, asleep;
    backend_port_t ports[BOARD_PORT_COUNT];
    backend_timer_t timers[BACKEND_MAX_TIMERS];
    size_t timer_count;

    avr_spi_t *spi;
    shifter_t shifter;
    uint8_t mosi, sck; /* on port B */
};

void backend_take_port(backend_t *backend, avr_ioport_t *io);
void backend_take_spi(backend_t *backend, avr_spi_t *io);
void backend_correct_timer(backend_t *backend, avr_timer_t *io);

void backend_drive_ports(backend_t *backend);
void backend_input_changed(mcu_t *mcu, unsigned port, uint8_t levels);
/* Makes the SPI edges that are due by then. */
void backend_shift_until(backend_t *backend, uint64_t cycle);

/* libsimavr would chain a second handler to the first, so these replace it. */
static inline void backend_on_write(avr_t *avr, avr_io_addr_t address, avr_io_write_t handler,
                                    void *context)
{
    avr->io[AVR_DATA_TO_IO(address)].w.c = handler;
    avr->io[AVR_DATA_TO_IO(address)].w.param = context;
}

static inline void backend_on_read(avr_t *avr, avr_io_addr_t address, avr_io_read_t handler,
                                   void *context)
{
    avr->io[AVR_DATA_TO_IO(address)].r.c = handler;
    avr->io[AVR_DATA_TO_IO(address)].r.param = context;
}

#endif
