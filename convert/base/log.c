#include "convert/base/log.h"

#include "convert/base/buffer.h"

void convert_say(convert_log_t *log, convert_severity_t severity, const char *format, ...)
{
    convert_buffer_t line = {0};
    va_list values;
    va_start(values, format);
    convert_vprint(&line, format, values);
    va_end(values);
    log->warnings += severity == CONVERT_WARNING;
    if (log->hear) {
        log->hear(log->context, severity, convert_string(&line));
    }
    convert_buffer_free(&line);
}
