/* A sentence for the user, in both languages. */
#ifndef SIM_BOARD_TEXT_H
#define SIM_BOARD_TEXT_H

#include <stdbool.h>

typedef struct {
    char in[2][512]; /* indexed by lcd12864_sim_language_t */
} board_text_t;

/* Both formats take the same arguments in the same order. Returns false, for `return` on errors. */
bool board_say(board_text_t *text, const char *english, const char *chinese, ...)
    __attribute__((format(printf, 2, 4)));

#endif
