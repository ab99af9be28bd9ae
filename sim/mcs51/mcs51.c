/* The 8051 as the board sees it: reset, interrupts, idle, and the loop around the instructions. */
#include "mcs51/mcs51.h"

#include <stdlib.h>
#include <string.h>

enum {
    EXTERNAL0,
    TIMER0,
    EXTERNAL1,
    TIMER1,
    UART,
    TIMER2, /* the ADC on 1-clock parts */
    UART2 = 8,
    SPI,
    STC15_TIMER2 = 12,
    SOURCE_COUNT,
    IE_ALL = 0x80,
    P3_INT0 = 0x04
};

void mcs51_sense_inputs(mcs51_t *cpu)
{
    const uint8_t *const sfr = cpu->sfr;
    unsigned pins[2] = {0, 0};
    for (unsigned i = 0; i < 2; i++) {
        const unsigned control = (unsigned)sfr[SFR_TMOD] >> 4 * i;
        if (((sfr[SFR_TCON] | sfr[SFR_IE]) >> 2 * i & 1) || (control & TMOD_GATE)) {
            pins[1] |= (unsigned)P3_INT0 << i;
        }
        pins[1] |= control & TMOD_COUNTER ? 0x10u << i : 0;
    }
    if (cpu->has_timer2 && (sfr[SFR_T2CON] & (T2CON_COUNTER | T2CON_EXEN2))) {
        pins[0] = 0x03;
    }
    for (unsigned i = 0; i < 2; i++) {
        if (pins[i] != cpu->sensed[i]) {
            cpu->sensed[i] = (uint8_t)pins[i];
            cpu->inputs[i] = board_sense(cpu->mcu.board, 1 + 2 * i, cpu->sensed[i]);
        }
    }
}

/* Where IT0 or IT1 is clear, the flag follows the pin; an STC15 takes both edges instead. */
void mcs51_follow_level_interrupts(mcs51_t *cpu)
{
    if (cpu->part->family == MCS51_STC15) {
        return;
    }
    uint8_t *const control = &cpu->sfr[SFR_TCON];
    const uint8_t levels = board_sense(cpu->mcu.board, 3, cpu->sensed[1]);
    for (unsigned i = 0; i < 2; i++) {
        const unsigned flag = (unsigned)TCON_IE0 << 2 * i;
        if (!(*control & TCON_IT0 << 2 * i)) {
            *control = (uint8_t)(levels & P3_INT0 << i ? *control & ~flag : *control | flag);
        }
    }
}

static void input_changed(mcu_t *mcu, unsigned port, uint8_t levels)
{
    mcs51_t *const cpu = (mcs51_t *)mcu;
    const unsigned index = port == 3;
    const uint8_t changed = (cpu->inputs[index] ^ levels) & cpu->sensed[index];
    const uint8_t fell = (uint8_t)(changed & ~levels);
    mcs51_update_timers(cpu);
    cpu->inputs[index] = levels;
    mcs51_timer_pins_fell(cpu, index ? 0 : fell, index ? fell : 0);
    for (unsigned i = 0; i < 2 && port == 3; i++) {
        const bool falling_only = cpu->sfr[SFR_TCON] & TCON_IT0 << 2 * i;
        if ((falling_only ? fell : changed) & P3_INT0 << i) {
            cpu->sfr[SFR_TCON] |= (uint8_t)(TCON_IE0 << 2 * i);
        }
    }
    mcu->deadline = 0;
}

/* A bit for each source that is both raised and enabled. */
static unsigned requests(mcs51_t *cpu)
{
    const uint8_t *const sfr = cpu->sfr;
    if (!(sfr[SFR_IE] & IE_ALL)) {
        return 0;
    }
    if (sfr[SFR_IE] & (1 << EXTERNAL0 | 1 << EXTERNAL1)) {
        mcs51_follow_level_interrupts(cpu);
    }
    const unsigned control = sfr[SFR_TCON];
    unsigned raised = (control >> 1 & 0x05) | (control >> 4 & 0x0A);
    raised |= sfr[SFR_SCON] & (SCON_RI | SCON_TI) ? 1u << UART : 0;
    if (!mcs51_is_one_clock(cpu)) {
        raised |= cpu->has_timer2 && (sfr[SFR_T2CON] & (T2CON_TF2 | T2CON_EXF2)) ? 1u << TIMER2 : 0;
        return raised & sfr[SFR_IE];
    }
    raised |= sfr[SFR_ADC_CONTR] & ADC_FLAG ? 1u << TIMER2 : 0;
    raised |= sfr[SFR_S2CON] & SCON_TI ? 1u << UART2 : 0;
    raised |= sfr[SFR_SPSTAT] & SPSTAT_SPIF ? 1u << SPI : 0;
    raised |= cpu->stc15_timer2_flag ? 1u << STC15_TIMER2 : 0;
    const unsigned more = sfr[SFR_IE2];
    return raised & (sfr[SFR_IE] | (more & 3) << UART2 | (more >> 2 & 1) << STC15_TIMER2);
}

static unsigned priority_of(const mcs51_t *cpu, unsigned source)
{
    const unsigned high = cpu->sfr_kind[SFR_IPH] == SFR_UNKNOWN ? 0 : cpu->sfr[SFR_IPH];
    return (high >> source & 1) << 1 | (cpu->sfr[SFR_IP] >> source & 1u);
}

/* SOURCE_COUNT if nothing outranks the running handlers. */
static unsigned most_urgent(mcs51_t *cpu)
{
    const unsigned pending = requests(cpu);
    unsigned best = SOURCE_COUNT;
    unsigned to_beat = cpu->active_levels;
    for (unsigned source = 0; pending >> source; source++) {
        if ((pending >> source & 1) && 1u << priority_of(cpu, source) > to_beat) {
            to_beat = 1u << priority_of(cpu, source);
            best = source;
        }
    }
    return best;
}

static void enter_interrupt(mcs51_t *cpu, unsigned source)
{
    static const uint8_t flags[] = {TCON_IE0, TCON_TF0, TCON_IE0 << 2, TCON_TF1};
    if (source <= TIMER1) {
        cpu->sfr[SFR_TCON] &= (uint8_t)~flags[source];
    } else if (source == STC15_TIMER2) {
        cpu->stc15_timer2_flag = 0;
    }
    cpu->sfr[SFR_PCON] &= (uint8_t) ~(PCON_IDL | PCON_PD);
    cpu->active_levels |= (uint8_t)(1u << priority_of(cpu, source));
    mcs51_call(cpu, (uint16_t)(3 + 8 * source));
}

void mcs51_return_from_interrupt(mcs51_t *cpu)
{
    if (cpu->active_levels) {
        cpu->active_levels &= (uint8_t) ~(1u << (31 - __builtin_clz(cpu->active_levels)));
    }
    mcs51_hold_interrupts(cpu, cpu->mcu.cycle + 1);
    cpu->mcu.deadline = 0;
}

static void power_on(mcs51_t *cpu)
{
    cpu->powered = true;
    for (unsigned port = 0; port < MCS51_PORTS; port++) {
        if (cpu->mcu.pins[port]) {
            mcs51_drive_port(cpu, port, 0);
        }
    }
    if (cpu->code_size > cpu->part->flash_size) {
        board_fault(cpu->mcu.board, MCU_FLASH_TOO_SMALL, cpu->part->flash_size);
    }
}

static void run(mcu_t *mcu)
{
    mcs51_t *const cpu = (mcs51_t *)mcu;
    if (!cpu->powered) {
        power_on(cpu);
    }
    for (;;) {
        mcs51_update_timers(cpu);
        mcs51_update_serial(cpu);
        if (mcu->cycle >= mcu->stop_cycle) {
            return;
        }
        mcs51_sense_inputs(cpu);
        const unsigned source = most_urgent(cpu);
        if (source != SOURCE_COUNT && mcu->cycle >= cpu->interrupt_hold) {
            enter_interrupt(cpu, source);
            continue;
        }
        mcu->deadline =
            mcu_earlier(mcu_earlier(mcs51_next_timer_flag(cpu), mcs51_next_serial_event(cpu)),
                        source == SOURCE_COUNT ? MCU_NEVER : cpu->interrupt_hold);
        mcu->deadline = mcu_earlier(mcu->deadline, mcu->stop_cycle);
        if (cpu->sfr[SFR_PCON] & (PCON_IDL | PCON_PD)) {
            mcu->cycle = mcu->deadline + (cpu->machine_cycle - 1u);
            mcu->cycle -= mcu->cycle % cpu->machine_cycle;
        } else {
            mcs51_execute(cpu);
        }
    }
}

static void destroy(mcu_t *mcu)
{
    free(mcu);
}

mcu_t *mcs51_create(board_t *board, const firmware_t *firmware, const board_setup_t *setup)
{
    static const mcu_ops_t ops = {run, input_changed, destroy};
    mcs51_t *const cpu = calloc(1, sizeof *cpu);
    if (!cpu) {
        return NULL;
    }
    cpu->mcu.ops = &ops;
    cpu->mcu.board = board;
    cpu->uart_done = cpu->uart_shifter.next_cycle = cpu->spi_shifter.next_cycle = MCU_NEVER;
    cpu->code_size = firmware->code_size;
    memcpy(cpu->code, firmware->code, sizeof cpu->code);
    mcs51_configure(cpu, setup->mcu);
    return &cpu->mcu;
}
