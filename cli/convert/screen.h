/* Showing cells: on the terminal, and in the file that --screen names. */
#ifndef CLI_CONVERT_SCREEN_H
#define CLI_CONVERT_SCREEN_H

#include <stdio.h>

#include "job.h"

/* --screen and --show. */
extern const cli_option_t cli_screen_options[];

/* Draws at most `most` cells. */
void cli_draw_cells(FILE *stream, const convert_cells_t *cells, size_t most);
/* Acts on those options, if they were given. */
bool cli_show_cells(const cli_job_t *job, const convert_cells_t *cells);

#endif
