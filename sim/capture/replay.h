/* Plays a capture into a module model. It holds back the opening to work out what the options
 * leave open, then streams. It needs only libc. */
#ifndef SIM_CAPTURE_REPLAY_H
#define SIM_CAPTURE_REPLAY_H

#include "capture.h"
#include "channels.h"
#include "lcd12864_sim.h"

#define REPLAY_MAX_REMARKS 8

typedef enum {
    REPLAY_DETECT_START,
    REPLAY_FROM_POWER_ON,
    REPLAY_ALREADY_RUNNING
} replay_start_t;

typedef struct {
    lcd12864_sim_config_t module;
    char wire[CHANNELS_TEXT_SIZE];
    bool serial;
    bool already_running;
    size_t remark_count; /* of what was assumed */
    board_text_t remarks[REPLAY_MAX_REMARKS];
} replay_setup_t;

typedef struct {
    lcd12864_sim_config_t module;
    bool module_given;
    bool cs_active_given;
    const char *wire; /* may be NULL; must outlive the replay */
    replay_start_t start;
    /* Each of these may be NULL. */
    void *context;
    void (*started)(void *context, lcd12864_sim_t *sim, const replay_setup_t *setup);
    void (*before_change)(void *context, uint64_t time_ns);
    void (*after_change)(void *context, uint64_t time_ns, lcd12864_sim_pins_t host,
                         lcd12864_sim_pins_t module);
} replay_options_t;

typedef struct replay replay_t;

/* NULL if memory runs out. */
replay_t *replay_create(const replay_options_t *options);
void replay_destroy(replay_t *replay);
/* To give to a reader. */
capture_sink_t replay_sink(replay_t *replay);
/* Call it once the reader has finished. After true, the functions below have their answers. */
bool replay_finish(replay_t *replay, board_text_t *error);

lcd12864_sim_t *replay_module(const replay_t *replay);
const replay_setup_t *replay_setup(const replay_t *replay);
uint64_t replay_time_ns(const replay_t *replay);
/* Another model as the replay's own was at its start, for the caller to destroy. It can be had from
 * `started` on. */
lcd12864_sim_t *replay_new_module(const replay_t *replay);

#endif
