/* Works out the flags that the user left out, from what the firmware does. */
#ifndef SIM_DETECT_DETECT_H
#define SIM_DETECT_DETECT_H

#include "board/board.h"

#define DETECT_MAX_REMARKS 12

/* What the user gave. The MCU is given if its name is not empty, and the clock if it is not 0. */
typedef struct {
    bool wiring;
    bool module;
    bool cs_active;
    /* If not NULL, adds the user's parts to each trial board, so that firmware which waits for a
     * key or a sensor gets as far as the display. */
    void (*add_parts)(void *context, board_t *board);
    void *context;
} detect_given_t;

typedef enum {
    DETECT_ASSUMED,
    DETECT_AMBIGUOUS
} detect_remark_kind_t;

typedef struct {
    bool wiring_found;         /* if not, the wiring is empty and a run reports no-activity */
    uint64_t first_picture_ns; /* when the program has drawn something; 0 if unknown */
    size_t remark_count;
    struct {
        detect_remark_kind_t kind;
        board_text_t text;
    } remarks[DETECT_MAX_REMARKS];
} detect_result_t;

/* Completes `setup` for board_create; with everything given it runs nothing. It turns
 * module.lenient on, with a remark, only when it also finds the wiring and the firmware needs it.
 * False, with the cause in `error`, if the firmware cannot run with what was given. */
bool detect_setup(const firmware_t *firmware, const detect_given_t *given, board_setup_t *setup,
                  detect_result_t *result, board_text_t *error);

#endif
