/* The ports and the SPI master, with every edge at its own cycle. */
#include "avr/backend.h"

#include <string.h>

enum {
    SPCR_RATE = 0x03,
    SPCR_CPHA = 0x04,
    SPCR_CPOL = 0x08,
    SPCR_MSTR = 0x10,
    SPCR_DORD = 0x20,
    SPCR_SPE = 0x40,
    SPSR_SPI2X = 0x01,
    SPSR_WCOL = 0x40,
    PORT_B = BOARD_PORT_A + 1
};

static unsigned current_opcode(const avr_t *avr)
{
    return (unsigned)avr->flash[avr->pc + 1] << 8 | avr->flash[avr->pc];
}

/* CBI, SBIC, SBI and SBIS name one pin; the others, all. */
static uint8_t named_pins(unsigned opcode)
{
    return (uint8_t)((opcode & 0xFC00) == 0x9800 ? 1u << (opcode & 7) : 0xFF);
}

static bool is_bit_write(unsigned opcode)
{
    return (opcode & 0xFD00) == 0x9800;
}

/* libsimavr calls a handler at an instruction's start, and a write lands at its end. */
static uint64_t end_of_write(const avr_t *avr)
{
    return avr->cycle + ((current_opcode(avr) & 0xF800) == 0xB800 /* OUT */ ? 1 : 2);
}

static bool spi_is_master(const backend_t *backend)
{
    const unsigned both = SPCR_SPE | SPCR_MSTR;
    return backend->spi && (backend->avr->data[backend->spi->r_spcr] & both) == both;
}

static void drive_port(backend_t *backend, unsigned port, uint8_t written)
{
    const avr_ioport_t *const io = backend->ports[port].io;
    const uint8_t *const data = backend->avr->data;
    const uint8_t outputs = data[io->r_ddr];
    unsigned levels = data[io->r_port];
    if (port == PORT_B && spi_is_master(backend)) {
        const bool idles_high = data[backend->spi->r_spcr] & SPCR_CPOL;
        const unsigned taken = (backend->mosi | backend->sck) & outputs;
        const unsigned shifted = (backend->shifter.data ? backend->mosi : 0u) |
                                 (backend->shifter.clock_active != idles_high ? backend->sck : 0u);
        levels = (levels & ~taken) | (shifted & taken);
    }
    board_port_output(backend->mcu.board, port, (uint8_t)levels, outputs, written);
}

void backend_shift_until(backend_t *backend, uint64_t cycle)
{
    while (backend->shifter.next_cycle <= cycle) {
        backend->mcu.cycle = backend->shifter.next_cycle;
        if (shifter_step(&backend->shifter)) {
            avr_raise_interrupt(backend->avr, &backend->spi->spi);
        }
        drive_port(backend, PORT_B, 0);
    }
    backend->mcu.cycle = cycle;
}

/* Also ends libsimavr's run of instructions, as the board may want to stop. */
static void begin_access(backend_t *backend, uint64_t cycle)
{
    backend->mcu.address = backend->avr->pc;
    backend->avr->run_cycle_count = 1;
    backend_shift_until(backend, cycle);
}

static unsigned number_of(const backend_port_t *port)
{
    return (unsigned)(port - port->backend->ports);
}

static void write_port(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    const backend_port_t *const port = context;
    const unsigned opcode = current_opcode(avr);
    begin_access(port->backend, end_of_write(avr));
    if (address == port->io->r_pin) {
        avr->data[port->io->r_port] ^= value & named_pins(opcode);
    } else {
        avr->data[address] = value;
    }
    drive_port(port->backend, number_of(port), address == port->io->r_ddr ? 0 : named_pins(opcode));
}

static uint8_t read_port(avr_t *avr, avr_io_addr_t address, void *context)
{
    const backend_port_t *const port = context;
    const unsigned opcode = current_opcode(avr);
    if (is_bit_write(opcode)) {
        return avr->data[address];
    }
    begin_access(port->backend, avr->cycle);
    return board_port_input(port->backend->mcu.board, number_of(port), named_pins(opcode));
}

/* A timer's compare output writes PORT from inside libsimavr. */
static void port_changed_by_timer(avr_irq_t *irq, uint32_t value, void *context)
{
    const backend_port_t *const port = context;
    (void)irq;
    (void)value;
    begin_access(port->backend, port->backend->avr->cycle);
    drive_port(port->backend, number_of(port), 0);
}

void backend_take_port(backend_t *backend, avr_ioport_t *io)
{
    const unsigned number = BOARD_PORT_A + (unsigned)(io->name - 'A');
    if (number < BOARD_PORT_A || number >= BOARD_PORT_COUNT) {
        return;
    }
    backend_port_t *const port = &backend->ports[number];
    *port = (backend_port_t){.backend = backend, .io = io};
    backend->mcu.pins[number] = 0xFF;
    backend_on_write(backend->avr, io->r_port, write_port, port);
    backend_on_write(backend->avr, io->r_ddr, write_port, port);
    backend_on_write(backend->avr, io->r_pin, write_port, port);
    backend_on_read(backend->avr, io->r_pin, read_port, port);
    io->io.irq[IOPORT_IRQ_REG_PORT].flags &= (uint8_t)~IRQ_FLAG_FILTERED;
    avr_irq_register_notify(io->io.irq + IOPORT_IRQ_REG_PORT, port_changed_by_timer, port);
    io->external.pull_mask = 0xFF;
}

void backend_drive_ports(backend_t *backend)
{
    for (unsigned port = BOARD_PORT_A; port < BOARD_PORT_COUNT; port++) {
        if (backend->ports[port].io) {
            drive_port(backend, port, 0);
            backend_input_changed(&backend->mcu, port, board_sense(backend->mcu.board, port, 0xFF));
        }
    }
}

/* Feeds the external and pin-change interrupts and the timers' inputs. */
void backend_input_changed(mcu_t *mcu, unsigned port, uint8_t levels)
{
    backend_port_t *const state = &((backend_t *)mcu)->ports[port];
    const uint8_t changed = state->levels ^ levels;
    state->levels = levels;
    state->io->external.pull_value = levels;
    for (unsigned bit = 0; changed >> bit; bit++) {
        if (changed >> bit & 1) {
            avr_raise_irq(state->io->io.irq + bit, (unsigned)levels >> bit & 1u);
        }
    }
}

static void write_spi_data(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    static const uint8_t half_periods[4] = {2, 8, 32, 64};
    backend_t *const backend = context;
    shifter_t *const shifter = &backend->shifter;
    const uint8_t control = avr->data[backend->spi->r_spcr];
    uint8_t *const status = &avr->data[backend->spi->r_spsr];
    (void)address;
    begin_access(backend, avr->cycle);
    if (shifter->next_cycle != MCU_NEVER) {
        *status |= SPSR_WCOL;
        return;
    }
    avr_clear_interrupt(avr, &backend->spi->spi);
    *status &= SPSR_SPI2X;
    if (spi_is_master(backend)) {
        shifter->half_period = (uint32_t)half_periods[control & SPCR_RATE] >> *status;
        shifter->lsb_first = control & SPCR_DORD;
        shifter->late_sample = control & SPCR_CPHA;
        shifter_start(shifter, end_of_write(avr), value);
    }
}

static uint8_t read_spi_data(avr_t *avr, avr_io_addr_t address, void *context)
{
    backend_t *const backend = context;
    (void)address;
    avr_clear_interrupt(avr, &backend->spi->spi);
    avr->data[backend->spi->r_spsr] &= SPSR_SPI2X;
    return 0xFF; /* nothing answers on MISO */
}

static void write_spi_setting(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    backend_t *const backend = context;
    const uint8_t writable = address == backend->spi->r_spsr ? SPSR_SPI2X : 0xFF;
    begin_access(backend, end_of_write(avr));
    avr->data[address] = (uint8_t)((avr->data[address] & ~writable) | (value & writable));
    drive_port(backend, PORT_B, 0);
}

static bool is_one_of(const char *name, const char *const *names)
{
    for (; *names; names++) {
        if (strcmp(name, *names) == 0) {
            return true;
        }
    }
    return false;
}

void backend_take_spi(backend_t *backend, avr_spi_t *io)
{
    static const char *const on_pb3[] = {"atmega8",   "atmega48",  "atmega88",
                                         "atmega168", "atmega328", NULL};
    static const char *const on_pb5[] = {"atmega16",   "atmega32",  "atmega164",  "atmega324",
                                         "atmega324a", "atmega644", "atmega1284", NULL};
    avr_t *const avr = backend->avr;
    backend->spi = io;
    if (is_one_of(avr->mmcu, on_pb3)) {
        backend->mosi = 1 << 3;
        backend->sck = 1 << 5;
    } else if (is_one_of(avr->mmcu, on_pb5)) {
        backend->mosi = 1 << 5;
        backend->sck = 1 << 7;
    } else {
        backend->mosi = 1 << 2;
        backend->sck = 1 << 1;
    }
    backend_on_write(avr, io->r_spdr, write_spi_data, backend);
    backend_on_read(avr, io->r_spdr, read_spi_data, backend);
    backend_on_write(avr, io->r_spcr, write_spi_setting, backend);
    backend_on_write(avr, io->r_spsr, write_spi_setting, backend);
}
