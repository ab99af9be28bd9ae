#include "summary.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "lcd12864_sim_picture.h"
#include "message.h"

enum {
    MOST_UART_LINES = 20,
    MOST_UART_COLUMNS = 200
};

static double milliseconds(uint64_t time_ns)
{
    return (double)time_ns / 1e6;
}

static void print_text(FILE *stream, const lcd12864_sim_t *sim, bool chinese)
{
    lcd12864_sim_text_t text;
    bool has_text = false;
    for (size_t line = 0; line < 4 && lcd12864_sim_text(sim, &text); line++) {
        has_text |= text.lines[line][strspn(text.lines[line], " ")] != '\0';
    }
    for (size_t line = 0; line < 4 && has_text; line++) {
        cli_say(stream, "%s |%s|",
                line > 0  ? "      "
                : chinese ? "文字："
                          : "Text: ",
                text.lines[line]);
    }
}

static void print_stats(FILE *stream, const report_t *report, bool chinese)
{
    lcd12864_sim_stats_t stats;
    lcd12864_sim_stats(report->sim, &stats);
    fprintf(stream,
            chinese ? "%.3f ms 内：指令 %" PRIu64 " 条，写数据 %" PRIu64 " 字节，读数据 %" PRIu64
                      " 字节，读状态 %" PRIu64 " 次；总线占用 %.3f ms。\n"
                    : "In %.3f ms: %" PRIu64 " instructions, %" PRIu64 " bytes written, %" PRIu64
                      " read, %" PRIu64 " status reads; bus time %.3f ms.\n",
            milliseconds(report->duration_ns), stats.instructions, stats.data_writes,
            stats.data_reads, stats.status_reads, milliseconds(stats.bus_ns));
    if (stats.smallest_margin_names[chinese]) {
        fprintf(stream,
                chinese ? "最小时序裕量：%" PRId64 " ns（%s）。\n"
                        : "Smallest timing margin: %" PRId64 " ns (%s).\n",
                stats.smallest_margin_ns, stats.smallest_margin_names[chinese]);
    }
}

static void print_uart(FILE *stream, const probes_t *probes, bool chinese)
{
    const size_t kept = probes_kept_uart_bytes(probes);
    size_t at = 0;
    fprintf(stream,
            chinese ? "串口输出 %" PRIu64 " 字节：\n" : "The UART sent %" PRIu64 " bytes:\n",
            probes->uart_count);
    for (size_t lines = 0; at < kept && lines < MOST_UART_LINES; lines++) {
        char line[MOST_UART_COLUMNS + 5] = "";
        size_t used = 0;
        while (at < kept && used < MOST_UART_COLUMNS && probes->uart[at++] != '\n') {
            const uint8_t byte = probes->uart[at - 1];
            used +=
                (size_t)(byte == '\r' ? 0
                                      : snprintf(line + used, 5, byte ? "%c" : "\\x%02X", byte));
        }
        cli_say(stream, "  %s", line);
    }
    if (at < kept) {
        fputs(chinese ? "  ……其余见 --report\n" : "  ... --report has the rest\n", stream);
    }
}

static void print_probes(FILE *stream, const probes_t *probes, bool chinese)
{
    if (probes->uart_count > 0) {
        print_uart(stream, probes, chinese);
    }
    for (const probe_t *probe = probes->pins; probe < probes->pins + probes->count; probe++) {
        fprintf(stream,
                chinese ? "%s：变化 %" PRIu64 " 次，最后为 %d。\n"
                        : "%s: %" PRIu64 " changes, ending at %d.\n",
                board_pin_name(probe->pin).text, probe->count, probe->level);
    }
}

void summary_print(FILE *stream, const report_t *report, const lcd12864_sim_glass_t *glass,
                   const settings_t *settings)
{
    const bool chinese = settings->language == LCD12864_SIM_CHINESE;
    lcd12864_sim_print_glass(stream, glass, settings->backlight);
    print_text(stream, report->sim, chinese);
    cli_say(stream, "%s %s", chinese ? "参数：" : "Flags:", report->flags);
    for (size_t i = 0; i < report->remark_count; i++) {
        cli_say(stream, "  %s", report->remarks[i]->in[settings->language]);
    }
    print_stats(stream, report, chinese);
    if (report->probes) {
        print_probes(stream, report->probes, chinese);
    }
    fputc('\n', stream);
    if (lcd12864_sim_print_findings(stream, report->sim, settings->language) == 0) {
        fputs(chinese ? "如果实物仍然空白，请检查对比度（V0）、电源和逻辑电平。\n"
                      : "If the real module stays blank, check its contrast (V0), supply and logic "
                        "levels.\n",
              stream);
    }
}

void summary_print_comparison(FILE *stream, const char *path, const lcd12864_sim_glass_t *expected,
                              const lcd12864_sim_glass_t *actual, lcd12864_sim_language_t language)
{
    const bool chinese = language == LCD12864_SIM_CHINESE;
    char picture[LCD12864_SIM_PICTURE_TEXT_SIZE];
    if (lcd12864_sim_format_diff(expected, actual, picture, sizeof picture) == 0) {
        cli_say(stream, chinese ? "画面与 %s 一致。" : "The screen matches %s.", path);
        return;
    }
    cli_say(stream, chinese ? "画面与 %s 不一致：" : "The screen differs from %s:", path);
    fputs(picture, stream);
}

void summary_print_strict_failure(FILE *stream, lcd12864_sim_language_t language)
{
    fputs(language == LCD12864_SIM_CHINESE ? "--strict：存在错误或警告。\n"
                                           : "--strict: there is an error or a warning.\n",
          stream);
}
