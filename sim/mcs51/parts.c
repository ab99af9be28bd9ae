/* The parts: their memories, their SFRs and the clocks that each instruction takes. */
#include "mcs51/mcs51.h"

#include <string.h>

/* The plain 8051 and 8052 can fetch code from outside, so any size fits. */
static const mcs51_part_t parts[] = {
    {"8051", MCS51_CLASSIC, 128, 0, 0x10000},
    {"8052", MCS51_CLASSIC, 256, 0, 0x10000},
    {"at89c51", MCS51_CLASSIC, 128, 0, 4096},
    {"at89c52", MCS51_CLASSIC, 256, 0, 8192},
    {"at89c55", MCS51_CLASSIC, 256, 0, 20480},
    {"at89s51", MCS51_AT89S, 128, 0, 4096},
    {"at89s52", MCS51_AT89S, 256, 0, 8192},
    {"stc89c51", MCS51_STC89, 256, 256, 4096},
    {"stc89c52", MCS51_STC89, 256, 256, 8192},
    {"stc89c516", MCS51_STC89, 256, 1024, 0x10000},
    {"stc90c516", MCS51_STC89, 256, 1024, 0x10000},
    {"stc12c5a60s2", MCS51_STC12, 256, 1024, 61440},
    {"stc15", MCS51_STC15, 256, 3840, 0x10000},
    {"stc15f2k60s2", MCS51_STC15, 256, 1792, 61440},
    {"stc15w4k32s4", MCS51_STC15, 256, 3840, 32768},
};
#define PART_COUNT (sizeof parts / sizeof parts[0])

/* A row for each high nibble of the opcode; a digit for the low nibbles 0 to 5, then one for
 * @Ri (6, 7) and one for Rn (8 to F). */
static const char *const machine_cycles[16] = {
    "12211111", "22211111", "22211111", "22211111", "22121111", "22121111", "22121111", "22221211",
    "22224222", "22221111", "22124122", "22112222", "22111111", "22111212", "22221111", "22221111"};
static const char *const stc12_clocks[16] = {
    "13412443", "56612443", "43412332", "46412332", "33442332", "36442332", "33442332", "36332332",
    "33345443", "36442332", "33314144", "36414554", "43411443", "36414544", "33331221", "36442332"};
static const char *const stc15_clocks[16] = {
    "13411332", "54411332", "53412221", "54412221", "33332221", "34332221", "43332221", "44252322",
    "33246332", "34352221", "23212133", "24314554", "33311332", "24313534", "23331221", "34441221"};

const char *mcs51_part_name(size_t index)
{
    return index < PART_COUNT ? parts[index].name : NULL;
}

static void set_clocks(mcs51_t *cpu)
{
    const mcs51_family_t family = cpu->part->family;
    const char *const *const table = family == MCS51_STC15   ? stc15_clocks
                                     : family == MCS51_STC12 ? stc12_clocks
                                                             : machine_cycles;
    cpu->machine_cycle = family >= MCS51_STC12 ? 1 : 12;
    for (unsigned opcode = 0; opcode < 256; opcode++) {
        const unsigned low = opcode % 16;
        const unsigned column = low < 6 ? low : 6u + (low >= 8);
        cpu->clocks[opcode] = (uint8_t)((table[opcode / 16][column] - '0') * cpu->machine_cycle);
    }
}

/* The list ends with 0. */
static void add_sfrs(mcs51_t *cpu, mcs51_sfr_kind_t kind, const uint8_t *addresses)
{
    for (; *addresses; addresses++) {
        cpu->sfr_kind[*addresses] = (uint8_t)kind;
    }
}
#define ADD_SFRS(kind, ...) add_sfrs(cpu, kind, (const uint8_t[]){__VA_ARGS__, 0})

static void add_port(mcs51_t *cpu, unsigned port, uint8_t address, uint8_t pins)
{
    cpu->sfr_kind[address] = SFR_PORT;
    cpu->sfr_port[address] = (uint8_t)port;
    cpu->sfr[address] = 0xFF;
    cpu->port_sfr[port] = address;
    cpu->mcu.pins[port] = pins;
}

static void add_one_clock_sfrs(mcs51_t *cpu)
{
    const bool stc15 = cpu->part->family == MCS51_STC15;
    add_port(cpu, 4, 0xC0, 0xFF);
    add_port(cpu, 5, 0xC8, stc15 ? 0x3F : 0x0F);
    for (unsigned port = 0; port < MCS51_PORTS; port++) {
        for (unsigned i = 0; i < 2; i++) {
            cpu->sfr_kind[mcs51_port_mode_sfr(port) + i] = SFR_PORT_MODE;
            cpu->sfr_port[mcs51_port_mode_sfr(port) + i] = (uint8_t)port;
        }
    }
    ADD_SFRS(SFR_PERIPHERAL, SFR_SPSTAT, SFR_SPCTL, SFR_SPDAT, SFR_ADC_CONTR, SFR_S2BUF, SFR_IE2);
    ADD_SFRS(SFR_SETTING, SFR_S2CON);
    if (stc15) {
        ADD_SFRS(SFR_PERIPHERAL, SFR_T2H, SFR_T2L);
        cpu->sfr[SFR_AUXR] = AUXR_UART_FROM_BRT;
    } else {
        ADD_SFRS(SFR_PERIPHERAL, SFR_BRT, SFR_IPH);
        ADD_SFRS(SFR_SETTING, 0xBB /* P4SW */);
    }
}

void mcs51_configure(mcs51_t *cpu, const char *part_name)
{
    cpu->part = parts;
    while (cpu->part + 1 < parts + PART_COUNT && strcmp(cpu->part->name, part_name) != 0) {
        cpu->part++;
    }
    const mcs51_family_t family = cpu->part->family;
    cpu->ram_size = cpu->part->ram_size;
    cpu->has_timer2 = cpu->ram_size == 256 && family < MCS51_STC12;
    cpu->sfr[SFR_SP] = 7;
    set_clocks(cpu);
    for (unsigned port = 0; port < 4; port++) {
        add_port(cpu, port, (uint8_t)(SFR_P0 + 0x10 * port), 0xFF);
    }
    ADD_SFRS(SFR_PLAIN, SFR_SP, SFR_DPL, SFR_DPH, SFR_ACC, SFR_B, SFR_PSW);
    ADD_SFRS(SFR_PERIPHERAL, SFR_PCON, SFR_TCON, SFR_TMOD, SFR_TL0, SFR_TL1, SFR_TH0, SFR_TH1,
             SFR_SCON, SFR_SBUF, SFR_IE, SFR_IP);
    if (cpu->has_timer2) {
        ADD_SFRS(SFR_PERIPHERAL, SFR_T2CON, SFR_RCAP2L, SFR_RCAP2H, SFR_TL2, SFR_TH2);
        ADD_SFRS(SFR_SETTING, SFR_T2MOD);
    }
    if (family != MCS51_CLASSIC) {
        ADD_SFRS(SFR_PERIPHERAL, SFR_AUXR, SFR_AUXR1);
    }
    if (family == MCS51_AT89S) {
        ADD_SFRS(SFR_PERIPHERAL, SFR_DP1L, SFR_DP1H);
    } else if (family == MCS51_STC89) {
        add_port(cpu, 4, 0xE8, 0x7F);
        ADD_SFRS(SFR_PERIPHERAL, SFR_IPH);
    } else if (family >= MCS51_STC12) {
        add_one_clock_sfrs(cpu);
    }
}
