#include "cells.h"

#include <stdlib.h>
#include <string.h>

#include "convert/emit/emit.h"
#include "convert/emit/names.h"
#include "host.h"

enum {
    MOST_CELLS_SHOWN = 128,
    MOST_LOG_LINES = 20,
    SAMPLE_SIDE = 16
};

static convert_font_t result;
static size_t log_lines;

static void hear(void *context, convert_severity_t severity, const char *line)
{
    (void)context;
    if (log_lines++ < MOST_LOG_LINES || severity == CONVERT_ERROR) {
        reply_begin_object(NULL);
        reply_number("severity", severity);
        reply_text("line", line);
        reply_end();
    }
}

static convert_log_t *begin_log(void)
{
    static convert_log_t log = {hear, NULL, 0};
    log_lines = 0;
    reply_begin_list("log");
    return &log;
}

convert_log_t *cells_begin(void)
{
    convert_font_free(&result);
    return begin_log();
}

static size_t dot_count(const convert_picture_t *picture)
{
    return (size_t)picture->width * (size_t)picture->height;
}

void cells_end(const convert_font_t *made)
{
    result = *made;
    reply_end();
    reply_number("count", (double)result.glyphs.count);
    reply_begin_list("cells");
    for (size_t i = 0; i < result.glyphs.count && i < MOST_CELLS_SHOWN; i++) {
        const convert_cell_t *const cell = &result.glyphs.items[i];
        reply_begin_object(NULL);
        reply_number("character", convert_is_printable(cell->character) ? cell->character : 0);
        reply_number("width", cell->picture.width);
        reply_number("height", cell->picture.height);
        reply_bytes("dots", cell->picture.dots, dot_count(&cell->picture));
        reply_end();
    }
    reply_end();
}

/* Replaces the dots of the cell `index`. */
WEB_EXPORT(cells_touch_up)
{
    size_t size = 0;
    const uint8_t *const dots = request_bytes("dots", &size);
    const size_t index = (size_t)request_integer("index");
    if (index < result.glyphs.count && size == dot_count(&result.glyphs.items[index].picture)) {
        memcpy(result.glyphs.items[index].picture.dots, dots, size);
    }
}

static convert_layout_t request_layout(void)
{
    return (convert_layout_t){(convert_scan_t)request_choice("layout", convert_scan_names),
                              request_choice("bit-order", convert_bit_order_names) != 0};
}

/* Where each dot of a 16x16 glyph goes, as 8 * byte + bit, for the diagram of the layout. */
static void reply_order(convert_layout_t layout)
{
    uint8_t order[SAMPLE_SIDE * SAMPLE_SIDE];
    for (size_t place = 0; place < sizeof order; place++) {
        uint8_t bytes[sizeof order / 8] = {0};
        bytes[place / 8] = (uint8_t)(1u << place % 8);
        convert_picture_t picture =
            convert_unpack(bytes, sizeof bytes, layout, SAMPLE_SIDE, SAMPLE_SIDE);
        const convert_box_t dot = convert_ink_box(&picture);
        order[dot.y * SAMPLE_SIDE + dot.x] = (uint8_t)place;
        convert_picture_free(&picture);
    }
    reply_bytes("order", order, sizeof order);
}

/* `words` has a line for each word of the command that the output records. */
static void request_command(convert_buffer_t *command)
{
    char *const words = strdup(request_text("words"));
    for (const char *word = strtok(words, "\n"); word; word = strtok(NULL, "\n")) {
        convert_append_word(command, word);
    }
    convert_print(command, "%s", request_text("remark"));
    free(words);
}

static bool emit(const convert_target_t *target, convert_output_t *output, convert_log_t *log)
{
    static const char *const code_names[] = {"unicode", "gb2312", "big5", NULL};
    const convert_codes_t codes =
        (convert_codes_t)(CONVERT_UNICODE + request_choice("codes", code_names));
    if (!convert_is_free_name(target->name)) {
        return CONVERT_FAIL(log, "'%s' cannot name an array", target->name);
    }
    return result.glyphs.count > 0 &&
           (result.height ? convert_emit_font(&result, codes, target, output, log)
                          : convert_emit_pictures(&result.glyphs, target, output, log));
}

WEB_EXPORT(cells_emit)
{
    convert_buffer_t command = {0};
    convert_output_t output = {0};
    request_command(&command);
    const convert_target_t target = {
        .format = (convert_format_t)request_choice("format", convert_format_names),
        .layout = request_layout(),
        .is_library = request_flag("library"),
        .is_inverted = request_flag("invert"),
        .name = request_text("name"),
        .command = convert_string(&command)};
    const bool is_made = emit(&target, &output, begin_log());
    reply_end();
    reply_text("code", is_made ? convert_string(&output.content) : "");
    reply_number("size", is_made ? (double)output.stored_bytes : 0);
    reply_order(target.layout);
    convert_output_free(&output);
    convert_buffer_free(&command);
}
