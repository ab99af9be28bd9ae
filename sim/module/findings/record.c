#include "model.h"

moment_t lcdsim_moment(const lcd12864_sim_t *sim)
{
    return (moment_t){sim->now, sim->program_address};
}

bool lcdsim_count(record_t *record, moment_t moment, facts_t facts)
{
    if (record->count++ != 0) {
        return false;
    }
    record->first = moment;
    record->facts = facts;
    return true;
}

void lcdsim_record(lcd12864_sim_t *sim, cause_t cause, facts_t facts)
{
    lcdsim_count(&sim->records[cause], lcdsim_moment(sim), facts);
}

static double share_of_limit(const facts_t *facts)
{
    return (double)facts->values[0] / (double)facts->values[1];
}

void lcdsim_record_worst(lcd12864_sim_t *sim, cause_t cause, facts_t facts)
{
    record_t *record = &sim->records[cause];
    if (!lcdsim_count(record, lcdsim_moment(sim), facts) &&
        share_of_limit(&facts) < share_of_limit(&record->facts)) {
        record->facts = facts;
    }
}
