#include "convert/base/buffer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *checked(void *memory)
{
    if (!memory) {
        fputs("lcd12864: out of memory\n", stderr);
        exit(2);
    }
    return memory;
}

void *convert_allocate(size_t count, size_t size)
{
    return checked(calloc(count ? count : 1, size ? size : 1));
}

void *convert_grow(void *items, size_t count, size_t size)
{
    /* The capacity is the next power of two. */
    if (items && (count & (count - 1)) != 0) {
        return items;
    }
    return checked(realloc(items, (count ? 2 * count : 1) * size));
}

uint8_t *convert_extend(convert_buffer_t *buffer, size_t size)
{
    if (!buffer->bytes || buffer->size + size >= buffer->capacity) {
        buffer->capacity = 2 * buffer->size + size + 16;
        buffer->bytes = checked(realloc(buffer->bytes, buffer->capacity));
    }
    uint8_t *const added = buffer->bytes + buffer->size;
    memset(added, 0, size + 1);
    buffer->size += size;
    return added;
}

void convert_append(convert_buffer_t *buffer, const void *bytes, size_t size)
{
    if (size > 0) {
        memcpy(convert_extend(buffer, size), bytes, size);
    }
}

void convert_append_number(convert_buffer_t *buffer, uint32_t number, size_t size)
{
    uint8_t *const bytes = convert_extend(buffer, size);
    for (size_t i = 0; i < size; i++, number >>= 8) {
        bytes[i] = (uint8_t)number;
    }
}

uint32_t convert_read_number(const uint8_t *bytes, size_t size)
{
    uint32_t number = 0;
    while (size-- > 0) {
        number = number << 8 | bytes[size];
    }
    return number;
}

void convert_vprint(convert_buffer_t *buffer, const char *format, va_list values)
{
    va_list again;
    va_copy(again, values);
    const int length = vsnprintf(NULL, 0, format, values);
    if (length >= 0) {
        vsnprintf((char *)convert_extend(buffer, (size_t)length), (size_t)length + 1, format,
                  again);
    }
    va_end(again);
}

void convert_print(convert_buffer_t *buffer, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    convert_vprint(buffer, format, values);
    va_end(values);
}

const char *convert_string(const convert_buffer_t *buffer)
{
    return buffer->bytes ? (const char *)buffer->bytes : "";
}

void convert_buffer_free(convert_buffer_t *buffer)
{
    free(buffer->bytes);
    *buffer = (convert_buffer_t){0};
}
