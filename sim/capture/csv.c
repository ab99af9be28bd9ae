#include "csv.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "quantity.h"

enum {
    MAX_COLUMNS = 256,
    MAX_PREAMBLE_LINES = 100,
    HEADING_SIZE = 8192,
    NO_LEVEL = 2
};

typedef enum {
    ROW_NUMBER, /* no time column: each row is a sample */
    SAMPLE_NUMBER,
    SIGROK_TIME,
    STATED_UNIT,
    UNSTATED_UNIT
} time_kind_t;

typedef struct {
    char *cells[MAX_COLUMNS];
    size_t count;
} row_t;

struct csv {
    capture_sink_t sink;
    capture_header_t header;
    char heading[HEADING_SIZE];      /* the last line before the rows that is no comment */
    char listed_names[HEADING_SIZE]; /* from sigrok's "; Channels" comment */
    size_t preamble_lines;
    char separator;
    size_t columns;     /* 0 until the first row */
    size_t time_column; /* `columns` if there is none */
    time_kind_t time_kind;
    int time_exponent; /* from the column's unit to nanoseconds */
    bool has_date;
    uint64_t rows;
    int64_t origin_ns;
    int64_t time_ns;
    uint8_t levels[MAX_COLUMNS];
    uint8_t levels_seen[MAX_COLUMNS]; /* a bit for each of 0, 1 and NO_LEVEL */
};

csv_t *csv_create(const capture_sink_t *sink, uint64_t sample_rate_hz)
{
    csv_t *const csv = calloc(1, sizeof *csv);
    if (csv) {
        csv->sink = *sink;
        csv->header = (capture_header_t){.sample_rate_hz = sample_rate_hz, .unit_ns = 1};
        memset(csv->levels, NO_LEVEL + 1, sizeof csv->levels);
    }
    return csv;
}

void csv_destroy(csv_t *csv)
{
    if (csv) {
        capture_free_header(&csv->header);
        free(csv);
    }
}

static bool is_padding(char character)
{
    return character == ' ' || character == '"' || character == '\t';
}

/* Empty cells at the end are dropped, and so are columns beyond the limit. */
static void split(char *line, char separator, row_t *row)
{
    size_t count = 0;
    row->count = 0;
    for (bool more = true; more && count < MAX_COLUMNS; line++) {
        char *start = line;
        for (bool quoted = false; *line && (quoted || *line != separator); line++) {
            quoted ^= *line == '"';
        }
        more = *line != '\0';
        char *end = line;
        while (end > start && is_padding(end[-1])) {
            end--;
        }
        *end = '\0';
        while (is_padding(*start)) {
            start++;
        }
        row->cells[count++] = start;
        row->count = *start ? count : row->count;
    }
}

static bool starts_with(const char *text, const char *start)
{
    return strncasecmp(text, start, strlen(start)) == 0;
}

static void read_comment(csv_t *csv, char *line)
{
    const char *const text = line + strspn(line, ";# \"");
    char *const colon = strchr(line, ':');
    uint64_t rate_hz = 0;
    if (colon && starts_with(text, "Channels (")) {
        snprintf(csv->listed_names, sizeof csv->listed_names, "%s", colon + 1);
    } else if (colon && csv->header.sample_rate_hz == 0 &&
               (starts_with(text, "Samplerate") || starts_with(text, "Sample rate") ||
                starts_with(text, "META samplerate"))) {
        colon[strcspn(colon, ",;\t\"")] = '\0';
        csv->header.sample_rate_hz = quantity_frequency(colon + 1, &rate_hz) ? rate_hz : 0;
    }
}

static void read_time_label(csv_t *csv, const char *label)
{
    static const struct {
        const char *name;
        int exponent;
    } units[] = {{"ps", -3}, {"ns", 0}, {"us", 3}, {"µs", 3}, {"μs", 3}, {"ms", 6}, {"s", 9}},
      words[] = {{"picosec", -3}, {"nanosec", 0}, {"microsec", 3}, {"millisec", 6}, {"sec", 9}};
    const char *unit = label + strcspn(label, "[(_ ");
    unit += strspn(unit, "[(_ ");
    const bool is_time = starts_with(label, "time") || starts_with(label, "时间");
    csv->time_exponent = 9;
    csv->time_kind = is_time                        ? UNSTATED_UNIT
                     : starts_with(label, "sample") ? SAMPLE_NUMBER
                                                    : ROW_NUMBER;
    for (size_t i = 0; is_time && i < sizeof units / sizeof units[0]; i++) {
        if (starts_with(unit, units[i].name)) {
            csv->time_kind = STATED_UNIT;
            csv->time_exponent = units[i].exponent;
        }
    }
    for (size_t i = 0; i < sizeof words / sizeof words[0]; i++) {
        if (starts_with(label, words[i].name)) {
            csv->time_kind = csv->header.sample_rate_hz ? SIGROK_TIME : STATED_UNIT;
            csv->time_exponent = words[i].exponent;
        }
    }
    if (csv->time_kind == UNSTATED_UNIT && csv->header.sample_rate_hz && csv->listed_names[0]) {
        csv->time_kind = SIGROK_TIME;
    }
}

static size_t column_of(const csv_t *csv, size_t source)
{
    return source + (source >= csv->time_column);
}

static void find_time_column(csv_t *csv, const row_t *labels)
{
    for (csv->time_column = 0; csv->time_column < csv->columns; csv->time_column++) {
        read_time_label(csv,
                        csv->time_column < labels->count ? labels->cells[csv->time_column] : "");
        if (csv->time_kind != ROW_NUMBER) {
            return;
        }
    }
}

static bool begin_rows(csv_t *csv, const row_t *first_row, board_text_t *error)
{
    row_t labels;
    row_t listed;
    split(csv->heading, csv->separator, &labels);
    split(csv->listed_names, ',', &listed);
    csv->columns = labels.count ? labels.count : first_row->count;
    find_time_column(csv, &labels);
    if (labels.count == 0 && listed.count != csv->columns) {
        return board_say(error, "the rows of numbers have no heading that names the channels",
                         "数据行前没有写明通道名称的表头");
    }
    if (csv->time_kind <= SAMPLE_NUMBER && csv->header.sample_rate_hz == 0) {
        return board_say(error, "there is no time column and no sample rate; give --sample-rate",
                         "没有时间列，也没有采样率；请给出 --sample-rate");
    }
    for (size_t source = 0; column_of(csv, source) < csv->columns; source++) {
        const size_t column = column_of(csv, source);
        const char *name = column < labels.count ? labels.cells[column] : "logic";
        char numbered[16];
        if (strcasecmp(name, "logic") == 0) {
            snprintf(numbered, sizeof numbered, "CH%u", (unsigned)source);
            name = source < listed.count ? listed.cells[source] : numbered;
        }
        if (!capture_add_signal(&csv->header, "", name, error)) {
            return false;
        }
    }
    return csv->sink.begin(csv->sink.context, &csv->header, error);
}

/* Saleae can write "2024-05-01T12:00:00.000000125+00:00". The date only carries midnight. */
static bool read_clock_time(const csv_t *csv, const char *cell, int64_t *time_ns)
{
    const int64_t day_ns = INT64_C(86400000000000);
    const char *at = cell + 10;
    *time_ns = 0;
    for (int field = 0; field < 3; field++) {
        int64_t value = 0;
        if (*at++ != "T::"[field] || !quantity_read(&at, 9, &value) || value < 0 ||
            value > INT64_C(61000000000)) {
            return false;
        }
        *time_ns = *time_ns * 60 + value;
    }
    *time_ns += csv->rows > 0 && *time_ns < csv->origin_ns - day_ns / 2 ? day_ns : 0;
    return true;
}

/* sigrok counts in the coarsest of s, ms, µs, ns and ps that resolves a sample, and rounds the
 * period down: 41 at 24 MHz. Dividing by that gives the sample's number. */
static uint64_t sigrok_period(uint64_t rate_hz)
{
    uint64_t per_second = 1;
    while (per_second < rate_hz) {
        per_second *= 1000;
    }
    return per_second / rate_hz;
}

static bool read_time(csv_t *csv, char *cell, int64_t *time_ns)
{
    const bool counts_samples = csv->time_kind < STATED_UNIT;
    int64_t value = (int64_t)csv->rows;
    if (csv->time_kind != ROW_NUMBER) {
        char *const decimal_comma = csv->separator == ',' ? NULL : strchr(cell, ',');
        if (decimal_comma) {
            *decimal_comma = '.';
        }
        csv->has_date = strlen(cell) > 18 && cell[4] == '-' && cell[10] == 'T';
        if (csv->has_date) {
            return read_clock_time(csv, cell, time_ns);
        }
        const char *rest = cell;
        if (!quantity_read(&rest, counts_samples ? 0 : csv->time_exponent, &value) || *rest) {
            return false;
        }
    }
    if (counts_samples) {
        const uint64_t rate_hz = csv->header.sample_rate_hz;
        const uint64_t period = csv->time_kind == SIGROK_TIME ? sigrok_period(rate_hz) : 1;
        uint64_t distance_ns = 0;
        if (!capture_sample_time((uint64_t)llabs(value) / period, rate_hz, &distance_ns)) {
            return false;
        }
        value = value < 0 ? -(int64_t)distance_ns : (int64_t)distance_ns;
    }
    *time_ns = value;
    return true;
}

static bool advance(csv_t *csv, char *cell, board_text_t *error)
{
    int64_t time_ns = 0;
    if (!read_time(csv, cell, &time_ns)) {
        return board_say(error, "'%.40s' is not a time from 0 to 31 years",
                         "“%.40s”不是 0 到 31 年之间的时间", cell);
    }
    if (csv->time_kind == UNSTATED_UNIT && time_ns != 0) {
        if (!strpbrk(cell, ".eE")) {
            return board_say(error,
                             "the time '%.40s' has no unit; head the column 'Time [ns]', "
                             "'Time [us]' or 'Time [s]'",
                             "时间“%.40s”没有单位；请把表头写成 Time [ns]、Time [us] 或 Time [s]",
                             cell);
        }
        csv->time_kind = STATED_UNIT;
    }
    /* Times before the trigger are negative. */
    if (csv->rows == 0 && (time_ns < 0 || csv->has_date)) {
        csv->origin_ns = time_ns;
    } else if (time_ns < csv->time_ns) {
        return board_say(error, "time runs backwards at '%.40s'", "时间在“%.40s”处倒退", cell);
    }
    csv->time_ns = time_ns;
    csv->rows++;
    return csv->sink.time(csv->sink.context, (uint64_t)(time_ns - csv->origin_ns), error);
}

/* Anything but 0 or 1 is unknown, so that analog columns do no harm while no pin uses them. */
static uint8_t read_level(const char *cell)
{
    const bool is_bit = (cell[0] == '0' || cell[0] == '1') &&
                        (cell[1] == '\0' || ((cell[1] == '.' || cell[1] == ',') &&
                                             cell[2 + strspn(cell + 2, "0")] == '\0'));
    return is_bit ? cell[0] == '1' : NO_LEVEL;
}

/* A voltage may start out as 0 or 1, but a column that has had both and nothing else is logic. */
static bool spoils_levels(uint8_t seen, const char *cell)
{
    const bool is_unknown = cell[0] && strchr("xXzZ", cell[0]) && !cell[1];
    const bool is_number = cell[0] && strchr("0123456789+-.", cell[0]);
    return !is_unknown && seen != 0 && !(seen >> NO_LEVEL) && (!is_number || seen == 3);
}

static bool read_row(csv_t *csv, const row_t *row, board_text_t *error)
{
    if (row->count != csv->columns) {
        return board_say(error, "the row has %zu cells, not %zu; is the file cut short?",
                         "这一行有 %zu 列，应为 %zu 列；文件是否被截断？", row->count,
                         csv->columns);
    }
    if (!advance(csv, row->cells[csv->time_column < row->count ? csv->time_column : 0], error)) {
        return false;
    }
    for (size_t source = 0; column_of(csv, source) < row->count; source++) {
        const size_t column = column_of(csv, source);
        const char *const cell = row->cells[column];
        const uint8_t level = read_level(cell);
        if (level == NO_LEVEL && spoils_levels(csv->levels_seen[column], cell)) {
            return board_say(error, "'%.40s' is not a level; export the raw channels as 0 and 1",
                             "“%.40s”不是电平；请把原始通道导出为 0 和 1", cell);
        }
        if (level != csv->levels[column]) {
            csv->levels_seen[column] |= (uint8_t)(1 << level);
            csv->levels[column] = level;
            csv->sink.change(csv->sink.context, (uint32_t)source,
                             (capture_value_t){.ones = level == 1, .unknown = level == NO_LEVEL});
        }
    }
    return true;
}

static bool has_level_cell(const char *line)
{
    for (const char *at = line; at; at = strpbrk(at, ",;\t")) {
        at += strspn(at, ",;\t \"");
        if ((at[0] == '0' || at[0] == '1') &&
            strchr(",;\t \"", at[1 + (at[1] == '.' ? 1 + strspn(at + 2, "0") : 0)])) {
            return true;
        }
    }
    return false;
}

/* Channels may be called 0 and 1, so a heading comes first unless every cell is a level. */
static bool looks_like_row(const csv_t *csv, const char *line)
{
    const char *const start = line + strspn(line, " \"");
    return strpbrk(line, ",;\t") && has_level_cell(line) && !starts_with(start, "time") &&
           (csv->heading[0] || line[strspn(line, "01 \",;\t")] == '\0');
}

bool csv_line(csv_t *csv, char *line, board_text_t *error)
{
    row_t row;
    const char *const text = line + strspn(line, " \t\"");
    if (text[strspn(text, " \t\",;")] == '\0') {
        return true;
    }
    if (*text == ';' || *text == '#' || (*text == 'M' && starts_with(text, "META "))) {
        if (csv->columns == 0) {
            read_comment(csv, line);
        }
        return true;
    }
    if (csv->columns == 0 && !looks_like_row(csv, line)) {
        snprintf(csv->heading, sizeof csv->heading, "%s", line);
        return ++csv->preamble_lines < MAX_PREAMBLE_LINES || csv_finish(csv, error);
    }
    if (csv->columns == 0) {
        csv->separator = *(strchr(line, '\t') ? "\t" : strchr(line, ';') ? ";" : ",");
    }
    split(line, csv->separator, &row);
    return (csv->columns > 0 || begin_rows(csv, &row, error)) && read_row(csv, &row, error);
}

bool csv_finish(csv_t *csv, board_text_t *error)
{
    return csv->rows > 0 ||
           board_say(error,
                     "there are no samples: this is not a VCD, sigrok .sr, or Saleae or PulseView "
                     "CSV capture, or it is cut short",
                     "没有采样数据：这不是 VCD、sigrok .sr、Saleae 或 PulseView CSV 波形文件，"
                     "或者文件被截断");
}
