/* Intel HEX, also as editors leave it: with a byte-order mark, in UTF-16, with any line ends. */
#include "firmware/formats.h"

#include <ctype.h>

#define END_OF_TEXT (-1)

enum {
    DATA,
    END_OF_FILE,
    SEGMENT_ADDRESS,
    SEGMENT_START,
    LINEAR_ADDRESS,
    LINEAR_START
};

typedef struct {
    const uint8_t *bytes;
    size_t size, position;
    size_t unit; /* bytes per character */
    bool big_endian;
    unsigned line;
} reader_t;

static reader_t open_text(const uint8_t *bytes, size_t size)
{
    reader_t reader = {.bytes = bytes, .size = size, .unit = 1, .line = 1};
    const unsigned start = size >= 4 ? (unsigned)bytes[0] << 8 | bytes[1] : 0;
    if (start == 0xEFBB && bytes[2] == 0xBF) {
        reader.position = 3;
    } else if (start == 0xFFFE || start == 0xFEFF || start == ':' || start == ':' << 8) {
        reader.unit = 2;
        reader.big_endian = start == 0xFEFF || start == ':';
        reader.position = start >= 0xFEFF ? 2 : 0;
    }
    return reader;
}

static int peek(const reader_t *reader)
{
    if (reader->size - reader->position < reader->unit) {
        return END_OF_TEXT;
    }
    const uint8_t *const at = reader->bytes + reader->position;
    const int character =
        reader->unit == 1 ? at[0] : at[reader->big_endian] | at[!reader->big_endian] << 8;
    return character == 0x1A /* DOS ends a file with Ctrl-Z */ ? END_OF_TEXT : character;
}

static bool is_line_end(int character)
{
    return character == '\r' || character == '\n' || character == END_OF_TEXT;
}

/* Passes blanks, line ends and the comment lines that some assemblers write. */
static void skip_to_record(reader_t *reader)
{
    bool in_comment = false;
    for (int previous = 0, next; (next = peek(reader)) != END_OF_TEXT; previous = next) {
        in_comment = (in_comment || next == ';') && !is_line_end(next);
        if (!in_comment && !is_line_end(next) && next != ' ' && next != '\t') {
            break;
        }
        reader->line += next == '\r' || (next == '\n' && previous != '\r');
        reader->position += reader->unit;
    }
}

static int read_digit(reader_t *reader)
{
    const int character = peek(reader);
    if (character < 0 || character > 'f' || !isxdigit(character)) {
        return -1;
    }
    reader->position += reader->unit;
    return character <= '9' ? character - '0' : toupper(character) - 'A' + 10;
}

bool firmware_is_hex(const uint8_t *bytes, size_t size)
{
    reader_t reader = open_text(bytes, size);
    skip_to_record(&reader);
    if (peek(&reader) != ':') {
        return false;
    }
    reader.position += reader.unit;
    return read_digit(&reader) >= 0;
}

/* The bytes are: count, address (2), type, data, checksum. */
static bool read_record(reader_t *reader, uint8_t record[260], board_text_t *error)
{
    const unsigned line = reader->line;
    if (peek(reader) != ':') {
        return board_say(error, "line %u: not Intel HEX, whose records start with ':'",
                         "第 %u 行：不是 Intel HEX，记录应以“:”开头", line);
    }
    reader->position += reader->unit;
    unsigned sum = 0;
    record[0] = 0;
    for (unsigned i = 0; i < record[0] + 5u; i++) {
        const int high = read_digit(reader);
        const int low = read_digit(reader);
        if (low < 0 || high < 0) {
            return is_line_end(peek(reader))
                       ? board_say(error, "line %u: the record is cut short",
                                   "第 %u 行：记录不完整", line)
                       : board_say(error, "line %u: a character is not a hexadecimal digit",
                                   "第 %u 行：含有不是十六进制数字的字符", line);
        }
        record[i] = (uint8_t)(high << 4 | low);
        sum += record[i];
    }
    if (read_digit(reader) >= 0) {
        return board_say(error, "line %u: the record is longer than its count says",
                         "第 %u 行：记录比其长度字段所示的更长", line);
    }
    const unsigned stated = record[record[0] + 4];
    return sum % 256 == 0 ||
           board_say(error, "line %u: bad checksum: it is %02X, and the bytes give %02X",
                     "第 %u 行：校验和错误：文件中为 %02X，计算值为 %02X", line, stated,
                     (stated - sum) % 256);
}

bool firmware_read_hex(firmware_t *firmware, const uint8_t *bytes, size_t size, board_text_t *error)
{
    reader_t reader = open_text(bytes, size);
    uint32_t base = 0;
    unsigned last_line = 1;
    for (skip_to_record(&reader); peek(&reader) != END_OF_TEXT; skip_to_record(&reader)) {
        uint8_t record[260] = {0};
        if (!read_record(&reader, record, error)) {
            return false;
        }
        last_line = reader.line;
        const uint8_t type = record[3];
        const uint32_t address = base + (uint32_t)(record[1] << 8 | record[2]);
        if (type == END_OF_FILE) {
            return true;
        }
        if ((type == SEGMENT_ADDRESS || type == LINEAR_ADDRESS) && record[0] == 2) {
            base = (uint32_t)(record[4] << 8 | record[5]) << (type == LINEAR_ADDRESS ? 16 : 4);
        } else if (type != DATA && type != SEGMENT_START && type != LINEAR_START) {
            return board_say(error, "line %u: unknown or malformed record of type %02X",
                             "第 %u 行：类型为 %02X 的记录无法识别", reader.line, type);
        } else if (type == DATA && !firmware_place(firmware, address, record + 4, record[0])) {
            return board_say(error,
                             "line %u: address %XH is outside the memory of an 8051 or an AVR; "
                             "other MCUs, such as the STM32, are not simulated",
                             "第 %u 行：地址 %XH 超出了 8051 和 AVR 的存储空间；STM32 "
                             "等其他单片机无法仿真",
                             reader.line, (unsigned)address);
        }
    }
    return board_say(error, "line %u: the file is cut short: its end record :00000001FF is missing",
                     "第 %u 行：文件不完整，缺少结束记录 :00000001FF", last_line);
}
