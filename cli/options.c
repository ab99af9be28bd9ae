#include "options.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "message.h"

enum {
    HELP_COLUMN = 30
};

static void print_option(const cli_option_t *option)
{
    const int width =
        printf("  %s%s%s%s%s%s", option->name, option->alias ? ", " : "",
               option->alias ? option->alias : "", option->value ? " " : "",
               option->value ? option->value : "", option->arity == CLI_LIST ? "..." : "");
    if (width >= HELP_COLUMN - 1) {
        printf("\n%*s%s\n", HELP_COLUMN, "", option->help);
    } else {
        printf("%*s%s\n", HELP_COLUMN - width, "", option->help);
    }
}

static void print_help(const cli_command_t *command)
{
    printf("Usage: lcd12864 %s %s [options]\n\n%s\n\nOptions:\n", command->name, command->operands,
           command->summary);
    for (const cli_option_t *const *table = command->tables; *table; table++) {
        for (const cli_option_t *option = *table; option->name; option++) {
            print_option(option);
        }
    }
    printf("\nExamples:\n%s", command->examples);
}

static bool spelled(const char *name, const char *word, size_t length)
{
    return name && strlen(name) == length && memcmp(name, word, length) == 0;
}

static const cli_option_t *find_option(const cli_command_t *command, const char *word)
{
    const size_t length = strcspn(word, "=");
    for (const cli_option_t *const *table = command->tables; *table; table++) {
        for (const cli_option_t *option = *table; option->name; option++) {
            if (spelled(option->name, word, length) || spelled(option->alias, word, length)) {
                return option;
            }
        }
    }
    cli_error("%s has no option %.*s; see 'lcd12864 %s --help'", command->name, (int)length, word,
              command->name);
    return NULL;
}

/* Reads the option at argv[*at], and its value. */
static bool take_option(const cli_command_t *command, const cli_arguments_t *line, int *at,
                        cli_word_t *word)
{
    const char *const equals = strchr(line->argv[*at], '=');
    word->option = find_option(command, line->argv[*at]);
    if (!word->option) {
        return false;
    }
    if (!word->option->value) {
        word->value = "";
        return !equals || cli_error("%s takes no value", word->option->name);
    }
    if (!equals && *at + 1 == line->argc) {
        return cli_error("%s needs a value: %s", word->option->name, word->option->value);
    }
    word->value = equals ? equals + 1 : line->argv[++*at];
    return true;
}

static bool check_operands(const cli_command_t *command, const cli_arguments_t *line)
{
    const char *const surplus = cli_nth(line, NULL, command->most_operands);
    if (surplus) {
        return cli_error("%s does not expect '%s'; put quotes around a name with spaces",
                         command->name, surplus);
    }
    if (command->fewest_operands > 0 && !cli_nth(line, NULL, command->fewest_operands - 1)) {
        return cli_error("%s needs %s; see 'lcd12864 %s --help'", command->name, command->operands,
                         command->name);
    }
    return true;
}

static int parse_and_run(const cli_command_t *command, cli_arguments_t *line, cli_word_t *words)
{
    const cli_option_t *open_list = NULL;
    bool options_ended = false;
    for (int at = 1; at < line->argc; at++) {
        const char *const text = line->argv[at];
        if (options_ended || text[0] != '-' || text[1] == '\0') {
            words[line->count++] = (cli_word_t){open_list, text};
        } else if (strcmp(text, "--") == 0) {
            options_ended = true;
        } else if (strcmp(text, "--help") == 0 || strcmp(text, "-h") == 0) {
            print_help(command);
            return CLI_DONE;
        } else if (take_option(command, line, &at, &words[line->count])) {
            const cli_option_t *const option = words[line->count++].option;
            open_list = option && option->arity == CLI_LIST ? option : NULL;
        } else {
            return CLI_BAD_INPUT;
        }
    }
    return check_operands(command, line) ? command->run(line) : CLI_BAD_INPUT;
}

int cli_dispatch(const cli_command_t *command, int argc, char *const *argv)
{
    cli_word_t *const words = calloc((size_t)argc, sizeof *words);
    if (!words) {
        cli_error("out of memory");
        return CLI_BAD_INPUT;
    }
    cli_arguments_t line = {words, 0, argc, argv};
    const int status = parse_and_run(command, &line, words);
    free(words);
    return status;
}

static bool belongs_to(const cli_word_t *word, const char *name)
{
    return word->option && name ? strcmp(word->option->name, name) == 0 : !word->option && !name;
}

const char *cli_nth(const cli_arguments_t *arguments, const char *name, size_t index)
{
    for (size_t i = 0; i < arguments->count; i++) {
        if (belongs_to(&arguments->words[i], name) && index-- == 0) {
            return arguments->words[i].value;
        }
    }
    return NULL;
}

const char *cli_value(const cli_arguments_t *arguments, const char *name)
{
    for (size_t i = arguments->count; i-- > 0;) {
        if (belongs_to(&arguments->words[i], name)) {
            return arguments->words[i].value;
        }
    }
    return NULL;
}

bool cli_choice(const cli_arguments_t *arguments, const char *name, const char *const *choices,
                size_t *index)
{
    const char *const value = cli_value(arguments, name);
    char listed[512] = "";
    if (!value) {
        return true;
    }
    for (size_t i = 0; choices[i]; i++) {
        if (strcasecmp(value, choices[i]) == 0) {
            *index = i;
            return true;
        }
        const size_t used = strlen(listed);
        snprintf(listed + used, sizeof listed - used, "%s%s", i ? ", " : "", choices[i]);
    }
    return cli_error("%s cannot be '%s'; choose from %s", name, value, listed);
}

bool cli_integer(const cli_arguments_t *arguments, const char *name, int64_t lowest,
                 int64_t highest, int64_t *number)
{
    const char *const value = cli_value(arguments, name);
    char *end = NULL;
    if (!value) {
        return true;
    }
    errno = 0;
    const int64_t parsed = strtoll(value, &end, strncasecmp(value, "0x", 2) == 0 ? 16 : 10);
    if (errno != 0 || end == value || *end != '\0' || parsed < lowest || parsed > highest) {
        return cli_error("%s needs a whole number from %" PRId64 " to %" PRId64 ", not '%s'", name,
                         lowest, highest, value);
    }
    *number = parsed;
    return true;
}
