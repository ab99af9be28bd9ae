#include "terminal.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

terminal_style_t lcd12864_terminal_style(FILE *stream, uint32_t spare_rows)
{
    struct winsize size = {0};
    if (!isatty(fileno(stream))) {
        return (terminal_style_t){0};
    }
    const char *const no_colour = getenv("NO_COLOR");
    const char *const kind = getenv("TERM");
    const bool has_size = ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
    const bool too_low = spare_rows > 0 && size.ws_row < LCD12864_SIM_HEIGHT / 2 + 2 + spare_rows;
    return (terminal_style_t){
        .colour = !(no_colour && no_colour[0]) && !(kind && strcmp(kind, "dumb") == 0),
        .braille = has_size && (size.ws_col < LCD12864_SIM_WIDTH + 2 || too_low)};
}

static void put_blocks(FILE *stream, const lcd12864_sim_glass_t *glass, size_t x, size_t y)
{
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    fputs(blocks[(glass->dots[y][x] != 0) + 2 * (glass->dots[y + 1][x] != 0)], stream);
}

static void put_braille(FILE *stream, const lcd12864_sim_glass_t *glass, size_t x, size_t y)
{
    static const uint8_t weights[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    int pattern = 0;
    for (size_t dot = 0; dot < 8; dot++) {
        pattern |= glass->dots[y + dot / 2][x + dot % 2] ? weights[dot / 2][dot % 2] : 0;
    }
    /* U+2800 plus the pattern, in UTF-8. */
    fprintf(stream, "\xE2%c%c", 0xA0 | pattern >> 6, 0x80 | (pattern & 0x3F));
}

static void put_edge(FILE *stream, const char *colour, const char *left, const char *right,
                     size_t columns)
{
    fprintf(stream, "%s%s", colour, left);
    for (size_t column = 0; column < columns; column++) {
        fputs("─", stream);
    }
    fprintf(stream, "%s%s\n", right, colour[0] ? "\033[0m" : "");
}

void lcd12864_terminal_draw(FILE *stream, const lcd12864_sim_glass_t *glass,
                            lcd12864_sim_backlight_t backlight, terminal_style_t style)
{
    const char *const colour = !style.colour                    ? ""
                               : backlight == LCD12864_SIM_BLUE ? "\033[38;5;231;48;5;20m"
                               : backlight == LCD12864_SIM_GREY ? "\033[38;5;233;48;5;250m"
                                                                : "\033[38;5;233;48;5;148m";
    const size_t cell_width = style.braille ? 2 : 1;
    put_edge(stream, colour, "┌", "┐", LCD12864_SIM_WIDTH / cell_width);
    for (size_t y = 0; y < LCD12864_SIM_HEIGHT; y += 2 * cell_width) {
        fprintf(stream, "%s│", colour);
        for (size_t x = 0; x < LCD12864_SIM_WIDTH; x += cell_width) {
            (style.braille ? put_braille : put_blocks)(stream, glass, x, y);
        }
        fputs(style.colour ? "│\033[0m\n" : "│\n", stream);
    }
    put_edge(stream, colour, "└", "┘", LCD12864_SIM_WIDTH / cell_width);
}

void lcd12864_sim_print_glass(FILE *stream, const lcd12864_sim_glass_t *glass,
                              lcd12864_sim_backlight_t backlight)
{
    lcd12864_terminal_draw(stream, glass, backlight, lcd12864_terminal_style(stream, 0));
}

const char *lcd12864_severity_name(lcd12864_sim_severity_t severity,
                                   lcd12864_sim_language_t language)
{
    static const char *const names[][2] = {
        {"note", "提示"}, {"warning", "警告"}, {"error", "错误"}};
    return names[severity][language == LCD12864_SIM_CHINESE];
}

/* A finding may quote what the firmware sent, which must not steer the terminal. */
static void put_line(FILE *stream, const char *label, const char *text)
{
    fprintf(stream, "  %s", label);
    for (const uint8_t *at = (const uint8_t *)text; *at; at++) {
        const bool is_c1 = at[0] == 0xC2 && at[1] >= 0x80 && at[1] < 0xA0;
        fputc(*at < ' ' || *at == 0x7F || is_c1 ? '?' : *at, stream);
        at += is_c1;
    }
    fputc('\n', stream);
}

static void print_finding(FILE *stream, const lcd12864_sim_finding_t *finding,
                          lcd12864_sim_language_t language, bool colour)
{
    static const char *const colours[] = {"\033[1;36m", "\033[1;33m", "\033[1;31m"};
    const bool chinese = language == LCD12864_SIM_CHINESE;
    fprintf(stream, "%s%s: %s%s (", colour ? colours[finding->severity] : "",
            lcd12864_severity_name(finding->severity, language), finding->rule,
            colour ? "\033[0m" : "");
    if (finding->count > 1) {
        fprintf(stream, chinese ? "%" PRIu64 " 次，首次" : "%" PRIu64 " times, first ",
                finding->count);
    }
    fprintf(stream, "%s %" PRIu64 ".%03" PRIu64 " ms", chinese ? "在" : "at",
            finding->first_ns / 1000000, finding->first_ns / 1000 % 1000);
    if (finding->program_address != LCD12864_SIM_NO_ADDRESS) {
        fprintf(stream, "%s %04" PRIX32 "H", chinese ? "，程序地址" : ", program address",
                finding->program_address);
    }
    fputs(")\n", stream);
    put_line(stream, "", finding->message);
    put_line(stream, chinese ? "解决：" : "Fix: ", finding->fix);
}

size_t lcd12864_sim_print_findings(FILE *stream, const lcd12864_sim_t *sim,
                                   lcd12864_sim_language_t language)
{
    lcd12864_sim_finding_t findings[LCD12864_SIM_MAX_FINDINGS];
    const size_t count = lcd12864_sim_findings(sim, language, findings, LCD12864_SIM_MAX_FINDINGS);
    const bool colour = lcd12864_terminal_style(stream, 0).colour;
    size_t faults = 0;
    for (size_t i = 0; i < count; i++) {
        print_finding(stream, &findings[i], language, colour);
        faults += findings[i].severity != LCD12864_SIM_NOTE;
    }
    if (count == 0) {
        fputs(language == LCD12864_SIM_CHINESE ? "未发现问题。\n" : "No findings.\n", stream);
    }
    return faults;
}
