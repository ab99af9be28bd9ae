/* The man page and the shell completion, printed from the commands' own tables. */
#ifndef CLI_MANUAL_H
#define CLI_MANUAL_H

#include "options.h"

/* NULL ends `commands`. */
void cli_print_man_page(const cli_command_t *const *commands);
void cli_print_bash_completion(const cli_command_t *const *commands);

#endif
