#include "session.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lcd12864_sim_picture.h"
#include "message.h"
#include "output/expected.h"
#include "output/picture_file.h"
#include "progress.h"
#include "summary.h"

enum {
    LARGEST_EXPECTED_FILE = 64 * 1024 * 1024,
    /* Longer pauses in a capture are filmed as one still, not blink by blink. */
    MOST_FRAMES_IN_PAUSE = 250
};

static bool is_standard_output(const char *path)
{
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

static bool open_file(session_t *session, session_format_t format, const char *path)
{
    if (!path) {
        return true;
    }
    if (session->file_count == SESSION_MAX_FILES) {
        return cli_error("at most %d files can be written", SESSION_MAX_FILES);
    }
    for (size_t i = 0; i < session->file_count; i++) {
        if (strcmp(path, session->files[i].path) == 0 && strcmp(path, "/dev/null") != 0) {
            return cli_error("two outputs are both called %s", path);
        }
    }
    session_file_t *const file = &session->files[session->file_count++];
    *file = (session_file_t){.format = format, .path = path};
    session->terminal = is_standard_output(path) ? stderr : session->terminal;
    return cli_check_distinct(path, cli_nth(session->arguments, NULL, 0)) &&
           cli_check_distinct(path, cli_value(session->arguments, "--expect")) &&
           cli_output_open(&file->output, path);
}

static bool open_screen(session_t *session, const char *path)
{
    static const char *const endings[] = {
        [SESSION_PNG] = ".png", [SESSION_PBM] = ".pbm", [SESSION_GIF] = ".gif"};
    const char *const ending = strrchr(path, '.');
    for (session_format_t format = SESSION_PNG; ending && format <= SESSION_GIF; format++) {
        if (strcasecmp(ending, endings[format]) == 0) {
            return format == SESSION_GIF && session_stream(session, format)
                       ? cli_error("--screen can record only one .gif")
                       : open_file(session, format, path);
        }
    }
    return cli_error("--screen needs a name that ends in .png, .pbm or .gif, not '%s'", path);
}

static bool read_expected(session_t *session, const char *path)
{
    board_text_t error;
    size_t size = 0;
    uint8_t *const bytes = cli_read_file(path, LARGEST_EXPECTED_FILE, &size);
    const bool read = bytes && (expected_read(bytes, size, &session->expected, &error) ||
                                cli_error("%s: %s", path, error.in[session->settings.language]));
    free(bytes);
    return read;
}

bool session_open(session_t *session, const cli_arguments_t *arguments)
{
    const char *const expected = cli_value(arguments, "--expect");
    *session = (session_t){.arguments = arguments, .terminal = stdout};
    progress_catch_signals();
    bool good = settings_read(arguments, &session->settings) &&
                (!expected || read_expected(session, expected)) &&
                open_file(session, SESSION_REPORT, cli_value(arguments, "--report")) &&
                open_file(session, SESSION_LOG, cli_value(arguments, "--log")) &&
                open_file(session, SESSION_VCD, cli_value(arguments, "--vcd")) &&
                open_file(session, SESSION_EEPROM, cli_value(arguments, "--24c02-save"));
    for (size_t i = 0; good && cli_nth(arguments, "--screen", i); i++) {
        good = open_screen(session, cli_nth(arguments, "--screen", i));
    }
    FILE *const gif = good ? session_stream(session, SESSION_GIF) : NULL;
    if (gif && !(session->film = film_create(gif, session->settings.backlight))) {
        return cli_error("cannot start the GIF");
    }
    return good;
}

void session_close(session_t *session)
{
    film_close(session->film, 0);
    for (size_t i = 0; i < session->file_count; i++) {
        cli_output_abandon(&session->files[i].output);
    }
}

FILE *session_stream(const session_t *session, session_format_t format)
{
    for (size_t i = 0; i < session->file_count; i++) {
        if (session->files[i].format == format) {
            return session->files[i].output.stream;
        }
    }
    return NULL;
}

void session_start(session_t *session, lcd12864_sim_t *sim, const lcd12864_sim_config_t *config,
                   bool serial)
{
    FILE *const vcd = session_stream(session, SESSION_VCD);
    session->sim = sim;
    session->log = session_stream(session, SESSION_LOG);
    if (session->log) {
        bus_log_heading(session->log);
    }
    if (vcd) {
        bus_dump_begin(&session->dump, vcd, config, serial);
    }
}

void session_on_transfer(void *context, const lcd12864_sim_t *sim,
                         const lcd12864_sim_transfer_t *transfer)
{
    const session_t *const session = context;
    if (session->log) {
        bus_log_transfer(session->log, sim, transfer, session->settings.file_language);
    }
}

void session_on_pins(void *context, uint64_t time_ns, lcd12864_sim_pins_t host,
                     lcd12864_sim_pins_t module)
{
    session_t *const session = context;
    if (session->dump.stream) {
        bus_dump_pins(&session->dump, time_ns, host, module);
    }
}

void session_on_time(void *context, uint64_t time_ns)
{
    session_t *const session = context;
    for (size_t frames = 1; session->film && session->next_frame_ns <= time_ns; frames++) {
        lcd12864_sim_glass_t glass;
        lcd12864_sim_advance(session->sim, session->next_frame_ns);
        lcd12864_sim_glass(session->sim, &glass);
        film_show(session->film, session->next_frame_ns, &glass);
        session->next_frame_ns = frames < MOST_FRAMES_IN_PAUSE
                                     ? session->next_frame_ns + FILM_FRAME_NS
                                     : (time_ns / FILM_FRAME_NS + 1) * FILM_FRAME_NS;
    }
}

static bool complete_file(session_t *session, const session_file_t *file, const report_t *report,
                          const lcd12864_sim_glass_t *glass)
{
    FILE *const stream = file->output.stream;
    film_t *const film = session->film;
    switch (file->format) {
    case SESSION_PNG:
        return lcd12864_picture_write_png(stream, glass, session->settings.backlight);
    case SESSION_PBM:
        return lcd12864_picture_write_pbm(stream, glass);
    case SESSION_GIF:
        session->film = NULL;
        film_show(film, report->duration_ns, glass);
        return film_close(film, report->duration_ns);
    case SESSION_REPORT:
        return report_write_json(stream, report, session->settings.file_language);
    case SESSION_VCD:
        bus_dump_end(&session->dump, report->duration_ns);
        return true;
    default:
        return true;
    }
}

static bool write_files(session_t *session, const report_t *report,
                        const lcd12864_sim_glass_t *glass)
{
    bool written = true;
    for (size_t i = 0; i < session->file_count; i++) {
        session_file_t *const file = &session->files[i];
        const bool complete = complete_file(session, file, report, glass) ||
                              ferror(file->output.stream) ||
                              cli_error("cannot write %s", file->path);
        written = complete && cli_output_commit(&file->output) && written;
    }
    return written;
}

static bool has_faults(const lcd12864_sim_t *sim)
{
    lcd12864_sim_finding_t findings[LCD12864_SIM_MAX_FINDINGS];
    size_t count =
        lcd12864_sim_findings(sim, LCD12864_SIM_ENGLISH, findings, LCD12864_SIM_MAX_FINDINGS);
    while (count > 0 && findings[count - 1].severity == LCD12864_SIM_NOTE) {
        count--;
    }
    return count > 0;
}

int session_finish(session_t *session, report_t *report)
{
    if (progress_lost_its_reader()) {
        return CLI_BAD_INPUT;
    }
    const char *const expected = cli_value(session->arguments, "--expect");
    const settings_t *const settings = &session->settings;
    lcd12864_sim_glass_t glass;
    lcd12864_sim_glass(report->sim, &glass);
    report->has_expectation = expected != NULL;
    report->different_dots =
        expected ? lcd12864_sim_count_differences(&session->expected, &glass) : 0;
    const bool written = write_files(session, report, &glass);
    const bool fails_strict = cli_value(session->arguments, "--strict") && has_faults(report->sim);
    if (!settings->quiet) {
        summary_print(session->terminal, report, &glass, settings);
    } else if (fails_strict) {
        lcd12864_sim_print_findings(session->terminal, report->sim, settings->language);
    }
    if (expected && (!settings->quiet || report->different_dots > 0)) {
        summary_print_comparison(session->terminal, expected, &session->expected, &glass,
                                 settings->language);
    }
    if (fails_strict) {
        summary_print_strict_failure(session->terminal, settings->language);
    }
    return !written                                     ? CLI_BAD_INPUT
           : fails_strict || report->different_dots > 0 ? CLI_CHECK_FAILED
                                                        : CLI_DONE;
}
