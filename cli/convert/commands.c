#include "options.h"

const cli_command_t *const cli_convert_commands[] = {NULL};
