/* libFuzzer target: any bytes as a file for `preview`, through to converted output. */
#include <stdlib.h>

#include "convert/arrays/view.h"
#include "convert/emit/emit.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void view_all(convert_arrays_t *arrays, size_t size)
{
    /* Guessing is slow, so most runs name a layout and a size. */
    const convert_view_request_t request = {.size = {0, 0, size % 256 ? 11 : 0, 9},
                                            .layouts =
                                                size % 512 ? 1u << size % 8 : CONVERT_ANY_LAYOUT};
    const convert_target_t target = {.name = "a", .command = ""};
    convert_log_t log = {0};
    for (size_t i = 0; i < arrays->count; i++) {
        convert_view_t view;
        convert_output_t output = {0};
        if (convert_view_array(&arrays->items[i], arrays->banner, &request, &view, &log) &&
            !convert_emit_pictures(&view.cells, &target, &output, &log)) {
            abort();
        }
        convert_output_free(&output);
        convert_cells_free(&view.cells);
    }
    convert_arrays_free(arrays);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const convert_file_t file = {"a.c", bytes, size};
    convert_log_t log = {0};
    convert_arrays_t arrays;
    convert_text_t text;
    if (convert_decode(&file, CONVERT_DETECT, &text, &log)) {
        convert_parse_arrays(&text, &arrays);
        convert_buffer_free(&text.utf8);
    } else {
        convert_wrap_bytes(&file, &arrays);
    }
    view_all(&arrays, size);
    return 0;
}
