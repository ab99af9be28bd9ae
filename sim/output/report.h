/* The result of a run or a replay, as JSON. */
#ifndef SIM_OUTPUT_REPORT_H
#define SIM_OUTPUT_REPORT_H

#include <stdio.h>

#include "parts/probes.h"

#define REPORT_VERSION 1
#define REPORT_MAX_REMARKS 16

typedef struct {
    const lcd12864_sim_t *sim;
    lcd12864_sim_config_t config;
    const char *wire;
    const char *flags; /* that repeat the run with nothing left to detect */
    const board_text_t *remarks[REPORT_MAX_REMARKS];
    size_t remark_count;
    uint64_t duration_ns;
    bool has_expectation;
    size_t different_dots;
    /* Only for firmware: */
    const char *mcu;
    uint32_t clock_hz;
    uint64_t cycles;
    const probes_t *probes;
} report_t;

/* As --module spells them; NULL ends the list. */
extern const char *const report_module_names[];

/* False if memory runs out. */
bool report_write_json(FILE *stream, const report_t *report, lcd12864_sim_language_t language);

#endif
