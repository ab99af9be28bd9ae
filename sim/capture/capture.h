/* What every capture reader produces: a list of signals, then their changes in time order. */
#ifndef SIM_CAPTURE_CAPTURE_H
#define SIM_CAPTURE_CAPTURE_H

#include "board/text.h"

#include <stddef.h>
#include <stdint.h>

#define CAPTURE_MAX_SIGNALS 200000u
#define CAPTURE_MAX_WIDTH 64u
#define CAPTURE_MAX_SAMPLE_RATE_HZ UINT64_C(1000000000000)
#define CAPTURE_PATH_SIZE 256

typedef struct {
    char *path;            /* "top.lcd.DB"; the name alone where the format has no scopes */
    const char *name;      /* the end of `path` */
    uint32_t source;       /* signals that are one wire under several names share it */
    uint32_t width;        /* bits beyond CAPTURE_MAX_WIDTH are not delivered */
    uint32_t lowest_index; /* 4 for DB[7:4] */
} capture_signal_t;

typedef struct {
    capture_signal_t *signals;
    size_t count;
    uint64_t sample_rate_hz; /* 0 unless the file states it */
    uint64_t unit_ns;        /* of its timestamps, at least 1 */
    bool simulated;          /* our own output: exact times, from power-on */
} capture_header_t;

/* A bit is 0 or 1 unless it is in one of the masks. */
typedef struct {
    uint64_t ones;
    uint64_t unknown;
    uint64_t floating;
} capture_value_t;

/* Where a reader sends the capture. The header is valid only during `begin`. */
typedef struct {
    void *context;
    bool (*begin)(void *context, const capture_header_t *header, board_text_t *error);
    /* The changes that follow happen at this time, which never runs backwards. */
    bool (*time)(void *context, uint64_t time_ns, board_text_t *error);
    void (*change)(void *context, uint32_t source, capture_value_t value);
} capture_sink_t;

/* Adds a one-bit signal that is its own source. `scope` is "" or ends with a dot. */
capture_signal_t *capture_add_signal(capture_header_t *header, const char *scope, const char *name,
                                     board_text_t *error);
void capture_free_header(capture_header_t *header);
/* False if the time is beyond QUANTITY_LIMIT. */
bool capture_sample_time(uint64_t sample, uint64_t rate_hz, uint64_t *time_ns);
bool capture_out_of_memory(board_text_t *error);

#endif
