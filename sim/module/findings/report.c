/* From the records to a short, ordered list in words. */
#include <string.h>

#include "model.h"
#include "writer.h"

/* A cause that another accounts for is dropped; under the same rule it adds to that one's count. */
static void drop_consequences(record_t *records)
{
    for (size_t cause = 0; cause < CAUSE_COUNT; cause++) {
        const cause_rank_t *rank = &lcdsim_ranks[cause];
        for (size_t next = cause + 1; next < CAUSE_COUNT && records[cause].count != 0; next++) {
            const cause_rank_t *other = &lcdsim_ranks[next];
            if (records[next].count == 0 || !(rank->explains & other->topic)) {
                continue;
            }
            if (strcmp(rank->rule, other->rule) == 0 && other->severity != LCD12864_SIM_NOTE) {
                records[cause].count += records[next].count;
            }
            records[next].count = 0;
        }
    }
}

static void name_moved_pins(const lcd12864_sim_t *sim, bool chinese, writer_t *writer)
{
    static const char *const names[] = {"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
                                        "RS",  "RW",  "E",   "RST", "PSB", "CS1", "CS2"};
    static const char *const serial_names[] = {"CS", "SID", "SCLK"};
    for (size_t pin = 0; pin < sizeof names / sizeof names[0]; pin++) {
        if (sim->wires.moved >> pin & 1) {
            lcdsim_write(writer, writer->length != 0 ? ", " : "");
            lcdsim_write(writer, is_serial(sim) && pin >= 8 && pin < 11 ? serial_names[pin - 8]
                                                                        : names[pin]);
        }
    }
    if (writer->length == 0) {
        lcdsim_write(writer, chinese ? "无" : "none");
    }
}

static void list_broken_limits(const lcd12864_sim_t *sim, bool chinese, writer_t *writer)
{
    for (limit_t limit = 0; limit < LIMIT_RESET_PULSE; limit++) {
        const gauge_t *gauge = &sim->timing.gauges[limit];
        if (lcdsim_limit_is_broken(sim, limit)) {
            const int64_t values[] = {gauge->shortest, gauge->required};
            lcdsim_write(writer, writer->length == 0 ? "" : chinese ? "；" : "; ");
            lcdsim_write_pattern(
                writer, chinese ? "{s} {0t}，至少要 {1t}" : "{s} {0t}, needs {1t}", values,
                lcdsim_limit_name(limit, chinese ? LCD12864_SIM_CHINESE : LCD12864_SIM_ENGLISH));
        }
    }
}

/* One finding speaks for all hasty bytes, so it mentions the kind that it does not quote. */
static void add_other_haste(const lcd12864_sim_t *sim, cause_t cause, bool chinese,
                            writer_t *writer)
{
    const record_t *records = sim->records;
    if (cause == CAUSE_BUSY || cause == CAUSE_BUSY_BY_FAR) {
        if (records[CAUSE_BUSY_CLEARING].count + records[CAUSE_BUSY_CLEARING_BY_FAR].count != 0) {
            lcdsim_write(writer, chinese ? "清屏（01H）之后还要延时 2 ms。"
                                         : " Also wait 2 ms after Clear (01H).");
        }
    } else if (records[CAUSE_BUSY].count + records[CAUSE_BUSY_BUT_FAST_PASSES].count != 0) {
        lcdsim_write_pattern(writer,
                             chinese ? "其他字节也太密，每个之后要延时 {0t}。"
                                     : " Other bytes are too close as well: wait {0t} after each.",
                             &sim->timing.byte_ns, "");
    }
}

/* What {s} stands for in a cause's wording. */
static void write_detail(const lcd12864_sim_t *sim, cause_t cause, const record_t *record,
                         bool chinese, writer_t *writer)
{
    static const char *const halves[2][2] = {{"left", "right"}, {"左", "右"}};
    switch (cause) {
    case CAUSE_NO_ACTIVITY:
        name_moved_pins(sim, chinese, writer);
        break;
    case CAUSE_NARROW_PULSE:
    case CAUSE_AC_LIMIT:
        list_broken_limits(sim, chinese, writer);
        break;
    case CAUSE_HALF_UNSELECTED:
    case CAUSE_HALF_NEVER_ON:
        lcdsim_write(writer, halves[chinese][record->facts.values[0]]);
        break;
    case CAUSE_BUSY_BY_FAR:
    case CAUSE_BUSY_CLEARING_BY_FAR:
    case CAUSE_BUSY:
    case CAUSE_BUSY_CLEARING:
        add_other_haste(sim, cause, chinese, writer);
        break;
    case CAUSE_BUSY_DROPPED:
        if (record->facts.values[0] >= record->facts.values[2]) {
            lcdsim_write(writer, chinese ? "可以通过" : "would pass");
        } else {
            lcdsim_write(writer, chinese ? "也不能通过" : "would fail too");
        }
        break;
    default:
        lcdsim_write(writer, record->text);
        break;
    }
}

static void put_into_words(const lcd12864_sim_t *sim, cause_t cause, const record_t *record,
                           bool chinese, lcd12864_sim_finding_t *finding)
{
    const cause_wording_t *wording = chinese ? &lcdsim_chinese[cause] : &lcdsim_english[cause];
    char detail[sizeof finding->message];
    writer_t writer = lcdsim_writer(detail, sizeof detail);
    write_detail(sim, cause, record, chinese, &writer);
    *finding = (lcd12864_sim_finding_t){.rule = lcdsim_ranks[cause].rule,
                                        .severity = lcdsim_ranks[cause].severity,
                                        .count = record->count,
                                        .first_ns = (uint64_t)record->first.time,
                                        .program_address = record->first.program_address};
    writer = lcdsim_writer(finding->message, sizeof finding->message);
    lcdsim_write_pattern(&writer, wording->message, record->facts.values, detail);
    writer = lcdsim_writer(finding->fix, sizeof finding->fix);
    lcdsim_write_pattern(&writer, wording->fix, record->facts.values, detail);
}

static bool board_explains_silence(const lcd12864_sim_t *sim)
{
    for (size_t index = 0; index < sim->board.count; index++) {
        if (strcmp(sim->board.findings[index][0].rule, lcdsim_ranks[CAUSE_NO_ACTIVITY].rule) == 0) {
            return true;
        }
    }
    return false;
}

static void judge(const lcd12864_sim_t *sim, record_t *records)
{
    memcpy(records, sim->records, sizeof sim->records);
    lcdsim_judge_wiring(sim, records);
    lcdsim_judge_miswiring(sim, records);
    lcdsim_judge_polling(sim, records);
    if (is_ks0108(sim)) {
        lcdsim_judge_ks0108(sim, records);
    } else {
        lcdsim_judge_st7920(sim, records);
        lcdsim_judge_text(sim, records);
    }
    lcdsim_judge_outcome(sim, records);
    drop_consequences(records);
    if (board_explains_silence(sim)) {
        records[CAUSE_NO_ACTIVITY].count = 0;
    }
}

size_t lcd12864_sim_findings(const lcd12864_sim_t *sim, lcd12864_sim_language_t language,
                             lcd12864_sim_finding_t *findings, size_t capacity)
{
    const bool chinese = language == LCD12864_SIM_CHINESE;
    record_t records[CAUSE_COUNT];
    size_t count = 0;
    judge(sim, records);
    for (int severity = LCD12864_SIM_ERROR; severity >= LCD12864_SIM_NOTE; severity--) {
        for (size_t index = 0; index < sim->board.count && count < capacity; index++) {
            const lcd12864_sim_finding_t *finding = &sim->board.findings[index][chinese];
            if ((int)finding->severity == severity) {
                findings[count++] = *finding;
            }
        }
        for (cause_t cause = 0; cause < CAUSE_COUNT && count < capacity; cause++) {
            if (records[cause].count != 0 && (int)lcdsim_ranks[cause].severity == severity) {
                put_into_words(sim, cause, &records[cause], chinese, &findings[count++]);
            }
        }
    }
    return count;
}

void lcd12864_sim_add_finding(lcd12864_sim_t *sim, const char *rule,
                              lcd12864_sim_severity_t severity, const char *const message[2],
                              const char *const fix[2])
{
    board_findings_t *board = &sim->board;
    size_t index = 0;
    while (index < board->count && (strcmp(board->findings[index][0].rule, rule) != 0 ||
                                    board->findings[index][0].severity != severity)) {
        index++;
    }
    if (index == MAX_BOARD_FINDINGS) {
        return;
    }
    for (size_t language = 0; language < 2; language++) {
        lcd12864_sim_finding_t *finding = &board->findings[index][language];
        if (finding->count++ != 0) {
            continue;
        }
        finding->rule = rule;
        finding->severity = severity;
        finding->first_ns = (uint64_t)sim->now;
        finding->program_address = sim->program_address;
        writer_t writer = lcdsim_writer(finding->message, sizeof finding->message);
        lcdsim_write(&writer, message[language]);
        writer = lcdsim_writer(finding->fix, sizeof finding->fix);
        lcdsim_write(&writer, fix[language]);
    }
    board->count += index == board->count;
}
