/* SFRs that do something when touched, the ports, and MOVX. */
#include "mcs51/mcs51.h"

#define STC_EXTERNAL_MOVX_CLOCKS 7

static bool second_dptr_selected(const mcs51_t *cpu)
{
    return cpu->sfr[SFR_AUXR1] & 1;
}

/* DPL and DPH always hold the selected pointer. Atmel shows the second one at 84H as well. */
static uint8_t *storage(mcs51_t *cpu, uint8_t address)
{
    if (address != SFR_DP1L && address != SFR_DP1H) {
        return &cpu->sfr[address];
    }
    return second_dptr_selected(cpu) ? &cpu->sfr[address - 2] : &cpu->other_dptr[address & 1];
}

static void swap_dptrs(mcs51_t *cpu)
{
    for (int i = 0; i < 2; i++) {
        const uint8_t selected = cpu->sfr[SFR_DPL + i];
        cpu->sfr[SFR_DPL + i] = cpu->other_dptr[i];
        cpu->other_dptr[i] = selected;
    }
}

/* Edges that are due must reach the pins before a later port access does. */
static inline void finish_shifting(mcs51_t *cpu)
{
    if (cpu->shifting) {
        mcs51_update_serial(cpu);
    }
}

void mcs51_drive_port(mcs51_t *cpu, unsigned port, uint8_t written)
{
    uint8_t levels = cpu->sfr[cpu->port_sfr[port]];
    if (cpu->shifting || cpu->sfr[SFR_SPCTL]) {
        levels = mcs51_apply_serial_pins(cpu, port, levels);
    }
    uint8_t driven = (uint8_t)~levels;
    if (mcs51_is_one_clock(cpu)) {
        const uint8_t m1 = cpu->sfr[mcs51_port_mode_sfr(port)];
        const uint8_t m0 = cpu->sfr[mcs51_port_mode_sfr(port) + 1];
        const uint8_t input_only = (uint8_t)(m1 & ~m0);
        /* An open drain is of no use without a pull-up, so the board is taken to have one. */
        driven = (uint8_t)((driven | (m0 & ~m1)) & ~input_only);
        levels &= (uint8_t)~input_only;
    }
    board_port_output(cpu->mcu.board, port, levels, driven, written);
}

uint8_t mcs51_read_sfr(mcs51_t *cpu, uint8_t address, uint8_t wanted)
{
    switch (cpu->sfr_kind[address]) {
    case SFR_PORT:
        finish_shifting(cpu);
        return board_port_input(cpu->mcu.board, cpu->sfr_port[address], wanted);
    case SFR_PERIPHERAL:
        mcs51_update_timers(cpu);
        mcs51_update_serial(cpu);
        if (address == SFR_TCON) {
            mcs51_follow_level_interrupts(cpu);
        }
        return *storage(cpu, address);
    case SFR_UNKNOWN:
        cpu->mcu.sfr_unknown[address - 0x80] = true;
        return cpu->sfr[address];
    default:
        return cpu->sfr[address];
    }
}

static void write_peripheral(mcs51_t *cpu, uint8_t address, uint8_t value)
{
    mcs51_update_timers(cpu);
    mcs51_update_serial(cpu);
    uint8_t *const cell = storage(cpu, address);
    const uint8_t old = *cell;
    *cell = value;
    cpu->mcu.deadline = 0;
    switch (address) {
    case SFR_SBUF:
        *cell = old;
        mcs51_send_uart(cpu, value);
        break;
    case SFR_S2BUF:
        cpu->sfr[SFR_S2CON] |= SCON_TI;
        break;
    case SFR_IE:
    case SFR_IP:
        mcs51_hold_interrupts(cpu, cpu->mcu.cycle + 1);
        break;
    case SFR_AUXR1:
        if ((old ^ value) & 1) {
            swap_dptrs(cpu);
        }
        break;
    case SFR_ADC_CONTR:
        if (value & ADC_START) {
            *cell = (uint8_t)((value & ~ADC_START) | ADC_FLAG);
        }
        break;
    case SFR_SPDAT:
        *cell = 0xFF; /* nothing answers on MISO */
        mcs51_send_spi(cpu, value);
        break;
    case SFR_SPCTL:
        for (unsigned port = 0; port < MCS51_PORTS; port++) {
            mcs51_drive_port(cpu, port, 0);
        }
        break;
    default:
        if (address == SFR_SPSTAT && mcs51_is_one_clock(cpu)) {
            *cell = (uint8_t)(old & ~value);
        } else {
            mcs51_timer_written(cpu, address, old);
        }
    }
}

void mcs51_write_sfr(mcs51_t *cpu, uint8_t address, uint8_t value, uint8_t written)
{
    const mcs51_sfr_kind_t kind = cpu->sfr_kind[address];
    if (kind == SFR_PORT || kind == SFR_PORT_MODE) {
        finish_shifting(cpu);
        cpu->sfr[address] = value;
        mcs51_drive_port(cpu, cpu->sfr_port[address], kind == SFR_PORT ? written : 0);
        return;
    }
    cpu->mcu.sfr_bits[address - 0x80] |= value;
    cpu->mcu.sfr_unknown[address - 0x80] = kind == SFR_UNKNOWN;
    if (kind == SFR_PERIPHERAL) {
        write_peripheral(cpu, address, value);
    } else {
        cpu->sfr[address] = value;
    }
}

uint8_t mcs51_movx(mcs51_t *cpu, uint16_t address, bool paged, bool is_read)
{
    const uint8_t value = cpu->sfr[SFR_ACC];
    if (address < cpu->part->xram_size && !(cpu->sfr[SFR_AUXR] & AUXR_EXTRAM)) {
        if (!is_read) {
            cpu->xram[address] = value;
        }
        return cpu->xram[address];
    }
    mcu_bus_cycle_t access = {.address = (uint16_t)((paged ? cpu->sfr[SFR_P2] << 8 : 0) | address),
                              .value = value,
                              .is_read = is_read};
    finish_shifting(cpu);
    const uint64_t end = cpu->mcu.cycle;
    if (mcs51_is_one_clock(cpu)) {
        cpu->mcu.cycle += STC_EXTERNAL_MOVX_CLOCKS;
        access.start = end;
        access.strobe = end + 2;
        access.release = end + 6;
    } else {
        access.start = end - 16;
        access.strobe = end - 12;
        access.release = end - 6;
    }
    const uint8_t answer = board_bus_cycle(cpu->mcu.board, &access);
    return is_read ? answer : value;
}
