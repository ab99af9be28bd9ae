/* The options that `run` and `replay` share. */
#ifndef CLI_SIMULATE_SETTINGS_H
#define CLI_SIMULATE_SETTINGS_H

#include "lcd12864_sim_output.h"
#include "options.h"

typedef struct {
    lcd12864_sim_config_t module;
    lcd12864_sim_backlight_t backlight;
    lcd12864_sim_language_t language;      /* of the terminal */
    lcd12864_sim_language_t file_language; /* English unless --lang is given */
    bool quiet;
} settings_t;

bool settings_read(const cli_arguments_t *arguments, settings_t *settings);
/* Leaves `hertz` alone if the option is absent. */
bool settings_frequency(const cli_arguments_t *arguments, const char *name, uint64_t lowest,
                        uint64_t highest, uint64_t *hertz);

typedef struct {
    char text[4608];
} settings_flags_t;

/* `before`, then the module and its wiring as flags that a shell takes as they are. */
settings_flags_t settings_flags(const char *before, const lcd12864_sim_config_t *module,
                                const char *wire);

#endif
