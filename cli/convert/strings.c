#include "convert/text/strings.h"
#include "convert/emit/names.h"
#include "job.h"
#include "message.h"

static const cli_option_t strings_options[] = {
    {"--rom", NULL, "gb2312|big5", CLI_ONCE,
     "the module's ROM; default: gb2312, or big5 for BIG5 sources"},
    {"--check", NULL, NULL, CLI_ONCE,
     "report what would show as 乱码; exit with 1 if anything would"},
    {"--escape", NULL, NULL, CLI_ONCE, "write one source, or --text, as pure-ASCII ROM codes"},
    {"--keep-comments", NULL, NULL, CLI_ONCE, "with --escape: leave comments readable, in UTF-8"},
    {"--text", NULL, "TEXT", CLI_REPEATED, "text that is in no source"},
    {"--all", NULL, NULL, CLI_ONCE, "make the table of the whole ROM"},
    {"--encoding", NULL, "NAME", CLI_ONCE,
     "of the sources: utf-8, gbk, big5...; default: detected"},
    {NULL, NULL, NULL, CLI_ONCE, NULL}};

typedef struct {
    cli_job_t job;
    convert_codes_t rom;
    convert_characters_t characters;
} strings_t;

static void print_finding(void *context, convert_severity_t severity, const char *line)
{
    cli_say(context, "%s%s", line, severity == CONVERT_NOTE ? " (a note)" : "");
}

static bool read_source(strings_t *strings, const char *path, convert_text_t *text)
{
    const bool is_read = cli_job_read_text(&strings->job, path, text);
    if (is_read && text->encoding == CONVERT_BIG5_TEXT &&
        !cli_value(strings->job.arguments, "--rom")) {
        strings->rom = CONVERT_BIG5;
    }
    return is_read;
}

static int check(strings_t *strings)
{
    convert_log_t findings = {print_finding, stdout, 0};
    const char *path = NULL;
    bool is_read = true;
    for (size_t i = 0; is_read && (path = cli_nth(strings->job.arguments, NULL, i)); i++) {
        convert_text_t text;
        is_read = read_source(strings, path, &text);
        if (is_read) {
            convert_warn_of_rival(&text, &strings->job.log);
            convert_check_literals(&text, strings->rom, true, &findings);
        }
        convert_buffer_free(&text.utf8);
    }
    if (is_read && !cli_value(strings->job.arguments, "--quiet")) {
        printf("%u problem%s for the %s ROM\n", findings.warnings,
               findings.warnings == 1 ? "" : "s", convert_codes_name(strings->rom));
    }
    return !is_read ? CLI_BAD_INPUT : findings.warnings ? CLI_CHECK_FAILED : CLI_DONE;
}

static bool escape(strings_t *strings)
{
    cli_job_t *const job = &strings->job;
    convert_buffer_t *const content = &job->output.content;
    const char *value = NULL;
    bool is_good = true;
    for (size_t i = 0; is_good && (value = cli_nth(job->arguments, "--text", i)); i++) {
        is_good = convert_escape_text(value, strings->rom, content, &job->log);
        convert_print(content, "\n");
    }
    if (is_good && (value = cli_nth(job->arguments, NULL, 0))) {
        convert_text_t text;
        is_good =
            read_source(strings, value, &text) && cli_job_protect(job, value) &&
            convert_escape_source(&text, strings->rom, cli_value(job->arguments, "--keep-comments"),
                                  content, &job->log);
        convert_warn_of_rival(&text, &job->log);
        convert_append_closing_record(content, job->target.command);
        convert_buffer_free(&text.utf8);
    }
    return is_good && cli_job_deliver(job, NULL);
}

static bool add_source(strings_t *strings, const char *path)
{
    convert_log_t *const log = &strings->job.log;
    convert_text_t text;
    unsigned seen = 0;
    const bool is_added =
        read_source(strings, path, &text) &&
        convert_collect_literals(&text, strings->rom, &strings->characters, &seen, log);
    if (is_added) {
        convert_check_literals(&text, strings->rom, false, log);
    }
    if (seen >> strings->rom & 1) {
        convert_say(log, CONVERT_NOTE,
                    "%s holds %s codes, which the ROM takes as they are; the table is for UTF-8",
                    path, convert_codes_name(strings->rom));
    }
    convert_buffer_free(&text.utf8);
    return is_added;
}

static bool add_text(strings_t *strings, const char *utf8)
{
    convert_characters_t given = {0};
    convert_characters_t lacking = {0};
    const bool is_utf8 = convert_characters_add_text(&given, utf8);
    for (size_t i = 0; i < given.count; i++) {
        const bool is_in_rom = convert_rom_code(strings->rom, given.items[i]);
        convert_characters_add(is_in_rom ? &strings->characters : &lacking, given.items[i]);
    }
    convert_characters_warn(&lacking, "not in the ROM", &strings->job.log);
    convert_characters_free(&given);
    convert_characters_free(&lacking);
    return is_utf8 || cli_error("--text is not UTF-8");
}

static bool make_table(strings_t *strings)
{
    cli_job_t *const job = &strings->job;
    convert_buffer_t what = {0};
    const char *value = NULL;
    bool is_good = job->target.is_library || cli_error("the table's formats are c and bin");
    for (size_t i = 0; is_good && (value = cli_nth(job->arguments, NULL, i)); i++) {
        is_good = add_source(strings, value);
    }
    for (size_t i = 0; is_good && (value = cli_nth(job->arguments, "--text", i)); i++) {
        is_good = add_text(strings, value);
    }
    if (cli_value(job->arguments, "--all")) {
        convert_characters_add_ranges(&strings->characters, "0xA0-0xFFFF", &job->log);
    }
    if (is_good) {
        const size_t count =
            convert_emit_charmap(&strings->characters, strings->rom, &job->target, &job->output);
        convert_print(&what, "%zu character%s of the %s ROM for lcd12864_st7920_set_charmap()",
                      count, count == 1 ? "" : "s", convert_codes_name(strings->rom));
        is_good = cli_job_deliver(job, convert_string(&what));
    }
    convert_buffer_free(&what);
    return is_good;
}

static bool check_usage(const cli_arguments_t *arguments)
{
    const bool has_source = cli_nth(arguments, NULL, 0);
    const bool has_text = cli_value(arguments, "--text");
    const bool wants_all = cli_value(arguments, "--all");
    const bool wants_escapes = cli_value(arguments, "--escape");
    if (!has_source && !has_text && !wants_all) {
        return cli_error("strings needs SOURCE..., --text or --all; see 'lcd12864 strings --help'");
    }
    if (cli_value(arguments, "--check") &&
        (has_text || wants_all || wants_escapes || cli_value(arguments, "--output"))) {
        return cli_error("--check takes only sources, and writes no file");
    }
    return !wants_escapes ||
           (!wants_all && has_source != has_text && !cli_nth(arguments, NULL, 1) &&
            !cli_value(arguments, "--header")) ||
           cli_error("--escape takes one source, or --text, and writes one file");
}

static int run(const cli_arguments_t *arguments)
{
    static const char *const roms[] = {"gb2312", "big5", NULL};
    strings_t strings = {0};
    size_t is_big5 = 0;
    int status = CLI_BAD_INPUT;
    if (cli_job_start(&strings.job, arguments, cli_layout_options, NULL, "charmap") &&
        check_usage(arguments) && cli_choice(arguments, "--rom", roms, &is_big5)) {
        strings.rom = is_big5 ? CONVERT_BIG5 : CONVERT_GB;
        if (cli_value(arguments, "--check")) {
            status = check(&strings);
        } else if (cli_value(arguments, "--escape") ? escape(&strings) : make_table(&strings)) {
            status = CLI_DONE;
        }
    }
    convert_characters_free(&strings.characters);
    const int ending = cli_job_end(&strings.job, status != CLI_BAD_INPUT);
    return ending == CLI_DONE ? status : ending;
}

const cli_command_t cli_strings_command = {
    "strings",
    "SOURCE...",
    0,
    SIZE_MAX,
    "End 乱码 in ST7920 ROM text: make a UTF-8 table, escape the literals, or check them",
    "  lcd12864 strings main.c menu.c -o charmap.h\n"
    "  lcd12864 strings --check *.c\n"
    "  lcd12864 strings --escape texts.h -o texts_ascii.h\n"
    "  lcd12864 strings --escape --text 参数1\n",
    (const cli_option_t *const[]){strings_options, cli_output_options, NULL},
    run};
