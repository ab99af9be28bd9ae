/* The converter prints nothing: what it has to say goes to its caller, one line at a time. */
#ifndef CONVERT_BASE_LOG_H
#define CONVERT_BASE_LOG_H

#include <stdbool.h>

typedef enum {
    CONVERT_NOTE,
    CONVERT_WARNING,
    CONVERT_ERROR
} convert_severity_t;

typedef struct {
    /* May be NULL. The line quotes users' text as it is. */
    void (*hear)(void *context, convert_severity_t severity, const char *line);
    void *context;
    unsigned warnings;
} convert_log_t;

void convert_say(convert_log_t *log, convert_severity_t severity, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Reports an error and is false, so that a check can end in `return CONVERT_FAIL()`. */
#define CONVERT_FAIL(log, ...) (convert_say(log, CONVERT_ERROR, __VA_ARGS__), false)

#endif
