/* The opcode map and the inner loop. */
#include "mcs51/instructions.h"

// clang-format off
#define ON(opcode, action) case opcode: (action); break;
#define ON_RI(row, action) case (row) + 6: ON((row) + 7, action)
#define ON_R0_TO_R6(row, action) \
    case (row) + 8: case (row) + 9: case (row) + 10: case (row) + 11: case (row) + 12: \
    case (row) + 13: ON((row) + 14, action)
#define ON_RN(row, action) case (row) + 15: ON_R0_TO_R6(row, action)
#define ON_PAGES(first, action) \
    case (first): case (first) + 0x20: case (first) + 0x40: case (first) + 0x60: \
    case (first) + 0x80: case (first) + 0xA0: case (first) + 0xC0: ON((first) + 0xE0, action)
/* Most rows apply one operation to direct, @Ri and Rn, and some to A or #data as well. */
#define ROW(row, operation) \
    ON((row) + 5, operation(run, DIRECT)) \
    ON_RI(row, operation(run, INDIRECT)) \
    ON_RN(row, operation(run, REGISTER))
#define WIDE_ROW(row, operation, mode) ON((row) + 4, operation(run, mode)) ROW(row, operation)

HOT void dispatch(run_t *run)
{
    switch (run->opcode) {
    WIDE_ROW(0x00, increment, ACCUMULATOR)
    WIDE_ROW(0x10, decrement, ACCUMULATOR)
    WIDE_ROW(0x20, add, IMMEDIATE)
    WIDE_ROW(0x30, add_with_carry, IMMEDIATE)
    WIDE_ROW(0x40, or_into_a, IMMEDIATE)
    WIDE_ROW(0x50, and_into_a, IMMEDIATE)
    WIDE_ROW(0x60, xor_into_a, IMMEDIATE)
    WIDE_ROW(0x70, move_immediate, ACCUMULATOR)
    WIDE_ROW(0x90, subtract, IMMEDIATE)
    ROW(0x80, move_to_direct)
    ROW(0xC0, exchange)
    ROW(0xE0, move_to_a)
    ON(0xF5, move_from_a(run, DIRECT))
    ON_RI(0xF0, move_from_a(run, INDIRECT))
    ON_R0_TO_R6(0xF0, move_from_a(run, REGISTER))
    ON(0xFF, move_a_to_r7(run))
    ON_RI(0xA0, move_from_direct(run, INDIRECT))
    ON_RN(0xA0, move_from_direct(run, REGISTER))
    ON_RI(0xD0, exchange_bits(run, INDIRECT, 0x0F))
    ON(0xC0, push_direct(run))
    ON(0xD0, pop_direct(run))
    ON(0x90, set_dptr(run, fetch_long_address(run)))
    ON(0xA3, set_dptr(run, dptr(run) + 1u))
    ON(0x83, ACC = run->cpu->code[(uint16_t)(run->pc + ACC)])
    ON(0x93, ACC = run->cpu->code[(uint16_t)(dptr(run) + ACC)])
    case 0xE0: ON(0xF0, move_external(run, false))
    case 0xE2: case 0xE3: case 0xF2: ON(0xF3, move_external(run, true))

    case 0x42: case 0x52: ON(0x62, logic_into_direct(run, ACCUMULATOR))
    case 0x43: case 0x53: ON(0x63, logic_into_direct(run, IMMEDIATE))
    ON(0x03, ACC = (uint8_t)(ACC >> 1 | ACC << 7))
    ON(0x23, ACC = (uint8_t)(ACC << 1 | ACC >> 7))
    ON(0xC4, ACC = (uint8_t)(ACC << 4 | ACC >> 4))
    ON(0x13, rotate_through_carry(run, false))
    ON(0x33, rotate_through_carry(run, true))
    ON(0xE4, ACC = 0)
    ON(0xF4, ACC ^= 0xFF)
    ON(0xA4, multiply(run))
    ON(0x84, divide(run))
    ON(0xD4, adjust_decimal(run))

    ON(0xC3, set_carry(run, false))
    ON(0xD3, set_carry(run, true))
    ON(0xB3, set_carry(run, !carry(run)))
    ON(0xA2, set_carry(run, load_bit(run)))
    ON(0xC2, modify_bit(run, false, false))
    ON(0xD2, modify_bit(run, false, true))
    ON(0xB2, modify_bit(run, true, true))
    ON(0x92, modify_bit(run, false, carry(run)))
    ON(0x72, carry_logic(run, true, false))
    ON(0xA0, carry_logic(run, true, true))
    ON(0x82, carry_logic(run, false, false))
    ON(0xB0, carry_logic(run, false, true))

    ON(0x80, short_jump(run))
    ON_PAGES(0x01, run->pc = fetch_page_address(run))
    ON(0x02, run->pc = fetch_long_address(run))
    ON(0x73, run->pc = (uint16_t)(dptr(run) + ACC))
    ON_PAGES(0x11, call(run, fetch_page_address(run)))
    ON(0x12, call(run, fetch_long_address(run)))
    ON(0x22, return_from_call(run))
    ON(0x32, (return_from_call(run), mcs51_return_from_interrupt(publish(run))))
    ON(0x10, branch_if(run, modify_bit(run, false, false)))
    ON(0x20, branch_if(run, load_bit(run)))
    ON(0x30, branch_if(run, !load_bit(run)))
    ON(0x40, branch_if(run, carry(run)))
    ON(0x50, branch_if(run, !carry(run)))
    ON(0x60, branch_if(run, ACC == 0))
    ON(0x70, branch_if(run, ACC != 0))
    ON(0xB4, compare_and_branch(run, ACCUMULATOR, IMMEDIATE))
    ON(0xB5, compare_and_branch(run, ACCUMULATOR, DIRECT))
    ON_RI(0xB0, compare_and_branch(run, INDIRECT, IMMEDIATE))
    ON_RN(0xB0, compare_and_branch(run, REGISTER, IMMEDIATE))
    ON(0xD5, branch_if(run, change_by(run, DIRECT, -1) != 0))
    ON_RN(0xD0, count_down_register(run))

    ON(0xA5, fault(run, MCU_BAD_OPCODE, 0xA5))
    default: /* NOP */
        break;
    }
}
// clang-format on

void mcs51_execute(mcs51_t *cpu)
{
    run_t run = {.cpu = cpu, .cycle = cpu->mcu.cycle, .pc = cpu->pc};
    do {
        run.start = run.pc;
        run.opcode = fetch(&run);
        run.cycle += cpu->clocks[run.opcode];
        dispatch(&run);
    } while (run.cycle < cpu->mcu.deadline);
    publish(&run)->pc = run.pc;
}

void mcs51_call(mcs51_t *cpu, uint16_t target)
{
    run_t run = {.cpu = cpu, .cycle = cpu->mcu.cycle, .pc = cpu->pc, .start = cpu->pc};
    run.cycle += cpu->clocks[0x12];
    call(&run, target);
    publish(&run)->pc = run.pc;
}
