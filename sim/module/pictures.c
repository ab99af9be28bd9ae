#include "lcd12864_sim_picture.h"

#include <string.h>

#include "writer.h"

enum {
    WIDTH = LCD12864_SIM_WIDTH,
    HEIGHT = LCD12864_SIM_HEIGHT,
    DIFF_MARGIN = 2,
    RULER_STEP = 8
};

typedef struct {
    const uint8_t *next;
    const uint8_t *end;
} reader_t;

static bool is_space(uint8_t byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static void skip_comment(reader_t *reader)
{
    if (reader->next < reader->end && *reader->next == '#') {
        while (reader->next < reader->end && *reader->next != '\n' && *reader->next != '\r') {
            reader->next++;
        }
    }
}

/* False at the end of the file. */
static bool skip_spaces(reader_t *reader)
{
    for (skip_comment(reader); reader->next < reader->end && is_space(*reader->next);
         skip_comment(reader)) {
        reader->next++;
    }
    return reader->next < reader->end;
}

static bool reads_number(reader_t *reader, unsigned wanted)
{
    unsigned number = 0;
    skip_spaces(reader);
    while (reader->next < reader->end && *reader->next >= '0' && *reader->next <= '9' &&
           number <= wanted) {
        number = 10 * number + (unsigned)(*reader->next++ - '0');
    }
    return number == wanted;
}

static const char *read_dots(reader_t *reader, bool is_raw, lcd12864_sim_glass_t *glass)
{
    static const char cut_short[] = "the PBM ends before its last dot";
    skip_comment(reader);
    if (is_raw && reader->end - reader->next < 1 + WIDTH * HEIGHT / 8) {
        return cut_short;
    }
    for (unsigned index = 0; index < WIDTH * HEIGHT; index++) {
        uint8_t *dot = &glass->dots[index / WIDTH][index % WIDTH];
        if (is_raw) {
            *dot = reader->next[1 + index / 8] >> (7 - index % 8) & 1;
        } else if (!skip_spaces(reader)) {
            return cut_short;
        } else if (*reader->next == '0' || *reader->next == '1') {
            *dot = *reader->next++ == '1';
        } else {
            return "the PBM has a dot that is neither 0 nor 1";
        }
    }
    return NULL;
}

const char *lcd12864_sim_parse_pbm(const void *bytes, size_t size, lcd12864_sim_glass_t *glass)
{
    const uint8_t *start = bytes;
    if (size > 3 && memcmp(start, "\xEF\xBB\xBF", 3) == 0) {
        start += 3;
        size -= 3;
    }
    if (size < 2 || start[0] != 'P' || (start[1] != '1' && start[1] != '4')) {
        return "this is not a PBM: it does not start with P1 or P4";
    }
    reader_t reader = {start + 2, start + size};
    if (!reads_number(&reader, WIDTH) || !reads_number(&reader, HEIGHT)) {
        return "the PBM is not 128x64";
    }
    lcd12864_sim_glass_t parsed;
    const char *problem = read_dots(&reader, start[1] == '4', &parsed);
    if (problem == NULL) {
        *glass = parsed;
    }
    return problem;
}

const char *lcd12864_sim_parse_art(const char *art, unsigned x, unsigned y,
                                   lcd12864_sim_glass_t *glass)
{
    lcd12864_sim_glass_t parsed = {{{0}}};
    for (uint64_t column = x, row = y; *art != '\0'; art++) {
        if (*art == '\n') {
            column = x;
            row++;
        } else if (*art == '\r') {
            continue;
        } else if (strchr("#. ", *art) == NULL) {
            return "the art has a character other than '#', '.' and a space";
        } else if (column >= WIDTH || row >= HEIGHT) {
            return "the art reaches beyond the 128x64 glass";
        } else {
            parsed.dots[row][column++] = *art == '#';
        }
    }
    *glass = parsed;
    return NULL;
}

static size_t write_dots(writer_t *writer, const lcd12864_sim_glass_t *glass, const char *marks,
                         unsigned line_length)
{
    for (unsigned index = 0; index < WIDTH * HEIGHT; index++) {
        lcdsim_write_bytes(writer, &marks[glass->dots[index / WIDTH][index % WIDTH] != 0], 1);
        if ((index + 1) % line_length == 0) {
            lcdsim_write(writer, "\n");
        }
    }
    return writer->length;
}

size_t lcd12864_sim_format_pbm(const lcd12864_sim_glass_t *glass, char *text, size_t size)
{
    writer_t writer = lcdsim_writer(text, size);
    lcdsim_write(&writer, "P1\n128 64\n");
    return write_dots(&writer, glass, "01", WIDTH / 2); /* the format allows 70 to a line */
}

size_t lcd12864_sim_format_art(const lcd12864_sim_glass_t *glass, char *text, size_t size)
{
    writer_t writer = lcdsim_writer(text, size);
    return write_dots(&writer, glass, ".#", WIDTH);
}

typedef struct {
    int count;
    int left;
    int top;
    int right;
    int bottom;
} region_t;

static int smaller(int first, int second)
{
    return first < second ? first : second;
}

static int larger(int first, int second)
{
    return first > second ? first : second;
}

static region_t find_differences(const lcd12864_sim_glass_t *expected,
                                 const lcd12864_sim_glass_t *actual)
{
    region_t region = {0, WIDTH, HEIGHT, 0, 0};
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            if (!expected->dots[y][x] != !actual->dots[y][x]) {
                region = (region_t){region.count + 1, smaller(region.left, x),
                                    smaller(region.top, y), larger(region.right, x), y};
            }
        }
    }
    return region;
}

size_t lcd12864_sim_count_differences(const lcd12864_sim_glass_t *expected,
                                      const lcd12864_sim_glass_t *actual)
{
    return (size_t)find_differences(expected, actual).count;
}

static void pad_to(writer_t *writer, size_t length)
{
    while (writer->length < length) {
        lcdsim_write(writer, " ");
    }
}

size_t lcd12864_sim_format_diff(const lcd12864_sim_glass_t *expected,
                                const lcd12864_sim_glass_t *actual, char *text, size_t size)
{
    writer_t writer = lcdsim_writer(text, size);
    const region_t region = find_differences(expected, actual);
    if (region.count == 0) {
        return 0;
    }
    const int64_t values[] = {region.count, region.left, region.right, region.top, region.bottom};
    lcdsim_write_pattern(&writer, "{0n} {s} in x {1n}-{2n}, y {3n}-{4n} (+ extra, - missing)\n",
                         values, region.count == 1 ? "dot differs" : "dots differ");
    const int left = larger(region.left - DIFF_MARGIN, 0) / RULER_STEP * RULER_STEP;
    const int right = smaller(region.right + DIFF_MARGIN, WIDTH - 1);
    const size_t ruler = writer.length + 3;
    for (int x = left; x <= right; x += RULER_STEP) {
        pad_to(&writer, ruler + (size_t)(x - left));
        lcdsim_write_number(&writer, x);
    }
    for (int y = larger(region.top - DIFF_MARGIN, 0);
         y <= smaller(region.bottom + DIFF_MARGIN, HEIGHT - 1); y++) {
        lcdsim_write(&writer, y < 10 ? "\n " : "\n");
        lcdsim_write_number(&writer, y);
        lcdsim_write(&writer, " ");
        for (int x = left; x <= right; x++) {
            lcdsim_write_bytes(&writer, &".+-#"[2 * !!expected->dots[y][x] + !!actual->dots[y][x]],
                               1);
        }
    }
    lcdsim_write(&writer, "\n");
    return writer.length;
}
