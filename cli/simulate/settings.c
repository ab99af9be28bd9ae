#include "settings.h"

#include <stdlib.h>
#include <string.h>

#include "capture/quantity.h"
#include "message.h"
#include "output/report.h"

enum {
    LONGEST_BUSY_NS = 100000000
};

static lcd12864_sim_language_t locale_language(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_MESSAGES", "LANG"};
    for (size_t i = 0; i < sizeof variables / sizeof variables[0]; i++) {
        const char *const locale = getenv(variables[i]);
        if (locale && locale[0]) {
            return strncmp(locale, "zh", 2) == 0 ? LCD12864_SIM_CHINESE : LCD12864_SIM_ENGLISH;
        }
    }
    return LCD12864_SIM_ENGLISH;
}

static bool read_busy_time(const char *text, size_t length, uint32_t *busy_ns)
{
    char item[64];
    uint64_t time_ns = 0;
    snprintf(item, sizeof item, "%.*s", (int)length, text);
    const bool good = quantity_time(item, &time_ns) && time_ns > 0 && time_ns <= LONGEST_BUSY_NS;
    *busy_ns = (uint32_t)time_ns;
    return good;
}

static bool read_busy_times(const char *text, lcd12864_sim_config_t *module)
{
    if (!text) {
        return true;
    }
    const char *const comma = strchr(text, ',');
    const char *const second = comma ? comma + 1 : text;
    return (read_busy_time(text, strcspn(text, ","), &module->busy_ns) &&
            read_busy_time(second, strlen(second), &module->first_busy_ns)) ||
           cli_error("--busy needs one or two times up to 100ms, such as 18.5us,38us, not '%s'",
                     text);
}

static bool read_module(const cli_arguments_t *arguments, lcd12864_sim_config_t *module)
{
    static const char *const timings[] = {"datasheet", "slow", "fast", NULL};
    static const char *const levels[] = {"high", "low", NULL};
    static const char *const supplies[] = {"5V", "3V", "3.3V", NULL};
    size_t controller = 0;
    size_t timing = 0;
    size_t level = 0;
    size_t supply = 0;
    int64_t seed = 0;
    if (!cli_choice(arguments, "--module", report_module_names, &controller) ||
        !cli_choice(arguments, "--timing", timings, &timing) ||
        !cli_choice(arguments, "--cs-active", levels, &level) ||
        !cli_choice(arguments, "--supply", supplies, &supply) ||
        !cli_integer(arguments, "--seed", 0, UINT32_MAX, &seed)) {
        return false;
    }
    *module =
        (lcd12864_sim_config_t){.module = (lcd12864_sim_module_t)controller,
                                .timing = (lcd12864_sim_timing_t)timing,
                                .seed = (uint32_t)seed,
                                .three_volts = supply != 0,
                                .cs_active_low = level != 0,
                                .cs_swapped = cli_value(arguments, "--cs-swapped"),
                                .drop_busy_writes = cli_value(arguments, "--drop-busy-writes"),
                                .lenient = cli_value(arguments, "--lenient")};
    return read_busy_times(cli_value(arguments, "--busy"), module);
}

bool settings_read(const cli_arguments_t *arguments, settings_t *settings)
{
    static const char *const backlights[] = {"yellow-green", "blue", "grey", "gray", NULL};
    static const char *const languages[] = {"en", "zh", NULL};
    size_t backlight = 0;
    size_t language = 0;
    if (!read_module(arguments, &settings->module) ||
        !cli_choice(arguments, "--backlight", backlights, &backlight) ||
        !cli_choice(arguments, "--lang", languages, &language)) {
        return false;
    }
    settings->backlight =
        backlight < LCD12864_SIM_GREY ? (lcd12864_sim_backlight_t)backlight : LCD12864_SIM_GREY;
    settings->file_language = (lcd12864_sim_language_t)language;
    settings->language =
        cli_value(arguments, "--lang") ? settings->file_language : locale_language();
    settings->quiet = cli_value(arguments, "--quiet");
    return true;
}

bool settings_frequency(const cli_arguments_t *arguments, const char *name, uint64_t lowest,
                        uint64_t highest, uint64_t *hertz)
{
    const char *const text = cli_value(arguments, name);
    return !text || (quantity_frequency(text, hertz) && *hertz >= lowest && *hertz <= highest) ||
           cli_error("%s needs a frequency from %s to %s, such as 12MHz, not '%s'", name,
                     quantity_frequency_text(lowest).text, quantity_frequency_text(highest).text,
                     text);
}

static void append(settings_flags_t *flags, const char *text)
{
    const size_t used = strlen(flags->text);
    snprintf(flags->text + used, sizeof flags->text - used, "%s", text);
}

static void append_quoted(settings_flags_t *flags, const char *word)
{
    static const char plain[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
                                "0123456789=,.:/_-~";
    const char *const quote = word[strspn(word, plain)] == '\0' ? "" : "'";
    append(flags, quote);
    for (; *word; word++) {
        const char character[] = {*word, '\0'};
        append(flags, *word == '\'' ? "'\\''" : character);
    }
    append(flags, quote);
}

settings_flags_t settings_flags(const char *before, const lcd12864_sim_config_t *module,
                                const char *wire)
{
    settings_flags_t flags = {""};
    append(&flags, before);
    append(&flags, "--module ");
    append(&flags, report_module_names[module->module]);
    if (wire[0]) {
        append(&flags, " --wire ");
        append_quoted(&flags, wire);
    }
    if (module->module == LCD12864_SIM_KS0108) {
        append(&flags, module->cs_active_low ? " --cs-active low" : " --cs-active high");
        append(&flags, module->cs_swapped ? " --cs-swapped" : "");
    }
    append(&flags, module->lenient ? " --lenient" : "");
    return flags;
}
