/* Enough 8051 instructions to write short test programs as bytes. */
#ifndef TESTS_MCS51_ASSEMBLER_H
#define TESTS_MCS51_ASSEMBLER_H

#include "board/bench.h"

#include "board/probe.h"
#include "mcs51/mcs51.h"

#define MOV(address, value) 0x75, (address), (value)
#define COPY(to, from) 0x85, (from), (to)
#define SETB(bit) 0xD2, (bit)
#define CLR(bit) 0xC2, (bit)
#define CPL(bit) 0xB2, (bit)
#define WAIT_FOR(bit) 0x30, (bit), 0xFD
#define BACK(bytes) 0x80, (uint8_t)(-2 - (bytes))
#define HALT BACK(0)
#define RETI 0x32
#define MOV_A(value) 0x74, (value)
#define STORE_A(address) 0xF5, (address)
#define MOV_DPTR(value) 0x90, (value) >> 8, (value)&0xFF
#define MAIN 0x100
#define P1_0 0x90
#define P1_1 0x91
#define TI 0x99
#define CYCLE 12 /* clocks */

static inline firmware_t *new_program(void)
{
    firmware_t *const firmware = bench_firmware(FIRMWARE_MCS51);
    PUT(firmware, 0, 0x02, MAIN >> 8, 0);
    return firmware;
}

static inline uint8_t ram(const board_t *board, unsigned address)
{
    return ((const mcs51_t *)board_mcu(board))->ram[address];
}

#endif
