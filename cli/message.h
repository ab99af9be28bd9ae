/* Terminal messages. They quote users' text, so control characters and broken UTF-8 are escaped. */
#ifndef CLI_MESSAGE_H
#define CLI_MESSAGE_H

#include <stdbool.h>
#include <stdio.h>

/* One line on standard error. Returns false, so that a check can end in `return cli_error()`. */
bool cli_error(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* One line on `stream`. */
void cli_say(FILE *stream, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
