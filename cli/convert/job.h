/* What the converter's commands share: their options, reading sources and delivering a result. */
#ifndef CLI_CONVERT_JOB_H
#define CLI_CONVERT_JOB_H

#include <stdio.h>

#include "convert/emit/emit.h"
#include "convert/text/decode.h"
#include "options.h"

extern const cli_command_t cli_image_command;
extern const cli_command_t cli_font_command;
extern const cli_command_t cli_strings_command;
extern const cli_command_t cli_preview_command;

enum {
    CLI_MOST_TEXT_BYTES = 16 << 20
};

/* It begins with the options for scan order, bit order and polarity. */
extern const cli_option_t cli_layout_options[];
extern const cli_option_t cli_output_options[];

typedef struct {
    const cli_arguments_t *arguments;
    convert_log_t log;
    convert_encoding_t encoding;
    convert_target_t target;
    convert_output_t output;
    convert_buffer_t name;
    convert_buffer_t command;
} cli_job_t;

/* Reads the shared options. The C name comes from --name, the output, `input` or `kind`, the
 * first that there is. `layout_options` is cli_layout_options, or a table that begins like it. */
bool cli_job_start(cli_job_t *job, const cli_arguments_t *arguments,
                   const cli_option_t *layout_options, const char *input, const char *kind);
/* Frees the job and returns the exit status. */
int cli_job_end(cli_job_t *job, bool is_done);

/* Read a layout option into `layout` if it was given. */
bool cli_scan_option(const cli_arguments_t *arguments, const char *name, convert_layout_t *layout);
bool cli_bit_order_option(const cli_arguments_t *arguments, const char *name,
                          convert_layout_t *layout);
/* The same for --codes. */
bool cli_codes_option(const cli_arguments_t *arguments, convert_codes_t *codes);
/* The same for WIDTHxHEIGHT. */
bool cli_size_option(const cli_arguments_t *arguments, const char *name, convert_box_t *size);

/* Ignores case; `path` may be NULL. */
bool cli_ends_in(const char *path, const char *ending);
/* Appends the layout in English and in Chinese. */
void cli_describe_layout(convert_buffer_t *text, convert_layout_t layout);
/* Standard output, unless the result goes there. */
FILE *cli_job_chatter(const cli_job_t *job);

/* Refuses an input that one of the outputs would replace. */
bool cli_job_protect(const cli_job_t *job, const char *input);
/* Reads and protects an input. The caller frees file->bytes. */
bool cli_job_read(const cli_job_t *job, const char *path, size_t most_bytes, convert_file_t *file);
/* Reads and decodes a text file. The converter's own output counts as empty, so that *.c can
 * include the file that is being made. */
bool cli_job_read_text(cli_job_t *job, const char *path, convert_text_t *text);

/* False if --strict was given and there has been a warning. */
bool cli_job_may_write(const cli_job_t *job);
/* Writes the output and --header, and says what was made: `what` is such as "3 glyphs". */
bool cli_job_deliver(cli_job_t *job, const char *what);

#endif
