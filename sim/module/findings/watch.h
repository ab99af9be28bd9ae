/* Evidence for the rules that no single edge or byte decides. lcdsim_watch_* gather it while the
 * bus runs; lcdsim_judge_* settle a copy of the records as if the run ended now. */
#ifndef SIM_MODULE_WATCH_H
#define SIM_MODULE_WATCH_H

#include "bus/bus.h"
#include "findings/findings.h"

/* Clocks that the chip does not take as serial bits, decoded as if it did. */
typedef struct {
    framer_t framer;
    uint16_t levels;  /* at the last clock */
    int64_t selected; /* when CS last rose, which ends a stretch of foreign clocks */
    uint64_t clocks;
} overheard_t;

/* Since the last useful transfer. */
typedef struct {
    uint64_t count;
    moment_t first;
    int64_t last;
    cause_t cause;
} polling_t;

enum {
    TEXT_RUN_SIZE = 128
};

/* Bytes written to DDRAM one after another. */
typedef struct {
    uint8_t bytes[TEXT_RUN_SIZE];
    size_t length;
    unsigned place; /* of the first */
    moment_t first;
    int64_t last;
    int64_t longest_pause;
} text_run_t;

/* Data reads since an address was set, and the writes that return to their place. */
typedef struct {
    unsigned place;
    unsigned reads;
    uint8_t stale;
    uint8_t stale_for; /* the byte that the program took it for */
    bool is_open;      /* no address has been set since the first read */
    bool high_byte_returned;
} reading_t;

/* The first instructions, and the transfer before this one. */
typedef struct {
    uint8_t codes[6];
    size_t length;
    bool is_over;
    moment_t first;
    bool last_was_status;
    uint8_t last_offered; /* on the data lines, by the host */
} opening_t;

/* How far a KS0108 has come in the pattern of a program that counts on to page 8. */
typedef enum {
    OVERRUN_NONE,
    OVERRUN_WROTE_LAST_PAGE,
    OVERRUN_SENT_PAGE_8
} overrun_t;

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): grouped by rule, and there is one */
typedef struct {
    overheard_t overheard;
    framer_t crossed; /* with SID as its clock and SCLK as its data */
    opening_t opening;
    uint64_t sound_frames;
    polling_t polling;
    bool host_drives_high; /* so it is no 8051, which only pulls up */

    uint8_t recent[2]; /* instructions since the last data, the latest first; 0 for none */
    /* Since the last reset: */
    uint8_t switched_on; /* chips that have been told to show */
    record_t content[2]; /* writes of something to show, by chip */

    bool picture_was_reset;
    moment_t switched_off;
    moment_t shown_since[LCD12864_SIM_RIGHT_RAM + 1]; /* by RAM */
    reading_t reading[2];

    text_run_t text;
    bool graphics_were_on;
    record_t dots;           /* GDRAM writes with a dark dot */
    record_t dots_while_off; /* the same, since graphics were last on */
    bool half_addressed;
    uint8_t half_address;
    uint64_t letters_half_addressed;
    uint64_t rows_addressed_as_text; /* a bit for each GDRAM row */
    bool reads_whole_words;
    moment_t standby;
    uint8_t ks0108_signs;
    bool asks_for_two_lines; /* as an HD44780's function set does */
    bool addresses_line_2;

    uint8_t chips_written;
    uint8_t select_before; /* the selection before the present one */
    bool strobed_since_select;
    bool writes_to_both;
    bool idles_deselected;
    overrun_t overrun[2];
    bool knows_ks0108; /* it has set a page or the start line */
} watch_t;

/* wiring.c */
void lcdsim_watch_unheard_clock(lcd12864_sim_t *sim);
void lcdsim_watch_contention(lcd12864_sim_t *sim);
void lcdsim_watch_strobe(lcd12864_sim_t *sim, uint16_t levels);
void lcdsim_watch_nibbles(lcd12864_sim_t *sim, uint16_t first, uint16_t second);
void lcdsim_judge_wiring(const lcd12864_sim_t *sim, record_t *records);

/* miswiring.c */
void lcdsim_watch_crossed_clock(lcd12864_sim_t *sim);
void lcdsim_watch_miswiring(lcd12864_sim_t *sim, const access_t *access);
void lcdsim_judge_miswiring(const lcd12864_sim_t *sim, record_t *records);

/* polling.c */
void lcdsim_watch_poll(lcd12864_sim_t *sim, cause_t cause);
void lcdsim_watch_sample(lcd12864_sim_t *sim);
void lcdsim_watch_transfer(lcd12864_sim_t *sim, const access_t *access);
void lcdsim_judge_polling(const lcd12864_sim_t *sim, record_t *records);

/* st7920_use.c and ks0108_use.c; they see a transfer before it runs. */
void lcdsim_watch_st7920(lcd12864_sim_t *sim, const access_t *access);
void lcdsim_judge_st7920(const lcd12864_sim_t *sim, record_t *records);
void lcdsim_watch_ks0108(lcd12864_sim_t *sim, const access_t *access);
void lcdsim_watch_selects(lcd12864_sim_t *sim, uint16_t before);
void lcdsim_judge_ks0108(const lcd12864_sim_t *sim, record_t *records);

/* text.c */
void lcdsim_watch_text(lcd12864_sim_t *sim, unsigned place, uint8_t value);
void lcdsim_watch_text_end(lcd12864_sim_t *sim);
void lcdsim_judge_text(const lcd12864_sim_t *sim, record_t *records);

/* outcome.c */
void lcdsim_watch_reset(lcd12864_sim_t *sim);
void lcdsim_watch_noise(lcd12864_sim_t *sim, const access_t *access);
void lcdsim_judge_outcome(const lcd12864_sim_t *sim, record_t *records);

#endif
