#include "detect/trial.h"

#include <string.h>

#define SLICE_NS 20000000u
/* A picture is done when no ink has come for this long, or it has been drawn for this long. */
#define QUIET_NS 100000000u
#define DRAWING_NS 1000000000u
/* A KS0108 shows noise until it has been filled, so a slow first pass is waited for. */
#define SCREEN_BYTES 1024u
#define FILL_PAUSE_NS 500000000u

typedef struct {
    uint64_t first_ink_ns, last_ink_ns, last_write_ns;
    uint64_t end_ns;
    uint64_t data_writes;
    bool visible;
} outcome_t;

static void on_transfer(void *context, const lcd12864_sim_t *sim,
                        const lcd12864_sim_transfer_t *transfer)
{
    outcome_t *const outcome = context;
    (void)sim;
    if (transfer->kind != LCD12864_SIM_DATA_WRITE) {
        return;
    }
    outcome->data_writes++;
    outcome->last_write_ns = transfer->time_ns;
    if (is_ink(transfer->value)) {
        outcome->first_ink_ns = outcome->first_ink_ns ? outcome->first_ink_ns : transfer->time_ns;
        outcome->last_ink_ns = transfer->time_ns;
    }
}

static bool shows_ink(const board_t *board, const outcome_t *outcome)
{
    lcd12864_sim_glass_t glass;
    lcd12864_sim_glass(board_module(board), &glass);
    return outcome->first_ink_ns && memchr(glass.dots, 1, sizeof glass.dots);
}

static bool is_filling(const trial_t *trial, const outcome_t *outcome)
{
    return trial->setup->module.module == LCD12864_SIM_KS0108 && outcome->data_writes > 0 &&
           outcome->data_writes < SCREEN_BYTES &&
           outcome->end_ns < outcome->last_write_ns + FILL_PAUSE_NS;
}

static outcome_t run_trial(const trial_t *trial, bool lenient, uint64_t cycles)
{
    outcome_t outcome = {0};
    board_setup_t setup = *trial->setup;
    board_text_t error;
    setup.module.lenient = lenient;
    board_t *const board = board_create(trial->firmware, &setup, &error);
    if (!board) {
        return outcome;
    }
    if (trial->given->add_parts) {
        trial->given->add_parts(trial->given->context, board);
    }
    board_listen_transfers(board, on_transfer, &outcome);
    /* Slices are counted too, so that a very slow clock cannot make millions of them. */
    for (int slices = 0; slices < 3000; slices++) {
        board_run(board, board_time_ns(board) + SLICE_NS);
        outcome.end_ns = board_time_ns(board);
        if (!outcome.visible && outcome.first_ink_ns && shows_ink(board, &outcome)) {
            outcome.visible = true;
            if (outcome.end_ns > outcome.last_ink_ns + QUIET_NS) {
                outcome.last_ink_ns = outcome.end_ns; /* drawn long before it was shown */
            }
        }
        const bool drawn = outcome.visible && (outcome.end_ns > outcome.last_ink_ns + QUIET_NS ||
                                               outcome.end_ns > outcome.first_ink_ns + DRAWING_NS);
        /* What was drawn with the display off may be switched on later. */
        const bool unfinished =
            is_filling(trial, &outcome) || (outcome.first_ink_ns && !outcome.visible);
        if (unfinished ? board_cycle(board) >= cycles + trial->cycle_limit / 3
                       : drawn || board_cycle(board) >= cycles) {
            break;
        }
    }
    board_destroy(board);
    return outcome;
}

trial_result_t trial_run(const trial_t *trial, uint64_t *first_picture_ns)
{
    const uint32_t hz = trial->setup->clock_hz;
    const uint64_t wanted = trial->probe_cycles + trial->cycle_limit / 16;
    if (trial->probe_cycles > trial->cycle_limit / 2 && trial->firmware->family == FIRMWARE_AVR) {
        *first_picture_ns = trial->probe_cycles * 1000000000u / hz;
        return TRIAL_PICTURE;
    }
    const outcome_t strict = run_trial(trial, trial->setup->module.lenient, wanted);
    if (strict.visible || trial->setup->module.lenient) {
        *first_picture_ns = strict.visible ? strict.last_ink_ns : 0;
        return strict.visible ? TRIAL_PICTURE : TRIAL_BLANK;
    }
    const outcome_t lenient = run_trial(trial, true, wanted);
    *first_picture_ns = lenient.visible ? lenient.last_ink_ns : strict.last_ink_ns;
    const bool helps = lenient.visible || (strict.data_writes == 0 && lenient.data_writes > 0);
    return helps ? TRIAL_NEEDS_LENIENCE : TRIAL_BLANK;
}
