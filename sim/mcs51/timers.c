/* Timers 0, 1 and 2. Each mode is described as one kind of counter, which can jump ahead. */
#include "mcs51/mcs51.h"

enum {
    TIMER0,
    TIMER1,
    TIMER0_HIGH, /* TH0 on its own, in mode 3 */
    TIMER2,
    COUNTER_COUNT
};

enum {
    P1_T2 = 0x01,
    P1_T2EX = 0x02,
    P3_INT0 = 0x04,
    P3_T0 = 0x10
};

typedef struct {
    bool running;
    uint32_t divider; /* clocks per count; 0 if a pin is counted */
    uint8_t *low, *high;
    unsigned low_bits;
    uint32_t modulus, reload;
    uint8_t *flags; /* NULL if an overflow raises none */
    uint8_t flag;
} counter_t;

static bool is_stc15(const mcs51_t *cpu)
{
    return cpu->part->family == MCS51_STC15;
}

static uint32_t divider_for(const mcs51_t *cpu, unsigned fast_bit)
{
    return mcs51_is_one_clock(cpu) && (cpu->sfr[SFR_AUXR] & fast_bit) ? 1 : 12;
}

static bool timer0_is_split(const mcs51_t *cpu)
{
    return (cpu->sfr[SFR_TMOD] & TMOD_MODE) == 3 && !is_stc15(cpu);
}

static counter_t describe_timer(mcs51_t *cpu, unsigned timer)
{
    uint8_t *const sfr = cpu->sfr;
    const unsigned control = (unsigned)sfr[SFR_TMOD] >> 4 * timer;
    const unsigned mode = control & TMOD_MODE;
    const bool borrowed = timer == TIMER1 && timer0_is_split(cpu);
    counter_t counter = {.running = (borrowed || (sfr[SFR_TCON] & TCON_TR0 << 2 * timer)) &&
                                    !(timer == TIMER1 && mode == 3) &&
                                    (!(control & TMOD_GATE) || (cpu->inputs[1] & P3_INT0 << timer)),
                         .divider =
                             control & TMOD_COUNTER ? 0 : divider_for(cpu, AUXR_T0X12 >> timer),
                         .low = &sfr[SFR_TL0 + timer],
                         .high = &sfr[SFR_TH0 + timer],
                         .low_bits = 8,
                         .modulus = 0x10000,
                         .flags = borrowed ? NULL : &sfr[SFR_TCON],
                         .flag = (uint8_t)(TCON_TF0 << 2 * timer)};
    if (is_stc15(cpu) && (mode == 0 || mode == 3)) {
        counter.reload = cpu->reload[timer];
    } else if (mode == 0) {
        counter.low_bits = 5;
        counter.modulus = 0x2000;
    } else if (mode >= 2) {
        counter.reload = mode == 2 ? *counter.high : 0;
        counter.high = NULL;
        counter.modulus = 0x100;
    }
    return counter;
}

static counter_t describe_timer2(mcs51_t *cpu)
{
    uint8_t *const sfr = cpu->sfr;
    if (is_stc15(cpu)) {
        return (counter_t){.running = sfr[SFR_AUXR] & AUXR_BRT_RUN,
                           .divider = divider_for(cpu, AUXR_BRT_X12),
                           .low = &sfr[SFR_T2L],
                           .high = &sfr[SFR_T2H],
                           .low_bits = 8,
                           .modulus = 0x10000,
                           .reload = cpu->reload[2],
                           .flags = &cpu->stc15_timer2_flag,
                           .flag = 1};
    }
    const uint8_t control = cpu->has_timer2 ? sfr[SFR_T2CON] : 0;
    const bool baud = control & (T2CON_RCLK | T2CON_TCLK);
    const bool reloads = baud || !(control & T2CON_CAPTURE);
    return (counter_t){.running = control & T2CON_TR2,
                       .divider = control & T2CON_COUNTER ? 0 : (baud ? 2 : 12),
                       .low = &sfr[SFR_TL2],
                       .high = &sfr[SFR_TH2],
                       .low_bits = 8,
                       .modulus = 0x10000,
                       .reload = reloads ? (uint32_t)(sfr[SFR_RCAP2H] << 8 | sfr[SFR_RCAP2L]) : 0,
                       .flags = baud ? NULL : &sfr[SFR_T2CON],
                       .flag = T2CON_TF2};
}

static counter_t describe(mcs51_t *cpu, unsigned index)
{
    if (index == TIMER0_HIGH) {
        return (counter_t){.running = timer0_is_split(cpu) && (cpu->sfr[SFR_TCON] & TCON_TR1),
                           .divider = divider_for(cpu, AUXR_T0X12),
                           .low = &cpu->sfr[SFR_TH0],
                           .low_bits = 8,
                           .modulus = 0x100,
                           .flags = &cpu->sfr[SFR_TCON],
                           .flag = TCON_TF1};
    }
    return index == TIMER2 ? describe_timer2(cpu) : describe_timer(cpu, index);
}

static uint32_t count_of(const counter_t *counter)
{
    const uint32_t low = *counter->low & ((1u << counter->low_bits) - 1);
    return counter->high ? (uint32_t)*counter->high << counter->low_bits | low : low;
}

/* True if that raised the flag. */
static bool advance(const counter_t *counter, uint64_t counts)
{
    uint64_t count = count_of(counter) + counts;
    bool raised = false;
    if (count >= counter->modulus) {
        count = counter->reload + (count - counter->modulus) % (counter->modulus - counter->reload);
        if (counter->flags) {
            raised = !(*counter->flags & counter->flag);
            *counter->flags |= counter->flag;
        }
    }
    const unsigned low_mask = (1u << counter->low_bits) - 1;
    *counter->low = (uint8_t)((*counter->low & ~low_mask) | (count & low_mask));
    if (counter->high) {
        *counter->high = (uint8_t)(count >> counter->low_bits);
    }
    return raised;
}

static uint64_t next_overflow(const mcs51_t *cpu, const counter_t *counter)
{
    return (cpu->timers_cycle / counter->divider + counter->modulus - count_of(counter)) *
           counter->divider;
}

static bool oscillator_runs(const mcs51_t *cpu)
{
    return !(cpu->sfr[SFR_PCON] & PCON_PD);
}

void mcs51_update_timers(mcs51_t *cpu)
{
    const uint64_t now = cpu->mcu.cycle;
    if (now <= cpu->timers_cycle) {
        return;
    }
    for (unsigned i = 0; i < COUNTER_COUNT && oscillator_runs(cpu); i++) {
        const counter_t counter = describe(cpu, i);
        if (!counter.running || !counter.divider) {
            continue;
        }
        const uint64_t overflow = next_overflow(cpu, &counter);
        if (advance(&counter, now / counter.divider - cpu->timers_cycle / counter.divider)) {
            /* A flag is polled in the machine cycle after the one that sets it. */
            mcs51_hold_interrupts(cpu, overflow + cpu->machine_cycle);
        }
    }
    cpu->timers_cycle = now;
}

uint64_t mcs51_next_timer_flag(mcs51_t *cpu)
{
    uint64_t next = MCU_NEVER;
    for (unsigned i = 0; i < COUNTER_COUNT && oscillator_runs(cpu); i++) {
        const counter_t counter = describe(cpu, i);
        if (counter.running && counter.divider && counter.flags &&
            !(*counter.flags & counter.flag)) {
            const uint64_t overflow = next_overflow(cpu, &counter);
            next = overflow < next ? overflow : next;
        }
    }
    return next;
}

/* People load a timer for a round time, and that tells which crystal they have. */
static void take_clock_hint(mcs51_t *cpu, unsigned timer)
{
    const counter_t counter = describe_timer(cpu, timer);
    const uint64_t clocks = (uint64_t)(counter.modulus - count_of(&counter)) * counter.divider;
    if (cpu->mcu.clock_hint_hz == 0 && clocks % 600 == 0 && clocks % 27648 != 0) {
        cpu->mcu.clock_hint_hz = 12000000;
    }
}

void mcs51_timer_written(mcs51_t *cpu, uint8_t address, uint8_t old)
{
    for (unsigned timer = TIMER0; address == SFR_TCON && timer <= TIMER1; timer++) {
        if (cpu->sfr[SFR_TCON] & ~old & TCON_TR0 << 2 * timer) {
            take_clock_hint(cpu, timer);
        }
    }
    const bool is_timer2 = address == SFR_T2H || address == SFR_T2L;
    if (!is_stc15(cpu) || !(is_timer2 || (address >= SFR_TL0 && address <= SFR_TH1))) {
        return;
    }
    /* A write reaches the hidden reload register, and the count only if that is not in use. */
    const unsigned timer = is_timer2 ? 2 : address & 1u;
    const unsigned shift = address == SFR_T2H || address == SFR_TH0 || address == SFR_TH1 ? 8 : 0;
    cpu->reload[timer] =
        (uint16_t)((cpu->reload[timer] & ~(0xFFu << shift)) | (unsigned)cpu->sfr[address] << shift);
    const bool reloads = is_timer2 || (cpu->sfr[SFR_TMOD] >> 4 * timer & TMOD_MODE) % 3 == 0;
    if (reloads && describe(cpu, is_timer2 ? TIMER2 : timer).running) {
        cpu->sfr[address] = old;
    }
}

static void trigger_timer2(mcs51_t *cpu)
{
    uint8_t *const sfr = cpu->sfr;
    sfr[SFR_T2CON] |= T2CON_EXF2;
    for (int i = 0; i < 2 && !(sfr[SFR_T2CON] & (T2CON_RCLK | T2CON_TCLK)); i++) {
        if (sfr[SFR_T2CON] & T2CON_CAPTURE) {
            sfr[SFR_RCAP2L + i] = sfr[SFR_TL2 + i];
        } else {
            sfr[SFR_TL2 + i] = sfr[SFR_RCAP2L + i];
        }
    }
}

void mcs51_timer_pins_fell(mcs51_t *cpu, uint8_t on_p1, uint8_t on_p3)
{
    const bool fell[COUNTER_COUNT] = {
        [TIMER0] = on_p3 & P3_T0, [TIMER1] = on_p3 & P3_T0 << 1, [TIMER2] = on_p1 & P1_T2};
    for (unsigned i = 0; i < COUNTER_COUNT; i++) {
        const counter_t counter = describe(cpu, i);
        if (fell[i] && counter.running && !counter.divider) {
            advance(&counter, 1);
        }
    }
    if (cpu->has_timer2 && (on_p1 & P1_T2EX) && (cpu->sfr[SFR_T2CON] & T2CON_EXEN2)) {
        trigger_timer2(cpu);
    }
}

static uint64_t period_of(counter_t counter)
{
    return counter.running ? (uint64_t)(counter.modulus - counter.reload) * counter.divider : 0;
}

uint64_t mcs51_baud_period(mcs51_t *cpu)
{
    const uint8_t *const sfr = cpu->sfr;
    const unsigned overflows = sfr[SFR_PCON] & PCON_SMOD ? 16 : 32;
    if (mcs51_is_one_clock(cpu) && (sfr[SFR_AUXR] & AUXR_UART_FROM_BRT)) {
        if (is_stc15(cpu)) {
            return 4 * period_of(describe_timer2(cpu));
        }
        const uint64_t period = (256u - sfr[SFR_BRT]) * divider_for(cpu, AUXR_BRT_X12);
        return sfr[SFR_AUXR] & AUXR_BRT_RUN ? overflows * period : 0;
    }
    if (cpu->has_timer2 && (sfr[SFR_T2CON] & T2CON_TCLK)) {
        return 16 * period_of(describe_timer2(cpu));
    }
    const bool wide = is_stc15(cpu) && (sfr[SFR_TMOD] >> 4 & TMOD_MODE) == 0;
    return (wide ? 4 : overflows) * period_of(describe_timer(cpu, TIMER1));
}
