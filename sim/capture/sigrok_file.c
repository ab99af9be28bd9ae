/* A sigrok session is a zip archive: an INI file "metadata", and raw little-endian samples in
 * "logic-1-1", "logic-1-2"... (or just "logic-1" in the first version). */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "capture_file.h"
#include "quantity.h"

enum {
    MAX_METADATA = 65536,
    MAX_UNIT_SIZE = 32,
    CHUNK_SAMPLES = 2048
};

typedef struct {
    const capture_request_t *request;
    capture_header_t header;
    uint8_t bit_of_source[8 * MAX_UNIT_SIZE];
    char data_name[64];
    size_t unit_size;
    uint64_t samples;
    /* The last sample, then the bytes that are still to be looked at. */
    uint8_t buffer[(1 + CHUNK_SAMPLES) * MAX_UNIT_SIZE];
    size_t waiting;
    double share;
    bool stopped;
} session_t;

static bool read_setting(session_t *session, const char *key, const char *value,
                         board_text_t *error)
{
    uint64_t rate_hz = 0;
    if (strcmp(key, "capturefile") == 0) {
        snprintf(session->data_name, sizeof session->data_name, "%s", value);
    } else if (strcmp(key, "unitsize") == 0) {
        session->unit_size = strtoul(value, NULL, 10);
    } else if (strcmp(key, "samplerate") == 0 && session->header.sample_rate_hz == 0) {
        session->header.sample_rate_hz = quantity_frequency(value, &rate_hz) ? rate_hz : 0;
    } else if (strncmp(key, "probe", 5) == 0) {
        const unsigned long bit = strtoul(key + 5, NULL, 10) - 1;
        if (bit < sizeof session->bit_of_source &&
            session->header.count < sizeof session->bit_of_source) {
            session->bit_of_source[session->header.count] = (uint8_t)bit;
            return capture_add_signal(&session->header, "", value, error) != NULL;
        }
    }
    return true;
}

static bool read_metadata(session_t *session, zip_t *archive, board_text_t *error)
{
    char text[MAX_METADATA + 1];
    zip_file_t *const file = zip_fopen(archive, "metadata", 0);
    if (!file) {
        return board_say(error,
                         "this zip archive is not a sigrok session; export a Saleae .sal or "
                         "DSView .dsl file as CSV or VCD",
                         "这个 zip 文件不是 sigrok 会话；Saleae .sal 或 DSView .dsl 请先导出为 CSV "
                         "或 VCD");
    }
    const zip_int64_t size = zip_fread(file, text, MAX_METADATA);
    zip_fclose(file);
    text[size > 0 ? size : 0] = '\0';
    char *position = NULL;
    for (char *line = strtok_r(text, "\r\n", &position); line && strcmp(line, "[device 2]") != 0;
         line = strtok_r(NULL, "\r\n", &position)) {
        char *const equals = strchr(line, '=');
        if (!equals) {
            continue;
        }
        const char *const value = equals + 1 + strspn(equals + 1, " ");
        line[strcspn(line, " =")] = '\0';
        if (!read_setting(session, line, value, error)) {
            return false;
        }
    }
    if (session->header.count == 0 || session->unit_size - 1 >= MAX_UNIT_SIZE) {
        return board_say(error, "the sigrok session has no logic channels",
                         "这个 sigrok 会话没有逻辑通道");
    }
    return session->header.sample_rate_hz > 0 ||
           board_say(error, "the sigrok session has no sample rate; give --sample-rate",
                     "这个 sigrok 会话没有采样率；请给出 --sample-rate");
}

static bool send_time(const session_t *session, uint64_t sample, board_text_t *error)
{
    const capture_sink_t *const sink = &session->request->sink;
    uint64_t time_ns = 0;
    if (!capture_sample_time(sample, session->header.sample_rate_hz, &time_ns)) {
        return board_say(error, "the capture is longer than 31 years", "波形长度超过 31 年");
    }
    return sink->time(sink->context, time_ns, error);
}

static bool send_sample(const session_t *session, size_t index, board_text_t *error)
{
    const capture_sink_t *const sink = &session->request->sink;
    const uint8_t *const before = session->buffer + index * session->unit_size;
    const uint8_t *const now = before + session->unit_size;
    const uint64_t sample = session->samples + index;
    if (!send_time(session, sample, error)) {
        return false;
    }
    for (uint32_t source = 0; source < session->header.count; source++) {
        const size_t byte = session->bit_of_source[source] / 8;
        const uint32_t mask = 1u << session->bit_of_source[source] % 8;
        if (byte < session->unit_size && (sample == 0 || (before[byte] ^ now[byte]) & mask)) {
            sink->change(sink->context, source, (capture_value_t){.ones = (now[byte] & mask) != 0});
        }
    }
    return true;
}

static bool send_samples(session_t *session, board_text_t *error)
{
    const size_t unit = session->unit_size;
    const size_t count = session->waiting / unit;
    const uint8_t *const bytes = session->buffer;
    /* Most of a capture repeats the sample before. */
    const bool is_still = session->samples > 0 && memcmp(bytes, bytes + unit, count * unit) == 0;
    for (size_t i = 0; i < count && !is_still; i++) {
        if ((session->samples + i == 0 ||
             memcmp(bytes + i * unit, bytes + (i + 1) * unit, unit) != 0) &&
            !send_sample(session, i, error)) {
            return false;
        }
    }
    session->samples += count;
    session->waiting %= unit;
    memmove(session->buffer, bytes + count * unit, unit + session->waiting);
    return true;
}

static bool damaged(board_text_t *error)
{
    return board_say(error, "the sigrok session is damaged or cut short",
                     "sigrok 会话已损坏或被截断");
}

static bool read_samples(session_t *session, zip_file_t *file, board_text_t *error)
{
    const capture_request_t *const request = session->request;
    while (!session->stopped) {
        const size_t used = session->unit_size + session->waiting;
        const zip_int64_t count =
            zip_fread(file, session->buffer + used, sizeof session->buffer - used);
        if (count <= 0) {
            return count == 0 || damaged(error);
        }
        session->waiting += (size_t)count;
        if (!send_samples(session, error)) {
            return false;
        }
        session->stopped =
            request->progress && !request->progress(request->progress_context, session->share);
    }
    return true;
}

static bool read_chunks(session_t *session, zip_t *archive, board_text_t *error)
{
    const zip_int64_t entries = zip_get_num_entries(archive, 0);
    for (long chunk = 0; chunk <= entries; chunk++) {
        char name[96];
        snprintf(name, sizeof name, "%s-%ld", session->data_name, chunk);
        const zip_int64_t index = zip_name_locate(archive, chunk ? name : session->data_name, 0);
        if (index < 0) {
            continue;
        }
        zip_file_t *const file = zip_fopen_index(archive, (zip_uint64_t)index, 0);
        if (!file) {
            return damaged(error);
        }
        session->share = (double)chunk / (double)entries;
        const bool read = read_samples(session, file, error);
        zip_fclose(file);
        if (!read) {
            return false;
        }
    }
    if (session->samples == 0) {
        return board_say(error, "the sigrok session has no samples", "这个 sigrok 会话没有采样");
    }
    return send_time(session, session->samples, error);
}

bool capture_read_sigrok(const char *path, const capture_request_t *request, board_text_t *error)
{
    zip_t *const archive = zip_open(path, ZIP_RDONLY, NULL);
    if (!archive) {
        return damaged(error);
    }
    session_t session = {.request = request,
                         .header = {.sample_rate_hz = request->sample_rate_hz, .unit_ns = 1}};
    const bool read = read_metadata(&session, archive, error) &&
                      request->sink.begin(request->sink.context, &session.header, error) &&
                      read_chunks(&session, archive, error);
    capture_free_header(&session.header);
    zip_discard(archive);
    return read;
}
