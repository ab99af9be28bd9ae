#include "writer.h"

#include <string.h>

writer_t lcdsim_writer(char *text, size_t size)
{
    if (size != 0) {
        text[0] = '\0';
    }
    return (writer_t){text, size, 0};
}

void lcdsim_write_bytes(writer_t *writer, const char *bytes, size_t count)
{
    if (writer->length < writer->size) {
        const size_t room = writer->size - writer->length - 1;
        size_t fitting = count < room ? count : room;
        while (fitting > 0 && fitting < count && (bytes[fitting] & 0xC0) == 0x80) {
            fitting--;
        }
        memcpy(writer->text + writer->length, bytes, fitting);
        writer->text[writer->length + fitting] = '\0';
    }
    writer->length += count;
}

void lcdsim_write(writer_t *writer, const char *text)
{
    lcdsim_write_bytes(writer, text, strlen(text));
}

void lcdsim_write_character(writer_t *writer, uint32_t unicode)
{
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    const unsigned trails =
        (unsigned)((unicode >= 0x80) + (unicode >= 0x800) + (unicode >= 0x10000));
    char bytes[4] = {(char)(leads[trails] | unicode >> 6 * trails)};
    for (unsigned index = 1; index <= trails; index++) {
        bytes[index] = (char)(0x80 | (unicode >> 6 * (trails - index) & 0x3F));
    }
    lcdsim_write_bytes(writer, bytes, trails + 1);
}

static void write_digits(writer_t *writer, uint64_t number, unsigned base, size_t least)
{
    char digits[20];
    size_t count = 0;
    for (; number != 0 || count < least; number /= base) {
        digits[sizeof digits - ++count] = "0123456789ABCDEF"[number % base];
    }
    lcdsim_write_bytes(writer, digits + sizeof digits - count, count);
}

void lcdsim_write_number(writer_t *writer, int64_t number)
{
    write_digits(writer, (uint64_t)number, 10, 1);
}

/* Rounds down, so that a time just short of a limit never reads as the limit itself. */
static void write_time(writer_t *writer, int64_t time_ns)
{
    static const char *const units[] = {" ns", " µs", " ms", " s"};
    int64_t hundredths = 0;
    size_t unit = 0;
    for (; time_ns >= 1000 && unit < 3; time_ns /= 1000, unit++) {
        hundredths = time_ns % 1000 / 10;
    }
    lcdsim_write_number(writer, time_ns);
    if (time_ns < 10 && hundredths % 10 != 0) {
        lcdsim_write(writer, ".");
        write_digits(writer, (uint64_t)hundredths, 10, 2);
    } else if (time_ns < 100 && hundredths >= 10) {
        lcdsim_write(writer, ".");
        lcdsim_write_number(writer, hundredths / 10);
    }
    lcdsim_write(writer, units[unit]);
}

void lcdsim_write_pattern(writer_t *writer, const char *pattern, const int64_t *values,
                          const char *text)
{
    for (const char *brace; (brace = strchr(pattern, '{')) != NULL;) {
        lcdsim_write_bytes(writer, pattern, (size_t)(brace - pattern));
        if (brace[1] == 's') {
            lcdsim_write(writer, text);
            pattern = brace + 3;
            continue;
        }
        const int64_t value = values[brace[1] - '0'];
        if (brace[2] == 'x') {
            write_digits(writer, (uint64_t)value, 16, 2);
            lcdsim_write(writer, "H");
        } else if (brace[2] == 't') {
            write_time(writer, value);
        } else {
            lcdsim_write_number(writer, value);
        }
        pattern = brace + 4;
    }
    lcdsim_write(writer, pattern);
}
