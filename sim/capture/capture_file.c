#include "capture_file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "text_reader.h"

static bool cannot_read(board_text_t *error)
{
    return board_say(error, "cannot read it: %s", "无法读取：%s", strerror(errno));
}

static bool check_end(gzFile file, board_text_t *error)
{
    int status = Z_OK;
    gzerror(file, &status);
    if (status == Z_ERRNO) {
        return cannot_read(error);
    }
    if (status == Z_BUF_ERROR) {
        return board_say(error, "the gzip data is cut short", "gzip 数据被截断");
    }
    return status == Z_OK || board_say(error, "the gzip data is damaged", "gzip 数据已损坏");
}

static bool goes_on(const capture_request_t *request, double share)
{
    return !request->progress || request->progress(request->progress_context, share);
}

/* zlib passes a file that is not gzipped through as it is. */
static bool read_text(gzFile file, off_t size, text_reader_t *reader,
                      const capture_request_t *request, board_text_t *error)
{
    uint8_t chunk[16384];
    for (int count = 0; (count = gzread(file, chunk, sizeof chunk)) > 0;) {
        if (!text_reader_push(reader, chunk, (size_t)count, error)) {
            return false;
        }
        const double share = size > 0 ? (double)gzoffset(file) / (double)size : 0;
        if (!goes_on(request, share)) {
            return true;
        }
    }
    /* The signal that asks to stop also breaks off a read from a pipe. */
    return !goes_on(request, 1) || (check_end(file, error) && text_reader_finish(reader, error));
}

static bool starts_with(int descriptor, const char *mark)
{
    char start[16];
    const size_t length = strlen(mark);
    return pread(descriptor, start, length, 0) == (ssize_t)length &&
           memcmp(start, mark, length) == 0;
}

bool capture_read_file(const char *path, const capture_request_t *request, board_text_t *error)
{
    const bool is_standard = strcmp(path, "-") == 0;
    const int descriptor = is_standard ? dup(STDIN_FILENO) : open(path, O_RDONLY);
    struct stat facts;
    if (descriptor < 0) {
        return cannot_read(error);
    }
    if (starts_with(descriptor, "PK\3\4")) {
        close(descriptor);
        return capture_read_sigrok(is_standard ? "/dev/stdin" : path, request, error);
    }
    const off_t size = fstat(descriptor, &facts) == 0 ? facts.st_size : 0;
    gzFile file = gzdopen(descriptor, "rb");
    if (!file) {
        close(descriptor);
        return capture_out_of_memory(error);
    }
    text_reader_t *const reader = text_reader_create(&request->sink, request->sample_rate_hz);
    const bool read =
        reader ? read_text(file, size, reader, request, error) : capture_out_of_memory(error);
    text_reader_destroy(reader);
    gzclose(file);
    return read;
}
