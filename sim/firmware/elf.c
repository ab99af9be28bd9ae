/* AVR ELF: the loadable segments, and the device and clock where the file states them. */
#include "firmware/formats.h"

#include <ctype.h>
#include <string.h>

#define HEADER_SIZE 52
#define MACHINE_AVR 83
#define SEGMENT_SIZE 32
#define SEGMENT_LOAD 1
#define SECTION_SIZE 40
#define RAM_BASE 0x800000u
#define RAM_END 0x810000u
#define MMCU_BASE 0x860000u /* simavr's tags are linked somewhere above the fuses */

typedef struct {
    const uint8_t *bytes;
    size_t size;
} span_t;

/* Empty if it does not lie inside. */
static span_t part_of(span_t span, uint64_t offset, uint64_t size)
{
    if (offset > span.size || size > span.size - offset) {
        return (span_t){span.bytes, 0};
    }
    return (span_t){span.bytes + offset, (size_t)size};
}

/* 0 if it does not lie inside. */
static uint32_t number(span_t span, uint64_t offset, size_t size)
{
    const span_t field = part_of(span, offset, size);
    uint32_t value = 0;
    for (size_t i = field.size; i > 0; i--) {
        value = value << 8 | field.bytes[i - 1];
    }
    return value;
}

static void take_name(firmware_t *firmware, span_t span, uint64_t offset)
{
    size_t length = 0;
    for (; length + 1 < sizeof firmware->mcu_name; length++) {
        const int character = (int)number(span, offset + length, 1);
        if (character > 'z' || !isalnum(character)) {
            break;
        }
        firmware->mcu_name[length] = (char)tolower(character);
    }
    firmware->mcu_name[length] = '\0';
}

/* avr-libc's note: header, "AVR", six memory figures, a table of offsets, then the strings. */
static void read_device_note(firmware_t *firmware, span_t note)
{
    const uint64_t table = 12 + 4 + 24;
    take_name(firmware, note, table + number(note, table, 4) + number(note, table + 4, 4));
}

/* simavr's tags: kind, length, value. */
static void read_mmcu_tags(firmware_t *firmware, span_t tags)
{
    for (size_t at = 0; at + 2 <= tags.size; at += 2u + tags.bytes[at + 1]) {
        if (tags.bytes[at] == 1) {
            take_name(firmware, tags, at + 2);
        } else if (tags.bytes[at] == 2) {
            firmware->clock_hz = number(tags, at + 2, 4);
        }
    }
}

static span_t section_header(span_t file, uint32_t index)
{
    return part_of(file, number(file, 32, 4) + (uint64_t)index * SECTION_SIZE, SECTION_SIZE);
}

static span_t section_content(span_t file, span_t header)
{
    return part_of(file, number(header, 16, 4), number(header, 20, 4));
}

static bool is_named(span_t names, span_t header, const char *name)
{
    const span_t found = part_of(names, number(header, 0, 4), strlen(name) + 1);
    return found.size && memcmp(found.bytes, name, found.size) == 0;
}

static void read_sections(firmware_t *firmware, span_t file)
{
    const span_t names = section_content(file, section_header(file, number(file, 50, 2)));
    for (uint32_t i = 0; i < number(file, 48, 2); i++) {
        const span_t header = section_header(file, i);
        if (is_named(names, header, ".note.gnu.avr.deviceinfo")) {
            read_device_note(firmware, section_content(file, header));
        } else if (is_named(names, header, ".mmcu") && number(header, 20, 4) < 4096) {
            read_mmcu_tags(firmware, section_content(file, header));
        }
    }
}

bool firmware_read_elf(firmware_t *firmware, const uint8_t *bytes, size_t size, board_text_t *error)
{
    const span_t file = {bytes, size};
    bool whole = size >= HEADER_SIZE;
    if (whole && (bytes[4] != 1 || bytes[5] != 1 || number(file, 18, 2) != MACHINE_AVR)) {
        return board_say(error, "this ELF file is for machine %u, not for an AVR",
                         "该 ELF 文件的目标机器号为 %u，不是 AVR", (unsigned)number(file, 18, 2));
    }
    for (uint32_t i = 0; whole && i < number(file, 44, 2); i++) {
        const span_t header =
            part_of(file, number(file, 28, 4) + (uint64_t)i * SEGMENT_SIZE, SEGMENT_SIZE);
        const uint32_t address = number(header, 12, 4);
        const span_t content = part_of(file, number(header, 4, 4), number(header, 16, 4));
        whole = header.size && content.size == number(header, 16, 4);
        if (number(header, 0, 4) != SEGMENT_LOAD || !content.size || address >= MMCU_BASE ||
            (address >= RAM_BASE && address < RAM_END)) {
            continue;
        }
        if (!firmware_place(firmware, address, content.bytes, content.size)) {
            return board_say(error, "the ELF segment at %XH is outside an AVR's memory",
                             "位于 %XH 的 ELF 段超出了 AVR 的存储空间", (unsigned)address);
        }
    }
    if (!whole) {
        return board_say(error, "the ELF file is cut short", "ELF 文件不完整");
    }
    firmware->family = FIRMWARE_AVR;
    read_sections(firmware, file);
    return true;
}
