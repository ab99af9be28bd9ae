#include <string.h>

#include "capture/quantity.h"
#include "commands.h"
#include "live.h"
#include "message.h"
#include "progress.h"
#include "rig.h"

#define MILLISECOND_NS UINT64_C(1000000)
#define LONGEST_RUN_NS (MILLISECOND_NS * 1000 * 3600 * 24)
#define USUAL_RUN_NS (2000 * MILLISECOND_NS)
#define AFTERMATH_NS (500 * MILLISECOND_NS)
#define QUIET_NS (20 * MILLISECOND_NS)

static uint64_t later(uint64_t first_ns, uint64_t second_ns)
{
    return first_ns > second_ns ? first_ns : second_ns;
}

static uint64_t default_duration_ns(const rig_t *rig)
{
    const size_t events = rig->plan.event_count;
    const uint64_t last_event_ns = events ? rig->plan.events[events - 1].time_ns : 0;
    const uint64_t wanted_ns =
        later(USUAL_RUN_NS, later(rig->detected.first_picture_ns, last_event_ns) + AFTERMATH_NS);
    return wanted_ns < LONGEST_RUN_NS ? wanted_ns : LONGEST_RUN_NS;
}

/* So that a program which clears and redraws for ever is not caught halfway. */
static void run_to_whole_picture(rig_t *rig, session_t *session)
{
    const lcd12864_sim_t *const sim = board_module(rig->board);
    const uint64_t limit_ns = board_time_ns(rig->board) + AFTERMATH_NS;
    lcd12864_sim_glass_t still;
    lcd12864_sim_glass_t glass;
    lcd12864_sim_glass(sim, &still);
    for (uint64_t since_ns = board_time_ns(rig->board); board_time_ns(rig->board) < limit_ns;) {
        rig_step(rig, session, limit_ns);
        lcd12864_sim_glass(sim, &glass);
        if (memcmp(&glass, &still, sizeof glass) != 0 || !memchr(&glass, 1, sizeof glass)) {
            still = glass;
            since_ns = board_time_ns(rig->board);
        } else if (board_time_ns(rig->board) - since_ns >= QUIET_NS) {
            return;
        }
    }
}

/* `duration_ns` is 0 if the user gave none. */
static void run_at_full_speed(rig_t *rig, session_t *session, uint64_t duration_ns)
{
    const uint64_t end_ns = duration_ns ? duration_ns : default_duration_ns(rig);
    progress_t progress = progress_begin(&session->settings);
    for (uint64_t now_ns = 0;
         now_ns < end_ns && progress_update(&progress, (double)now_ns / (double)end_ns, now_ns);
         now_ns = board_time_ns(rig->board)) {
        rig_step(rig, session, end_ns);
    }
    if (duration_ns == 0 && !progress_is_interrupted()) {
        run_to_whole_picture(rig, session);
    }
    progress_end(&progress);
}

static int finish(session_t *session, rig_t *rig)
{
    char wire[BOARD_WIRING_TEXT_SIZE];
    char mcu_flags[96];
    board_format_wiring(&rig->setup.wiring, wire);
    snprintf(mcu_flags, sizeof mcu_flags, "--mcu %s --clock %s ", rig->setup.mcu,
             quantity_frequency_text(rig->setup.clock_hz).text);
    const settings_flags_t flags = settings_flags(mcu_flags, &rig->setup.module, wire);
    board_finish(rig->board);
    report_t report = {.sim = board_module(rig->board),
                       .config = rig->setup.module,
                       .wire = wire,
                       .flags = flags.text,
                       .duration_ns = board_time_ns(rig->board),
                       .mcu = rig->setup.mcu,
                       .clock_hz = rig->setup.clock_hz,
                       .cycles = board_cycle(rig->board),
                       .probes = &rig->probes};
    for (; report.remark_count < rig->detected.remark_count; report.remark_count++) {
        report.remarks[report.remark_count] = &rig->detected.remarks[report.remark_count].text;
    }
    FILE *const eeprom = session_stream(session, SESSION_EEPROM);
    if (eeprom) {
        fwrite(parts_eeprom(rig->parts), 1, DEVICE_EEPROM_SIZE, eeprom);
    }
    return session_finish(session, &report);
}

static int start(session_t *session)
{
    const char *const duration = cli_value(session->arguments, "--for");
    uint64_t duration_ns = 0;
    if (duration && (!quantity_time(duration, &duration_ns) || duration_ns == 0 ||
                     duration_ns > LONGEST_RUN_NS)) {
        cli_error("--for needs a time with a unit, from 1ns to 24h, such as 500ms, not '%s'",
                  duration);
        return CLI_BAD_INPUT;
    }
    rig_t *const rig = rig_create(session);
    if (!rig) {
        return CLI_BAD_INPUT;
    }
    if (cli_value(session->arguments, "--live")) {
        live_run(rig, session, duration ? duration_ns : LONGEST_RUN_NS);
    } else {
        run_at_full_speed(rig, session, duration_ns);
    }
    const int status = finish(session, rig);
    rig_destroy(rig);
    return status;
}

int cli_run(const cli_arguments_t *arguments)
{
    session_t session;
    const int status = session_open(&session, arguments) ? start(&session) : CLI_BAD_INPUT;
    session_close(&session);
    return progress_exit_status(status);
}
