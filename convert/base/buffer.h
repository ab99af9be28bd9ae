/* Memory that grows. Every input has a size limit, so running out ends the program. */
#ifndef CONVERT_BASE_BUFFER_H
#define CONVERT_BASE_BUFFER_H

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

/* Zeroed memory for free(); never NULL. */
void *convert_allocate(size_t count, size_t size) __attribute__((returns_nonnull));
/* Makes room for item number `count` in an array that has only ever been sized by this call. */
void *convert_grow(void *items, size_t count, size_t size) __attribute__((returns_nonnull));

/* All zeros is empty. A 0 byte follows the content. */
typedef struct {
    uint8_t *bytes;
    size_t size;
    size_t capacity;
} convert_buffer_t;

/* Adds `size` zero bytes and returns the first. */
uint8_t *convert_extend(convert_buffer_t *buffer, size_t size);
void convert_append(convert_buffer_t *buffer, const void *bytes, size_t size);
/* Adds the low `size` bytes of a number, low byte first. */
void convert_append_number(convert_buffer_t *buffer, uint32_t number, size_t size);
uint32_t convert_read_number(const uint8_t *bytes, size_t size);
void convert_print(convert_buffer_t *buffer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void convert_vprint(convert_buffer_t *buffer, const char *format, va_list values)
    __attribute__((format(printf, 2, 0)));
const char *convert_string(const convert_buffer_t *buffer);
void convert_buffer_free(convert_buffer_t *buffer);

#endif
