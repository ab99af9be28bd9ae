#include "convert/emit/emit.h"

#include "convert/emit/writer.h"
#include "convert/font/stored.h"

const char *const convert_format_names[] = {"c", "a51", "bin", "xbm", NULL};

static void warn_of_size(const convert_target_t *target, size_t array, size_t total,
                         convert_log_t *log)
{
    if (target->format != CONVERT_BIN && (array > 32767 || total > 65535)) {
        convert_say(log, CONVERT_NOTE,
                    "%zu bytes are too many for %s; --format bin suits external flash", total,
                    total > 65535 ? "an AVR or an 8051" : "one array on an AVR (32,767 at most)");
    }
}

static void write_library_array(convert_writer_t *writer, const char *type,
                                const convert_buffer_t *bytes)
{
    writer->output->stored_bytes = bytes->size;
    if (writer->target->format == CONVERT_BIN) {
        convert_append(&writer->body, bytes->bytes, bytes->size);
        return;
    }
    convert_write_definition(writer, "const %s LCD12864_FLASH %s[]", type, writer->target->name);
    convert_print(&writer->body, " {\n");
    convert_write_bytes(writer, bytes->bytes, bytes->size);
    convert_print(&writer->body, "};\n");
}

/* Each frame is an array of its own, which keeps an animation under the AVR's limit for one. */
static void write_bitmaps(convert_writer_t *writer, const convert_cells_t *frames)
{
    const convert_target_t *const target = writer->target;
    const convert_box_t extent = convert_cells_extent(frames);
    convert_print(&writer->about, "Format: lcd12864 bitmap, version 1\nLayout: %s, %s first\n",
                  convert_scan_names[target->layout.scan],
                  convert_bit_order_names[target->layout.lsb_first]);
    for (size_t i = 0; i < frames->count; i++) {
        convert_buffer_t bytes = {0};
        convert_pack_for(target, &frames->items[i].picture, &bytes);
        convert_print(
            &writer->body,
            "\nstatic const uint8_t LCD12864_FLASH %s_bytes_%zu[] = {\n    /* #%zu %dx%d */\n",
            target->name, i, i, extent.width, extent.height);
        convert_write_bytes(writer, bytes.bytes, bytes.size);
        convert_print(&writer->body, "};\n");
        writer->output->stored_bytes += bytes.size;
        convert_buffer_free(&bytes);
    }
    const bool is_animated = frames->count > 1;
    convert_write_definition(writer, "LCD12864_CONST lcd12864_bitmap_t %s%s", target->name,
                             is_animated ? "[]" : "");
    convert_print(&writer->body, "%s\n", is_animated ? " {" : "");
    for (size_t i = 0; i < frames->count; i++) {
        convert_print(&writer->body,
                      "    LCD12864_BITMAP_V1(%s_bytes_%zu, %d, %d, %s | LCD12864_IN_FLASH)%c\n",
                      target->name, i, extent.width, extent.height,
                      target->layout.scan == CONVERT_ROWS ? "LCD12864_ROWS" : "LCD12864_PAGES",
                      is_animated ? ',' : ';');
    }
    convert_print(&writer->body, "%s", is_animated ? "};\n" : "");
    convert_write_frame_facts(writer, frames);
}

bool convert_emit_pictures(const convert_cells_t *frames, const convert_target_t *target,
                           convert_output_t *output, convert_log_t *log)
{
    const convert_layout_t layout = target->layout;
    const bool is_bitmap = target->is_library && target->format == CONVERT_C;
    if (target->is_library && layout.scan != (layout.lsb_first ? CONVERT_PAGES : CONVERT_ROWS)) {
        return CONVERT_FAIL(log, "the library reads rows with msb first or pages with lsb first; "
                                 "choose with --for st7920 or --for ks0108");
    }
    convert_writer_t writer = {.target = target, .output = output};
    if (is_bitmap) {
        write_bitmaps(&writer, frames);
    } else {
        convert_write_plain(&writer, frames, CONVERT_ASCII);
    }
    convert_write_file(&writer);
    warn_of_size(target, output->stored_bytes / (is_bitmap ? frames->count : 1),
                 output->stored_bytes, log);
    return true;
}

static bool write_library_font(convert_writer_t *writer, const convert_font_t *font,
                               convert_codes_t codes, convert_log_t *log)
{
    const convert_target_t *const target = writer->target;
    convert_buffer_t stored = {0};
    if (target->layout.scan != CONVERT_ROWS || target->layout.lsb_first || target->is_inverted) {
        return CONVERT_FAIL(log, "the library's fonts have one layout and polarity, for both "
                                 "controllers; add --layout for a plain array, or drop the option");
    }
    const bool is_encoded = convert_encode_font(font, codes, &stored, log);
    if (is_encoded) {
        convert_print(&writer->about, "Format: lcd12864 font, version 1; %s codes; %d dots high\n",
                      convert_codes_name((convert_codes_t)stored.bytes[2]), font->height);
        write_library_array(writer, "lcd12864_font_t", &stored);
    }
    convert_buffer_free(&stored);
    return is_encoded;
}

bool convert_emit_font(const convert_font_t *font, convert_codes_t codes,
                       const convert_target_t *target, convert_output_t *output, convert_log_t *log)
{
    convert_writer_t writer = {.target = target, .output = output};
    if (!target->is_library) {
        convert_write_plain(&writer, &font->glyphs, codes);
    } else if (!write_library_font(&writer, font, codes, log)) {
        return false;
    }
    if (font->credit.size > 0) {
        convert_print(&writer.about, "Glyphs: %s", convert_string(&font->credit));
    }
    convert_write_file(&writer);
    warn_of_size(target, output->stored_bytes, output->stored_bytes, log);
    return true;
}

size_t convert_emit_charmap(const convert_characters_t *characters, convert_codes_t rom,
                            const convert_target_t *target, convert_output_t *output)
{
    convert_writer_t writer = {.target = target, .output = output};
    convert_buffer_t entries = {0};
    for (uint32_t character = 0x80; character <= 0xFFFF; character++) {
        const uint16_t code =
            convert_characters_has(characters, character) ? convert_rom_code(rom, character) : 0;
        if (code) {
            convert_append_number(&entries, character, 2);
            convert_append_number(&entries, code >> 8, 1);
            convert_append_number(&entries, code, 1);
        }
    }
    const size_t count = entries.size / 4;
    convert_buffer_t stored = {0};
    convert_append(&stored, (const uint8_t[]){'M', 1, (uint8_t)rom, 0}, 4);
    convert_append_number(&stored, (uint32_t)count, 2);
    convert_append(&stored, entries.bytes, entries.size);
    convert_print(&writer.about, "Format: lcd12864 character map, version 1; %s ROM; %zu entries\n",
                  convert_codes_name(rom), count);
    write_library_array(&writer, "lcd12864_charmap_t", &stored);
    convert_write_file(&writer);
    convert_buffer_free(&entries);
    convert_buffer_free(&stored);
    return count;
}

void convert_output_free(convert_output_t *output)
{
    convert_buffer_free(&output->content);
    convert_buffer_free(&output->declarations);
    convert_buffer_free(&output->header);
    output->stored_bytes = 0;
}
