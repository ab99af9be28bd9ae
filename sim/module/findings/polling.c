/* A program that still polls when the run ends, long after any instruction could be over. */
#include "model.h"

#define LONG_ENOUGH (20 * MILLISECONDS)

enum {
    MANY_POLLS = 16,
    MANY_READS = 2100 /* more than any RAM has bytes */
};

void lcdsim_watch_poll(lcd12864_sim_t *sim, cause_t cause)
{
    polling_t *polling = &sim->watch.polling;
    /* Status reads between data reads are an ordinary read-back. */
    if (polling->count == 0 ||
        (cause == CAUSE_POLLING_DATA) != (polling->cause == CAUSE_POLLING_DATA)) {
        *polling = (polling_t){.first = lcdsim_moment(sim), .cause = cause};
    }
    polling->cause = cause < polling->cause ? cause : polling->cause;
    polling->count++;
    polling->last = sim->now;
}

/* The model's own flag always clears. A recorded one, or a broken line, may not. */
static cause_t answer_to_poll(const lcd12864_sim_t *sim, uint8_t status)
{
    const bool stays_busy = (status | sim->faults.stuck_high) & BUSY_FLAG;
    return stays_busy ? CAUSE_POLLING_BUSY : CAUSE_POLLING_READY;
}

void lcdsim_watch_sample(lcd12864_sim_t *sim)
{
    const uint16_t levels = sim->wires.levels;
    if (levels & LCD12864_SIM_RS) {
        const bool is_released = (sim->wires.host.driven & BUSY_FLAG) == 0;
        if (!is_reading(levels) && (levels & LCD12864_SIM_E) && is_released && !is_serial(sim)) {
            lcdsim_watch_poll(sim, CAUSE_POLLS_AS_WRITES);
        }
        return;
    }
    if (is_serial(sim)) {
        if (is_reading(levels) && sim->watch.sound_frames == 0) {
            lcdsim_watch_poll(sim, CAUSE_POLLING_WITH_PSB_LOW);
        }
    } else if (is_reading(levels)) {
        const bool is_heard = selected_chips(sim, levels) != 0;
        lcdsim_watch_poll(sim, is_heard ? answer_to_poll(sim, 0) : CAUSE_POLLING_UNSELECTED);
    } else if ((levels & LCD12864_SIM_E) && (levels & BUSY_FLAG)) {
        if (!(sim->wires.moved & LCD12864_SIM_RW)) {
            lcdsim_watch_poll(sim, CAUSE_POLLING_RW_LOW);
        }
    } else if ((levels & LCD12864_SIM_RW) && !sim->parallel.sampled &&
               !(sim->config.lenient && sim->parallel.lingering)) {
        lcdsim_watch_poll(sim, CAUSE_POLLING_LATE);
    }
}

void lcdsim_watch_transfer(lcd12864_sim_t *sim, const access_t *access)
{
    if (access->kind == LCD12864_SIM_STATUS_READ) {
        const bool is_heard = selected_chips(sim, sim->wires.levels) != 0 || access->chips != 0;
        lcdsim_watch_poll(sim, is_heard ? answer_to_poll(sim, is_recording(sim) ? access->value : 0)
                                        : CAUSE_POLLING_UNSELECTED);
    } else if (access->kind == LCD12864_SIM_DATA_READ) {
        lcdsim_watch_poll(sim, CAUSE_POLLING_DATA);
    } else if (access->kind == LCD12864_SIM_INSTRUCTION && access->value == 0xFF &&
               !is_serial(sim)) {
        lcdsim_watch_poll(sim, CAUSE_POLLING_RW_LOW); /* a released bus, taken for a write */
    } else if (access->value != 0xFF || sim->watch.polling.cause != CAUSE_POLLS_AS_WRITES ||
               sim->watch.polling.last < access->started) {
        sim->watch.polling.count = 0;
    }
}

void lcdsim_judge_polling(const lcd12864_sim_t *sim, record_t *records)
{
    const polling_t *polling = &sim->watch.polling;
    const int64_t duration = polling->last - polling->first.time;
    const uint64_t enough = polling->cause == CAUSE_POLLING_DATA ? MANY_READS : MANY_POLLS;
    if (polling->count >= enough && duration >= later(LONG_ENOUGH, 2 * sim->timing.byte_ns) &&
        sim->now - polling->last < duration / 4) {
        lcdsim_count(&records[polling->cause], polling->first,
                     (facts_t){{duration, (int64_t)polling->count}});
    }
}
