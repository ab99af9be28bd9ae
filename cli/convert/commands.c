#include "job.h"

const cli_command_t *const cli_convert_commands[] = {
    &cli_image_command, &cli_font_command, &cli_strings_command, &cli_preview_command, NULL};
