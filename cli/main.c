#include <assert.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "manual.h"
#include "message.h"
#include "options.h"

enum {
    MOST_COMMANDS = 32
};

static void list_commands(const cli_command_t **commands)
{
    const cli_command_t *const *const groups[] = {cli_simulate_commands, cli_convert_commands};
    size_t count = 0;
    for (size_t i = 0; i < sizeof groups / sizeof *groups; i++) {
        for (const cli_command_t *const *command = groups[i]; *command; command++) {
            assert(count < MOST_COMMANDS);
            commands[count++] = *command;
        }
    }
}

static void print_overview(FILE *stream, const cli_command_t *const *commands)
{
    fputs("Usage: lcd12864 COMMAND [options]\n\n"
          "Simulator and converter for 128x64 ST7920 and KS0108 LCD modules.\n\nCommands:\n",
          stream);
    for (const cli_command_t *const *command = commands; *command; command++) {
        fprintf(stream, "  %-9s %s\n", (*command)->name, (*command)->summary);
    }
    fputs("\n'lcd12864 COMMAND --help' lists a command's options.\n"
          "'lcd12864 --version', '--man' and '--completion bash' print what they name.\n",
          stream);
}

static int run(const cli_command_t *const *commands, int argc, char **argv)
{
    if (argc < 2) {
        print_overview(stderr, commands);
        return CLI_BAD_INPUT;
    }
    if (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0 ||
        strcmp(argv[1], "help") == 0) {
        print_overview(stdout, commands);
        return CLI_DONE;
    }
    if (strcmp(argv[1], "--version") == 0) {
        puts("lcd12864 " LCD12864_RELEASE);
        return CLI_DONE;
    }
    if (strcmp(argv[1], "--man") == 0) {
        cli_print_man_page(commands);
        return CLI_DONE;
    }
    if (strcmp(argv[1], "--completion") == 0) {
        if (argc != 3 || strcmp(argv[2], "bash") != 0) {
            cli_error("--completion needs a shell: bash");
            return CLI_BAD_INPUT;
        }
        cli_print_bash_completion(commands);
        return CLI_DONE;
    }
    for (const cli_command_t *const *command = commands; *command; command++) {
        if (strcmp(argv[1], (*command)->name) == 0) {
            return cli_dispatch(*command, argc - 1, argv + 1);
        }
    }
    cli_error("there is no command '%s'; see 'lcd12864 --help'", argv[1]);
    return CLI_BAD_INPUT;
}

int main(int argc, char **argv)
{
    const cli_command_t *commands[MOST_COMMANDS + 1] = {NULL};
    list_commands(commands);
    const int status = run(commands, argc, argv);
    if (status != CLI_BAD_INPUT && (fflush(stdout) != 0 || ferror(stdout))) {
        cli_error("cannot write to standard output: %s", strerror(errno));
        return CLI_BAD_INPUT;
    }
    return status;
}
