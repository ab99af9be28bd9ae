#include <stdlib.h>
#include <string.h>

#include "convert/edge/image_file.h"
#include "message.h"
#include "screen.h"

static const cli_option_t image_options[] = {
    {"--crop", NULL, "WxH+X+Y", CLI_ONCE, "take this part, before fitting"},
    {"--fit", "--size", "WxH", CLI_ONCE, "scale to this size, such as 128x64"},
    {"--fit-mode", NULL, "contain|cover|stretch", CLI_ONCE,
     "pad (default), cut or distort where the shapes differ"},
    {"--threshold", NULL, "1-255|auto", CLI_ONCE, "greys below this are ink; default: 128"},
    {"--dither", NULL, "none|ordered|diffusion|atkinson", CLI_ONCE, "show greys as patterns"},
    {"--light-ink", NULL, NULL, CLI_ONCE, "light pixels are ink; transparent stays background"},
    {"--frame", NULL, "NUMBER", CLI_ONCE, "only this frame of an animation, from 0"},
    {NULL, NULL, NULL, CLI_ONCE, NULL}};

static bool crop_option(const cli_arguments_t *arguments, convert_box_t *crop)
{
    const char *const value = cli_value(arguments, "--crop");
    long numbers[4] = {0};
    const char *at = value;
    if (!value) {
        return true;
    }
    for (size_t i = 0; i < 4 && *at && (i == 0 || *at++ == "x++"[i - 1]); i++) {
        char *end = NULL;
        numbers[i] = strtol(at, &end, 10);
        if (end == at || numbers[i] < 0 || numbers[i] > CONVERT_MOST_PIXELS) {
            numbers[0] = 0;
            break;
        }
        at = end;
    }
    *crop = (convert_box_t){(int32_t)numbers[2], (int32_t)numbers[3], (int32_t)numbers[0],
                            (int32_t)numbers[1]};
    return (!*at && crop->width && crop->height) ||
           cli_error("--crop needs WIDTHxHEIGHT+X+Y, such as 128x64+10+0, not '%s'", value);
}

static bool choose_tone(const cli_arguments_t *arguments, convert_tone_t *tone)
{
    static const char *const modes[] = {"contain", "cover", "stretch", NULL};
    static const char *const dithers[] = {"none", "ordered", "diffusion",       "atkinson",
                                          "off",  "bayer",   "floyd-steinberg", NULL};
    const char *const level = cli_value(arguments, "--threshold");
    int64_t threshold = level ? CONVERT_AUTO_THRESHOLD : 0;
    size_t mode = 0;
    size_t dither = 0;
    const bool is_valid = crop_option(arguments, &tone->crop) &&
                          cli_size_option(arguments, "--fit", &tone->fit) &&
                          cli_choice(arguments, "--fit-mode", modes, &mode) &&
                          cli_choice(arguments, "--dither", dithers, &dither) &&
                          ((level && strcmp(level, "auto") == 0) ||
                           cli_integer(arguments, "--threshold", 1, 255, &threshold));
    tone->fit_mode = (convert_fit_t)mode;
    tone->dither = (convert_dither_t)(dither % 4);
    tone->threshold = (int32_t)threshold;
    tone->is_light_ink = cli_value(arguments, "--light-ink");
    return is_valid && (tone->fit.width || !cli_value(arguments, "--fit-mode") ||
                        cli_error("--fit-mode needs --fit WIDTHxHEIGHT"));
}

static bool deliver(cli_job_t *job, const convert_cells_t *all)
{
    int64_t frame = -1;
    if (!cli_integer(job->arguments, "--frame", 0, (int64_t)all->count - 1, &frame)) {
        return false;
    }
    const convert_cells_t frames = frame < 0 ? *all : (convert_cells_t){all->items + frame, 1};
    const convert_box_t size = convert_cells_extent(&frames);
    if ((size.width > 128 || size.height > 64) && !cli_value(job->arguments, "--fit")) {
        convert_say(&job->log, CONVERT_NOTE,
                    "%dx%d is larger than the screen; --fit 128x64 would shrink it", size.width,
                    size.height);
    }
    if (frames.count == 1 && convert_ink_box(&frames.items->picture).width == 0) {
        convert_say(&job->log, CONVERT_NOTE,
                    "no dot is dark; try --threshold auto, --dither diffusion or --light-ink");
    }
    /* The library knows one polarity, so there the picture itself is inverted, and is shown so. */
    if (job->target.is_library && job->target.is_inverted) {
        job->target.is_inverted = false;
        for (size_t i = 0; i < frames.count; i++) {
            convert_invert(&frames.items[i].picture);
        }
    }
    convert_buffer_t what = {0};
    if (frames.count > 1) {
        convert_print(&what, "%zu frames of ", frames.count);
    }
    convert_print(&what, "%dx%d", size.width, size.height);
    const bool is_done = convert_emit_pictures(&frames, &job->target, &job->output, &job->log) &&
                         cli_show_cells(job, &frames) &&
                         cli_job_deliver(job, convert_string(&what));
    convert_buffer_free(&what);
    return is_done;
}

static int run(const cli_arguments_t *arguments)
{
    const char *const path = cli_nth(arguments, NULL, 0);
    cli_job_t job;
    convert_tone_t tone = {0};
    convert_file_t file = {0};
    convert_cells_t frames = {0};
    const bool is_done = cli_job_start(&job, arguments, cli_layout_options, path, "picture") &&
                         choose_tone(arguments, &tone) &&
                         cli_job_read(&job, path, CONVERT_MOST_IMAGE_FILE_BYTES, &file) &&
                         convert_read_image_file(&file, &tone, &frames, &job.log) &&
                         deliver(&job, &frames);
    convert_cells_free(&frames);
    free((void *)file.bytes);
    return cli_job_end(&job, is_done);
}

const cli_command_t cli_image_command = {
    "image",
    "FILE",
    1,
    1,
    "Turn a PNG, BMP, JPEG, GIF, PBM or XBM picture into an array (取模)",
    "  lcd12864 image logo.png -o logo.h\n"
    "  lcd12864 image photo.jpg --fit 128x64 --dither diffusion --show -o photo.c\n"
    "  lcd12864 image logo.bmp --for ks0108 --format a51 -o logo.inc\n",
    (const cli_option_t *const[]){image_options, cli_layout_options, cli_output_options,
                                  cli_screen_options, NULL},
    run};
