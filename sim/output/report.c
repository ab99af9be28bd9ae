#include "report.h"

#include <cJSON.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "terminal.h"

const char *const report_module_names[] = {"st7920", "st7920-big5", "ks0108", NULL};

typedef struct {
    bool failed;
} builder_t;

/* `key` is NULL in an array. */
static cJSON *add(builder_t *builder, cJSON *parent, const char *key, cJSON *item)
{
    if (!(key ? cJSON_AddItemToObjectCS(parent, key, item) : cJSON_AddItemToArray(parent, item))) {
        cJSON_Delete(item);
        builder->failed = true;
        return NULL;
    }
    return item;
}

/* cJSON's own numbers are doubles, and print large times with an exponent. */
static void add_integer(builder_t *builder, cJSON *parent, const char *key, int64_t value)
{
    char digits[24];
    snprintf(digits, sizeof digits, "%" PRId64, value);
    add(builder, parent, key, cJSON_CreateRaw(digits));
}

static void add_count(builder_t *builder, cJSON *parent, const char *key, uint64_t value)
{
    add_integer(builder, parent, key, (int64_t)value);
}

/* 0 unless a well-formed UTF-8 character other than NUL starts here. */
static size_t character_length(const uint8_t *bytes, size_t size)
{
    const uint8_t lead = bytes[0];
    const size_t length = lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead == 0 || (lead >= 0x80 && lead < 0xC2) || lead > 0xF4 || length > size) {
        return 0;
    }
    uint8_t lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    uint8_t highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (size_t i = 1; i < length; i++, lowest = 0x80, highest = 0xBF) {
        if (bytes[i] < lowest || bytes[i] > highest) {
            return 0;
        }
    }
    return length;
}

/* Channel names and UART output can be any bytes, but JSON is UTF-8. */
static void add_bytes(builder_t *builder, cJSON *parent, const char *key, const uint8_t *bytes,
                      size_t size)
{
    static const char replacement[] = "\xEF\xBF\xBD";
    char *const text = calloc(size + 1, sizeof replacement - 1);
    for (size_t at = 0, used = 0; text && at < size;) {
        const size_t length = character_length(bytes + at, size - at);
        const size_t copied = length ? length : sizeof replacement - 1;
        memcpy(text + used, length ? (const char *)bytes + at : replacement, copied);
        used += copied;
        at += length ? length : 1;
    }
    add(builder, parent, key, text ? cJSON_CreateString(text) : NULL);
    free(text);
}

static void add_text(builder_t *builder, cJSON *parent, const char *key, const char *text)
{
    add_bytes(builder, parent, key, (const uint8_t *)text, strlen(text));
}

static void add_setup(builder_t *builder, cJSON *root, const report_t *report,
                      lcd12864_sim_language_t language)
{
    add_text(builder, root, "module", report_module_names[report->config.module]);
    if (report->config.module == LCD12864_SIM_KS0108) {
        add_text(builder, root, "cs_active", report->config.cs_active_low ? "low" : "high");
    }
    if (report->mcu) {
        add_text(builder, root, "mcu", report->mcu);
        add_count(builder, root, "clock_hz", report->clock_hz);
    }
    add_text(builder, root, "wire", report->wire);
    add_text(builder, root, "flags", report->flags);
    cJSON *const remarks = add(builder, root, "assumptions", cJSON_CreateArray());
    for (size_t i = 0; i < report->remark_count; i++) {
        add_text(builder, remarks, NULL, report->remarks[i]->in[language]);
    }
}

static void add_findings(builder_t *builder, cJSON *list, const lcd12864_sim_t *sim,
                         lcd12864_sim_language_t language)
{
    lcd12864_sim_finding_t findings[LCD12864_SIM_MAX_FINDINGS];
    const size_t count = lcd12864_sim_findings(sim, language, findings, LCD12864_SIM_MAX_FINDINGS);
    for (const lcd12864_sim_finding_t *finding = findings; finding < findings + count; finding++) {
        cJSON *const entry = add(builder, list, NULL, cJSON_CreateObject());
        add_text(builder, entry, "rule", finding->rule);
        add_text(builder, entry, "severity",
                 lcd12864_severity_name(finding->severity, LCD12864_SIM_ENGLISH));
        add_count(builder, entry, "count", finding->count);
        add_count(builder, entry, "first_ns", finding->first_ns);
        if (finding->program_address != LCD12864_SIM_NO_ADDRESS) {
            add_count(builder, entry, "program_address", finding->program_address);
        }
        add_text(builder, entry, "message", finding->message);
        add_text(builder, entry, "fix", finding->fix);
    }
}

static void add_stats(builder_t *builder, cJSON *entry, const report_t *report,
                      lcd12864_sim_language_t language)
{
    lcd12864_sim_stats_t stats;
    lcd12864_sim_stats(report->sim, &stats);
    add_count(builder, entry, "duration_ns", report->duration_ns);
    if (report->mcu) {
        add_count(builder, entry, "cycles", report->cycles);
    }
    add_count(builder, entry, "instructions", stats.instructions);
    add_count(builder, entry, "data_writes", stats.data_writes);
    add_count(builder, entry, "data_reads", stats.data_reads);
    add_count(builder, entry, "status_reads", stats.status_reads);
    add_count(builder, entry, "first_transfer_ns", stats.first_transfer_ns);
    add_count(builder, entry, "last_transfer_ns", stats.last_transfer_ns);
    add_count(builder, entry, "bus_ns", stats.bus_ns);
    if (stats.smallest_margin_names[language]) {
        add_integer(builder, entry, "smallest_margin_ns", stats.smallest_margin_ns);
        add_text(builder, entry, "smallest_margin_name", stats.smallest_margin_names[language]);
    }
}

static void add_uart(builder_t *builder, cJSON *entry, const probes_t *probes)
{
    const size_t kept = probes_kept_uart_bytes(probes);
    char *const hex = calloc(kept + 1, 2);
    for (size_t i = 0; hex && i < kept; i++) {
        snprintf(hex + 2 * i, 3, "%02x", probes->uart[i]);
    }
    add_count(builder, entry, "count", probes->uart_count);
    add_bytes(builder, entry, "text", probes->uart, kept);
    add(builder, entry, "hex", hex ? cJSON_CreateString(hex) : NULL);
    free(hex);
}

static void add_watch(builder_t *builder, cJSON *entry, const probe_t *probe)
{
    add_text(builder, entry, "pin", board_pin_name(probe->pin).text);
    add_count(builder, entry, "initial", probe->initial_level);
    add_count(builder, entry, "final", probe->level);
    add_count(builder, entry, "count", probe->count);
    cJSON *const changes = add(builder, entry, "changes", cJSON_CreateArray());
    for (size_t i = 0; i < probe->count && i < PROBE_MAX_CHANGES; i++) {
        char change[96];
        snprintf(change, sizeof change,
                 "{\"ns\": %" PRIu64 ", \"cycle\": %" PRIu64 ", \"level\": %d}",
                 probe->changes[i].time_ns, probe->changes[i].cycle,
                 probe->initial_level == (i % 2 == 1));
        add(builder, changes, NULL, cJSON_CreateRaw(change));
    }
}

bool report_write_json(FILE *stream, const report_t *report, lcd12864_sim_language_t language)
{
    builder_t builder = {0};
    lcd12864_sim_text_t text;
    cJSON *const root = cJSON_CreateObject();
    add_count(&builder, root, "version", REPORT_VERSION);
    add_setup(&builder, root, report, language);
    if (lcd12864_sim_text(report->sim, &text)) {
        cJSON *const lines = add(&builder, root, "text", cJSON_CreateArray());
        for (size_t line = 0; line < 4; line++) {
            add_text(&builder, lines, NULL, text.lines[line]);
        }
    }
    if (report->has_expectation) {
        add_count(&builder, root, "different_dots", report->different_dots);
    }
    add_findings(&builder, add(&builder, root, "findings", cJSON_CreateArray()), report->sim,
                 language);
    add_stats(&builder, add(&builder, root, "stats", cJSON_CreateObject()), report, language);
    if (report->probes) {
        add_uart(&builder, add(&builder, root, "uart", cJSON_CreateObject()), report->probes);
        cJSON *const list = add(&builder, root, "watch", cJSON_CreateArray());
        for (size_t i = 0; i < report->probes->count; i++) {
            add_watch(&builder, add(&builder, list, NULL, cJSON_CreateObject()),
                      &report->probes->pins[i]);
        }
    }
    char *const json = builder.failed ? NULL : cJSON_Print(root);
    const bool built = json != NULL;
    if (built) {
        fprintf(stream, "%s\n", json);
    }
    cJSON_free(json);
    cJSON_Delete(root);
    return built;
}
