/* Usage: lcd12864_bench_pictures NAME OUT.pbm [FONT.bin]
 * The picture that a benchmark must leave, worked out a dot at a time without the library's code.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcd12864.h"
#include "lcd12864_sim_output.h"

static lcd12864_sim_glass_t glass;

static void box(int left, int top, int width, int height, bool filled)
{
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            glass.dots[top + y][left + x] |=
                filled || x == 0 || y == 0 || x == width - 1 || y == height - 1;
        }
    }
}

static size_t word_at(const uint8_t *bytes)
{
    return bytes[0] | (size_t)bytes[1] << 8;
}

/* For a font of one group with one width, as docs/formats.md lays it out. Returns the next x. */
static int glyph(const uint8_t *font, int left, int baseline, size_t character)
{
    const uint8_t *const group = font + 8;
    const uint8_t *rows = font + word_at(group + 8);
    const size_t count = word_at(group + 4);
    const size_t pitch = (group[6] + 7u) / 8;
    size_t index = character - word_at(group);
    if (group[7] & 1) {
        for (index = 0; index < count && word_at(rows + 2 * index) != character; index++) {
        }
        rows += 2 * count;
    }
    rows += index * pitch * font[3];
    for (int y = 0; index < count && y < font[3]; y++, rows += pitch) {
        for (int x = 0; x < group[6]; x++) {
            glass.dots[baseline - font[4] + y][left + x] |= rows[x / 8] >> (7 - x % 8) & 1;
        }
    }
    return left + group[6];
}

static void text(int x, int baseline, const char *characters)
{
    for (; *characters; characters++) {
        x = glyph(lcd12864_font_6x10, x, baseline, (uint8_t)*characters);
    }
}

static bool chinese(const char *path)
{
    static const uint16_t characters[] = {0x4F60, 0x597D, 0x4E2D, 0x6587,
                                          0x5927, 0x5C0F, 0x4E0A, 0x4E0B};
    static uint8_t font[65536];
    FILE *const file = path ? fopen(path, "rb") : NULL;
    if (!file) {
        return false;
    }
    const size_t size = fread(font, 1, sizeof font, file);
    fclose(file);
    if (size == 0 || font[6] != 1 || word_at(font + 12) != 400) {
        return false;
    }
    for (int i = 0; i < 8; i++) {
        glyph(font, 16 * i, 20, characters[i]);
    }
    return true;
}

static void dashboard(void)
{
    box(0, 0, 128, 64, false);
    text(37, 10, "DASHBOARD");
    text(4, 21, "Temp");
    text(4, 31, "Speed");
    text(4, 41, "Load");
    text(104, 21, "235");
    text(104, 31, "132");
    text(104, 41, "678");
    box(4, 48, 120, 10, false);
    box(6, 50, 70, 6, true);
}

/* Each column has the nearest dot of each line; a tie goes down. */
static void lines(void)
{
    for (int start = 0; start < 64; start++) {
        for (int x = 0; x < 128; x++) {
            glass.dots[(2 * (start * (127 - x) + (63 - start) * x) + 127) / 254][x] = 1;
        }
    }
}

static bool dot_by_dot(const char *name)
{
    for (int y = 0; y < LCD12864_HEIGHT; y++) {
        for (int x = 0; x < LCD12864_WIDTH; x++) {
            const bool pages = strcmp(name, "pages") == 0;
            const int i = pages ? y / 8 * 128 + x : y * 16 + x / 8;
            if (pages || strcmp(name, "picture") == 0) {
                glass.dots[y][x] = (i * 37 + (i >> 4)) >> (pages ? y % 8 : 7 - x % 8) & 1;
            } else if (strcmp(name, "disc") == 0) {
                glass.dots[y][x] = 4 * ((x - 64) * (x - 64) + (y - 32) * (y - 32)) <= 61 * 61;
            } else {
                return strcmp(name, "clear") == 0;
            }
        }
    }
    return true;
}

static bool draw(const char *name, const char *font_path)
{
    if (strcmp(name, "box_full") == 0) {
        box(0, 0, 128, 64, true);
    } else if (strcmp(name, "box_small") == 0) {
        box(3, 5, 50, 30, true);
    } else if (strcmp(name, "lines") == 0) {
        lines();
    } else if (strcmp(name, "text") == 0) {
        text(0, 20, "The quick brown fox 1");
    } else if (strcmp(name, "graphics_hello") == 0) {
        text(0, 20, "Hello World!");
    } else if (strcmp(name, "dashboard") == 0) {
        dashboard();
    } else {
        return strcmp(name, "chinese") == 0 ? chinese(font_path) : dot_by_dot(name);
    }
    return true;
}

int main(int argc, char **argv)
{
    if (argc < 3 || !draw(argv[1], argv[3]) || !lcd12864_sim_save_pbm(argv[2], &glass)) {
        fputs("lcd12864_bench_pictures: cannot make that picture\n", stderr);
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
