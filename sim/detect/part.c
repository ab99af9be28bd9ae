#include "detect/part.h"

#include "mcs51/mcs51.h"

#include <string.h>

typedef struct {
    const char *name;
    uint16_t ram_end;
    uint8_t vectors, vector_size;
    uint16_t flash_kb;
} avr_part_t;

/* Where two fit alike, the commoner one comes first. */
static const avr_part_t avr_parts[] = {
    {"atmega328p", 0x08FF, 26, 4, 32},  {"atmega32", 0x085F, 21, 4, 32},
    {"atmega16", 0x045F, 21, 4, 16},    {"atmega8", 0x045F, 19, 2, 8},
    {"atmega2560", 0x21FF, 57, 4, 256}, {"atmega128", 0x10FF, 35, 4, 128},
    {"atmega168", 0x04FF, 26, 4, 16},   {"atmega88", 0x04FF, 26, 2, 8},
    {"atmega48", 0x02FF, 26, 2, 4},     {"atmega164p", 0x04FF, 31, 4, 16},
    {"atmega324p", 0x08FF, 31, 4, 32},  {"atmega644", 0x10FF, 28, 4, 64},
    {"atmega644p", 0x10FF, 31, 4, 64},  {"atmega1284p", 0x40FF, 35, 4, 128},
    {"atmega32u4", 0x0AFF, 43, 4, 32},  {"attiny85", 0x025F, 15, 2, 8},
    {"attiny45", 0x015F, 15, 2, 4},     {"attiny84", 0x025F, 17, 2, 8},
    {"attiny44", 0x015F, 17, 2, 4},     {"attiny2313", 0x00DF, 19, 2, 2},
    {"attiny13", 0x009F, 10, 2, 1},
};

static bool is_jmp(uint16_t word)
{
    return (word & 0xFFFE) == 0x940C;
}

static bool is_rjmp(uint16_t word)
{
    return (word & 0xF000) == 0xC000;
}

static bool is_vector(const firmware_t *firmware, uint32_t address, unsigned size)
{
    const uint16_t word = firmware_word(firmware, address);
    const bool is_short = is_rjmp(word) || word == 0x9518 /* RETI */;
    return size == 2 ? is_short
                     : is_jmp(word) || (is_short && firmware_word(firmware, address + 2) == 0);
}

typedef struct {
    uint16_t stack;
    bool sets_eind;
} start_up_t;

/* Follows the reset vector for as long as it only loads constants and writes registers. */
static start_up_t read_start_up(const firmware_t *firmware)
{
    start_up_t start_up = {0};
    uint8_t registers[32] = {0};
    uint32_t pc = 0;
    for (int steps = 0; steps < 96; steps++, pc += 2) {
        const unsigned word = firmware_word(firmware, pc);
        const unsigned io = (word >> 5 & 0x30) | (word & 0x0F);
        if (is_jmp((uint16_t)word)) {
            pc = 2 * ((word & 1) << 16 | firmware_word(firmware, pc + 2)) - 2;
        } else if (is_rjmp((uint16_t)word)) {
            pc += 2 * ((word & 0x7FF) - (word & 0x800));
        } else if ((word & 0xF000) == 0xE000 /* LDI */) {
            registers[16 + (word >> 4 & 15)] = (uint8_t)((word >> 4 & 0xF0) | (word & 0x0F));
        } else if ((word & 0xF800) == 0xB800 /* OUT */) {
            const unsigned value = registers[word >> 4 & 31];
            start_up.sets_eind |= io == 0x3C;
            if (io == 0x3D && !(start_up.stack & 0xFF)) {
                start_up.stack |= (uint16_t)value;
            } else if (io == 0x3E && start_up.stack < 0x100) {
                start_up.stack |= (uint16_t)(value << 8);
            }
        }
    }
    return start_up;
}

const char *guess_avr_part(const firmware_t *firmware)
{
    const start_up_t start_up = read_start_up(firmware);
    const unsigned size = is_vector(firmware, 0, 4) ? 4 : 2;
    unsigned vectors = 0;
    while (vectors < 64 && is_vector(firmware, vectors * size, size)) {
        vectors++;
    }
    const avr_part_t *best = avr_parts;
    int best_score = -100;
    for (size_t i = 0; i < sizeof avr_parts / sizeof avr_parts[0]; i++) {
        const avr_part_t *const part = &avr_parts[i];
        /* An assembler's program may have no table, so only a full one counts. */
        const int score = 4 * (part->ram_end == start_up.stack) + 3 * (part->vectors == vectors) +
                          (vectors > 8 && part->vector_size == size ? 2 : 0) -
                          20 * (firmware->code_size > part->flash_kb * 1024u);
        if (score > best_score) {
            best_score = score;
            best = part;
        }
    }
    /* The 1280 and the 2560 differ in the size of a return address. */
    return best->ram_end == 0x21FF && !start_up.sets_eind && firmware->code_size <= 128 * 1024
               ? "atmega1280"
               : best->name;
}

/* The list ends with 0. */
static bool uses_any(const mcu_t *mcu, const uint8_t *addresses)
{
    for (; *addresses; addresses++) {
        if (mcu->sfr_unknown[*addresses - 0x80] || mcu->sfr_bits[*addresses - 0x80]) {
            return true;
        }
    }
    return false;
}
#define USES_ANY(...) uses_any(mcu, (const uint8_t[]){__VA_ARGS__, 0})

const char *guess_mcs51_part(const firmware_t *firmware, const mcu_t *mcu, const char *part)
{
    const uint8_t *const bits = mcu->sfr_bits;
    const bool one_clock =
        strncmp(part, "stc1", 4) == 0 || (bits[SFR_AUXR - 0x80] & 0xFC) ||
        USES_ANY(0x91, 0x92, 0x93, 0x94, 0x95, 0x96, 0xB1, 0xB2, 0xB3, 0xB4, /* port modes */
                 0xC0 /* P4 */, 0xBB /* P4SW */, 0xC7 /* IAP_CONTR */, 0xD9 /* CMOD */, SFR_S2CON,
                 SFR_BRT, SFR_ADC_CONTR, SFR_SPCTL, SFR_T2H, SFR_T2L);
    if (one_clock) {
        /* Nobody wants the 13-bit mode 0, which on an STC15 reloads 16 bits. */
        const bool mode_0 = (bits[SFR_TCON - 0x80] & TCON_TR0) && !(bits[SFR_TMOD - 0x80] & 3);
        const bool stc15 = strcmp(part, "stc15") == 0 || mode_0 || firmware->code_size > 61440 ||
                           USES_ANY(SFR_T2H, SFR_T2L, 0xBA /* P_SW2 */, 0xE1, 0xE2 /* P7's mode */);
        return stc15 && !USES_ANY(SFR_BRT) ? "stc15" : "stc12c5a60s2";
    }
    const bool small = firmware->code_size <= 8192;
    if (small && USES_ANY(0xA6 /* WDTRST */, SFR_DP1L, SFR_DP1H)) {
        return "at89s52";
    }
    if (USES_ANY(SFR_AUXR, SFR_AUXR1, SFR_IPH, 0xE8 /* P4 */, 0xE1 /* WDT_CONTR */,
                 0xE7 /* ISP_CONTR */)) {
        return small ? "stc89c52" : "stc89c516";
    }
    return part;
}
