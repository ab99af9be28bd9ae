/* libFuzzer target: any bytes as a VCD or CSV capture, all the way into the model. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "capture/replay.h"
#include "capture/text_reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* A last line that starts with "--wire " is that option, so that its parser is fuzzed too. */
static size_t take_wire(const uint8_t *bytes, size_t size, char *wire, size_t capacity)
{
    static const char flag[] = "--wire ";
    size_t start = size;
    while (start > 0 && bytes[start - 1] != '\n') {
        start--;
    }
    const size_t length = size - start;
    if (length < strlen(flag) || length >= capacity ||
        memcmp(bytes + start, flag, strlen(flag)) != 0) {
        return size;
    }
    snprintf(wire, capacity, "%.*s", (int)(length - strlen(flag)),
             (const char *)bytes + start + strlen(flag));
    return start;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    char wire[512] = "";
    const size_t length = take_wire(bytes, size, wire, sizeof wire);
    const replay_options_t options = {.module.module = LCD12864_SIM_KS0108,
                                      .module_given = size % 4 == 0,
                                      .wire = wire[0] ? wire : NULL};
    replay_t *const replay = replay_create(&options);
    const capture_sink_t sink = replay_sink(replay);
    text_reader_t *const reader = text_reader_create(&sink, 0);
    board_text_t error = {{"", ""}};
    if (text_reader_push(reader, bytes, length, &error) && text_reader_finish(reader, &error) &&
        replay_finish(replay, &error)) {
        lcd12864_sim_finding_t findings[4];
        lcd12864_sim_findings(replay_module(replay), LCD12864_SIM_ENGLISH, findings, 4);
    } else if (!error.in[0][0] || !error.in[1][0]) {
        abort();
    }
    text_reader_destroy(reader);
    replay_destroy(replay);
    return 0;
}
