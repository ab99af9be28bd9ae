/* The outputs and checks of one run or replay. Files are opened before it starts, so that a bad
 * name is refused at once, and replace the old ones only when it has ended well. */
#ifndef CLI_SIMULATE_SESSION_H
#define CLI_SIMULATE_SESSION_H

#include "files.h"
#include "output/bus_log.h"
#include "output/film.h"
#include "output/report.h"
#include "settings.h"

#define SESSION_MAX_FILES 16

typedef enum {
    SESSION_PNG,
    SESSION_PBM,
    SESSION_GIF,
    SESSION_REPORT,
    SESSION_LOG,
    SESSION_VCD,
    SESSION_EEPROM
} session_format_t;

typedef struct {
    session_format_t format;
    const char *path;
    cli_output_t output;
} session_file_t;

typedef struct {
    const cli_arguments_t *arguments;
    settings_t settings;
    FILE *terminal; /* standard error if a file goes to standard output */
    size_t file_count;
    session_file_t files[SESSION_MAX_FILES];
    lcd12864_sim_glass_t expected;
    lcd12864_sim_t *sim;
    FILE *log;
    bus_dump_t dump;
    film_t *film;
    uint64_t next_frame_ns;
} session_t;

/* Call session_close whatever this returns. */
bool session_open(session_t *session, const cli_arguments_t *arguments);
void session_close(session_t *session);
/* NULL if that file was not asked for. */
FILE *session_stream(const session_t *session, session_format_t format);

void session_start(session_t *session, lcd12864_sim_t *sim, const lcd12864_sim_config_t *config,
                   bool serial);
/* Listeners that take the session as their context. The first two are for --log and --vcd. */
void session_on_transfer(void *context, const lcd12864_sim_t *sim,
                         const lcd12864_sim_transfer_t *transfer);
void session_on_pins(void *context, uint64_t time_ns, lcd12864_sim_pins_t host,
                     lcd12864_sim_pins_t module);
/* Records the GIF's frames up to this time. The pins have not changed since the last call. */
void session_on_time(void *context, uint64_t time_ns);

/* Writes the files, prints the result and returns the exit status. */
int session_finish(session_t *session, report_t *report);

#endif
