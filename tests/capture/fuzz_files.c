/* libFuzzer target: capture files. Mutated archives seldom pass their checksums, so an input that
 * starts with '[' is packed into a sigrok session: metadata, a zero byte, then samples. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>

#include "capture/capture_file.h"
#include "capture/replay.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void add_entry(zip_t *archive, const char *name, const uint8_t *bytes, size_t size)
{
    const zip_int64_t index =
        zip_file_add(archive, name, zip_source_buffer(archive, bytes, size, 0), 0);
    zip_set_file_compression(archive, (zip_uint64_t)index, ZIP_CM_STORE, 0);
}

static void pack_session(const char *path, const uint8_t *bytes, size_t size)
{
    zip_t *const archive = zip_open(path, ZIP_CREATE | ZIP_TRUNCATE, NULL);
    const size_t text = strnlen((const char *)bytes, size);
    const size_t half = (size - text) / 2;
    add_entry(archive, "metadata", bytes, text);
    add_entry(archive, "logic-1-1", bytes + text, half);
    add_entry(archive, "logic-1-2", bytes + text + half, size - text - half);
    zip_close(archive);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    char path[] = "fuzz-input-XXXXXX";
    const int descriptor = mkstemp(path);
    if (descriptor < 0 || write(descriptor, bytes, size) != (ssize_t)size) {
        abort();
    }
    close(descriptor);
    if (size > 0 && bytes[0] == '[') {
        pack_session(path, bytes, size);
    }
    replay_t *const replay = replay_create(&(replay_options_t){0});
    const capture_request_t request = {.sink = replay_sink(replay)};
    board_text_t error = {{"", ""}};
    if (!(capture_read_file(path, &request, &error) && replay_finish(replay, &error)) &&
        !error.in[0][0]) {
        abort();
    }
    replay_destroy(replay);
    unlink(path);
    return 0;
}
