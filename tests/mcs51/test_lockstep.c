/* The core against ucsim, instruction by instruction: registers and clocks after each one, and the
 * memories at the end. */
#include "board/bench.h"

#include "board/state.h"
#include "mcs51/mcs51.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define RANDOM_PROGRAMS 8
#define RANDOM_STEPS 1500
#define COMPILED_STEPS 8000
#define SKIPPED 77

static bool executed[256];

static board_t *start(const firmware_t *firmware)
{
    const board_setup_t setup = bench_setup("8052", NULL);
    board_text_t error;
    return board_create(firmware, &setup, &error);
}

static const mcs51_t *cpu_of(const board_t *board)
{
    return (const mcs51_t *)board_mcu(board);
}

static void step(board_t *board)
{
    board_run(board, board_time_ns(board) + 1);
}

static void write_inputs(const firmware_t *firmware, unsigned steps)
{
    FILE *const hex = fopen("program.hex", "w");
    FILE *const commands = fopen("commands.txt", "w");
    assert_true(hex && commands);
    for (unsigned address = 0; address < 0x10000; address += 32) {
        unsigned sum = 32 + (address >> 8) + address;
        fprintf(hex, ":20%04X00", address);
        for (unsigned i = 0; i < 32; i++) {
            fprintf(hex, "%02X", firmware->code[address + i]);
            sum += firmware->code[address + i];
        }
        fprintf(hex, "%02X\n", -sum & 0xFF);
    }
    fputs(":00000001FF\n", hex);
    fputs("fill iram 0 0xff 0\nfill xram 0 0xffff 0\n", commands);
    for (unsigned i = 0; i < steps; i++) {
        fputs("step\n", commands);
    }
    fputs("dump /b iram 0 0xff\ndump /b xram 0 0xffff\nquit\n", commands);
    fclose(hex);
    fclose(commands);
}

/* The number after the next `label`, which moves the cursor. */
static unsigned long number_after(char **cursor, const char *label, int base)
{
    /* strstr would measure the whole text each time under ASan. */
    const size_t length = strlen(label);
    while (**cursor != *label || strncmp(*cursor, label, length) != 0) {
        assert_true(*(*cursor)++);
    }
    return strtoul(*cursor + length, cursor, base);
}

static void compare_step(char **cursor, board_t *board)
{
    const mcs51_t *const cpu = cpu_of(board);
    const uint8_t *const sfr = cpu->sfr;
    const unsigned address = cpu->pc;
    const uint64_t before = board_cycle(board);
    executed[cpu->code[address]] = true;
    step(board);
    const uint8_t *const bank = cpu->ram + (sfr[SFR_PSW] & PSW_BANK);
    const struct {
        const char *label;
        int base;
        uint64_t ours;
    } fields[] = {{"Stop at ", 16, cpu->pc},
                  {"stepped ", 10, board_cycle(board) - before},
                  {"R7\n", 16, bank[0]},
                  {" ", 16, bank[1]},
                  {" ", 16, bank[2]},
                  {" ", 16, bank[3]},
                  {" ", 16, bank[4]},
                  {" ", 16, bank[5]},
                  {" ", 16, bank[6]},
                  {" ", 16, bank[7]},
                  {"@R0 ", 16, cpu->ram[bank[0]]},
                  {"ACC= ", 16, sfr[SFR_ACC]},
                  {"B= ", 16, sfr[SFR_B]},
                  {"PSW= ", 16, (sfr[SFR_PSW] & 0xFEu) | (unsigned)__builtin_parity(sfr[SFR_ACC])},
                  {"SP ", 16, sfr[SFR_SP]},
                  {"DPTR= ", 16, (unsigned)sfr[SFR_DPH] << 8 | sfr[SFR_DPL]}};
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        const unsigned long theirs = number_after(cursor, fields[i].label, fields[i].base);
        if (theirs != fields[i].ours) {
            fail_msg("after %02X %02X %02X at %04X, field %zu '%s' is %lX, and %lX in ucsim",
                     cpu->code[address], cpu->code[(address + 1) & 0xFFFF],
                     cpu->code[(address + 2) & 0xFFFF], address, i, fields[i].label,
                     (unsigned long)fields[i].ours, theirs);
        }
    }
}

static size_t read_file(const char *path, char *text, size_t capacity)
{
    FILE *const file = fopen(path, "rb");
    assert_non_null(file);
    const size_t size = fread(text, 1, capacity - 1, file);
    fclose(file);
    text[size] = '\0';
    return size;
}

static void compare(const firmware_t *firmware, unsigned steps)
{
    static char output[10 << 20];
    write_inputs(firmware, steps);
    assert_int_equal(system("s51 -t 8052 -b program.hex <commands.txt >output.txt"), 0);
    const size_t size = read_file("output.txt", output, sizeof output);
    char *cursor = output;
    board_t *const board = start(firmware);
    for (unsigned i = 0; i < steps; i++) {
        compare_step(&cursor, board);
    }
    const char *const memories = output + size - 0x10100;
    assert_memory_equal(memories, cpu_of(board)->ram, 0x100);
    assert_memory_equal(memories + 0x100, board->external_ram, 0x10000);
    board_destroy(board);
}

/* Timers and interrupts have tests of their own, from the data sheet. */
static bool is_quiet_address(unsigned address)
{
    static const uint8_t quiet[] = {SFR_SP, SFR_DPL, SFR_DPH, SFR_P1, SFR_P2, SFR_ACC, SFR_B};
    return address < 0x80 || memchr(quiet, (int)address, sizeof quiet);
}

static bool is_suitable(const mcs51_t *cpu, uint16_t pc)
{
    const uint8_t *const code = cpu->code;
    static const uint8_t bit_opcodes[] = {0x10, 0x20, 0x30, 0x72, 0x82, 0x92,
                                          0xA0, 0xA2, 0xB0, 0xB2, 0xC2, 0xD2};
    static const uint8_t direct_opcodes[] = {0x42, 0x43, 0x52, 0x53, 0x62, 0x63, 0xC0, 0xD0};
    const uint8_t opcode = code[pc];
    const uint8_t first = code[(uint16_t)(pc + 1)];
    /* ucsim does not wrap an indexed address at FFFFH. */
    const unsigned base = opcode == 0x83 ? pc : (unsigned)cpu->sfr[SFR_DPH] << 8;
    const bool may_wrap = (opcode == 0x73 || opcode == 0x83 || opcode == 0x93) && base >= 0xFF00;
    /* It also abandons an instruction that overflows the stack. */
    const bool pushes = opcode == 0x12 || opcode == 0xC0 || opcode % 32 == 0x11;
    if (opcode == 0xA5 || may_wrap || (pushes && cpu->sfr[SFR_SP] >= 0xFE)) {
        return false;
    }
    if (memchr(bit_opcodes, opcode, sizeof bit_opcodes)) {
        return is_quiet_address(first & 0xF8u) || (first > SFR_PSW + 4 && first < SFR_PSW + 8);
    }
    /* Unlike the chip, ucsim lets a write change the parity flag, and misses a change of bank that
     * is made bit by bit. */
    if (first == SFR_PSW) {
        return opcode == 0xE5 || opcode == 0xC0 ||
               (opcode == 0x75 && (code[pc + 2] & 1) == __builtin_parity(cpu->sfr[SFR_ACC]));
    }
    const bool direct = opcode % 16 == 5 || memchr(direct_opcodes, opcode, sizeof direct_opcodes) ||
                        ((opcode >> 4 == 0x8 || opcode >> 4 == 0xA) && opcode % 16 >= 6);
    return (!direct || is_quiet_address(first)) &&
           (opcode != 0x85 || is_quiet_address(code[(uint16_t)(pc + 2)]));
}

/* Runs the program, and replaces each instruction that is unsuitable or is met too often. That may
 * change the path before it, so this returns how many steps passed before the first change. */
static unsigned mend(firmware_t *firmware, uint64_t *seed)
{
    static uint8_t visits[0x10000];
    board_t *const board = start(firmware);
    mcs51_t *const cpu = (mcs51_t *)board_mcu(board);
    unsigned sound = RANDOM_STEPS;
    memset(visits, 0, sizeof visits);
    for (unsigned i = 0; i < RANDOM_STEPS; i++) {
        const uint16_t pc = cpu->pc;
        if (pc > 0xFFF0) {
            sound = sound < i ? sound : i;
            break;
        }
        for (bool stale = ++visits[pc] > 3; stale || !is_suitable(cpu, pc); stale = false) {
            for (int byte = 0; byte < 3; byte++) {
                firmware->code[pc + byte] = cpu->code[pc + byte] = (uint8_t)random_next(seed);
            }
            if (random_next(seed) % 8 == 0) { /* MOV PSW,#data, to visit every bank */
                firmware->code[pc] = cpu->code[pc] = 0x75;
                firmware->code[pc + 1] = cpu->code[pc + 1] = SFR_PSW;
            }
            sound = sound < i ? sound : i;
        }
        step(board);
    }
    board_destroy(board);
    return sound;
}

static void random_programs(void **state)
{
    (void)state;
    const char *const wanted = getenv("LCD12864_LOCKSTEP_PROGRAMS");
    const uint64_t count = wanted ? strtoull(wanted, NULL, 10) : RANDOM_PROGRAMS;
    for (uint64_t program = 0; program < count; program++) {
        uint64_t seed = program;
        firmware_t *const firmware = bench_firmware(FIRMWARE_MCS51);
        for (; firmware->code_size < 0x10000; firmware->code_size++) {
            firmware->code[firmware->code_size] = (uint8_t)random_next(&seed);
        }
        int passes = 0;
        while (mend(firmware, &seed) < RANDOM_STEPS && ++passes < 200) {
        }
        if (passes < 200) {
            compare(firmware, RANDOM_STEPS);
        }
        firmware_free(firmware);
    }
    for (unsigned opcode = 0; opcode < 256; opcode++) {
        assert_true(executed[opcode] || opcode == 0xA5);
    }
}

static void compiled_program(void **state)
{
    static char text[1 << 17];
    board_text_t error;
    (void)state;
    assert_int_equal(system("sdcc -mmcs51 --model-large -o compiled.ihx "
                            "\"$LCD12864_SOURCE_DIR/tests/mcs51/firmware/arithmetic.c\""),
                     0);
    const size_t size = read_file("compiled.ihx", text, sizeof text);
    firmware_t *const firmware = firmware_load((const uint8_t *)text, size, &error);
    assert_non_null(firmware);
    compare(firmware, COMPILED_STEPS);
    firmware_free(firmware);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(compiled_program),
                                       cmocka_unit_test(random_programs)};
    if (system("command -v s51 && command -v sdcc") != 0) {
        puts("skipped: needs s51 and sdcc");
        return SKIPPED;
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
