#ifndef CLI_SIMULATE_COMMANDS_H
#define CLI_SIMULATE_COMMANDS_H

#include "options.h"

int cli_run(const cli_arguments_t *arguments);
int cli_replay(const cli_arguments_t *arguments);

#endif
