#include "convert/arrays/clues.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_SIDE = 16384,
    IMAGE2LCD_HEADER = 6,
    VERTICAL = CONVERT_LAYOUTS_WITH_SCAN(CONVERT_PAGES) | CONVERT_LAYOUTS_WITH_SCAN(CONVERT_COLUMNS)
};

static const char *after(const char *text, const char *phrase)
{
    const char *const found = strstr(text, phrase);
    return found ? found + strlen(phrase) : NULL;
}

static const char *skip_blanks(const char *at)
{
    return at + strspn(at, " \t");
}

/* Reads 16x16, 16 X 16, 16*16 or 16×16 and returns what follows, or NULL. */
static const char *read_size(const char *at, convert_box_t *size)
{
    char *end = NULL;
    const long width = at && isdigit((uint8_t)*at) ? strtol(at, &end, 10) : 0;
    if (width < 1 || width > LARGEST_SIDE) {
        return NULL;
    }
    at = skip_blanks(end);
    const size_t sign = strncmp(at, "×", 2) == 0 ? 2 : *at && strchr("xX*", *at) ? 1 : 0;
    at = skip_blanks(at + sign);
    const long height = sign && isdigit((uint8_t)*at) ? strtol(at, &end, 10) : 0;
    if (height < 1 || height > LARGEST_SIDE) {
        return NULL;
    }
    *size = (convert_box_t){0, 0, (int32_t)width, (int32_t)height};
    return end;
}

/* The character that the text consists of, or 0. */
static uint32_t only_character(const char *text, size_t length)
{
    const uint8_t *at = (const uint8_t *)text;
    const uint8_t *const end = at + length;
    const uint32_t character = length ? convert_next_utf8(&at, end) : 0;
    return at == end && convert_is_printable(character) ? character : 0;
}

static convert_part_t *last_part(const convert_clues_t *clues)
{
    return &clues->parts[clues->part_count - 1];
}

/* Starts a part at `offset`, unless one starts there already. */
static convert_part_t *cut(convert_clues_t *clues, size_t offset)
{
    if (clues->part_count == 0 || last_part(clues)->offset < offset) {
        clues->parts = convert_grow(clues->parts, clues->part_count, sizeof *clues->parts);
        clues->parts[clues->part_count++] = (convert_part_t){.offset = offset};
    }
    return last_part(clues);
}

/* The part that ends at `offset`, or NULL. */
static convert_part_t *part_before(convert_clues_t *clues, size_t offset)
{
    convert_part_t *const next = cut(clues, offset);
    return clues->part_count > 1 ? next - 1 : NULL;
}

static void label(convert_part_t *part, uint32_t character)
{
    if (part) {
        part->character = character;
        part->is_labelled = true;
    }
}

static void measure(convert_part_t *part, convert_box_t size)
{
    if (part) {
        part->width = size.width;
        part->height = size.height;
    }
}

/* `"中",0` ends a glyph, and `(16 X 16 , 宋体 )` may follow. */
static bool read_pctolcd(const convert_mark_t *mark, convert_clues_t *clues)
{
    const char *const text = skip_blanks(mark->text);
    const char *const quote = strrchr(text, '"');
    convert_box_t size;
    if (text[0] == '"' && quote > text &&
        (quote[1] == ',' ? isdigit((uint8_t)*skip_blanks(quote + 2)) : !*skip_blanks(quote + 1))) {
        clues->labels_lead = clues->labels_lead || (mark->offset == 0 && quote[1] != ',');
        label(clues->labels_lead ? cut(clues, mark->offset) : part_before(clues, mark->offset),
              only_character(text + 1, (size_t)(quote - text) - 1));
        return true;
    }
    const bool is_sized = text[0] == '(' && read_size(text + 1, &size) && strstr(text, " X ");
    if (is_sized) {
        measure(part_before(clues, mark->offset), size);
    }
    return is_sized;
}

/* 字模提取 writes its comments before the bytes. */
static bool read_zimo(const convert_mark_t *mark, convert_clues_t *clues)
{
    const char *const letter = after(mark->text, "文字:");
    const char *const small = after(mark->text, "宽x高=");
    convert_box_t size;
    if (letter) {
        const char *const start = skip_blanks(letter);
        const bool is_space = strncmp(start, "--", 2) == 0;
        label(cut(clues, mark->offset),
              is_space ? ' ' : only_character(start, strcspn(start, " \t")));
    } else if (strstr(mark->text, "不是8的倍数")) {
        clues->layouts &= strstr(mark->text, "高度不是") ? VERTICAL : ~(unsigned)VERTICAL;
    } else if (read_size(small ? small : after(mark->text, "宽度x高度="), &size)) {
        measure(cut(clues, mark->offset), size);
    } else {
        return false;
    }
    return true;
}

/* `#0 16x16 中 (U+4E2D)` */
static bool read_ours(const convert_mark_t *mark, convert_clues_t *clues)
{
    const char *const text = skip_blanks(mark->text);
    convert_box_t size;
    if (text[0] != '#' || !read_size(after(text, " "), &size)) {
        return false;
    }
    const char *const code = after(text, "U+");
    const unsigned long character = code ? strtoul(code, NULL, 16) : 0;
    label(cut(clues, mark->offset), character > CONVERT_LAST_CHARACTER ? 0 : (uint32_t)character);
    measure(last_part(clues), size);
    return true;
}

static convert_box_t image2lcd_size(const uint8_t *header)
{
    const size_t high = header[0] & 0x10 ? 0 : 1;
    return (convert_box_t){0, 0, header[2 + high] << 8 | header[3 - high],
                           header[4 + high] << 8 | header[5 - high]};
}

static void take_image2lcd(const uint8_t *header, convert_clues_t *clues)
{
    clues->layouts =
        CONVERT_LAYOUTS_WITH_SCAN(header[0] & 3) & CONVERT_LAYOUTS_WITH_ORDER(header[0] & 0x20);
    clues->is_bottom_to_top = header[0] & 0x40;
    clues->is_right_to_left = header[0] & 0x80;
    clues->colour_bits = header[1] == 1 ? 0 : header[1];
    label(last_part(clues), 0);
    measure(last_part(clues), image2lcd_size(header));
}

static bool read_image2lcd(const convert_mark_t *mark, convert_clues_t *clues)
{
    uint8_t header[IMAGE2LCD_HEADER];
    const char *at = mark->text;
    for (size_t i = 0; i < sizeof header; i++) {
        char *end = NULL;
        at += strspn(at, " \t,");
        if (mark->offset > 0 || at[0] != '0' || (at[1] | 0x20) != 'x') {
            return false;
        }
        header[i] = (uint8_t)strtoul(at, &end, 16);
        at = end;
    }
    /* A line of data that was commented out is longer. */
    const convert_box_t size = image2lcd_size(header);
    const bool is_header = strlen(at) <= 16 && size.width > 0 && size.height > 0 &&
                           size.width <= LARGEST_SIDE && size.height <= LARGEST_SIDE &&
                           header[1] > 0 && header[1] <= 32 && !(header[0] & 0x0C);
    if (is_header) {
        take_image2lcd(header, clues);
    }
    return is_header;
}

static bool fills(convert_box_t size, size_t bytes)
{
    return size.width > 0 && size.height > 0 &&
           (convert_packed_size(CONVERT_ROWS, size.width, size.height) == bytes ||
            convert_packed_size(CONVERT_PAGES, size.width, size.height) == bytes);
}

/* Image2Lcd's header as data, or the common habit of starting with width and height. */
static void read_leading_bytes(const convert_buffer_t *bytes, convert_clues_t *clues)
{
    const uint8_t *const at = bytes->bytes;
    if (bytes->size < 16 || clues->part_count > 1 || clues->parts[0].is_labelled) {
        return;
    }
    if (at[1] == 1 && fills(image2lcd_size(at), bytes->size - IMAGE2LCD_HEADER)) {
        take_image2lcd(at, clues);
        clues->parts[0].offset = IMAGE2LCD_HEADER;
    } else if (at[0] >= 8 && at[1] >= 8 &&
               fills((convert_box_t){0, 0, at[0], at[1]}, bytes->size - 2)) {
        clues->parts[0] = (convert_part_t){2, 0, at[0], at[1], 0, true};
    }
}

static unsigned layouts_named_in(const char *text, size_t first_name)
{
    unsigned scans = 0;
    unsigned orders = 0;
    for (size_t i = first_name; convert_scan_names[i]; i++) {
        scans |= strstr(text, convert_scan_names[i]) ? CONVERT_LAYOUTS_WITH_SCAN(i % 4) : 0;
    }
    for (size_t i = first_name / 2; convert_bit_order_names[i]; i++) {
        orders |= strstr(text, convert_bit_order_names[i]) ? CONVERT_LAYOUTS_WITH_ORDER(i % 2) : 0;
    }
    return (scans ? scans : CONVERT_ANY_LAYOUT) & (orders ? orders : CONVERT_ANY_LAYOUT);
}

static void read_remark(const char *text, size_t bytes, convert_clues_t *clues)
{
    /* Only the Chinese names: "rows" and "pages" are everyday words. */
    const unsigned layouts = clues->likely_layouts & layouts_named_in(text, 4);
    clues->likely_layouts = layouts ? layouts : clues->likely_layouts;
    for (const char *at = text; *at; at++) {
        convert_box_t size;
        if ((at == text || !isdigit((uint8_t)at[-1])) && read_size(at, &size) && size.width >= 3 &&
            size.height >= 5 &&
            (bytes % convert_packed_size(CONVERT_ROWS, size.width, size.height) == 0 ||
             bytes % convert_packed_size(CONVERT_PAGES, size.width, size.height) == 0)) {
            clues->likely_size = size;
        }
    }
}

static size_t common_divisor(size_t a, size_t b)
{
    while (b != 0) {
        const size_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static void read_marks(const convert_array_t *array, convert_clues_t *clues)
{
    size_t spacing[CONVERT_BRACE + 1] = {0};
    for (size_t i = 0; i < array->mark_count; i++) {
        const convert_mark_t *const mark = &array->marks[i];
        if (mark->offset < array->bytes.size) {
            spacing[mark->kind] = common_divisor(spacing[mark->kind], mark->offset);
        }
        if (mark->kind == CONVERT_STRING) {
            label(cut(clues, mark->offset), only_character(mark->text, strlen(mark->text)));
        } else if (mark->kind == CONVERT_COMMENT && !read_ours(mark, clues) &&
                   !read_pctolcd(mark, clues) && !read_zimo(mark, clues) &&
                   !read_image2lcd(mark, clues)) {
            read_remark(mark->text, array->bytes.size, clues);
        }
    }
    const size_t candidates[] = {array->row_bytes, spacing[CONVERT_COMMENT],
                                 spacing[CONVERT_BRACE]};
    for (size_t i = 0; i < sizeof candidates / sizeof *candidates; i++) {
        if (candidates[i] >= 5 && array->bytes.size % candidates[i] == 0 &&
            (clues->votes == 0 || clues->likely_bytes == candidates[i])) {
            clues->likely_bytes = candidates[i];
            clues->votes++;
        }
    }
}

static void read_banner(const char *banner, convert_clues_t *clues)
{
    const char *const layout = banner ? after(banner, "Layout: ") : NULL;
    if (layout) {
        const size_t length = strcspn(layout, "\n");
        char *const line = memcpy(convert_allocate(length + 1, 1), layout, length);
        clues->layouts = layouts_named_in(line, 0);
        clues->is_inverted = strstr(line, "0 is ink");
        free(line);
    }
}

void convert_read_clues(const convert_array_t *array, const char *banner, convert_clues_t *clues)
{
    *clues = (convert_clues_t){.layouts = CONVERT_ANY_LAYOUT, .likely_layouts = CONVERT_ANY_LAYOUT};
    cut(clues, 0);
    read_remark(array->name, array->bytes.size, clues);
    read_marks(array, clues);
    read_banner(banner, clues);
    clues->part_count -= clues->part_count > 1 && last_part(clues)->offset >= array->bytes.size;
    read_leading_bytes(&array->bytes, clues);
    if (array->xbm.width > 0 && array->xbm.width <= LARGEST_SIDE && array->xbm.height > 0 &&
        array->xbm.height <= LARGEST_SIDE) {
        clues->part_count = 1;
        clues->parts[0] = (convert_part_t){0, 0, array->xbm.width, array->xbm.height, 0, true};
        clues->layouts = CONVERT_LAYOUTS_WITH_SCAN(CONVERT_ROWS) & CONVERT_LAYOUTS_WITH_ORDER(true);
    }
    clues->layouts = clues->layouts ? clues->layouts : CONVERT_ANY_LAYOUT;
    for (size_t i = 0; i < clues->part_count; i++) {
        const size_t end =
            i + 1 < clues->part_count ? clues->parts[i + 1].offset : array->bytes.size;
        clues->parts[i].size = end - clues->parts[i].offset;
    }
}
