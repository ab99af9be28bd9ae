#include <stdlib.h>
#include <string.h>

#include "convert/arrays/view.h"
#include "message.h"
#include "screen.h"

enum {
    MOST_ARRAYS = 4096,
    CELLS_DRAWN = 48
};

static const cli_option_t preview_options[] = {
    {"--array", NULL, "NAME", CLI_ONCE, "only this array"},
    {"--size", NULL, "WxH", CLI_ONCE,
     "of one glyph or picture; default: from comments, or guessed"},
    {"--layout", "--取模方式", "rows|columns|pages|strips", CLI_ONCE, "of the array that is read"},
    {"--bit-order", "--取模走向", "msb|lsb", CLI_ONCE, "of the array that is read"},
    {"--invert", "--阳码", NULL, CLI_ONCE, "in the array that is read, 0 is ink"},
    {"--all-layouts", NULL, NULL, CLI_ONCE, "draw the first cells in all eight layouts"},
    {"--codes", NULL, "unicode|gb2312|big5", CLI_ONCE,
     "of a converted font; default: as the file is saved"},
    {"--encoding", NULL, "NAME", CLI_ONCE, "of the file: utf-8, gbk, big5...; default: detected"},
    {NULL, NULL, NULL, CLI_ONCE, NULL}};

/* In the order of cli_layout_options. */
static const cli_option_t conversion_options[] = {
    {"--to-layout", NULL, "rows|columns|pages|strips", CLI_ONCE, "convert to this scan order"},
    {"--to-bit-order", NULL, "msb|lsb", CLI_ONCE, "convert to this bit order"},
    {"--to-invert", NULL, NULL, CLI_ONCE, "convert to 阳码: 0 is ink"},
    {"--for", NULL, "st7920|ks0108", CLI_ONCE, "convert to that controller's layout"},
    {"--library", NULL, NULL, CLI_ONCE, "convert to the library's font or bitmap"},
    {NULL, NULL, NULL, CLI_ONCE, NULL}};

static bool wants_conversion(const cli_arguments_t *arguments)
{
    bool is_wanted = cli_value(arguments, "--output") || cli_value(arguments, "--format");
    for (const cli_option_t *option = conversion_options; option->name; option++) {
        is_wanted = is_wanted || cli_value(arguments, option->name);
    }
    return is_wanted;
}

static bool make_request(const cli_arguments_t *arguments, convert_view_request_t *request)
{
    convert_layout_t layout = {0};
    const bool is_valid = cli_size_option(arguments, "--size", &request->size) &&
                          cli_scan_option(arguments, "--layout", &layout) &&
                          cli_bit_order_option(arguments, "--bit-order", &layout);
    request->layouts = CONVERT_ANY_LAYOUT;
    if (cli_value(arguments, "--layout")) {
        request->layouts &= CONVERT_LAYOUTS_WITH_SCAN(layout.scan);
    }
    if (cli_value(arguments, "--bit-order")) {
        request->layouts &= CONVERT_LAYOUTS_WITH_ORDER(layout.lsb_first);
    }
    request->is_inverted = cli_value(arguments, "--invert");
    return is_valid;
}

static bool read_arrays(cli_job_t *job, const char *path, convert_arrays_t *arrays)
{
    convert_file_t file;
    convert_text_t text;
    bool is_read = cli_job_read(job, path, CLI_MOST_TEXT_BYTES, &file);
    if (is_read && cli_ends_in(path, "bin")) {
        convert_wrap_bytes(&file, arrays);
    } else if (is_read && (is_read = convert_decode(&file, job->encoding, &text, &job->log))) {
        convert_parse_arrays(&text, arrays);
        convert_warn_of_rival(&text, &job->log);
        job->encoding = text.encoding;
        convert_buffer_free(&text.utf8);
    }
    free((void *)file.bytes);
    return is_read && (arrays->count > 0 ||
                       cli_error("%s has no array of bytes: neither a C initialiser, nor DB lines, "
                                 "nor a row of 0x numbers",
                                 path));
}

static void describe(FILE *stream, const convert_array_t *array, const convert_view_t *view)
{
    const convert_box_t extent = convert_cells_extent(&view->cells);
    const convert_layout_t layout = view->layout;
    convert_buffer_t line = {0};
    bool is_uniform = true;
    convert_buffer_t labels = {0};
    for (size_t i = 0; i < view->cells.count; i++) {
        const convert_cell_t *const cell = &view->cells.items[i];
        is_uniform = is_uniform && cell->picture.width == extent.width &&
                     cell->picture.height == extent.height;
        if (i < CELLS_DRAWN && convert_is_printable(cell->character)) {
            convert_append_utf8(&labels, cell->character);
        }
    }
    convert_print(&line, "%s: %zu bytes, %zu of %s%dx%d%s, ", array->name, array->bytes.size,
                  view->cells.count, is_uniform ? "" : "up to ", extent.width, extent.height,
                  view->is_size_guessed ? " (guessed)" : "");
    if (view->is_library_font) {
        convert_print(&line, "a font in the library's format");
    } else {
        cli_describe_layout(&line, layout);
        convert_print(&line, "%s", view->is_layout_guessed ? " (guessed)" : "");
        if (layout.scan == (layout.lsb_first ? CONVERT_PAGES : CONVERT_ROWS)) {
            convert_print(&line, ", as %s takes it", layout.lsb_first ? "a KS0108" : "an ST7920");
        }
    }
    cli_say(stream, "%s%s%s", convert_string(&line), labels.size ? ": " : "",
            convert_string(&labels));
    convert_buffer_free(&line);
    convert_buffer_free(&labels);
}

static void draw_all_layouts(const convert_array_t *array, const char *banner,
                             convert_view_request_t request, const convert_view_t *view)
{
    convert_log_t silent = {0};
    request.size = view->is_size_guessed ? convert_cells_extent(&view->cells) : request.size;
    for (unsigned layout = 0; layout < 8; layout++) {
        convert_view_t other;
        convert_buffer_t name = {0};
        request.layouts = 1u << layout;
        if (convert_view_array(array, banner, &request, &other, &silent)) {
            cli_describe_layout(&name, other.layout);
            cli_say(stdout, "Read as %s:", convert_string(&name));
            cli_draw_cells(stdout,
                           &(convert_cells_t){other.cells.items,
                                              other.cells.count < 4 ? other.cells.count : 4},
                           SIZE_MAX);
        }
        convert_buffer_free(&name);
        convert_cells_free(&other.cells);
    }
}

static bool convert_view(cli_job_t *job, const convert_view_t *view)
{
    const convert_cells_t *const cells = &view->cells;
    const convert_box_t extent = convert_cells_extent(cells);
    convert_codes_t codes = convert_codes_of_encoding(job->encoding);
    if (!cli_codes_option(job->arguments, &codes)) {
        return false;
    }
    bool is_font = extent.width <= CONVERT_LARGEST_GLYPH && extent.height <= CONVERT_LARGEST_GLYPH;
    bool is_uniform = true;
    for (const convert_cell_t *cell = cells->items; cell < cells->items + cells->count; cell++) {
        is_font = is_font && cell->character && cell->picture.height == extent.height;
        is_uniform = is_uniform && cell->picture.width == extent.width &&
                     cell->picture.height == extent.height;
    }
    if (view->is_size_guessed || view->is_layout_guessed) {
        convert_say(
            &job->log, CONVERT_WARNING,
            "converting from a guess; if it is wrong, give --size, --layout and --bit-order");
    }
    if (job->target.is_library && job->target.format == CONVERT_C && !is_font && !is_uniform) {
        return cli_error("the cells differ in size and are not all labelled, so they make neither "
                         "a font nor a bitmap for the library; add --to-layout for a plain array");
    }
    char what[32];
    snprintf(what, sizeof what, "%s%s", is_font ? convert_codes_name(codes) : "converted",
             is_font ? " codes" : "");
    const convert_font_t font = {*cells,
                                 extent.height,
                                 view->is_library_font ? view->ascent
                                                       : extent.height - extent.height / 8,
                                 {0}};
    return (is_font ? convert_emit_font(&font, codes, &job->target, &job->output, &job->log)
                    : convert_emit_pictures(cells, &job->target, &job->output, &job->log)) &&
           cli_show_cells(job, cells) && cli_job_deliver(job, what);
}

static bool ask_for_name(const convert_arrays_t *arrays, const char *problem)
{
    convert_buffer_t names = {0};
    for (size_t i = 0; i < arrays->count && i < 100; i++) {
        convert_print(&names, "%s%s", i ? ", " : "", arrays->items[i].name);
    }
    cli_error("%s; choose with --array from: %s", problem, convert_string(&names));
    convert_buffer_free(&names);
    return false;
}

/* Leaves the cells of every array shown in all->cells, and the facts of the last in `all`. */
static size_t show_arrays(cli_job_t *job, const convert_arrays_t *arrays,
                          const convert_view_request_t *request, convert_view_t *all)
{
    const char *const name = cli_value(job->arguments, "--array");
    const bool is_converting = wants_conversion(job->arguments);
    size_t shown = 0;
    for (size_t i = 0; i < arrays->count && !(name && shown); i++) {
        const convert_array_t *const array = &arrays->items[i];
        convert_view_t view;
        if ((name && strcmp(name, array->name) != 0) ||
            !convert_view_array(array, arrays->banner, request, &view, &job->log)) {
            continue;
        }
        shown++;
        if (!cli_value(job->arguments, "--quiet")) {
            describe(is_converting ? cli_job_chatter(job) : stdout, array, &view);
        }
        if (!is_converting && cli_value(job->arguments, "--all-layouts")) {
            draw_all_layouts(array, arrays->banner, *request, &view);
        } else if (!is_converting && !cli_value(job->arguments, "--quiet")) {
            cli_draw_cells(stdout, &view.cells,
                           cli_value(job->arguments, "--show") ? SIZE_MAX : CELLS_DRAWN);
        }
        for (size_t cell = 0; cell < view.cells.count; cell++) {
            convert_cells_add(&all->cells, view.cells.items[cell]);
        }
        free(view.cells.items);
        view.cells = all->cells;
        *all = view;
    }
    return shown;
}

static bool preview(cli_job_t *job, const convert_arrays_t *arrays,
                    const convert_view_request_t *request)
{
    const bool is_named = cli_value(job->arguments, "--array");
    const bool is_converting = wants_conversion(job->arguments);
    if (!is_named && arrays->count > (is_converting && !arrays->banner ? 1 : MOST_ARRAYS)) {
        return ask_for_name(arrays, is_converting ? "the file has several arrays"
                                                  : "the file has too many arrays");
    }
    convert_view_t all = {0};
    const bool is_done = show_arrays(job, arrays, request, &all) == 0
                             ? ask_for_name(arrays, is_named ? "that array cannot be found or drawn"
                                                             : "no array can be drawn")
                         : is_converting ? convert_view(job, &all)
                                         : cli_show_cells(job, &all.cells);
    convert_cells_free(&all.cells);
    return is_done;
}

static int run(const cli_arguments_t *arguments)
{
    const char *const path = cli_nth(arguments, NULL, 0);
    const char *const name = cli_value(arguments, "--array");
    cli_job_t job;
    convert_view_request_t request = {0};
    convert_arrays_t arrays = {0};
    const bool is_done =
        cli_job_start(&job, arguments, conversion_options, name ? name : path, "picture") &&
        make_request(arguments, &request) && read_arrays(&job, path, &arrays) &&
        preview(&job, &arrays, &request);
    convert_arrays_free(&arrays);
    return cli_job_end(&job, is_done);
}

const cli_command_t cli_preview_command = {
    "preview",
    "FILE",
    1,
    1,
    "Draw the arrays in a C or A51 file, and convert between layouts",
    "  lcd12864 preview zimo.h\n"
    "  lcd12864 preview main.c --array hanzi --size 16x16 --all-layouts\n"
    "  lcd12864 preview main.c --array logo --for ks0108 -o logo.c\n",
    (const cli_option_t *const[]){preview_options, cli_screen_options, conversion_options,
                                  cli_output_options, NULL},
    run};
