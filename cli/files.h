/* Reading with a size limit, and writing all or nothing. Failures are reported here. */
#ifndef CLI_FILES_H
#define CLI_FILES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* The whole file ("-" is standard input) with a 0 byte after it, for the caller to free. */
uint8_t *cli_read_file(const char *path, size_t most_bytes, size_t *size);

/* Refuses an output that would replace an input. Either path may be NULL. */
bool cli_check_distinct(const char *output, const char *input);

/* Output goes to a temporary file that replaces `path` on commit. "-" is standard output; pipes
 * and devices are written directly. */
typedef struct {
    FILE *stream;
    char *path;
    char *temporary;
} cli_output_t;

bool cli_output_open(cli_output_t *output, const char *path);
bool cli_output_commit(cli_output_t *output);
/* Leaves `path` as it was. Harmless on a zeroed or finished output. */
void cli_output_abandon(cli_output_t *output);

bool cli_write_file(const char *path, const void *bytes, size_t size);

#endif
