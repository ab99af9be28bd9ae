#include "files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "message.h"

static uint8_t *read_stream(FILE *stream, const char *path, size_t most_bytes, size_t *size)
{
    uint8_t *bytes = NULL;
    *size = 0;
    for (size_t capacity = 65536;; capacity *= 2) {
        capacity = capacity > most_bytes ? most_bytes + 1 : capacity;
        uint8_t *const grown = realloc(bytes, capacity + 1);
        if (!grown) {
            cli_error("out of memory while reading %s", path);
            break;
        }
        bytes = grown;
        *size += fread(bytes + *size, 1, capacity - *size, stream);
        if (ferror(stream)) {
            cli_error("cannot read %s: %s", path, strerror(errno));
            break;
        }
        if (*size > most_bytes) {
            cli_error("%s is too large: the limit is %zu KiB", path, most_bytes / 1024);
            break;
        }
        if (*size < capacity) {
            bytes[*size] = 0;
            return bytes;
        }
    }
    free(bytes);
    return NULL;
}

uint8_t *cli_read_file(const char *path, size_t most_bytes, size_t *size)
{
    if (strcmp(path, "-") == 0) {
        return read_stream(stdin, "standard input", most_bytes, size);
    }
    FILE *const stream = fopen(path, "rb");
    if (!stream) {
        cli_error("cannot open %s: %s", path, strerror(errno));
        return NULL;
    }
    uint8_t *const bytes = read_stream(stream, path, most_bytes, size);
    fclose(stream);
    return bytes;
}

bool cli_check_distinct(const char *output, const char *input)
{
    struct stat written;
    struct stat source;
    if (output && input && stat(output, &written) == 0 && stat(input, &source) == 0 &&
        S_ISREG(written.st_mode) && written.st_dev == source.st_dev &&
        written.st_ino == source.st_ino) {
        return cli_error("writing %s would destroy the input; choose another name", output);
    }
    return true;
}

static mode_t new_file_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_temporary(cli_output_t *output, mode_t mode)
{
    char *name = NULL;
    if (asprintf(&name, "%s.XXXXXX", output->path) < 0) {
        return NULL;
    }
    const int descriptor = mkstemp(name);
    if (descriptor < 0) {
        free(name);
        return NULL;
    }
    output->temporary = name;
    /* Some file systems have no modes; the content matters more. */
    (void)fchmod(descriptor, mode);
    FILE *const stream = fdopen(descriptor, "w+b");
    if (!stream) {
        close(descriptor);
    }
    return stream;
}

bool cli_output_open(cli_output_t *output, const char *path)
{
    struct stat existing;
    const bool is_standard = strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
    const bool exists = !is_standard && stat(path, &existing) == 0;
    const bool is_special = exists && !S_ISREG(existing.st_mode);
    /* Resolved, so that a symbolic link stays one. */
    *output = (cli_output_t){.path = exists && !is_special ? realpath(path, NULL) : strdup(path)};
    if (output->path && is_standard) {
        output->stream = stdout;
    } else if (output->path && is_special) {
        output->stream = fopen(path, "wb");
    } else if (output->path && (!exists || access(path, W_OK) == 0)) {
        output->stream = open_temporary(output, exists ? existing.st_mode & 0777 : new_file_mode());
    }
    if (!output->stream) {
        cli_error("cannot write %s: %s", path, strerror(errno));
        cli_output_abandon(output);
        return false;
    }
    return true;
}

bool cli_output_commit(cli_output_t *output)
{
    bool written = fflush(output->stream) == 0 && !ferror(output->stream);
    if (output->stream != stdout) {
        written = fclose(output->stream) == 0 && written;
    }
    output->stream = NULL;
    if (written && (!output->temporary || rename(output->temporary, output->path) == 0)) {
        free(output->temporary);
        output->temporary = NULL;
    } else {
        written = cli_error("cannot write %s: %s", output->path, strerror(errno));
    }
    cli_output_abandon(output);
    return written;
}

void cli_output_abandon(cli_output_t *output)
{
    if (output->stream && output->stream != stdout) {
        fclose(output->stream);
    }
    if (output->temporary) {
        unlink(output->temporary);
    }
    free(output->temporary);
    free(output->path);
    *output = (cli_output_t){0};
}

bool cli_write_file(const char *path, const void *bytes, size_t size)
{
    cli_output_t output;
    if (!cli_output_open(&output, path)) {
        return false;
    }
    fwrite(bytes, 1, size, output.stream);
    return cli_output_commit(&output);
}
