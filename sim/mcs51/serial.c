/* The UART's transmitter, and the SPI master of the 1-clock parts. */
#include "mcs51/mcs51.h"

enum {
    P3_RXD = 0x01,
    P3_TXD = 0x02
};

typedef struct {
    unsigned port;
    uint8_t data, clock;
} spi_pins_t;

/* AUXR1 moves the SPI between groups of pins. */
static spi_pins_t spi_pins(const mcs51_t *cpu)
{
    static const spi_pins_t stc12[] = {{1, 0x20, 0x80}, {4, 0x02, 0x08}};
    static const spi_pins_t stc15[] = {{1, 0x08, 0x20}, {2, 0x08, 0x02}, {4, 0x01, 0x08}};
    const unsigned choice = cpu->sfr[SFR_AUXR1];
    return cpu->part->family == MCS51_STC15 ? stc15[(choice >> 2 & 3) % 3] : stc12[choice >> 5 & 1];
}

static bool spi_is_master(const mcs51_t *cpu)
{
    const unsigned both = SPCTL_ENABLE | SPCTL_MASTER;
    return mcs51_is_one_clock(cpu) && (cpu->sfr[SFR_SPCTL] & both) == both;
}

uint8_t mcs51_apply_serial_pins(const mcs51_t *cpu, unsigned port, uint8_t latch)
{
    unsigned levels = latch;
    if (port == 3 && cpu->uart_shifter.next_cycle != MCU_NEVER) {
        levels &= ~((cpu->uart_shifter.data ? 0u : P3_RXD) |
                    (cpu->uart_shifter.clock_active ? P3_TXD : 0u));
    }
    const spi_pins_t pins = spi_pins(cpu);
    if (spi_is_master(cpu) && port == pins.port) {
        const bool idles_high = cpu->sfr[SFR_SPCTL] & SPCTL_CPOL;
        levels = (levels & ~(unsigned)(pins.data | pins.clock)) |
                 (cpu->spi_shifter.data ? pins.data : 0u) |
                 (cpu->spi_shifter.clock_active != idles_high ? pins.clock : 0u);
    }
    return (uint8_t)levels;
}

static void schedule_uart(mcs51_t *cpu)
{
    const unsigned mode = cpu->sfr[SFR_SCON] >> 6;
    const uint64_t fixed_period = cpu->sfr[SFR_PCON] & PCON_SMOD ? 32 : 64;
    const uint64_t period = mode == 2 ? fixed_period : mcs51_baud_period(cpu);
    /* The start bit waits for the baud clock, and TI rises as the stop bit begins. */
    cpu->uart_done =
        period ? (cpu->mcu.cycle / period + (mode == 1 ? 10 : 11)) * period : MCU_NEVER;
}

void mcs51_send_uart(mcs51_t *cpu, uint8_t byte)
{
    cpu->uart_byte = byte;
    cpu->uart_sending = cpu->sfr[SFR_SCON] >> 6 != 0;
    cpu->uart_done = MCU_NEVER;
    if (!cpu->uart_sending) {
        const bool fast = mcs51_is_one_clock(cpu) && (cpu->sfr[SFR_AUXR] & AUXR_UART_M0X6);
        cpu->uart_shifter.half_period = fast ? 1 : 6;
        cpu->uart_shifter.lsb_first = true;
        cpu->uart_shifter.late_sample = true;
        shifter_start(&cpu->uart_shifter, cpu->mcu.cycle + cpu->uart_shifter.half_period, byte);
        cpu->shifting = true;
    }
}

void mcs51_send_spi(mcs51_t *cpu, uint8_t byte)
{
    static const uint8_t half_periods[4] = {2, 8, 32, 64};
    shifter_t *const shifter = &cpu->spi_shifter;
    const uint8_t control = cpu->sfr[SFR_SPCTL];
    if (shifter->next_cycle != MCU_NEVER) {
        cpu->sfr[SFR_SPSTAT] |= SPSTAT_WCOL;
    } else if (spi_is_master(cpu)) {
        shifter->half_period = half_periods[control & 3];
        shifter->lsb_first = control & SPCTL_DORD;
        shifter->late_sample = control & SPCTL_CPHA;
        shifter_start(shifter, cpu->mcu.cycle, byte);
        cpu->shifting = true;
    }
}

static void finish_uart(mcs51_t *cpu)
{
    cpu->sfr[SFR_SCON] |= SCON_TI;
    cpu->uart_sending = false;
    cpu->uart_done = MCU_NEVER;
    board_uart_output(cpu->mcu.board, cpu->uart_byte);
}

static void step_shifter(mcs51_t *cpu, shifter_t *shifter)
{
    const bool is_uart = shifter == &cpu->uart_shifter;
    cpu->mcu.cycle = shifter->next_cycle;
    if (is_uart && shifter->step > 16) {
        /* The last bit stays on RXD for half a period after its clock. */
        shifter->next_cycle = MCU_NEVER;
        cpu->sfr[SFR_SCON] |= SCON_TI;
    } else if (shifter_step(shifter)) {
        if (is_uart) {
            shifter->next_cycle = cpu->mcu.cycle + shifter->half_period;
        } else {
            cpu->sfr[SFR_SPSTAT] |= SPSTAT_SPIF;
        }
    }
    mcs51_drive_port(cpu, is_uart ? 3 : spi_pins(cpu).port, 0);
}

static shifter_t *next_shifter(mcs51_t *cpu)
{
    return cpu->uart_shifter.next_cycle < cpu->spi_shifter.next_cycle ? &cpu->uart_shifter
                                                                      : &cpu->spi_shifter;
}

void mcs51_update_serial(mcs51_t *cpu)
{
    const uint64_t now = cpu->mcu.cycle;
    while (cpu->shifting && next_shifter(cpu)->next_cycle <= now) {
        step_shifter(cpu, next_shifter(cpu));
        cpu->shifting = next_shifter(cpu)->next_cycle != MCU_NEVER;
    }
    cpu->mcu.cycle = now;
    if (cpu->uart_done <= now) {
        finish_uart(cpu);
    }
}

uint64_t mcs51_next_serial_event(mcs51_t *cpu)
{
    if (cpu->uart_sending && cpu->uart_done == MCU_NEVER) {
        schedule_uart(cpu);
    }
    const uint64_t edge = next_shifter(cpu)->next_cycle;
    return edge < cpu->uart_done ? edge : cpu->uart_done;
}
