#include "progress.h"

#include <signal.h>
#include <time.h>
#include <unistd.h>

#define SECOND_NS UINT64_C(1000000000)

static volatile sig_atomic_t caught_signal;

static void catch_signal(int number)
{
    caught_signal = number;
}

uint64_t progress_wall_clock_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * SECOND_NS + (uint64_t)now.tv_nsec;
}

bool progress_is_interrupted(void)
{
    return caught_signal != 0;
}

bool progress_lost_its_reader(void)
{
    return caught_signal == SIGPIPE;
}

/* A log file gets whole lines, so it gets them less often. */
static uint64_t interval_ns(void)
{
    return isatty(STDERR_FILENO) ? SECOND_NS / 4 : 5 * SECOND_NS;
}

void progress_catch_signals(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    const struct sigaction action = {.sa_handler = catch_signal};
    for (size_t i = 0; i < sizeof numbers / sizeof numbers[0]; i++) {
        struct sigaction before;
        if (sigaction(numbers[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN) {
            sigaction(numbers[i], &action, NULL);
        }
    }
}

progress_t progress_begin(const settings_t *settings)
{
    return (progress_t){settings, progress_wall_clock_ns() + SECOND_NS / 2 + interval_ns(), false};
}

bool progress_update(progress_t *progress, double share, uint64_t simulated_ns)
{
    const uint64_t now_ns = progress_wall_clock_ns();
    if (now_ns >= progress->next_line_ns && !progress->settings->quiet) {
        const bool chinese = progress->settings->language == LCD12864_SIM_CHINESE;
        progress->next_line_ns = now_ns + interval_ns();
        progress->line_is_open = isatty(STDERR_FILENO);
        fprintf(stderr, chinese ? "已仿真 %.3f s" : "Simulated %.3f s", (double)simulated_ns / 1e9);
        if (share > 0) {
            fprintf(stderr, " (%.0f%%)", 100 * share);
        }
        fputs(progress->line_is_open ? "\033[K\r" : "\n", stderr);
    }
    return !progress_is_interrupted();
}

void progress_end(progress_t *progress)
{
    if (progress->line_is_open) {
        fputs("\r\033[K", stderr);
    }
    progress->line_is_open = false;
}

int progress_exit_status(int status)
{
    if (progress_is_interrupted()) {
        fflush(stdout);
        signal(caught_signal, SIG_DFL);
        raise(caught_signal);
    }
    return status;
}
