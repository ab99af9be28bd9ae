#include <stdlib.h>
#include <string.h>

#include "convert/edge/font_file.h"
#include "convert/text/strings.h"
#include "message.h"
#include "screen.h"

enum {
    MOST_FACES = 8
};

static const cli_option_t font_options[] = {
    {"--text", NULL, "TEXT", CLI_REPEATED, "these characters"},
    {"--text-file", NULL, "FILE", CLI_REPEATED, "every character of a text file"},
    {"--range", NULL, "RANGES", CLI_REPEATED,
     "0x20-0x7E,a-z,ascii,digits,gb2312-1,gb2312-2,gb2312,big5-1"},
    {"--scan", NULL, "SOURCE", CLI_LIST, "the characters in these sources' string literals"},
    {"--size", NULL, "DOTS", CLI_ONCE, "the height; default: 16, or a bitmap font's own"},
    {"--face", NULL, "NUMBER", CLI_ONCE, "which face of a TTC, from 0"},
    {"--scale", NULL, "FACTOR", CLI_ONCE, "enlarge the dots; even factors smooth the edges"},
    {"--width", NULL, "DOTS", CLI_ONCE, "centre every glyph in a cell this wide"},
    {"--proportional", NULL, NULL, CLI_ONCE, "make each glyph its ink and one blank column"},
    {"--trim", NULL, NULL, CLI_ONCE, "drop top and bottom rows that no glyph uses"},
    {"--codes", NULL, "unicode|gb2312|big5", CLI_ONCE,
     "how the program's strings are stored; default: as the scanned sources"},
    {"--encoding", NULL, "NAME", CLI_ONCE,
     "of the text files: utf-8, gbk, big5...; default: detected"},
    {NULL, NULL, NULL, CLI_ONCE, NULL}};

static bool add_text_file(cli_job_t *job, const char *path, convert_characters_t *characters)
{
    convert_text_t text;
    bool is_added = cli_job_read_text(job, path, &text);
    if (is_added) {
        convert_warn_of_rival(&text, &job->log);
        is_added = convert_characters_add_text(characters, convert_string(&text.utf8)) ||
                   cli_error("%s has bytes that are not %s; name the right --encoding", path,
                             convert_encoding_names[text.encoding]);
    }
    convert_buffer_free(&text.utf8);
    return is_added;
}

/* Scans a source. `sources` keeps a file's name for each way of storing text that was met. */
static bool add_source(cli_job_t *job, const char *path, convert_codes_t codes,
                       convert_characters_t *characters, const char **sources)
{
    convert_text_t text;
    unsigned seen = 0;
    const convert_codes_t rom = codes == CONVERT_BIG5 ? CONVERT_BIG5 : CONVERT_GB;
    const bool is_added = cli_job_read_text(job, path, &text) &&
                          convert_collect_literals(&text, rom, characters, &seen, &job->log);
    for (unsigned way = CONVERT_ASCII; way <= CONVERT_BIG5; way++) {
        sources[way] = seen >> way & 1 ? path : sources[way];
    }
    convert_buffer_free(&text.utf8);
    return is_added;
}

static bool follow_sources(const char *const *sources, convert_codes_t *codes)
{
    const char *first = NULL;
    for (convert_codes_t way = CONVERT_UNICODE; way <= CONVERT_BIG5; way++) {
        if (sources[way] && first) {
            return cli_error("%s has %s strings but %s has %s ones, and a font serves one kind; "
                             "save them alike, or choose with --codes",
                             first, convert_codes_name(*codes), sources[way],
                             convert_codes_name(way));
        }
        if (sources[way]) {
            first = sources[way];
            *codes = way;
        }
    }
    return true;
}

static bool choose_characters(cli_job_t *job, convert_characters_t *characters,
                              convert_codes_t *codes)
{

    const cli_arguments_t *const arguments = job->arguments;
    const char *sources[CONVERT_BIG5 + 1] = {NULL};
    const char *value = NULL;
    bool is_good = cli_codes_option(arguments, codes);
    for (size_t i = 0; is_good && (value = cli_nth(arguments, "--text", i)); i++) {
        is_good = convert_characters_add_text(characters, value) ||
                  cli_error("--text is not UTF-8; put the text in a file and use --text-file");
    }
    for (size_t i = 0; is_good && (value = cli_nth(arguments, "--text-file", i)); i++) {
        is_good = add_text_file(job, value, characters);
    }
    for (size_t i = 0; is_good && (value = cli_nth(arguments, "--range", i)); i++) {
        is_good = convert_characters_add_ranges(characters, value, &job->log);
    }
    for (size_t i = 0; is_good && (value = cli_nth(arguments, "--scan", i)); i++) {
        is_good = add_source(job, value, *codes, characters, sources);
    }
    if (!cli_value(arguments, "--text") && !cli_value(arguments, "--text-file") &&
        !cli_value(arguments, "--range") && !cli_value(arguments, "--scan")) {
        convert_characters_add_ranges(characters, "ascii", &job->log);
    }
    return is_good && (cli_value(arguments, "--codes") || follow_sources(sources, codes)) &&
           (characters->count > 0 || cli_error("no characters were found; --scan reads only "
                                               "string literals, --text-file reads everything"));
}

/* People say 16x16 for a font whose Latin letters are 8 wide, so that means the same as 16. */
static bool size_option(const cli_arguments_t *arguments, int64_t *size)
{
    const char *const value = cli_value(arguments, "--size");
    convert_box_t cell;
    if (!value || !strpbrk(value, "xX*") || value[0] == '0') {
        return cli_integer(arguments, "--size", 4, CONVERT_LARGEST_GLYPH, size);
    }
    if (!cli_size_option(arguments, "--size", &cell)) {
        return false;
    }
    *size = cell.height;
    return (cell.width == cell.height && cell.height <= CONVERT_LARGEST_GLYPH) ||
           cli_error("--size is the height, at most %d; --width sets the width",
                     CONVERT_LARGEST_GLYPH);
}

static bool gather(cli_job_t *job, const convert_characters_t *characters, convert_font_t *font)
{
    const cli_arguments_t *const arguments = job->arguments;
    convert_face_t faces[MOST_FACES] = {{0}};
    convert_file_t files[MOST_FACES] = {{0}};
    int64_t size = 0;
    int64_t index = 0;
    int64_t scale = 1;
    int64_t width = 0;
    size_t count = 0;
    bool is_good = size_option(arguments, &size) &&
                   cli_integer(arguments, "--face", 0, 255, &index) &&
                   cli_integer(arguments, "--scale", 1, 16, &scale) &&
                   cli_integer(arguments, "--width", 1, CONVERT_LARGEST_GLYPH, &width);
    for (; is_good && cli_nth(arguments, NULL, count); count++) {
        is_good = cli_job_read(job, cli_nth(arguments, NULL, count), CONVERT_MOST_FONT_FILE_BYTES,
                               &files[count]) &&
                  convert_open_font_file(&files[count], (int32_t)size, count ? 0 : (int32_t)index,
                                         &faces[count], &job->log);
    }
    if (is_good && count == 0) {
        convert_open_built_in(&faces[count++]);
        scale *= size ? size / 16 : 1;
        is_good = size % 16 == 0 || cli_error("the built-in font is 16 dots high, or a multiple; "
                                              "name a font file for other sizes");
    }
    const convert_font_style_t style = {(int32_t)scale, (int32_t)width,
                                        cli_value(arguments, "--proportional"),
                                        cli_value(arguments, "--trim")};
    is_good = is_good &&
              (!style.width || !style.is_proportional ||
               cli_error("--width and --proportional contradict each other")) &&
              convert_gather(faces, count, characters, &style, font, &job->log);
    for (size_t i = 0; i < count; i++) {
        convert_face_close(&faces[i]);
        free((void *)files[i].bytes);
    }
    return is_good;
}

static int run(const cli_arguments_t *arguments)
{
    cli_job_t job;
    convert_characters_t characters = {0};
    convert_codes_t codes = CONVERT_UNICODE;
    convert_font_t font = {0};
    convert_buffer_t what = {0};
    bool is_done = cli_job_start(&job, arguments, cli_layout_options, NULL, "font") &&
                   choose_characters(&job, &characters, &codes) &&
                   gather(&job, &characters, &font) &&
                   convert_emit_font(&font, codes, &job.target, &job.output, &job.log);
    if (is_done) {
        convert_print(&what, "%zu glyph%s up to %dx%d, %s codes", font.glyphs.count,
                      font.glyphs.count == 1 ? "" : "s", convert_cells_extent(&font.glyphs).width,
                      font.height, convert_codes_name(codes));
        is_done =
            cli_show_cells(&job, &font.glyphs) && cli_job_deliver(&job, convert_string(&what));
    }
    convert_buffer_free(&what);
    convert_font_free(&font);
    convert_characters_free(&characters);
    return cli_job_end(&job, is_done);
}

const cli_command_t cli_font_command = {
    "font",
    "[FONT...]",
    0,
    MOST_FACES,
    "Make a font (取模) from the built-in 16x16, or TTF, OTF, TTC, BDF, PCF or HZK files",
    "  lcd12864 font --text 欢迎 -o welcome.h\n"
    "  lcd12864 font --scan main.c menu.c --range digits -o text.c --header text.h\n"
    "  lcd12864 font simsun.ttc --size 12 --range ascii,gb2312-1 -o song12.bin\n"
    "  lcd12864 font HZK16 ASC16 --text 温度25 --layout 列行式 --bit-order 逆向\n",
    (const cli_option_t *const[]){font_options, cli_layout_options, cli_output_options,
                                  cli_screen_options, NULL},
    run};
