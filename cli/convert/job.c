#include "job.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "convert/emit/names.h"
#include "convert/picture/tone.h"
#include "files.h"
#include "message.h"

enum {

    LARGEST_SIDE = 16384
};

const cli_option_t cli_layout_options[] = {
    {"--layout", "--取模方式", "rows|columns|pages|strips", CLI_ONCE,
     "a plain array for your own driver: 逐行式, 逐列式, 列行式, 行列式"},
    {"--bit-order", "--取模走向", "msb|lsb", CLI_ONCE,
     "the bit of the leftmost or topmost dot: 顺向 (default), 逆向"},
    {"--invert", "--阳码", NULL, CLI_ONCE, "0 is ink"},
    {"--for", NULL, "st7920|ks0108", CLI_ONCE, "the layout and bit order of that controller"},
    {"--library", NULL, NULL, CLI_ONCE, "keep the library's format: --for ks0108 --library"},

    {"--no-invert", "--阴码", NULL, CLI_ONCE, "1 is ink (default)"},
    {NULL, NULL, NULL, CLI_ONCE, NULL}};

const cli_option_t cli_output_options[] = {
    {"--output", "-o", "FILE", CLI_ONCE, "x.c to compile, x.h to #include; default: the terminal"},
    {"--format", NULL, "c|a51|bin|xbm", CLI_ONCE, "default: by the output's ending, else c"},
    {"--name", NULL, "NAME", CLI_ONCE, "the C name; default: from the output's or input's name"},
    {"--header", NULL, "FILE", CLI_ONCE, "also write the declarations for x.c"},
    {"--strict", NULL, NULL, CLI_ONCE, "on any warning, write nothing and exit with 1"},
    {"--quiet", "-q", NULL, CLI_ONCE, "print only warnings and errors"},
    {NULL, NULL, NULL, CLI_ONCE, NULL}};

static void hear(void *context, convert_severity_t severity, const char *line)
{
    static const char *const labels[] = {"note: ", "warning: ", ""};
    const cli_job_t *const job = context;
    if (severity != CONVERT_NOTE || !cli_value(job->arguments, "--quiet")) {
        cli_error("%s%s", labels[severity], line);
    }
}

bool cli_scan_option(const cli_arguments_t *arguments, const char *name, convert_layout_t *layout)
{
    size_t index = layout->scan;
    const bool is_valid = cli_choice(arguments, name, convert_scan_names, &index);
    layout->scan = (convert_scan_t)(index % 4);
    return is_valid;
}

bool cli_bit_order_option(const cli_arguments_t *arguments, const char *name,
                          convert_layout_t *layout)
{
    size_t index = layout->lsb_first;
    const bool is_valid = cli_choice(arguments, name, convert_bit_order_names, &index);
    layout->lsb_first = index % 2;
    return is_valid;
}

bool cli_codes_option(const cli_arguments_t *arguments, convert_codes_t *codes)
{
    static const char *const names[] = {"unicode", "gb2312", "big5", "utf-8", "gbk", NULL};
    size_t index = *codes - CONVERT_UNICODE;
    const bool is_valid = cli_choice(arguments, "--codes", names, &index);
    *codes = (convert_codes_t)(CONVERT_UNICODE + index % 3);
    return is_valid;
}

bool cli_size_option(const cli_arguments_t *arguments, const char *name, convert_box_t *size)
{
    const char *const value = cli_value(arguments, name);
    char *end = NULL;
    if (!value) {
        return true;
    }
    const long width = strtol(value, &end, 10);
    const size_t sign = strncmp(end, "×", 2) == 0 ? 2 : *end && strchr("xX*", *end) ? 1 : 0;
    const long height = sign ? strtol(end + sign, &end, 10) : 0;
    if (*end || width < 1 || height < 1 || width > LARGEST_SIDE || height > LARGEST_SIDE) {
        return cli_error("%s needs WIDTHxHEIGHT, each from 1 to %d, such as 128x64, not '%s'", name,
                         LARGEST_SIDE, value);
    }
    if (width * height > CONVERT_MOST_DOTS) {
        return cli_error("%s %s is too large: the limit is %d million dots", name, value,
                         CONVERT_MOST_DOTS / 1000000);
    }
    *size = (convert_box_t){0, 0, (int32_t)width, (int32_t)height};
    return true;
}

bool cli_ends_in(const char *path, const char *ending)
{
    const char *const dot = path ? strrchr(path, '.') : NULL;
    return dot && strcasecmp(dot + 1, ending) == 0;
}

static const char *output_path(const cli_job_t *job)
{
    const char *const path = cli_value(job->arguments, "--output");
    return path && strcmp(path, "-") != 0 && strcmp(path, "/dev/stdout") != 0 ? path : NULL;
}

static bool choose_format(cli_job_t *job)
{
    const char *const path = output_path(job);
    const char *const header = cli_value(job->arguments, "--header");
    const char *const screen = cli_value(job->arguments, "--screen");
    size_t format = cli_ends_in(path, "asm") || cli_ends_in(path, "inc") ? CONVERT_A51 : CONVERT_C;
    for (size_t i = 0; convert_format_names[i]; i++) {
        format = cli_ends_in(path, convert_format_names[i]) ? i : format;
    }
    if (!cli_choice(job->arguments, "--format", convert_format_names, &format)) {
        return false;
    }
    job->target.format = (convert_format_t)format;
    job->target.is_included = cli_ends_in(path, "h") || cli_ends_in(path, "hpp");
    if (cli_ends_in(path, "png") || cli_ends_in(path, "pbm") || cli_ends_in(path, "bmp")) {
        return cli_error("-o names the array's file; to get a picture, use --screen %s", path);
    }
    if (screen && !cli_ends_in(screen, "png") && !cli_ends_in(screen, "pbm")) {
        return cli_error("--screen needs a name that ends in .png or .pbm, not '%s'", screen);
    }
    if (header && (format != CONVERT_C || job->target.is_included)) {
        return cli_error("--header goes with a .c file; this output needs none");
    }
    if (header && path && strcmp(header, path) == 0) {
        return cli_error("--header and --output name the same file");
    }
    return format != CONVERT_BIN || path || !isatty(STDOUT_FILENO) ||
           cli_error("binary output would garble the terminal; add -o FILE");
}

static bool choose_layout(cli_job_t *job, const cli_option_t *options)
{
    const char *const scan = options[0].name;
    const char *const bit_order = options[1].name;
    static const char *const controllers[] = {"st7920", "ks0108", NULL};
    const cli_arguments_t *const arguments = job->arguments;
    convert_target_t *const target = &job->target;
    size_t is_ks0108 = 0;
    if (!cli_choice(arguments, "--for", controllers, &is_ks0108)) {
        return false;
    }
    target->layout = (convert_layout_t){is_ks0108 ? CONVERT_PAGES : CONVERT_ROWS,
                                        is_ks0108 || target->format == CONVERT_XBM};
    if (!cli_scan_option(arguments, scan, &target->layout) ||
        !cli_bit_order_option(arguments, bit_order, &target->layout)) {
        return false;
    }
    const bool has_library_format = target->format == CONVERT_C || target->format == CONVERT_BIN;
    const bool names_layout = cli_value(arguments, scan) || cli_value(arguments, bit_order) ||
                              cli_value(arguments, "--for");
    target->is_library = has_library_format && (!names_layout || cli_value(arguments, "--library"));
    target->is_inverted = cli_value(arguments, options[2].name);
    if (target->is_inverted && cli_value(arguments, "--no-invert")) {
        return cli_error("--invert (阳码) and --no-invert (阴码) contradict each other");
    }
    if (!has_library_format && cli_value(arguments, "--library")) {
        return cli_error("--library goes with the formats c and bin");
    }
    return target->format != CONVERT_XBM ||
           (target->layout.scan == CONVERT_ROWS && target->layout.lsb_first) ||
           cli_error("XBM is always rows with lsb first; leave out the layout options");
}

static bool choose_name(cli_job_t *job, const char *input, const char *kind)
{
    const char *const name = cli_value(job->arguments, "--name");
    const char *const path = output_path(job) ? output_path(job) : input;
    convert_derive_name(path ? path : "", kind, &job->name);
    job->target.name = name ? name : convert_string(&job->name);
    return !name || convert_is_free_name(name) ||
           cli_error("--name cannot be '%s': use letters, digits and _, begin with a letter, and "
                     "avoid words that C, C++, Keil C51 or Arduino have taken",
                     name);
}

bool cli_job_start(cli_job_t *job, const cli_arguments_t *arguments,
                   const cli_option_t *layout_options, const char *input, const char *kind)
{
    size_t encoding = CONVERT_DETECT;
    *job = (cli_job_t){.arguments = arguments, .log = {hear, job, 0}};
    convert_append_word(&job->command, "lcd12864");
    for (int i = 0; i < arguments->argc; i++) {
        convert_append_word(&job->command, arguments->argv[i]);
    }
    job->target.command = convert_string(&job->command);
    if (!cli_choice(arguments, "--encoding", convert_encoding_names, &encoding)) {
        return false;
    }
    job->encoding = (convert_encoding_t)encoding;
    return choose_format(job) && choose_layout(job, layout_options) &&
           choose_name(job, input, kind);
}

bool cli_job_may_write(const cli_job_t *job)
{
    return job->log.warnings == 0 || !cli_value(job->arguments, "--strict");
}

int cli_job_end(cli_job_t *job, bool is_done)
{
    convert_output_free(&job->output);
    convert_buffer_free(&job->name);
    convert_buffer_free(&job->command);
    return !is_done ? CLI_BAD_INPUT : cli_job_may_write(job) ? CLI_DONE : CLI_CHECK_FAILED;
}

bool cli_job_protect(const cli_job_t *job, const char *input)
{
    return cli_check_distinct(cli_value(job->arguments, "--output"), input) &&
           cli_check_distinct(cli_value(job->arguments, "--header"), input) &&
           cli_check_distinct(cli_value(job->arguments, "--screen"), input);
}

bool cli_job_read(const cli_job_t *job, const char *path, size_t most_bytes, convert_file_t *file)
{
    *file = (convert_file_t){path, NULL, 0};
    if (cli_job_protect(job, path)) {
        file->bytes = cli_read_file(path, most_bytes, &file->size);
    }
    return file->bytes;
}

bool cli_job_read_text(cli_job_t *job, const char *path, convert_text_t *text)
{
    static const char signature[] = "/* " CONVERT_SIGNATURE;
    size_t size = 0;
    uint8_t *const bytes = cli_read_file(path, CLI_MOST_TEXT_BYTES, &size);
    *text = (convert_text_t){0};
    if (!bytes) {
        return false;
    }
    const bool is_generated = strncmp((const char *)bytes, signature, strlen(signature)) == 0;
    const convert_file_t file = {path, bytes, is_generated ? 0 : size};
    const bool is_read = (is_generated || cli_job_protect(job, path)) &&
                         convert_decode(&file, job->encoding, text, &job->log);
    free(bytes);
    return is_read;
}

void cli_describe_layout(convert_buffer_t *text, convert_layout_t layout)
{
    convert_print(text, "%s (%s), %s first (%s)", convert_scan_names[layout.scan],
                  convert_scan_names[4 + layout.scan], convert_bit_order_names[layout.lsb_first],
                  convert_bit_order_names[2 + layout.lsb_first]);
}

FILE *cli_job_chatter(const cli_job_t *job)
{
    return output_path(job) ? stdout : stderr;
}

static void explain(const cli_job_t *job, const char *what)
{
    const convert_target_t *const target = &job->target;
    const char *const path = output_path(job);
    const char *const header = cli_value(job->arguments, "--header");
    FILE *const stream = cli_job_chatter(job);
    convert_buffer_t form = {0};
    if (target->is_library) {
        convert_print(&form, "in the library's format");
    } else {
        convert_print(&form, "plain: ");
        cli_describe_layout(&form, target->layout);
    }
    fflush(stdout);
    cli_say(stream, "%s: %s, %zu bytes, %s", target->name, what, job->output.stored_bytes,
            convert_string(&form));
    convert_buffer_free(&form);
    if (!path || target->format != CONVERT_C) {
        return;
    }
    if (target->is_included) {
        cli_say(stream, "Use it with #include \"%s\"", path);
    } else if (header) {
        cli_say(stream, "Add %s to the project, and #include \"%s\"", path, header);
    } else if (!target->is_library) {
        cli_say(stream, "Add %s to the project. --header FILE writes its declarations", path);
    } else {
        cli_say(stream, "Add %s to the project. --header FILE writes its declarations:", path);
        fputs(convert_string(&job->output.declarations), stream);
    }
}

bool cli_job_deliver(cli_job_t *job, const char *what)
{
    const char *const paths[] = {output_path(job) ? output_path(job) : "-",
                                 cli_value(job->arguments, "--header")};
    const convert_buffer_t *const contents[] = {&job->output.content, &job->output.header};
    const size_t count = paths[1] ? 2 : 1;
    cli_output_t files[2] = {{0}, {0}};
    if (!cli_job_may_write(job)) {
        return true;
    }
    /* Both are opened first, so that a bad path leaves the old pair as it was. */
    bool is_written = true;
    for (size_t i = 0; i < count; i++) {
        is_written = is_written && cli_output_open(&files[i], paths[i]);
    }
    for (size_t i = 0; i < count; i++) {
        if (is_written) {
            fwrite(convert_string(contents[i]), 1, contents[i]->size, files[i].stream);
            is_written = cli_output_commit(&files[i]);
        }
        cli_output_abandon(&files[i]);
    }
    if (is_written && what && !cli_value(job->arguments, "--quiet")) {
        explain(job, what);
    }
    return is_written;
}
