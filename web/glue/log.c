/* The decoded transfers. A long run keeps its opening, where the module is set up, and its end. */
#include "host.h"
#include "module.h"

enum {
    KEPT_AT_EACH_END = 5000,
    KEPT = 2 * KEPT_AT_EACH_END
};

typedef struct {
    uint64_t number;
    uint64_t repeats;
    lcd12864_sim_transfer_t transfer;
    char meaning[2][128];
} row_t;

static row_t rows[KEPT];
static uint64_t row_count;

static row_t *row_of(uint64_t index)
{
    return &rows[index < KEPT_AT_EACH_END ? index : KEPT_AT_EACH_END + index % KEPT_AT_EACH_END];
}

void log_clear(void)
{
    row_count = 0;
}

uint64_t log_row_count(void)
{
    return row_count;
}

void log_transfer(void *context, const lcd12864_sim_t *sim, const lcd12864_sim_transfer_t *transfer)
{
    (void)context;
    const lcd12864_sim_transfer_t *const last = row_count ? &row_of(row_count - 1)->transfer : NULL;
    const bool polls_again = last && transfer->kind == LCD12864_SIM_STATUS_READ &&
                             last->kind == transfer->kind && last->chips == transfer->chips;
    row_count += !polls_again;
    row_t *const row = row_of(row_count - 1);
    const bool is_same = polls_again && last->value == transfer->value;
    row->number = row_count;
    row->repeats = polls_again ? row->repeats + 1 : 1;
    row->transfer = *transfer;
    if (!is_same) {
        lcd12864_sim_describe(sim, LCD12864_SIM_ENGLISH, row->meaning[0], sizeof row->meaning[0]);
        lcd12864_sim_describe(sim, LCD12864_SIM_CHINESE, row->meaning[1], sizeof row->meaning[1]);
    }
}

/* `count` of the kept rows, from `first` or as near to it as there are that many. */
WEB_EXPORT(module_log)
{
    const uint64_t kept = row_count < KEPT ? row_count : KEPT;
    const uint64_t count = (uint64_t)request_integer("count");
    const uint64_t wanted = (uint64_t)request_integer("first");
    const uint64_t last_page = kept > count ? kept - count : 0;
    const uint64_t first = wanted < last_page ? wanted : last_page;
    reply_number("first", (double)first);
    reply_number("kept", (double)kept);
    reply_begin_list("rows");
    for (uint64_t place = first; place < kept && place < first + count; place++) {
        const row_t *const row =
            row_of(place < KEPT_AT_EACH_END ? place : place + row_count - kept);
        reply_begin_object(NULL);
        reply_number("number", (double)row->number);
        reply_number("repeats", (double)row->repeats);
        reply_number("timeNs", (double)row->transfer.time_ns);
        module_reply_address(row->transfer.program_address);
        reply_number("kind", row->transfer.kind);
        reply_number("chips", row->transfer.chips);
        reply_number("value", row->transfer.value);
        reply_both("meaning", row->meaning[0], row->meaning[1]);
        reply_end();
    }
    reply_end();
}
