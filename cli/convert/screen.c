#include "screen.h"

#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "convert/edge/sheet_file.h"
#include "files.h"
#include "lcd12864_sim_output.h"
#include "message.h"
#include "sim/output/picture_file.h"

const cli_option_t cli_screen_options[] = {
    {"--screen", NULL, "FILE.png|pbm", CLI_ONCE, "also write a sheet of the dots"},
    {"--show", NULL, NULL, CLI_ONCE, "also draw all the dots on the terminal"},
    {NULL, NULL, NULL, CLI_ONCE, NULL}};

static bool as_glass(const convert_cells_t *cells, lcd12864_sim_glass_t *glass)
{
    const bool is_screen = cells->count == 1 && cells->items->picture.width == LCD12864_SIM_WIDTH &&
                           cells->items->picture.height == LCD12864_SIM_HEIGHT;
    if (is_screen) {
        memcpy(glass->dots, cells->items->picture.dots, sizeof glass->dots);
    }
    return is_screen;
}

/* One line of text across some cells: two rows of dots, or with a negative `y` their edge. */
static void draw_line(FILE *stream, const convert_cell_t *cells, size_t count, int32_t y,
                      const char *const *frame)
{
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    for (size_t i = 0; i < count; i++) {
        const convert_picture_t *const picture = &cells[i].picture;
        fputs(frame[i > 0], stream);
        for (int32_t x = 0; x < picture->width; x++) {
            fputs(y < 0 ? "─"
                        : blocks[convert_dot(picture, x, y) + 2 * convert_dot(picture, x, y + 1)],
                  stream);
        }
    }
    fprintf(stream, "%s\n", frame[2]);
}

void cli_draw_cells(FILE *stream, const convert_cells_t *cells, size_t most)
{
    lcd12864_sim_glass_t glass;
    if (as_glass(cells, &glass)) {
        lcd12864_sim_print_glass(stream, &glass, LCD12864_SIM_YELLOW_GREEN);
        return;
    }
    struct winsize window = {0};
    const int32_t columns =
        ioctl(fileno(stream), TIOCGWINSZ, &window) == 0 && window.ws_col ? window.ws_col : 80;
    const size_t shown = cells->count < most ? cells->count : most;
    for (size_t first = 0, end = 0; first < shown; first = end) {
        for (int32_t used = 1; end < shown; end++) {
            used += cells->items[end].picture.width + 1;
            if (used > columns && end > first) {
                break;
            }
        }
        const convert_cells_t row = {cells->items + first, end - first};
        const int32_t height = convert_cells_extent(&row).height;
        draw_line(stream, row.items, row.count, -1, (const char *const[]){"┌", "┬", "┐"});
        for (int32_t y = 0; y < height; y += 2) {
            draw_line(stream, row.items, row.count, y, (const char *const[]){"│", "│", "│"});
        }
        draw_line(stream, row.items, row.count, -1, (const char *const[]){"└", "┴", "┘"});
    }
    if (shown < cells->count) {
        fprintf(stream, "and %zu more; --show or --screen FILE.png gives them all\n",
                cells->count - shown);
    }
}

static bool write_screen(const char *path, const convert_cells_t *cells)
{
    lcd12864_sim_glass_t glass;
    convert_buffer_t file = {0};
    cli_output_t output;
    if (!cli_output_open(&output, path)) {
        return false;
    }
    bool is_made = true;
    if (cli_ends_in(path, "pbm")) {
        convert_sheet_to_pbm(cells, &file);
    } else if (as_glass(cells, &glass)) {
        is_made = lcd12864_picture_write_png(output.stream, &glass, LCD12864_SIM_YELLOW_GREEN);
    } else {
        is_made = convert_sheet_to_png(cells, &file);
    }
    fwrite(convert_string(&file), 1, file.size, output.stream);
    convert_buffer_free(&file);
    is_made = is_made ? cli_output_commit(&output) : cli_error("cannot write %s as PNG", path);
    cli_output_abandon(&output);
    return is_made;
}

bool cli_show_cells(const cli_job_t *job, const convert_cells_t *cells)
{
    const char *const path = cli_value(job->arguments, "--screen");
    if (cli_value(job->arguments, "--show") && job->output.content.size > 0) {
        cli_draw_cells(cli_job_chatter(job), cells, SIZE_MAX);
    }
    return !path || !cli_job_may_write(job) || write_screen(path, cells);
}
