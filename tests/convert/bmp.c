/* BMP in the forms that Windows programs write, built here byte by byte. */
#include "convert/edge/image_file.h"
#include "support.h"

typedef struct {
    uint32_t bits;
    uint32_t header_size;
    bool is_white_first;
    bool is_top_down;
} form_t;

static void append_row(convert_buffer_t *file, const convert_picture_t *picture, int32_t y,
                       form_t form)
{
    uint8_t *const row = convert_extend(file, ((size_t)picture->width * form.bits + 31) / 32 * 4);
    for (size_t x = 0; x < (size_t)picture->width; x++) {
        const bool is_dark = convert_dot(picture, (int32_t)x, y);
        if (form.bits > 8) {
            /* Paint leaves the fourth byte 0, which must not count as transparent. */
            memset(row + x * form.bits / 8, is_dark ? 0 : 255, 3);
        } else if (is_dark == form.is_white_first) {
            row[x * form.bits / 8] |= (uint8_t)(1u << (8 - form.bits - x * form.bits % 8));
        }
    }
}

static convert_buffer_t make_bmp(const convert_picture_t *picture, form_t form)
{
    const uint32_t colours = form.bits > 8 ? 0 : 2;
    const uint32_t height = (uint32_t)(form.is_top_down ? -picture->height : picture->height);
    const uint32_t fields[] = {0,
                               0,
                               14 + form.header_size + 4 * colours,
                               form.header_size,
                               (uint32_t)picture->width,
                               height,
                               1 | form.bits << 16,
                               0,
                               0,
                               0,
                               0,
                               colours,
                               0};
    convert_buffer_t file = {0};
    convert_print(&file, "BM");
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        convert_append_number(&file, fields[i], 4);
    }
    convert_extend(&file, form.header_size - 40);
    for (uint32_t i = 0; i < colours; i++) {
        convert_append_number(&file, (i == 0) == form.is_white_first ? 0xFFFFFF : 0, 4);
    }
    for (int32_t y = 0; y < picture->height; y++) {
        append_row(&file, picture, form.is_top_down ? y : picture->height - 1 - y, form);
    }
    return file;
}

static void every_form_gives_the_picture_and_is_refused_when_short(void **state)
{
    static const uint32_t depths[] = {1, 4, 8, 24, 32};
    static const uint32_t headers[] = {40, 108, 124};
    uint64_t seed = 3;
    convert_log_t log = {0};
    (void)state;
    for (size_t i = 0; i < 60; i++) {
        const form_t form = {depths[i % 5], headers[i / 20], i / 5 % 2, i / 10 % 2};
        convert_picture_t picture = random_picture(&seed, random_between(&seed, 1, 70), 9);
        convert_buffer_t bytes = make_bmp(&picture, form);
        convert_file_t file = {"x.bmp", bytes.bytes, bytes.size};
        convert_cells_t frames = {0};
        assert_true(convert_read_image_file(&file, &(convert_tone_t){0}, &frames, &log));
        assert_true(is_same_picture(&picture, &frames.items[0].picture));
        file.size -= 4;
        assert_false(convert_read_image_file(&file, &(convert_tone_t){0}, &frames, &log));
        convert_cells_free(&frames);
        convert_buffer_free(&bytes);
        convert_picture_free(&picture);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_form_gives_the_picture_and_is_refused_when_short)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
