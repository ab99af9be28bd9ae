#include "options.h"

const cli_command_t *const cli_simulate_commands[] = {NULL};
