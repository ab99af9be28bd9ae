#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "message.h"
#include "options.h"

static const cli_command_t *const *const groups[] = {cli_simulate_commands, cli_convert_commands,
                                                     NULL};

static void print_overview(FILE *stream)
{
    fputs("Usage: lcd12864 COMMAND [options]\n\n"
          "Simulator and converter for 128x64 ST7920 and KS0108 LCD modules.\n\nCommands:\n",
          stream);
    for (const cli_command_t *const *const *group = groups; *group; group++) {
        for (const cli_command_t *const *command = *group; *command; command++) {
            fprintf(stream, "  %-9s %s\n", (*command)->name, (*command)->summary);
        }
    }
    fputs("\n'lcd12864 COMMAND --help' lists a command's options.\n", stream);
}

static int run(int argc, char **argv)
{
    if (argc < 2) {
        print_overview(stderr);
        return CLI_BAD_INPUT;
    }
    if (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0 ||
        strcmp(argv[1], "help") == 0) {
        print_overview(stdout);
        return CLI_DONE;
    }
    if (strcmp(argv[1], "--version") == 0) {
        puts("lcd12864 " LCD12864_RELEASE);
        return CLI_DONE;
    }
    for (const cli_command_t *const *const *group = groups; *group; group++) {
        for (const cli_command_t *const *command = *group; *command; command++) {
            if (strcmp(argv[1], (*command)->name) == 0) {
                return cli_dispatch(*command, argc - 1, argv + 1);
            }
        }
    }
    cli_error("there is no command '%s'; see 'lcd12864 --help'", argv[1]);
    return CLI_BAD_INPUT;
}

int main(int argc, char **argv)
{
    const int status = run(argc, argv);
    if (status != CLI_BAD_INPUT && (fflush(stdout) != 0 || ferror(stdout))) {
        cli_error("cannot write to standard output: %s", strerror(errno));
        return CLI_BAD_INPUT;
    }
    return status;
}
