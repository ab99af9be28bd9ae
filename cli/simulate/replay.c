#include "capture/replay.h"
#include "capture/capture_file.h"
#include "commands.h"
#include "message.h"
#include "progress.h"
#include "session.h"

typedef struct {
    progress_t progress;
    const replay_t *replay;
} reading_t;

static void on_started(void *session, lcd12864_sim_t *sim, const replay_setup_t *setup)
{
    session_start(session, sim, &setup->module, setup->serial);
    lcd12864_sim_listen(sim, session_on_transfer, session);
}

static bool on_progress(void *context, double share)
{
    reading_t *const reading = context;
    return progress_update(&reading->progress, share, replay_time_ns(reading->replay));
}

static int finish(session_t *session, const replay_t *replay)
{
    const replay_setup_t *const setup = replay_setup(replay);
    const settings_flags_t flags = settings_flags(setup->already_running ? "--start running " : "",
                                                  &setup->module, setup->wire);
    report_t report = {.sim = replay_module(replay),
                       .config = setup->module,
                       .wire = setup->wire,
                       .flags = flags.text,
                       .duration_ns = replay_time_ns(replay)};
    for (; report.remark_count < setup->remark_count; report.remark_count++) {
        report.remarks[report.remark_count] = &setup->remarks[report.remark_count];
    }
    return session_finish(session, &report);
}

static int play(session_t *session, replay_t *replay, uint64_t sample_rate_hz)
{
    const char *const path = cli_nth(session->arguments, NULL, 0);
    reading_t reading = {progress_begin(&session->settings), replay};
    const capture_request_t request = {replay_sink(replay), sample_rate_hz, on_progress, &reading};
    board_text_t error;
    const bool played = capture_read_file(path, &request, &error) && replay_finish(replay, &error);
    progress_end(&reading.progress);
    if (!played) {
        cli_error("%s: %s", path, error.in[session->settings.language]);
        return CLI_BAD_INPUT;
    }
    return finish(session, replay);
}

static int start(session_t *session)
{
    static const char *const starts[] = {"power-on", "running", NULL};
    const cli_arguments_t *const arguments = session->arguments;
    size_t choice = SIZE_MAX;
    uint64_t sample_rate_hz = 0;
    if (!cli_choice(arguments, "--start", starts, &choice) ||
        !settings_frequency(arguments, "--sample-rate", 1, CAPTURE_MAX_SAMPLE_RATE_HZ,
                            &sample_rate_hz)) {
        return CLI_BAD_INPUT;
    }
    const replay_options_t options = {.module = session->settings.module,
                                      .module_given = cli_value(arguments, "--module"),
                                      .cs_active_given = cli_value(arguments, "--cs-active"),
                                      .wire = cli_value(arguments, "--wire"),
                                      .start = choice == 0   ? REPLAY_FROM_POWER_ON
                                               : choice == 1 ? REPLAY_ALREADY_RUNNING
                                                             : REPLAY_DETECT_START,
                                      .context = session,
                                      .started = on_started,
                                      .before_change = session_on_time,
                                      .after_change = session_on_pins};
    replay_t *const replay = replay_create(&options);
    if (!replay) {
        cli_error("out of memory");
        return CLI_BAD_INPUT;
    }
    const int status = play(session, replay, sample_rate_hz);
    replay_destroy(replay);
    return status;
}

int cli_replay(const cli_arguments_t *arguments)
{
    session_t session;
    const int status = session_open(&session, arguments) ? start(&session) : CLI_BAD_INPUT;
    session_close(&session);
    return progress_exit_status(status);
}
