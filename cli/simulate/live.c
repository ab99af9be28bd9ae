#include "live.h"

#include <string.h>
#include <time.h>
#include <unistd.h>

#include "keyboard.h"
#include "output/terminal.h"
#include "progress.h"

enum {
    STATUS_ROWS = 4,
    MOST_KEYS_AT_ONCE = 64,
    FRAME_NS = 33000000,
    /* A slow PC falls behind instead of racing to catch up. */
    MOST_LAG_NS = 100000000
};

typedef struct {
    rig_t *rig;
    const session_t *session;
    bool draws;
    bool has_drawn;
    terminal_style_t style;
    lcd12864_sim_glass_t shown;
    uint64_t slow_until_ns;
    uint64_t release_ns[PARTS_MAX_KEYS]; /* 0 while the key is up */
} live_t;

static void print_keys(const live_t *live, FILE *stream, bool chinese)
{
    const parts_plan_t *const plan = &live->rig->plan;
    fputs(chinese ? "Esc 退出。" : "Esc quits.", stream);
    if (plan->key_count == 0) {
        fputs(chinese ? "用 --button 或 --keypad 添加按键。"
                      : " Add keys with --button or --keypad.",
              stream);
    }
    for (size_t i = 0; i < plan->key_count; i++) {
        const parts_key_t *const key = &plan->keys[i];
        fprintf(stream, " %s%s", live->release_ns[i] ? "\033[7m" : "", key->name);
        if (key->other >= BOARD_PIN_LOW) {
            fprintf(stream, "=%s", board_pin_name(key->pin).text);
        }
        fputs("\033[0m", stream);
    }
    fputs("\033[K\n", stream);
}

static void print_status(const live_t *live, FILE *stream)
{
    const lcd12864_sim_language_t language = live->session->settings.language;
    const bool chinese = language == LCD12864_SIM_CHINESE;
    const board_t *const board = live->rig->board;
    const probes_t *const probes = &live->rig->probes;
    lcd12864_sim_finding_t findings[3];
    const size_t count = board_findings(board, language, findings, 3);
    fprintf(stream, "%.1f s", (double)board_time_ns(board) / 1e9);
    if (board_time_ns(board) < live->slow_until_ns) {
        fputs(chinese ? "（慢于实际速度）" : " (slower than real time)", stream);
    }
    for (const probe_t *probe = probes->pins; probe < probes->pins + probes->count; probe++) {
        fprintf(stream, "  %s=%d", board_pin_name(probe->pin).text, probe->level);
    }
    fputs("\033[K\n", stream);
    print_keys(live, stream, chinese);
    for (size_t i = 0; i < count && i < 3; i++) {
        fprintf(stream, "%s: %s  ", lcd12864_severity_name(findings[i].severity, language),
                findings[i].rule);
    }
    fputs("\033[J", stream);
}

static void draw(live_t *live)
{
    FILE *const stream = live->session->terminal;
    const terminal_style_t style = lcd12864_terminal_style(stream, STATUS_ROWS);
    const bool is_new = !live->has_drawn || style.braille != live->style.braille;
    lcd12864_sim_glass_t glass;
    lcd12864_sim_glass(board_module(live->rig->board), &glass);
    if (is_new || memcmp(&glass, &live->shown, sizeof glass) != 0) {
        fputs(is_new ? "\033[H\033[J" : "\033[H", stream);
        lcd12864_terminal_draw(stream, &glass, live->session->settings.backlight, style);
        fputs("\0337", stream); /* remembers where the status starts */
    }
    live->has_drawn = true;
    live->style = style;
    live->shown = glass;
    fputs("\0338", stream);
    print_status(live, stream);
    fflush(stream);
}

/* Terminals report no release, so a key stays down for a moment, and for as long as it repeats.
 * Returns false if the user quits. */
static bool handle_keys(live_t *live, keyboard_t *keyboard)
{
    const parts_plan_t *const plan = &live->rig->plan;
    const uint64_t now_ns = board_time_ns(live->rig->board);
    const char *name = NULL;
    for (size_t count = 0; count < MOST_KEYS_AT_ONCE && (name = keyboard_read(keyboard)); count++) {
        const size_t key = parts_find_key(plan, name);
        if (key < plan->key_count) {
            if (live->release_ns[key] == 0) {
                parts_apply(live->rig->parts,
                            &(parts_event_t){.action = PARTS_PRESS, .target = (uint32_t)key});
            }
            live->release_ns[key] = now_ns + PARTS_PRESS_NS;
        } else if (strcmp(name, "quit") == 0 || strcmp(name, "q") == 0) {
            return false;
        }
    }
    for (uint32_t key = 0; key < plan->key_count; key++) {
        if (live->release_ns[key] != 0 && live->release_ns[key] <= now_ns) {
            live->release_ns[key] = 0;
            parts_apply(live->rig->parts, &(parts_event_t){.action = PARTS_RELEASE, .target = key});
        }
    }
    return true;
}

void live_run(rig_t *rig, session_t *session, uint64_t end_ns)
{
    live_t live = {.rig = rig, .session = session, .draws = isatty(fileno(session->terminal))};
    keyboard_t keyboard;
    keyboard_open(&keyboard);
    /* The alternate screen, with no cursor and no line wrap. */
    fputs(live.draws ? "\033[?1049h\033[?25l\033[?7l" : "", session->terminal);
    uint64_t start_ns = progress_wall_clock_ns();
    uint64_t next_frame_ns = 0;
    while (board_time_ns(rig->board) < end_ns && !progress_is_interrupted() &&
           handle_keys(&live, &keyboard)) {
        rig_step(rig, session, end_ns);
        if (live.draws && progress_wall_clock_ns() >= next_frame_ns) {
            next_frame_ns = progress_wall_clock_ns() + FRAME_NS;
            draw(&live);
        }
        const uint64_t due_ns = start_ns + board_time_ns(rig->board);
        const uint64_t wall_ns = progress_wall_clock_ns();
        if (due_ns > wall_ns) {
            nanosleep(&(struct timespec){.tv_nsec = (long)(due_ns - wall_ns)}, NULL);
        } else if (wall_ns - due_ns > MOST_LAG_NS) {
            start_ns += wall_ns - due_ns;
            live.slow_until_ns = board_time_ns(rig->board) + 5 * (uint64_t)MOST_LAG_NS;
        }
    }
    fputs(live.draws ? "\033[?7h\033[?25h\033[?1049l" : "", session->terminal);
    keyboard_close(&keyboard);
}
