#include "firmware/formats.h"

#include <stdlib.h>
#include <string.h>

#define EEPROM_BASE 0x810000u
#define FUSE_BASE 0x820000u
#define FUSE_END 0x860000u

static bool copy_into(uint8_t *memory, uint32_t capacity, uint32_t *used, uint32_t address,
                      const uint8_t *bytes, size_t size)
{
    if (address > capacity || size > capacity - address) {
        return false;
    }
    memcpy(memory + address, bytes, size);
    if (size && address + size > *used) {
        *used = (uint32_t)(address + size);
    }
    return true;
}

bool firmware_place(firmware_t *firmware, uint32_t address, const uint8_t *bytes, size_t size)
{
    if (address >= FUSE_BASE) {
        return address < FUSE_END;
    }
    if (address >= EEPROM_BASE) {
        return copy_into(firmware->eeprom, FIRMWARE_MAX_EEPROM, &firmware->eeprom_size,
                         address - EEPROM_BASE, bytes, size);
    }
    return copy_into(firmware->code, FIRMWARE_MAX_CODE, &firmware->code_size, address, bytes, size);
}

uint16_t firmware_word(const firmware_t *firmware, uint32_t address)
{
    if (address >= FIRMWARE_MAX_CODE - 1) {
        return 0xFFFF;
    }
    return (uint16_t)(firmware->code[address] | firmware->code[address + 1] << 8);
}

/* An AVR starts with a JMP or an RJMP. An 8051's LJMP to xxC0H looks like the latter, so more
 * vectors must follow it, or it must lead to code that sets up SREG or SP. */
static bool looks_like_avr(const firmware_t *firmware)
{
    const uint16_t first = firmware_word(firmware, 0);
    if ((first & 0xFFFE) == 0x940C) {
        return true;
    }
    if ((first & 0xF000) != 0xC000) {
        return false;
    }
    unsigned vectors = 0;
    unsigned set_ups = 0;
    for (uint32_t i = 1; i <= 8; i++) {
        const uint16_t vector = firmware_word(firmware, 2 * i);
        vectors += (vector & 0xF000) == 0xC000 || vector == 0x9518 /* RETI */;
        const uint16_t code = firmware_word(firmware, 2 * ((first & 0x0FFFu) + i));
        set_ups += (code & 0xFE0F) >= 0xBE0D && (code & 0xFE0F) <= 0xBE0F;
    }
    return vectors >= 4 || set_ups > 0;
}

static bool starts_with(const uint8_t *bytes, size_t size, const char *magic)
{
    return size >= strlen(magic) && memcmp(bytes, magic, strlen(magic)) == 0;
}

/* Text in any encoding but UTF-16: machine code soon has a control character. */
static bool is_text(const uint8_t *bytes, size_t size)
{
    size_t ascii = 0;
    size = size < 512 ? size : 512;
    for (size_t i = 0; i < size; i++) {
        if (bytes[i] < ' ' && (!bytes[i] || !strchr("\t\n\r\f\x1A", bytes[i]))) {
            return false;
        }
        ascii += bytes[i] < 0x80;
    }
    return ascii == size || (size >= 32 && 2 * ascii >= size);
}

static const char *foreign_format(const uint8_t *bytes, size_t size)
{
    static const char *const formats[][2] = {
        {"PK\3\4", "ZIP"}, {"Rar!", "RAR"}, {"\x89PNG", "PNG"},       {"%PDF", "PDF"},
        {"GIF8", "GIF"},   {"MZ", "EXE"},   {"\x1F\x8B\x08", "gzip"}, {"7z\xBC\xAF", "7z"}};
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++) {
        if (starts_with(bytes, size, formats[i][0])) {
            return formats[i][1];
        }
    }
    /* Keil's linker output: an OMF-51 module header, or its own extension of one. */
    const bool keil = size > 8 && bytes[0] == 0x70 && bytes[2] == 0 && bytes[3] == 0xFF;
    return keil ? "Keil OMF" : NULL;
}

static bool read_any(firmware_t *firmware, const uint8_t *bytes, size_t size, board_text_t *error)
{
    if (size == 0) {
        return board_say(error, "the file is empty", "文件为空");
    }
    if (size > FIRMWARE_MAX_FILE) {
        return board_say(error, "the file is larger than 64 MB", "文件大于 64 MB");
    }
    if (starts_with(bytes, size, "\177ELF")) {
        return firmware_read_elf(firmware, bytes, size, error);
    }
    const char *const foreign = foreign_format(bytes, size);
    if (foreign) {
        return board_say(error, "this is a %s file; firmware is Intel HEX, raw binary or AVR ELF",
                         "这是 %s 文件；固件应为 Intel HEX、二进制或 AVR ELF", foreign);
    }
    if (firmware_is_hex(bytes, size) || is_text(bytes, size)) {
        return firmware_read_hex(firmware, bytes, size, error);
    }
    return firmware_place(firmware, 0, bytes, size) ||
           board_say(error, "the file is not Intel HEX, and as a binary it exceeds 256 KB",
                     "文件不是 Intel HEX，而作为二进制文件又超过了 256 KB");
}

firmware_t *firmware_load(const uint8_t *bytes, size_t size, board_text_t *error)
{
    firmware_t *const firmware = calloc(1, sizeof *firmware);
    if (!firmware) {
        board_say(error, "out of memory", "内存不足");
        return NULL;
    }
    memset(firmware->code, 0xFF, sizeof firmware->code);
    memset(firmware->eeprom, 0xFF, sizeof firmware->eeprom);
    if (!read_any(firmware, bytes, size, error) ||
        (firmware->code_size == 0 &&
         !board_say(error, "the file holds no code", "文件中没有代码"))) {
        free(firmware);
        return NULL;
    }
    if (looks_like_avr(firmware)) {
        firmware->family = FIRMWARE_AVR;
    }
    return firmware;
}

void firmware_free(firmware_t *firmware)
{
    free(firmware);
}
