/* What each instruction does. Only execute.c includes this. */
#ifndef SIM_MCS51_INSTRUCTIONS_H
#define SIM_MCS51_INSTRUCTIONS_H

#include "mcs51/operands.h"

HOT void set_arithmetic_flags(const run_t *run, unsigned value, unsigned result)
{
    const unsigned carries = ACC ^ value ^ result; /* into each bit */
    const unsigned overflow = (carries >> 8 ^ carries >> 7) & 1;
    PSW = (uint8_t)((PSW & ~(unsigned)(PSW_CY | PSW_AC | PSW_OV)) | (carries >> 1 & PSW_CY) |
                    (carries << 2 & PSW_AC) | overflow << 2);
    ACC = (uint8_t)result;
}

HOT void add(run_t *run, addressing_t mode)
{
    const unsigned value = load(run, mode);
    set_arithmetic_flags(run, value, ACC + value);
}

HOT void add_with_carry(run_t *run, addressing_t mode)
{
    const unsigned value = load(run, mode);
    set_arithmetic_flags(run, value, ACC + value + carry(run));
}

HOT void subtract(run_t *run, addressing_t mode)
{
    const unsigned value = load(run, mode);
    set_arithmetic_flags(run, value, ACC - value - carry(run));
}

HOT uint8_t change_by(run_t *run, addressing_t mode, int step)
{
    const operand_t target = operand(run, mode);
    const uint8_t value = (uint8_t)(read_with(run, target, 0) + step);
    store(run, target, value);
    return value;
}

HOT void increment(run_t *run, addressing_t mode)
{
    change_by(run, mode, 1);
}

HOT void decrement(run_t *run, addressing_t mode)
{
    change_by(run, mode, -1);
}

HOT void or_into_a(run_t *run, addressing_t mode)
{
    const uint8_t value = load(run, mode);
    ACC |= value;
}

HOT void and_into_a(run_t *run, addressing_t mode)
{
    const uint8_t value = load(run, mode);
    ACC &= value;
}

HOT void xor_into_a(run_t *run, addressing_t mode)
{
    const uint8_t value = load(run, mode);
    ACC ^= value;
}

/* ORL, ANL or XRL, by the opcode's row. */
HOT void logic_into_direct(run_t *run, addressing_t mode)
{
    const uint8_t address = fetch(run);
    const uint8_t value = load(run, mode);
    const uint8_t old = read_direct(run, address, 0);
    if (run->opcode >> 4 == 5) {
        write_direct(run, address, old & value, (uint8_t)~value);
    } else {
        write_direct(run, address, run->opcode >> 4 == 4 ? old | value : old ^ value, value);
    }
}

HOT void move_immediate(run_t *run, addressing_t mode)
{
    const operand_t target = operand(run, mode);
    store(run, target, fetch(run));
}

HOT void move_to_direct(run_t *run, addressing_t mode)
{
    const uint8_t value = load(run, mode);
    store(run, operand(run, DIRECT), value);
}

HOT void move_from_direct(run_t *run, addressing_t mode)
{
    const uint8_t value = load(run, DIRECT);
    store(run, operand(run, mode), value);
}

/* SDCC makes room for locals with ADD A,#n and MOV SP,A, and frees it with an n of 80H or more. */
HOT void check_stack_frame(const run_t *run)
{
    const mcs51_t *const cpu = run->cpu;
    const uint8_t size = cpu->code[(uint16_t)(run->start - 1)];
    const unsigned top = cpu->sfr[SFR_SP] + (unsigned)size;
    if (cpu->code[(uint16_t)(run->start - 2)] == 0x24 && size < 0x80 && (uint8_t)top == ACC &&
        top >= cpu->ram_size) {
        fault(run, MCU_STACK_OVERFLOW, cpu->ram_size);
    }
}

HOT void move_to_a(run_t *run, addressing_t mode)
{
    ACC = load(run, mode);
}

HOT void move_from_a(run_t *run, addressing_t mode)
{
    const operand_t target = operand(run, mode);
    if (mode == DIRECT && target.address == SFR_SP) {
        check_stack_frame(run);
    }
    store(run, target, ACC);
}

HOT void exchange_bits(run_t *run, addressing_t mode, uint8_t mask)
{
    const operand_t other = operand(run, mode);
    const uint8_t value = read_with(run, other, 0xFF);
    const uint8_t difference = (value ^ ACC) & mask;
    const uint8_t result = ACC ^ difference;
    store(run, other, value ^ difference);
    ACC = result;
}

HOT void exchange(run_t *run, addressing_t mode)
{
    exchange_bits(run, mode, 0xFF);
}

HOT void branch_if(run_t *run, bool taken)
{
    const uint8_t offset = fetch(run);
    if (taken) {
        run->pc = (uint16_t)(run->pc + (int8_t)offset);
    }
}

HOT void compare_and_branch(run_t *run, addressing_t left_mode, addressing_t right_mode)
{
    const uint8_t left = load(run, left_mode);
    const uint8_t right = load(run, right_mode);
    set_carry(run, left < right);
    branch_if(run, left != right);
}

/* How many more times an instruction that jumps to itself would start before the deadline. */
HOT uint64_t turns_left(const run_t *run)
{
    const uint64_t deadline = run->cpu->mcu.deadline;
    return deadline > run->cycle ? (deadline - run->cycle) / run->cpu->clocks[run->opcode] : 0;
}

HOT void short_jump(run_t *run)
{
    branch_if(run, true);
    if (run->pc == run->start) {
        run->cycle += turns_left(run) * run->cpu->clocks[run->opcode];
    }
}

HOT void count_down_register(run_t *run)
{
    uint8_t *const counter = &run->cpu->ram[operand(run, REGISTER).address];
    branch_if(run, --*counter != 0);
    if (run->pc == run->start && run->cycle + 256 * 24 < run->cpu->mcu.deadline) {
        run->cycle += (*counter - 1u) * run->cpu->clocks[run->opcode];
        *counter = 1;
    }
}

HOT uint16_t fetch_long_address(run_t *run)
{
    const uint8_t high = fetch(run);
    return (uint16_t)(high << 8 | fetch(run));
}

HOT uint16_t fetch_page_address(run_t *run)
{
    const uint8_t low = fetch(run);
    return (uint16_t)((run->pc & 0xF800) | (run->opcode & 0xE0) << 3 | low);
}

HOT void call(run_t *run, uint16_t target)
{
    push(run, (uint8_t)run->pc);
    push(run, (uint8_t)(run->pc >> 8));
    run->pc = target;
}

HOT void return_from_call(run_t *run)
{
    const uint8_t high = pop(run);
    run->pc = (uint16_t)(high << 8 | pop(run));
    if (run->pc == 0) {
        fault(run, MCU_RESTARTED, 0);
    }
}

/* SP moves first, so PUSH SP stores its new value. */
HOT void push_direct(run_t *run)
{
    const operand_t source = operand(run, DIRECT);
    push(run, (uint8_t)(read_with(run, source, 0xFF) + (source.address == SFR_SP)));
}

HOT void pop_direct(run_t *run)
{
    const uint8_t value = pop(run);
    store(run, operand(run, DIRECT), value);
}

HOT void rotate_through_carry(const run_t *run, bool left)
{
    const unsigned old = ACC;
    const unsigned in = carry(run);
    ACC = (uint8_t)(left ? old << 1 | in : old >> 1 | in << 7);
    set_carry(run, old & (left ? 0x80 : 0x01));
}

HOT void multiply(const run_t *run)
{
    const unsigned product = (unsigned)ACC * run->cpu->sfr[SFR_B];
    ACC = (uint8_t)product;
    run->cpu->sfr[SFR_B] = (uint8_t)(product >> 8);
    PSW = (uint8_t)((PSW & ~(PSW_CY | PSW_OV)) | (product > 0xFF ? PSW_OV : 0));
}

HOT void divide(const run_t *run)
{
    const uint8_t divisor = run->cpu->sfr[SFR_B];
    PSW = (uint8_t)((PSW & ~(PSW_CY | PSW_OV)) | (divisor ? 0 : PSW_OV));
    if (divisor) {
        run->cpu->sfr[SFR_B] = ACC % divisor;
        ACC /= divisor;
    }
}

HOT void adjust_decimal(const run_t *run)
{
    unsigned value = ACC;
    if ((value & 0x0F) > 9 || (PSW & PSW_AC)) {
        value += 0x06;
    }
    if (value > 0x9F || carry(run)) {
        value += 0x60;
    }
    set_carry(run, carry(run) || value > 0xFF);
    ACC = (uint8_t)value;
}

HOT void carry_logic(run_t *run, bool is_or, bool inverted)
{
    const bool bit = load_bit(run) != inverted;
    set_carry(run, is_or ? carry(run) || bit : carry(run) && bit);
}

HOT void move_external(run_t *run, bool paged)
{
    const bool is_read = run->opcode < 0xF0;
    ACC = mcs51_movx(publish(run), paged ? pointer(run) : dptr(run), paged, is_read);
    run->cycle = run->cpu->mcu.cycle;
}

/* Erased flash reads FFH, which is MOV R7,A. */
HOT void move_a_to_r7(run_t *run)
{
    move_from_a(run, REGISTER);
    if (run->start >= run->cpu->code_size) {
        fault(run, MCU_RAN_OFF, 0);
    }
}

#endif
