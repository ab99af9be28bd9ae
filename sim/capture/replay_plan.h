/* Decides how to replay a capture, from the user's options and the capture's opening. */
#ifndef SIM_CAPTURE_REPLAY_PLAN_H
#define SIM_CAPTURE_REPLAY_PLAN_H

#include "replay.h"
#include "survey.h"

typedef struct {
    replay_setup_t setup;
    lcd12864_sim_pins_t tied; /* the pins that have no channel */
    uint16_t early_pins;
    survey_traffic_t traffic;
    survey_narrow_t narrow_pulses;
} replay_plan_t;

/* Reads only the header's facts about time, not its signals. */
void replay_plan(const replay_options_t *options, const capture_header_t *header,
                 channel_map_t *map, survey_t *survey, replay_plan_t *plan);
/* Powers the model on, or puts it in the state that the capture finds it in. */
lcd12864_sim_t *replay_plan_module(const replay_plan_t *plan);

#endif
