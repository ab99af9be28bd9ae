/* --live: the module in the terminal at real speed, with the keyboard as its buttons. */
#ifndef CLI_SIMULATE_LIVE_H
#define CLI_SIMULATE_LIVE_H

#include "rig.h"

/* Returns at `end_ns` or when the user quits, with the terminal as it was. */
void live_run(rig_t *rig, session_t *session, uint64_t end_ns);

#endif
