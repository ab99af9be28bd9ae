#include "manual.h"

#include <stdio.h>
#include <string.h>

/* Counts through all of a command's tables; NULL past the end. */
static const cli_option_t *nth_option(const cli_command_t *command, size_t index)
{
    for (const cli_option_t *const *table = command->tables; *table; table++) {
        for (const cli_option_t *option = *table; option->name; option++) {
            if (index-- == 0) {
                return option;
            }
        }
    }
    return NULL;
}

/* Text that roff must show as it is. */
static void print_roff(const char *text)
{
    for (const char *at = text; *at; at++) {
        if (*at == '.' && (at == text || at[-1] == '\n')) {
            fputs("\\&.", stdout);
        } else if (*at == '-') {
            fputs("\\-", stdout);
        } else if (*at == '\\') {
            fputs("\\e", stdout);
        } else if (*at == '\'') {
            fputs("\\(aq", stdout);
        } else {
            putchar(*at);
        }
    }
}

static void print_in_font(const char *before, char font, const char *text)
{
    if (text) {
        printf("%s\\f%c", before, font);
        print_roff(text);
        fputs("\\fR", stdout);
    }
}

static void print_man_command(const cli_command_t *command)
{
    const cli_option_t *option = NULL;
    printf(".SS lcd12864 %s\n", command->name);
    print_roff(command->summary);
    fputs(".\n", stdout);
    for (size_t i = 0; (option = nth_option(command, i)); i++) {
        print_in_font(".TP\n", 'B', option->name);
        print_in_font(", ", 'B', option->alias);
        print_in_font(" ", 'I', option->value);
        fputs(option->arity == CLI_LIST ? "...\n" : "\n", stdout);
        print_roff(option->help);
        fputs(option->arity == CLI_REPEATED ? ". May be repeated.\n" : "\n", stdout);
    }
    fputs(".PP\nExamples:\n.PP\n.nf\n", stdout);
    print_roff(command->examples);
    fputs(".fi\n", stdout);
}

void cli_print_man_page(const cli_command_t *const *commands)
{
    fputs(".\\\" -*- coding: UTF-8 -*-\n"
          ".TH LCD12864 1 \"\" \"lcd12864 " LCD12864_RELEASE "\" \"User Commands\"\n"
          ".nh\n.ad l\n.SH NAME\n"
          "lcd12864 \\- simulator and converter for 128x64 ST7920 and KS0108 LCD modules\n"
          ".SH SYNOPSIS\n",
          stdout);
    for (const cli_command_t *const *command = commands; *command; command++) {
        print_in_font("\\fBlcd12864\\fR ", 'B', (*command)->name);
        print_in_font(" ", 'I', (*command)->operands);
        fputs(" [options]\n.br\n", stdout);
    }
    fputs(".B lcd12864 \\-\\-help | \\-\\-version | \\-\\-man | \\-\\-completion bash\n"
          ".SH DESCRIPTION\n"
          "Runs firmware, or a recording of the bus, against a pin\\-level model of the module, "
          "shows the screen and explains each fault. Turns fonts, pictures and strings into data "
          "for firmware.\n.SH COMMANDS\n",
          stdout);
    for (const cli_command_t *const *command = commands; *command; command++) {
        print_man_command(*command);
    }
    fputs(".SH EXIT STATUS\n.TP\n0\nDone.\n"
          ".TP\n1\nA check failed, such as \\fB\\-\\-expect\\fR or \\fB\\-\\-strict\\fR.\n"
          ".TP\n2\nBad usage or input.\n"
          ".SH SEE ALSO\nThe guides in \\fIshare/doc/lcd12864/docs\\fR under the same prefix.\n",
          stdout);
}

/* Whether a value reads like "high|low", in words that the shell takes as they are. */
static bool lists_choices(const char *value)
{
    return strchr(value, '|') && !strpbrk(value, " '\"\\$`[]<>()");
}

static void print_value_case(const cli_command_t *command, const cli_option_t *option)
{
    printf("    '%s %s'", command->name, option->name);
    if (option->alias) {
        printf(" | '%s %s'", command->name, option->alias);
    }
    fputs(") words='", stdout);
    for (const char *at = lists_choices(option->value) ? option->value : ""; *at; at++) {
        putchar(*at == '|' ? ' ' : *at);
    }
    fputs("' ;;\n", stdout);
}

/* Where no word matches, `-o default` offers file names. */
void cli_print_bash_completion(const cli_command_t *const *commands)
{
    const cli_option_t *option = NULL;
    fputs("# Printed by: lcd12864 --completion bash\n"
          "_lcd12864() {\n"
          "    local current=${COMP_WORDS[COMP_CWORD]} at=$((COMP_CWORD - 1)) words=''\n"
          "    # The shell splits --option=value at the sign.\n"
          "    [ \"$current\" != = ] || current=''\n"
          "    [ \"${COMP_WORDS[at]}\" != = ] || at=$((at - 1))\n"
          "    case \"${COMP_WORDS[1]} ${COMP_WORDS[at]}\" in\n"
          "    '--completion --completion') words=bash ;;\n",
          stdout);
    for (const cli_command_t *const *command = commands; *command; command++) {
        for (size_t i = 0; (option = nth_option(*command, i)); i++) {
            if (option->value) {
                print_value_case(*command, option);
            }
        }
        printf("    '%s '*) [[ $current != -* ]] || words='--help", (*command)->name);
        for (size_t i = 0; (option = nth_option(*command, i)); i++) {
            printf(" %s", option->name);
        }
        fputs("' ;;\n", stdout);
    }
    fputs("    esac\n    [ \"$COMP_CWORD\" != 1 ] || words='--help --version --man --completion",
          stdout);
    for (const cli_command_t *const *command = commands; *command; command++) {
        printf(" %s", (*command)->name);
    }
    fputs("'\n    # shellcheck disable=SC2207\n"
          "    COMPREPLY=($(compgen -W \"$words\" -- \"$current\"))\n"
          "}\ncomplete -o default -F _lcd12864 lcd12864\n",
          stdout);
}
