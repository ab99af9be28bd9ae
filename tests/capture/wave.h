/* A driver's waveform, and a logic analyser that samples it into a replay. */
#ifndef TESTS_CAPTURE_WAVE_H
#define TESTS_CAPTURE_WAVE_H

#include <string.h>

#include "capture/replay.h"
#include "support/unit.h"

typedef enum {
    WAVE_EIGHT_BIT,
    WAVE_FOUR_BIT,
    WAVE_SERIAL,
    WAVE_KS0108
} wave_bus_t;

typedef enum {
    WAVE_SETS_FIRST,   /* data just before the strobe rises, and gone just after it falls */
    WAVE_SETS_LAST,    /* data just before the strobe falls */
    WAVE_SETS_AT_CLOCK /* serial: the next bit just after the clock rises */
} wave_habit_t;

typedef struct {
    wave_bus_t bus;
    wave_habit_t habit;
    uint64_t pulse_ns;
    uint64_t margin_ns; /* the "just" of the habits */
    uint64_t pause_ns;  /* after each byte */
    uint64_t now_ns;
    uint16_t levels;
    size_t count;
    struct {
        uint64_t time_ns;
        uint16_t levels;
    } steps[16384];
} wave_t;

static inline void wave_set(wave_t *wave, uint32_t mask, uint32_t levels, uint64_t hold_ns)
{
    assert_true(wave->count < COUNT_OF(wave->steps));
    wave->levels = (uint16_t)((wave->levels & ~mask) | (levels & mask));
    wave->steps[wave->count].time_ns = wave->now_ns;
    wave->steps[wave->count++].levels = wave->levels;
    wave->now_ns += hold_ns;
}

static inline void wave_strobe(wave_t *wave, uint32_t lines)
{
    const uint32_t mask = LCD12864_SIM_DB | LCD12864_SIM_RS | LCD12864_SIM_RW;
    const bool is_late = wave->habit == WAVE_SETS_LAST;
    wave_set(wave, is_late ? LCD12864_SIM_RS : mask, lines, wave->margin_ns);
    wave_set(wave, LCD12864_SIM_E, LCD12864_SIM_E, wave->pulse_ns);
    wave_set(wave, mask, lines, is_late ? wave->margin_ns : 0);
    wave_set(wave, LCD12864_SIM_E, 0, wave->margin_ns);
    wave_set(wave, is_late ? 0 : LCD12864_SIM_DB, 0, wave->pulse_ns);
}

static inline void wave_frame(wave_t *wave, uint32_t bits)
{
    wave_set(wave, LCD12864_SIM_CS | LCD12864_SIM_SID, 0xFFFF, wave->pulse_ns);
    for (uint32_t bit = 1u << 23; bit; bit >>= 1) {
        wave_set(wave, LCD12864_SIM_SID, bits & bit ? 0xFFFF : 0, wave->margin_ns);
        wave_set(wave, LCD12864_SIM_SCLK, 0xFFFF, wave->margin_ns);
        wave_set(wave, wave->habit == WAVE_SETS_AT_CLOCK ? LCD12864_SIM_SID : 0,
                 bits & bit >> 1 ? 0xFFFF : 0, wave->pulse_ns);
        wave_set(wave, LCD12864_SIM_SCLK, 0, wave->pulse_ns);
    }
    wave_set(wave, LCD12864_SIM_CS, 0, 0);
}

static inline void wave_write(wave_t *wave, bool is_data, const char *bytes)
{
    const uint32_t select = is_data ? LCD12864_SIM_RS : 0;
    for (; *bytes; bytes++) {
        const uint32_t byte = (uint8_t)*bytes;
        if (wave->bus == WAVE_SERIAL) {
            wave_frame(wave,
                       (is_data ? 0xFA0000 : 0xF80000) | (byte & 0xF0) << 8 | (byte & 15) << 4);
        } else if (wave->bus == WAVE_FOUR_BIT) {
            wave_strobe(wave, select | (byte & 0xF0));
            wave_strobe(wave, select | (byte & 15) << 4);
        } else {
            wave_strobe(wave, select | byte);
        }
        wave->now_ns += !is_data && byte == 0x01 ? 2000000 : wave->pause_ns;
    }
}

static inline void wave_declare(const wave_t *wave, const capture_sink_t *sink)
{
    static const char *const names[] = {"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
                                        "RS",  "RW",  "E",   "-",   "-",   "CS1", "CS2"};
    capture_header_t header = {.unit_ns = 1};
    board_text_t error;
    for (size_t pin = 0; pin < (wave->bus == WAVE_KS0108 ? COUNT_OF(names) : BOARD_RST); pin++) {
        capture_add_signal(&header, "", names[pin], &error);
    }
    assert_true(sink->begin(sink->context, &header, &error));
    capture_free_header(&header);
}

/* Starts with the levels of step `first`. The replay is not told the sample period. */
static inline replay_t *wave_replay(const wave_t *wave, double period_ns, size_t first,
                                    const replay_options_t *options)
{
    replay_t *const replay = replay_create(options);
    const capture_sink_t sink = replay_sink(replay);
    board_text_t error;
    wave_declare(wave, &sink);
    for (size_t step = first; step < wave->count; step++) {
        const uint64_t since_ns = wave->steps[step].time_ns - wave->steps[first].time_ns;
        const uint64_t sample = (uint64_t)((double)since_ns / period_ns + 0.999999);
        assert_true(sink.time(sink.context, (uint64_t)((double)sample * period_ns), &error));
        for (uint32_t pin = 0; pin < (wave->bus == WAVE_KS0108 ? BOARD_MODULE_PINS : BOARD_RST);
             pin++) {
            sink.change(sink.context, pin,
                        (capture_value_t){.ones = wave->steps[step].levels >> pin & 1});
        }
    }
    assert_true(replay_finish(replay, &error));
    return replay;
}

#endif
