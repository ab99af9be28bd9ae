/* How instructions reach their operands. Only execute.c includes this: all of it is inlined there,
 * so that the program counter and the clock stay in the host's registers. */
#ifndef SIM_MCS51_OPERANDS_H
#define SIM_MCS51_OPERANDS_H

#include "mcs51/mcs51.h"

/* Inlining this much is too slow to compile under the sanitizers. */
#ifdef MCU_SANITIZED
#define HOT static inline
#else
#define HOT static inline __attribute__((always_inline))
#endif

typedef struct {
    mcs51_t *cpu;
    uint64_t cycle;
    uint16_t pc;
    uint16_t start; /* of this instruction */
    uint8_t opcode;
} run_t;

typedef enum {
    ACCUMULATOR,
    IMMEDIATE,
    DIRECT,
    INDIRECT,
    REGISTER
} addressing_t;

typedef struct {
    addressing_t mode;
    uint8_t address;
} operand_t;

#define ACC (run->cpu->sfr[SFR_ACC])
#define PSW (run->cpu->sfr[SFR_PSW])

/* Before anything outside this file looks at the time or the address. */
HOT mcs51_t *publish(const run_t *run)
{
    run->cpu->mcu.cycle = run->cycle;
    run->cpu->mcu.address = run->start;
    return run->cpu;
}

HOT void fault(const run_t *run, mcu_fault_t kind, unsigned detail)
{
    board_fault(publish(run)->mcu.board, kind, detail);
}

HOT uint8_t fetch(run_t *run)
{
    return run->cpu->code[run->pc++];
}

HOT uint8_t pointer(const run_t *run)
{
    return run->cpu->ram[(PSW & PSW_BANK) | (run->opcode & 1)];
}

HOT operand_t operand(run_t *run, addressing_t mode)
{
    switch (mode) {
    case ACCUMULATOR:
        return (operand_t){mode, 0};
    case INDIRECT:
        return (operand_t){mode, pointer(run)};
    case REGISTER:
        return (operand_t){mode, (uint8_t)((PSW & PSW_BANK) | (run->opcode & 7))};
    default:
        return (operand_t){mode, fetch(run)};
    }
}

HOT uint8_t read_direct(const run_t *run, uint8_t address, uint8_t wanted)
{
    if (address < 0x80) {
        return run->cpu->ram[address];
    }
    if (address == SFR_PSW) {
        return (uint8_t)((PSW & ~PSW_P) | __builtin_parity(ACC));
    }
    if (run->cpu->sfr_kind[address] == SFR_PLAIN ||
        (!wanted && run->cpu->sfr_kind[address] == SFR_PORT)) {
        return run->cpu->sfr[address];
    }
    return mcs51_read_sfr(publish(run), address, wanted);
}

HOT void write_direct(const run_t *run, uint8_t address, uint8_t value, uint8_t written)
{
    if (address < 0x80) {
        run->cpu->ram[address] = value;
    } else if (run->cpu->sfr_kind[address] == SFR_PLAIN) {
        run->cpu->sfr[address] = value;
    } else {
        mcs51_write_sfr(publish(run), address, value, written);
    }
}

/* `pins` is 0 for an instruction that writes the value back: from a port, those take the latch. */
HOT uint8_t read_with(const run_t *run, operand_t from, uint8_t pins)
{
    switch (from.mode) {
    case ACCUMULATOR:
        return ACC;
    case IMMEDIATE:
        return from.address;
    case DIRECT:
        return read_direct(run, from.address, pins);
    default:
        if (from.mode == INDIRECT && from.address >= run->cpu->ram_size) {
            fault(run, MCU_MISSING_RAM, from.address);
        }
        return run->cpu->ram[from.address];
    }
}

HOT uint8_t load(run_t *run, addressing_t mode)
{
    return read_with(run, operand(run, mode), 0xFF);
}

HOT void store(const run_t *run, operand_t to, uint8_t value)
{
    if (to.mode == ACCUMULATOR) {
        ACC = value;
    } else if (to.mode == DIRECT) {
        write_direct(run, to.address, value, 0xFF);
    } else {
        run->cpu->ram[to.address] = value;
    }
}

HOT uint8_t byte_of_bit(uint8_t bit)
{
    return (uint8_t)(bit < 0x80 ? 0x20 + bit / 8 : bit & 0xF8);
}

HOT bool load_bit(run_t *run)
{
    const uint8_t bit = fetch(run);
    const uint8_t mask = (uint8_t)(1u << bit % 8);
    return read_direct(run, byte_of_bit(bit), mask) & mask;
}

/* The bit becomes (old AND keep) XOR flip. Returns the old one. */
HOT bool modify_bit(run_t *run, bool keep, bool flip)
{
    const uint8_t bit = fetch(run);
    const uint8_t mask = (uint8_t)(1u << bit % 8);
    const uint8_t old = read_direct(run, byte_of_bit(bit), 0);
    write_direct(run, byte_of_bit(bit), (uint8_t)((keep ? old : old & ~mask) ^ (flip ? mask : 0)),
                 mask);
    return old & mask;
}

HOT bool carry(const run_t *run)
{
    return PSW & PSW_CY;
}

HOT void set_carry(const run_t *run, bool on)
{
    PSW = (uint8_t)((PSW & ~PSW_CY) | (on ? PSW_CY : 0));
}

HOT uint16_t dptr(const run_t *run)
{
    return (uint16_t)(run->cpu->sfr[SFR_DPH] << 8 | run->cpu->sfr[SFR_DPL]);
}

HOT void set_dptr(const run_t *run, unsigned value)
{
    run->cpu->sfr[SFR_DPH] = (uint8_t)(value >> 8);
    run->cpu->sfr[SFR_DPL] = (uint8_t)value;
}

HOT void push(const run_t *run, uint8_t value)
{
    mcs51_t *const cpu = run->cpu;
    const unsigned top = cpu->sfr[SFR_SP] + 1u;
    cpu->sfr[SFR_SP] = (uint8_t)top;
    cpu->ram[top % 256] = value;
    if (top >= cpu->ram_size) {
        fault(run, MCU_STACK_OVERFLOW, cpu->ram_size);
    }
}

HOT uint8_t pop(const run_t *run)
{
    return run->cpu->ram[run->cpu->sfr[SFR_SP]--];
}

#endif
