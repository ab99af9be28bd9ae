/* Build step: embed_fonts GB2312_FONT UNIFONT OUTPUT.c makes the built-in font, so that the
 * installed command needs no font files. */
#include <stdio.h>
#include <stdlib.h>

#include "convert/edge/font_file.h"
#include "convert/font/stored.h"
#include "files.h"

/* GB2312 has full-width Latin and Cyrillic letters, but words look right only in half-width. */
static bool render_unless_letter(const convert_face_t *face, uint32_t character,
                                 convert_raster_t *raster)
{
    const convert_face_t *const chinese = face->context;
    const bool is_letter =
        character < 0x80 ||
        (character >= 0xC0 && character < 0x250 && character != 0xD7 && character != 0xF7) ||
        (character >= 0x400 && character < 0x500);
    return !is_letter && chinese->render(chinese, character, raster);
}

static void print_errors(void *context, convert_severity_t severity, const char *line)
{
    if (severity == CONVERT_ERROR) {
        fprintf(context, "%s\n", line);
    }
}

static void print_array(convert_buffer_t *source, const char *name, const uint8_t *bytes,
                        size_t size)
{
    convert_print(source, "const unsigned char %s[] = {", name);
    for (size_t i = 0; i < size; i++) {
        convert_print(source, "%s%u,", i % 32 ? "" : "\n", bytes[i]);
    }
    convert_print(source, "};\n");
}

static bool embed(convert_face_t *opened, const char *path, convert_log_t *log)
{
    convert_face_t faces[2] = {opened[0], opened[1]};
    faces[0].render = render_unless_letter;
    faces[0].context = &opened[0];
    convert_characters_t characters = {0};
    convert_font_t font = {0};
    convert_buffer_t stored = {0};
    convert_buffer_t source = {0};
    bool is_done =
        convert_characters_add_ranges(&characters,
                                      "0x20-0x17F,0x370-0x45F,0x2010-0x26FF,0x3000-0x30FF,"
                                      "0x4E00-0x9FA5,gb2312,big5",
                                      log) &&
        convert_gather(faces, 2, &characters, &(convert_font_style_t){0}, &font, log) &&
        convert_encode_font(&font, CONVERT_UNICODE, &stored, log);
    if (is_done) {
        print_array(&source, "convert_built_in_font", stored.bytes, stored.size);
        print_array(&source, "convert_built_in_credit", font.credit.bytes, font.credit.size + 1);
        is_done = cli_write_file(path, source.bytes, source.size);
    }
    convert_buffer_free(&source);
    convert_buffer_free(&stored);
    convert_font_free(&font);
    convert_characters_free(&characters);
    return is_done;
}

int main(int argc, char **argv)
{
    convert_log_t log = {print_errors, stderr, 0};
    convert_face_t faces[2] = {{0}, {0}};
    uint8_t *bytes[2] = {NULL, NULL};
    bool is_done = argc == 4 || CONVERT_FAIL(&log, "usage: embed_fonts GB2312_FONT UNIFONT OUTPUT");
    for (size_t i = 0; is_done && i < 2; i++) {
        convert_file_t file = {argv[i + 1], NULL, 0};
        file.bytes = bytes[i] = cli_read_file(file.name, CONVERT_MOST_FONT_FILE_BYTES, &file.size);
        is_done = file.bytes && convert_open_font_file(&file, 16, 0, &faces[i], &log);
    }
    is_done = is_done && embed(faces, argv[3], &log);
    for (size_t i = 0; i < 2; i++) {
        convert_face_close(&faces[i]);
        free(bytes[i]);
    }
    return is_done ? EXIT_SUCCESS : EXIT_FAILURE;
}
