#include "text_reader.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "csv.h"
#include "vcd.h"

enum {
    MAX_PIECE = 65536,
    /* Of blanks or header text with no sample among them. This ends endless input. */
    MAX_IDLE_BYTES = 64 * 1024 * 1024
};

typedef enum {
    BYTES,
    UTF16_LITTLE,
    UTF16_BIG
} encoding_t;

struct text_reader {
    capture_sink_t sink;
    uint64_t sample_rate_hz;
    uint64_t bytes_seen;
    uint8_t held_byte;
    encoding_t encoding;
    vcd_t *vcd;
    csv_t *csv;
    bool sink_refused; /* its message is about the capture as a whole, not about a line */
    uint32_t idle_bytes;
    uint64_t line;
    bool after_return;
    size_t length;
    char piece[MAX_PIECE + 1]; /* a word of a VCD or a line of a CSV */
};

static bool forward_begin(void *context, const capture_header_t *header, board_text_t *error)
{
    text_reader_t *const reader = context;
    reader->sink_refused = !reader->sink.begin(reader->sink.context, header, error);
    return !reader->sink_refused;
}

static bool forward_time(void *context, uint64_t time_ns, board_text_t *error)
{
    text_reader_t *const reader = context;
    reader->idle_bytes = 0;
    reader->sink_refused = !reader->sink.time(reader->sink.context, time_ns, error);
    return !reader->sink_refused;
}

static void forward_change(void *context, uint32_t source, capture_value_t value)
{
    const text_reader_t *const reader = context;
    reader->sink.change(reader->sink.context, source, value);
}

text_reader_t *text_reader_create(const capture_sink_t *sink, uint64_t sample_rate_hz)
{
    text_reader_t *const reader = calloc(1, sizeof *reader);
    if (reader) {
        reader->sink = *sink;
        reader->sample_rate_hz = sample_rate_hz;
        reader->line = 1;
    }
    return reader;
}

void text_reader_destroy(text_reader_t *reader)
{
    if (reader) {
        vcd_destroy(reader->vcd);
        csv_destroy(reader->csv);
        free(reader);
    }
}

static bool name_line(const text_reader_t *reader, board_text_t *error)
{
    if (!reader->sink_refused) {
        const board_text_t cause = *error;
        snprintf(error->in[0], sizeof error->in[0], "line %" PRIu64 ": %.470s", reader->line,
                 cause.in[0]);
        snprintf(error->in[1], sizeof error->in[1], "第 %" PRIu64 " 行：%.470s", reader->line,
                 cause.in[1]);
    }
    return false;
}

static bool choose_format(text_reader_t *reader, uint8_t first, board_text_t *error)
{
    const capture_sink_t sink = {reader, forward_begin, forward_time, forward_change};
    if (first == ':') {
        return board_say(error, "this looks like Intel HEX firmware: use 'lcd12864 run'",
                         "这像是 Intel HEX 固件：请用 lcd12864 run");
    }
    if (first == '$') {
        /* sigrok-cli may print a "META samplerate" line before a VCD's first command. */
        csv_destroy(reader->csv);
        reader->csv = NULL;
        reader->vcd = vcd_create(&sink, reader->sample_rate_hz);
    } else if (!reader->csv) {
        reader->csv = csv_create(&sink, reader->sample_rate_hz);
    }
    return reader->vcd || reader->csv || capture_out_of_memory(error);
}

static bool end_piece(text_reader_t *reader, board_text_t *error)
{
    if (reader->length == 0) {
        return true;
    }
    reader->piece[reader->length] = '\0';
    reader->length = 0;
    return (reader->vcd ? vcd_word(reader->vcd, reader->piece, error)
                        : csv_line(reader->csv, reader->piece, error)) ||
           name_line(reader, error);
}

static bool take_blank(text_reader_t *reader, uint8_t byte, board_text_t *error)
{
    const bool is_dos_end = byte == 0x1A;
    if (byte != ' ' && (byte < '\t' || byte > '\r') && !is_dos_end) {
        return board_say(error, "this is binary data, not a VCD, sigrok .sr or CSV capture",
                         "这是二进制数据，不是 VCD、sigrok .sr 或 CSV 波形文件");
    }
    if (!end_piece(reader, error)) {
        return false;
    }
    reader->line += byte == '\r' || (byte == '\n' && !reader->after_return);
    reader->after_return = byte == '\r';
    return true;
}

static bool take(text_reader_t *reader, uint8_t byte, board_text_t *error)
{
    const bool inside_csv_line = reader->csv && reader->length > 0;
    if (++reader->idle_bytes > MAX_IDLE_BYTES) {
        return board_say(error, "%d MiB of the file hold no sample", "文件中有 %d MiB 没有任何采样",
                         MAX_IDLE_BYTES >> 20);
    }
    if (byte <= ' ' && !(inside_csv_line && (byte == ' ' || byte == '\t'))) {
        return take_blank(reader, byte, error);
    }
    if (reader->length == 0 && !reader->vcd &&
        (!reader->csv || (byte == '$' && reader->line < 4)) &&
        !choose_format(reader, byte, error)) {
        return false;
    }
    if (reader->length == MAX_PIECE) {
        board_say(error, "over %d characters without a break: this is not a capture",
                  "连续超过 %d 个字符没有分隔：这不是波形文件", MAX_PIECE);
        return name_line(reader, error);
    }
    reader->after_return = false;
    reader->piece[reader->length++] = (char)byte;
    return true;
}

static bool take_utf16(text_reader_t *reader, uint32_t unit, board_text_t *error)
{
    if (unit < 0x80) {
        return take(reader, (uint8_t)unit, error);
    }
    const bool started = unit < 0x800 ? take(reader, (uint8_t)(0xC0 | unit >> 6), error)
                                      : take(reader, (uint8_t)(0xE0 | unit >> 12), error) &&
                                            take(reader, 0x80 | (unit >> 6 & 0x3F), error);
    return started && take(reader, 0x80 | (unit & 0x3F), error);
}

/* The first two bytes show UTF-16, by its mark or by the zero half of an ASCII character. */
static bool take_opening(text_reader_t *reader, uint8_t first, uint8_t second, board_text_t *error)
{
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        reader->encoding = UTF16_LITTLE;
        return second != 0 || take(reader, first, error);
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        reader->encoding = UTF16_BIG;
        return first != 0 || take(reader, second, error);
    }
    return (first == 0xEF && second == 0xBB) ||
           (take(reader, first, error) && take(reader, second, error));
}

static bool decode(text_reader_t *reader, uint8_t byte, board_text_t *error)
{
    const uint64_t position = reader->bytes_seen++;
    const uint8_t held = reader->held_byte;
    reader->held_byte = byte;
    if (position < 2) {
        return position == 0 || take_opening(reader, held, byte, error);
    }
    if (reader->encoding == BYTES) {
        const bool ends_mark = position == 2 && held == 0xBB && byte == 0xBF;
        return ends_mark || take(reader, byte, error);
    }
    const int unit = reader->encoding == UTF16_LITTLE ? byte << 8 | held : held << 8 | byte;
    return position % 2 == 0 || take_utf16(reader, (uint32_t)unit, error);
}

bool text_reader_push(text_reader_t *reader, const uint8_t *bytes, size_t size, board_text_t *error)
{
    for (size_t i = 0; i < size; i++) {
        if (!decode(reader, bytes[i], error)) {
            return false;
        }
    }
    return true;
}

bool text_reader_finish(text_reader_t *reader, board_text_t *error)
{
    if (!reader->vcd && !reader->csv) {
        return board_say(error, "the file is empty", "文件是空的");
    }
    return end_piece(reader, error) &&
           (reader->vcd ? vcd_finish(reader->vcd, error) : csv_finish(reader->csv, error));
}
