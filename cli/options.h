/* Commands are tables: parsing, --help and shell completion all read the same one. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    CLI_DONE = 0,
    CLI_CHECK_FAILED = 1,
    CLI_BAD_INPUT = 2
};

typedef enum {
    CLI_ONCE,     /* given again, the last value counts */
    CLI_REPEATED, /* every value counts */
    CLI_LIST      /* the same, and it takes every word up to the next option */
} cli_arity_t;

typedef struct {
    const char *name;  /* "--for"; NULL ends a table */
    const char *alias; /* "-o" or "--阴码", or NULL */
    const char *value; /* "TIME" or "high|low" in the help; NULL for a switch */
    cli_arity_t arity;
    const char *help;
} cli_option_t;

typedef struct {
    const cli_option_t *option; /* NULL for an operand */
    const char *value;          /* "" for a switch */
} cli_word_t;

typedef struct {
    const cli_word_t *words;
    size_t count;
    int argc; /* the line as typed, from the command's name on */
    char *const *argv;
} cli_arguments_t;

typedef struct {
    const char *name;
    const char *operands; /* "FIRMWARE" in the help */
    size_t fewest_operands;
    size_t most_operands;
    const char *summary;
    const char *examples;
    const cli_option_t *const *tables; /* NULL ends the list */
    int (*run)(const cli_arguments_t *arguments);
} cli_command_t;

/* NULL ends each list. */
extern const cli_command_t *const cli_simulate_commands[];
extern const cli_command_t *const cli_convert_commands[];

/* Parses argv[1..] and runs the command or prints its help. Returns the exit status. */
int cli_dispatch(const cli_command_t *command, int argc, char *const *argv);

/* The last value of an option, "" for a switch, or NULL if it was not given. */
const char *cli_value(const cli_arguments_t *arguments, const char *name);
/* Value number `index` of an option, or of the operands if `name` is NULL; NULL past the end. */
const char *cli_nth(const cli_arguments_t *arguments, const char *name, size_t index);

/* These leave the result alone if the option is absent. On a bad value they say why and return
 * false. `choices` ends with NULL, and case does not matter. */
bool cli_choice(const cli_arguments_t *arguments, const char *name, const char *const *choices,
                size_t *index);
bool cli_integer(const cli_arguments_t *arguments, const char *name, int64_t lowest,
                 int64_t highest, int64_t *number);

#endif
