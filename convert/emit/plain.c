/* Plain arrays, for people who have their own driver. */
#include <stdlib.h>

#include "convert/emit/names.h"
#include "convert/emit/writer.h"

void convert_pack_for(const convert_target_t *target, const convert_picture_t *picture,
                      convert_buffer_t *bytes)
{
    convert_picture_t copy = convert_picture_new(picture->width, picture->height);
    convert_paste(&copy, picture, 0, 0);
    if (target->is_inverted) {
        convert_invert(&copy);
    }
    convert_pack(&copy, target->layout, bytes);
    convert_picture_free(&copy);
}

void convert_write_frame_facts(convert_writer_t *writer, const convert_cells_t *frames)
{
    const convert_box_t extent = convert_cells_extent(frames);
    uint32_t *const delays = convert_allocate(frames->count, sizeof *delays);
    bool has_delays = false;
    for (size_t i = 0; i < frames->count; i++) {
        delays[i] = frames->items[i].delay_ms;
        has_delays = has_delays || delays[i];
    }
    convert_write_constant(writer, "WIDTH", (size_t)extent.width);
    convert_write_constant(writer, "HEIGHT", (size_t)extent.height);
    if (frames->count > 1) {
        convert_write_constant(writer, "COUNT", frames->count);
    }
    if (frames->count > 1 && has_delays) {
        convert_write_table(writer, "delays_ms", frames->count, delays, false);
    }
    free(delays);
}

/* The label that `preview` reads back: number, size and character. */
static void write_label(convert_writer_t *writer, const convert_cell_t *cell, size_t index)
{
    const bool is_assembly = writer->target->format == CONVERT_A51;
    convert_print(&writer->body, "    %s #%zu %dx%d", is_assembly ? ";" : "/*", index,
                  cell->picture.width, cell->picture.height);
    if (cell->character) {
        convert_buffer_t text = {0};
        convert_describe_character(&text, cell->character);
        convert_print(&writer->body, " ");
        convert_append_comment_text(&writer->body, convert_string(&text), text.size, is_assembly);
        convert_buffer_free(&text);
    }
    convert_print(&writer->body, "%s\n", is_assembly ? "" : " */");
}

static void write_glyph_tables(convert_writer_t *writer, const convert_cells_t *cells,
                               convert_codes_t codes, bool is_uniform)
{
    uint32_t *const values = convert_allocate(3 * cells->count, sizeof *values);
    uint32_t *const widths = values + cells->count;
    uint32_t *const offsets = widths + cells->count;
    size_t offset = 0;
    for (size_t i = 0; i < cells->count; i++) {
        const convert_cell_t *const cell = &cells->items[i];
        values[i] =
            codes == CONVERT_UNICODE ? cell->character : convert_code_of(codes, cell->character);
        widths[i] = (uint32_t)cell->picture.width;
        offsets[i] = (uint32_t)offset;
        offset += convert_packed_size(writer->target->layout.scan, cell->picture.width,
                                      cell->picture.height);
    }
    if (codes != CONVERT_ASCII) {
        convert_print(&writer->about, "Codes: %s\n", convert_codes_name(codes));
        convert_write_table(writer, "codes", cells->count, values, true);
    }
    if (!is_uniform) {
        convert_write_table(writer, "widths", cells->count, widths, false);
        convert_write_table(writer, "offsets", cells->count, offsets, false);
    }
    free(values);
}

static void write_cells(convert_writer_t *writer, const convert_cells_t *cells, bool has_braces)
{
    for (size_t i = 0; i < cells->count; i++) {
        convert_buffer_t bytes = {0};
        convert_pack_for(writer->target, &cells->items[i].picture, &bytes);
        write_label(writer, &cells->items[i], i);
        convert_print(&writer->body, "%s", has_braces ? "    {\n" : "");
        convert_write_bytes(writer, bytes.bytes, bytes.size);
        convert_print(&writer->body, "%s", has_braces ? "    },\n" : "");
        convert_buffer_free(&bytes);
    }
}

static void write_c_array(convert_writer_t *writer, const convert_cells_t *cells,
                          convert_codes_t codes)
{
    const convert_box_t extent = convert_cells_extent(cells);
    const size_t size = writer->output->stored_bytes;
    bool is_uniform = true;
    for (size_t i = 0; i < cells->count; i++) {
        const convert_picture_t *const picture = &cells->items[i].picture;
        is_uniform =
            is_uniform && picture->width == extent.width && picture->height == extent.height;
    }
    const bool has_rows =
        is_uniform && cells->count > 0 && (cells->count > 1 || cells->items[0].character);
    if (has_rows) {
        convert_write_definition(writer, "const unsigned char LCD12864_STORED %s[%zu][%zu]",
                                 writer->target->name, cells->count, size / cells->count);
    } else {
        convert_write_definition(writer, "const unsigned char LCD12864_STORED %s[%zu]",
                                 writer->target->name, size);
    }
    convert_print(&writer->body, " {\n");
    write_cells(writer, cells, has_rows);
    convert_print(&writer->body, "};\n");
    convert_write_frame_facts(writer, cells);
    write_glyph_tables(writer, cells, codes, is_uniform);
}

/* XBM holds one picture, so cells are stacked. */
static void write_xbm(convert_writer_t *writer, const convert_cells_t *cells)
{
    const char *const name = writer->target->name;
    convert_picture_t sheet = convert_sheet(cells, 0, 0);
    convert_buffer_t bytes = {0};
    convert_pack_for(writer->target, &sheet, &bytes);
    convert_print(&writer->body,
                  "#define %s_width %d\n#define %s_height %d\nstatic unsigned char %s_bits[] = {\n",
                  name, sheet.width, name, sheet.height, name);
    convert_write_bytes(writer, bytes.bytes, bytes.size);
    convert_print(&writer->body, "};\n");
    writer->output->stored_bytes = bytes.size;
    convert_buffer_free(&bytes);
    convert_picture_free(&sheet);
}

void convert_write_plain(convert_writer_t *writer, const convert_cells_t *cells,
                         convert_codes_t codes)
{
    const convert_target_t *const target = writer->target;
    convert_print(&writer->about,
                  "Format: plain bytes, version 1\nLayout: %s, %s first, %d is ink\n",
                  convert_scan_names[target->layout.scan],
                  convert_bit_order_names[target->layout.lsb_first], !target->is_inverted);
    for (size_t i = 0; i < cells->count; i++) {
        const convert_picture_t *const picture = &cells->items[i].picture;
        writer->output->stored_bytes +=
            convert_packed_size(target->layout.scan, picture->width, picture->height);
        if (target->format == CONVERT_BIN) {
            convert_pack_for(target, picture, &writer->body);
        }
    }
    if (target->format == CONVERT_C) {
        write_c_array(writer, cells, codes);
    } else if (target->format == CONVERT_A51) {
        convert_print(&writer->body, "%s:\n", target->name);
        write_cells(writer, cells, false);
    } else if (target->format == CONVERT_XBM) {
        write_xbm(writer, cells);
    }
}
