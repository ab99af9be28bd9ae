#include "capture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "quantity.h"

bool capture_out_of_memory(board_text_t *error)
{
    board_say(error, "out of memory", "内存不足");
    return false;
}

capture_signal_t *capture_add_signal(capture_header_t *header, const char *scope, const char *name,
                                     board_text_t *error)
{
    const size_t count = header->count;
    if (count == CAPTURE_MAX_SIGNALS) {
        board_say(error, "it has more than %u signals; export only the module's pins",
                  "信号超过 %u 个；请只导出模块的引脚", CAPTURE_MAX_SIGNALS);
        return NULL;
    }
    /* The capacity is the next power of two. */
    if ((count & (count - 1)) == 0) {
        capture_signal_t *const grown =
            realloc(header->signals, (count ? 2 * count : 1) * sizeof *grown);
        if (!grown) {
            capture_out_of_memory(error);
            return NULL;
        }
        header->signals = grown;
    }
    const size_t size = strlen(scope) + strnlen(name, CAPTURE_PATH_SIZE) + 1;
    char *const path = malloc(size);
    if (!path) {
        capture_out_of_memory(error);
        return NULL;
    }
    snprintf(path, size, "%s%s", scope, name);
    header->signals[header->count++] = (capture_signal_t){
        .path = path, .name = path + strlen(scope), .source = (uint32_t)count, .width = 1};
    return &header->signals[count];
}

void capture_free_header(capture_header_t *header)
{
    for (size_t i = 0; i < header->count; i++) {
        free(header->signals[i].path);
    }
    free(header->signals);
    header->signals = NULL;
    header->count = 0;
}

bool capture_sample_time(uint64_t sample, uint64_t rate_hz, uint64_t *time_ns)
{
    const uint64_t seconds = sample / rate_hz;
    if (seconds >= QUANTITY_LIMIT / 1000000000) {
        return false;
    }
    const double fraction_ns = (double)(sample % rate_hz) * 1e9 / (double)rate_hz;
    *time_ns = seconds * 1000000000 + (uint64_t)(2 * fraction_ns + 1) / 2;
    return true;
}
