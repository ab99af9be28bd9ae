/* The module that the page shows, whether firmware or a capture drives it. */
#ifndef WEB_GLUE_MODULE_H
#define WEB_GLUE_MODULE_H

#include "board/board.h"

/* `board` is NULL for a capture. The log starts afresh. */
void module_show(const lcd12864_sim_t *sim, const board_t *board);
const lcd12864_sim_t *module_shown(void);

/* The request's and the reply's fields are named as the command's flags. */
lcd12864_sim_config_t module_request_config(void);
void module_reply_config(const lcd12864_sim_config_t *config, const char *wire);
void module_reply_address(uint32_t program_address);

void log_clear(void);
void log_transfer(void *context, const lcd12864_sim_t *sim,
                  const lcd12864_sim_transfer_t *transfer);
/* Polls of the busy flag that follow one another share a row, so a step passes over them. */
uint64_t log_row_count(void);

#endif
