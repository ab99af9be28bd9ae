/* The board that `run` builds from its flags, with its parts and probes. */
#ifndef CLI_SIMULATE_RIG_H
#define CLI_SIMULATE_RIG_H

#include "detect/detect.h"
#include "parts/parts.h"
#include "parts/probes.h"
#include "session.h"

typedef struct {
    board_setup_t setup;
    detect_result_t detected;
    board_t *board;
    parts_t *parts;
    parts_plan_t plan;
    probes_t probes;
} rig_t;

/* NULL after a message. */
rig_t *rig_create(session_t *session);
void rig_destroy(rig_t *rig);
/* Runs a short way towards `until_ns`, so that the caller can look up in between. */
void rig_step(rig_t *rig, session_t *session, uint64_t until_ns);

#endif
