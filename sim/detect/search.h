/* The search of a trace for the wiring that explains it best. */
#ifndef SIM_DETECT_SEARCH_H
#define SIM_DETECT_SEARCH_H

#include "detect/grammar.h"
#include "detect/trace.h"

#define MAX_SAMPLES 24000

/* The lines at the end of one strobe. */
typedef struct {
    lines_t levels;
    uint32_t event;
    bool was_read; /* the program read a port meanwhile */
} sample_t;

typedef struct {
    sample_t at[MAX_SAMPLES];
    size_t count;
    lines_t varying;
} samples_t;

typedef enum {
    BUS_8_BIT,
    BUS_4_BIT,
    BUS_SERIAL,
    BUS_MOVX
} bus_t;

typedef struct {
    float score;
    bus_t bus;
    bool ks0108;
    bool cs_active_low;
    line_t lines[BOARD_MODULE_PINS]; /* NO_LINE where left out */
    uint16_t inverted;
    uint16_t movx_value, movx_mask;
    bool polarity_unsure, order_unsure, cs_looks_inverted;
} guess_t;

typedef struct {
    trace_t trace;
    samples_t samples; /* of the strobe under study */
    samples_t writes;  /* the same without reads and long repeats */
    token_t tokens[MAX_SAMPLES];
    uint8_t bytes[MAX_SAMPLES];
    line_t by_time[TRACE_LINES]; /* the varying lines, in the order that the program sets them */
    lines_t set_together;        /* those that have no place of their own in that order */
    uint16_t bus_writes[0x10000], bus_reads[0x10000];
} search_t;

guess_t empty_guess(bus_t bus);
lines_t guess_lines(const guess_t *guess);
/* The value on the data lines; on a 4-bit bus, in the high nibble. */
uint8_t guess_data(const guess_t *guess, lines_t levels);

/* strobes.c: fills search->samples for the guess's strobe, clock or MOVX decoder. */
void collect_samples(search_t *search, const guess_t *guess);
void order_lines_by_time(search_t *search);

/* Each replaces `best` if it finds a higher score. */
void search_parallel(search_t *search, guess_t *best);
void search_movx(search_t *search, guess_t *best);
void search_serial(search_t *search, guess_t *best);
/* Tries the ways of wiring data, RS and RW to the collected samples of `strobe`. */
void fit_parallel(search_t *search, const guess_t *strobe, bool thorough, guess_t *best);

/* These need the guess's samples. The decoders fill search->tokens and return the count. */
size_t decode_parallel(search_t *search, const guess_t *guess);
size_t decode_serial(search_t *search, const guess_t *guess);
void find_serial_select(const search_t *search, guess_t *guess);
/* Keeps the guess's polarity if `polarity_given`, and its select lines if it has any. */
void find_chip_selects(const search_t *search, guess_t *guess, bool polarity_given);
/* RW, CS, RST and PSB where the program sets them and then leaves them alone. */
void find_steady_pins(const search_t *search, guess_t *guess);

#endif
