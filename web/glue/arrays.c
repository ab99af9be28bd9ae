/* What the arrays in a pasted or dropped source draw. */
#include "cells.h"
#include "convert/arrays/view.h"
#include "host.h"

enum {
    MOST_ARRAYS_LISTED = 4096
};

static convert_arrays_t arrays;

/* A dropped file in any encoding, as text for the page's box. */
WEB_EXPORT(arrays_decode)
{
    convert_log_t *const log = cells_begin();
    convert_file_t file = {request_text("name"), NULL, 0};
    convert_text_t text = {0};
    file.bytes = request_bytes("bytes", &file.size);
    const bool is_text = convert_decode(&file, CONVERT_DETECT, &text, log);
    if (is_text) {
        convert_warn_of_rival(&text, log);
    }
    cells_end(&(convert_font_t){0});
    if (is_text) {
        reply_text("text", convert_string(&text.utf8));
    }
    convert_buffer_free(&text.utf8);
}

WEB_EXPORT(arrays_parse)
{
    convert_text_t text = {.name = "", .encoding = CONVERT_UTF8};
    convert_print(&text.utf8, "%s", request_text("text"));
    convert_arrays_free(&arrays);
    convert_parse_arrays(&text, &arrays);
    convert_buffer_free(&text.utf8);
    reply_begin_list("arrays");
    for (size_t i = 0; i < arrays.count && i < MOST_ARRAYS_LISTED; i++) {
        reply_begin_object(NULL);
        reply_text("name", arrays.items[i].name);
        reply_number("size", (double)arrays.items[i].bytes.size);
        reply_end();
    }
    reply_end();
}

static convert_view_request_t read_view_request(void)
{
    convert_view_request_t request = {.layouts = CONVERT_ANY_LAYOUT,
                                      .is_inverted = request_flag("invert")};
    if (request_integer("width") > 0 && request_integer("height") > 0) {
        request.size = (convert_box_t){0, 0, request_integer("width"), request_integer("height")};
    }
    if (request_text("layout")[0]) {
        request.layouts &= CONVERT_LAYOUTS_WITH_SCAN(request_choice("layout", convert_scan_names));
    }
    if (request_text("bit-order")[0]) {
        request.layouts &=
            CONVERT_LAYOUTS_WITH_ORDER(request_choice("bit-order", convert_bit_order_names));
    }
    return request;
}

WEB_EXPORT(arrays_convert)
{
    convert_log_t *const log = cells_begin();
    const convert_view_request_t request = read_view_request();
    const size_t index = (size_t)request_integer("array");
    convert_view_t view = {0};
    const bool is_drawn =
        index < arrays.count &&
        convert_view_array(&arrays.items[index], arrays.banner, &request, &view, log);
    cells_end(&(convert_font_t){.glyphs = view.cells});
    if (is_drawn && !view.is_library_font) {
        reply_begin_object("reading");
        reply_text("layout", convert_scan_names[view.layout.scan]);
        reply_text("bitOrder", convert_bit_order_names[view.layout.lsb_first]);
        reply_number("isGuess", view.is_size_guessed || view.is_layout_guessed);
        reply_end();
    }
}
