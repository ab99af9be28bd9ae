#include "vcd.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "quantity.h"

enum {
    ID_SIZE = 16,
    FEMTOSECONDS_PER_NS = 1000000
};

typedef enum {
    NO_COMMAND,
    SKIPPED,
    REMARK,
    TIMESCALE,
    SCOPE,
    UPSCOPE,
    VARIABLE,
    END_DEFINITIONS
} command_t;

typedef struct {
    char text[ID_SIZE];
    uint32_t source;
} identifier_t;

struct vcd {
    capture_sink_t sink;
    capture_header_t header;
    identifier_t *identifiers; /* one for each signal; sorted once the header is over */
    size_t identifier_capacity;
    uint32_t by_character[128]; /* 1 + source, for one-character identifiers */
    command_t command;
    char arguments[1024]; /* of the open command, each followed by a space */
    char scope[CAPTURE_PATH_SIZE];
    uint16_t scope_starts[CAPTURE_PATH_SIZE];
    size_t depth;
    uint64_t unit_fs;
    uint64_t time;
    bool in_body;
    bool has_changes;
    bool awaits_identifier;
    capture_value_t value;
};

vcd_t *vcd_create(const capture_sink_t *sink, uint64_t sample_rate_hz)
{
    vcd_t *const vcd = calloc(1, sizeof *vcd);
    if (vcd) {
        vcd->sink = *sink;
        vcd->header.sample_rate_hz = sample_rate_hz;
    }
    return vcd;
}

void vcd_destroy(vcd_t *vcd)
{
    if (vcd) {
        capture_free_header(&vcd->header);
        free(vcd->identifiers);
        free(vcd);
    }
}

static bool read_timescale(vcd_t *vcd, board_text_t *error)
{
    static const char *const units[] = {"fs ", "ps ", "ns ", "us ", "ms ", "s "};
    for (int unit = 0; unit < 6; unit++) {
        const char *rest = vcd->arguments;
        int64_t unit_fs = 0;
        if (quantity_read(&rest, 3 * unit, &unit_fs) && unit_fs > 0 &&
            strcasecmp(rest + strspn(rest, " "), units[unit]) == 0) {
            vcd->unit_fs = (uint64_t)unit_fs;
            return true;
        }
    }
    return board_say(error, "'$timescale %.40s$end' is not a time such as 1 ns",
                     "“$timescale %.40s$end”不是 1 ns 这样的时间", vcd->arguments);
}

/* sigrok writes "Acquisition with 4/8 channels at 24 MHz". */
static void read_remark(vcd_t *vcd)
{
    static const char marker[] = "channels at ";
    char *const rate = strstr(vcd->arguments, marker);
    uint64_t rate_hz = 0;
    if (rate && vcd->header.sample_rate_hz == 0) {
        rate[strlen(rate) - 1] = '\0';
        if (quantity_frequency(rate + strlen(marker), &rate_hz)) {
            vcd->header.sample_rate_hz = rate_hz;
        }
    }
    vcd->header.simulated |= strcmp(vcd->arguments, "lcd12864 simulation ") == 0;
}

static void enter_scope(vcd_t *vcd)
{
    const size_t used = strlen(vcd->scope);
    const char *const space = strchr(vcd->arguments, ' ');
    const char *const name = space ? space + 1 : "";
    if (vcd->depth < CAPTURE_PATH_SIZE) {
        vcd->scope_starts[vcd->depth] = (uint16_t)used;
        snprintf(vcd->scope + used, sizeof vcd->scope - used, "%.*s.", (int)strcspn(name, " "),
                 name);
    }
    vcd->depth++;
}

static void leave_scope(vcd_t *vcd)
{
    if (vcd->depth > 0 && --vcd->depth < CAPTURE_PATH_SIZE) {
        vcd->scope[vcd->scope_starts[vcd->depth]] = '\0';
    }
}

/* Cuts a vector's "[7:4]" off its name and returns the lower index. */
static uint32_t take_range(char *name)
{
    char *bracket = strrchr(name, '[');
    if (!bracket || !strchr(bracket, ':')) {
        return 0;
    }
    const unsigned long left = strtoul(bracket + 1, NULL, 10);
    const unsigned long right = strtoul(strchr(bracket, ':') + 1, NULL, 10);
    bracket -= bracket > name && bracket[-1] == ' ';
    *bracket = '\0';
    return (uint16_t)(left < right ? left : right);
}

static bool read_variable(vcd_t *vcd, board_text_t *error)
{
    char *const size = strchr(vcd->arguments, ' ');
    char *id = NULL;
    const unsigned long width = size ? strtoul(size, &id, 10) : 0;
    char *const name = id && id != size && *id == ' ' ? strchr(++id, ' ') : NULL;
    if (!name || name[1] == '\0' || name - id >= ID_SIZE) {
        return board_say(error, "'$var %.60s$end' needs a type, a size, a short code and a name",
                         "“$var %.60s$end”需要类型、位宽、短代码和名称", vcd->arguments);
    }
    name[strlen(name) - 1] = '\0';
    const uint32_t lowest_index = take_range(name + 1);
    capture_signal_t *const signal = capture_add_signal(&vcd->header, vcd->scope, name + 1, error);
    if (!signal) {
        return false;
    }
    signal->width = strncmp(vcd->arguments, "real", 4) == 0 ? 0 : (uint16_t)width;
    signal->lowest_index = lowest_index;
    if (signal->source == vcd->identifier_capacity) {
        vcd->identifier_capacity = 2 * vcd->identifier_capacity + 16;
        identifier_t *const grown =
            realloc(vcd->identifiers, vcd->identifier_capacity * sizeof *grown);
        if (!grown) {
            return capture_out_of_memory(error);
        }
        vcd->identifiers = grown;
    }
    identifier_t *const identifier = &vcd->identifiers[signal->source];
    snprintf(identifier->text, ID_SIZE, "%.*s", (int)(name - id), id);
    identifier->source = signal->source;
    return true;
}

/* The text comes first in an identifier, so a plain string serves as a key. */
static int compare_identifiers(const void *left, const void *right)
{
    return strcmp(left, right);
}

static bool begin_body(vcd_t *vcd, board_text_t *error)
{
    if (vcd->header.count == 0) {
        return board_say(error, "the header declares no signals", "文件头没有声明任何信号");
    }
    if (vcd->unit_fs == 0) {
        return board_say(error, "the header has no time unit; add a line such as %s",
                         "文件头没有时间单位；请加一行，例如 %s", "$timescale 1ns $end");
    }
    qsort(vcd->identifiers, vcd->header.count, sizeof *vcd->identifiers, compare_identifiers);
    for (size_t i = 0; i < vcd->header.count; i++) {
        identifier_t *const identifier = &vcd->identifiers[i];
        if (i > 0 && strcmp(identifier->text, identifier[-1].text) == 0) {
            vcd->header.signals[identifier->source].source = identifier[-1].source;
            identifier->source = identifier[-1].source;
        }
        const uint8_t first = (uint8_t)identifier->text[0];
        if (first < 128 && identifier->text[1] == '\0') {
            vcd->by_character[first] = identifier->source + 1;
        }
    }
    vcd->header.unit_ns = (vcd->unit_fs + FEMTOSECONDS_PER_NS - 1) / FEMTOSECONDS_PER_NS;
    vcd->in_body = true;
    return vcd->sink.begin(vcd->sink.context, &vcd->header, error);
}

static bool continue_command(vcd_t *vcd, const char *word, board_text_t *error)
{
    const command_t command = vcd->command;
    if (strcmp(word, "$end") != 0) {
        const size_t used = strlen(vcd->arguments);
        if (used + strlen(word) + 1 < sizeof vcd->arguments) {
            snprintf(vcd->arguments + used, sizeof vcd->arguments - used, "%s ", word);
        }
        return true;
    }
    vcd->command = NO_COMMAND;
    switch (command) {
    case TIMESCALE:
        return read_timescale(vcd, error);
    case VARIABLE:
        return read_variable(vcd, error);
    case END_DEFINITIONS:
        return begin_body(vcd, error);
    case REMARK:
        read_remark(vcd);
        break;
    case SCOPE:
        enter_scope(vcd);
        break;
    case UPSCOPE:
        leave_scope(vcd);
        break;
    default:
        break;
    }
    return true;
}

static void open_command(vcd_t *vcd, const char *word)
{
    static const char *const names[] = {
        [REMARK] = "$comment",  [TIMESCALE] = "$timescale", [SCOPE] = "$scope",
        [UPSCOPE] = "$upscope", [VARIABLE] = "$var",        [END_DEFINITIONS] = "$enddefinitions"};
    /* $dumpvars and its kin only bracket ordinary changes. */
    if (strcmp(word, "$end") == 0 || strncmp(word, "$dump", 5) == 0) {
        return;
    }
    vcd->command = SKIPPED;
    vcd->arguments[0] = '\0';
    for (command_t command = REMARK; command <= END_DEFINITIONS && !vcd->in_body; command++) {
        if (strcmp(word, names[command]) == 0) {
            vcd->command = command;
        }
    }
}

static bool read_time(vcd_t *vcd, const char *word, board_text_t *error)
{
    const char *at = word + 1;
    uint64_t time = 0;
    for (; *at >= '0' && *at <= '9' && time < UINT64_MAX / 10; at++) {
        time = time * 10 + (uint64_t)(*at - '0');
    }
    if (at == word + 1 || *at != '\0' || (double)time * (double)vcd->unit_fs > 1e24) {
        return board_say(error, "'%.40s' is not a time from 0 to 31 years",
                         "“%.40s”不是 0 到 31 年之间的时间", word);
    }
    if (time < vcd->time) {
        return board_say(error, "time runs backwards at '%.40s'; is the file cut short?",
                         "时间在“%.40s”处倒退；文件是否被截断？", word);
    }
    vcd->time = time;
    /* Split so that no product overflows. */
    const uint64_t whole_ns = vcd->unit_fs / FEMTOSECONDS_PER_NS;
    const uint64_t rest_fs = vcd->unit_fs % FEMTOSECONDS_PER_NS;
    const uint64_t time_ns =
        time * whole_ns + time / FEMTOSECONDS_PER_NS * rest_fs +
        (time % FEMTOSECONDS_PER_NS * rest_fs + FEMTOSECONDS_PER_NS / 2) / FEMTOSECONDS_PER_NS;
    return vcd->sink.time(vcd->sink.context, time_ns, error);
}

/* Takes VHDL's weak and uninitialised levels too. */
static bool read_bits(const char *bits, size_t count, capture_value_t *value)
{
    *value = (capture_value_t){0};
    for (size_t i = 0; i < count; i++) {
        const char bit = (char)(bits[i] | 0x20);
        const bool one = bits[i] == '1' || bit == 'h';
        const bool unknown = bit == 'x' || bit == 'u' || bit == 'w' || bits[i] == '-';
        const bool floating = bit == 'z';
        if (!one && !unknown && !floating && bits[i] != '0' && bit != 'l') {
            return false;
        }
        /* A leading x or z stands for all the bits above it. */
        value->ones = value->ones << 1 | one;
        value->unknown = i == 0 && unknown ? UINT64_MAX : value->unknown << 1 | unknown;
        value->floating = i == 0 && floating ? UINT64_MAX : value->floating << 1 | floating;
    }
    return count > 0;
}

static bool deliver(vcd_t *vcd, const char *id, board_text_t *error)
{
    const uint8_t first = (uint8_t)id[0];
    uint32_t source = first < 128 && id[1] == '\0' ? vcd->by_character[first] : 0;
    if (source-- == 0) {
        const identifier_t *const found =
            bsearch(id, vcd->identifiers, vcd->header.count, sizeof *found, compare_identifiers);
        if (!found) {
            return board_say(error, "no signal was declared with the code '%.40s'",
                             "没有声明代码为“%.40s”的信号", id);
        }
        source = found->source;
    }
    vcd->awaits_identifier = false;
    vcd->has_changes = true;
    vcd->sink.change(vcd->sink.context, source, vcd->value);
    return true;
}

static bool read_change(vcd_t *vcd, const char *word, board_text_t *error)
{
    vcd->awaits_identifier = true;
    if (read_bits(word, 1, &vcd->value)) {
        return word[1] == '\0' || deliver(vcd, word + 1, error);
    }
    const char kind = (char)(word[0] | 0x20);
    if (kind == 'r' || kind == 's') {
        vcd->value = (capture_value_t){.unknown = UINT64_MAX};
        return true;
    }
    return (kind == 'b' && read_bits(word + 1, strlen(word + 1), &vcd->value)) ||
           board_say(error, "'%.40s' is neither a time nor a value change",
                     "“%.40s”既不是时间也不是电平变化", word);
}

bool vcd_word(vcd_t *vcd, const char *word, board_text_t *error)
{
    if (vcd->command != NO_COMMAND) {
        return continue_command(vcd, word, error);
    }
    if (vcd->awaits_identifier) {
        return deliver(vcd, word, error);
    }
    if (word[0] == '$') {
        open_command(vcd, word);
        return true;
    }
    if (!vcd->in_body) {
        return board_say(error, "'%.40s' does not belong in a VCD header",
                         "“%.40s”不应出现在 VCD 文件头中", word);
    }
    return word[0] == '#' ? read_time(vcd, word, error) : read_change(vcd, word, error);
}

bool vcd_finish(vcd_t *vcd, board_text_t *error)
{
    if (!vcd->in_body) {
        return board_say(error, "the file is cut short: it ends before $enddefinitions",
                         "文件被截断：在 $enddefinitions 之前就结束了");
    }
    if (vcd->command != NO_COMMAND || vcd->awaits_identifier) {
        return board_say(error, "the file is cut short in the middle of an entry",
                         "文件在一条记录的中间被截断");
    }
    return vcd->has_changes || board_say(error, "the file has a header but no value changes",
                                         "文件只有文件头，没有电平变化");
}
