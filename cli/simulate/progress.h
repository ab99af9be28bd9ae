/* Progress on standard error for long jobs, and Ctrl-C as a request to stop and report. */
#ifndef CLI_SIMULATE_PROGRESS_H
#define CLI_SIMULATE_PROGRESS_H

#include "settings.h"

typedef struct {
    const settings_t *settings;
    uint64_t next_line_ns;
    bool line_is_open;
} progress_t;

uint64_t progress_wall_clock_ns(void);
void progress_catch_signals(void);
bool progress_is_interrupted(void);
/* As after "--log - | head". */
bool progress_lost_its_reader(void);

progress_t progress_begin(const settings_t *settings);
/* `share` is 0 if unknown. False once the user has asked to stop. */
bool progress_update(progress_t *progress, double share, uint64_t simulated_ns);
void progress_end(progress_t *progress);
/* After an interruption, ends the process by that signal, as shells and `make` expect. */
int progress_exit_status(int status);

#endif
