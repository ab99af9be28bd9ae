#include "convert/font/stored.h"

#include <stdlib.h>

#include "convert/picture/layout.h"

enum {
    HEADER_SIZE = 8,
    GROUP_SIZE = 12,
    LISTED = 1,
    OWN_WIDTHS = 2,
    /* A run of consecutive codes needs no list and no search, but each group is one more for
     * every lookup to pass. So only a few long runs of each row size get their own. */
    SHORTEST_RUN = 16,
    MOST_RUNS = 3
};

typedef struct {
    const convert_picture_t *picture;
    uint16_t code;
    int32_t row_bytes;
    size_t group; /* 0 until it has one */
} entry_t;

static int compare_entries(const void *left, const void *right)
{
    const entry_t *const a = left;
    const entry_t *const b = right;
    return a->row_bytes != b->row_bytes ? a->row_bytes - b->row_bytes : a->code - b->code;
}

static bool group_longest_run(entry_t *entries, size_t count, size_t group)
{
    size_t best_end = 0;
    size_t best_length = 0;
    for (size_t i = 0, length = 0; i < count; i++) {
        const bool follows = i > 0 && entries[i].code == entries[i - 1].code + 1;
        length = entries[i].group ? 0 : follows ? length + 1 : 1;
        if (length > best_length) {
            best_length = length;
            best_end = i;
        }
    }
    for (size_t i = 0; best_length >= SHORTEST_RUN && i < best_length; i++) {
        entries[best_end - i].group = group;
    }
    return best_length >= SHORTEST_RUN;
}

/* Numbers the groups from 1 and returns how many there are. */
static size_t assign_groups(entry_t *entries, size_t count)
{
    size_t groups = 0;
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && entries[end].row_bytes == entries[first].row_bytes) {
            end++;
        }
        for (size_t run = 0;
             run < MOST_RUNS && group_longest_run(entries + first, end - first, groups + 1);
             run++) {
            groups++;
        }
        const size_t rest = groups + 1;
        for (size_t i = first; i < end; i++) {
            if (!entries[i].group) {
                entries[i].group = groups = rest;
            }
        }
    }
    return groups;
}

static void append_group(const entry_t *members, size_t count, size_t bodies_start,
                         convert_buffer_t *stored, convert_buffer_t *bodies)
{
    uint32_t flags = members[count - 1].code - members[0].code + 1u == count ? 0 : LISTED;
    int32_t width = 0;
    for (size_t i = 0; i < count; i++) {
        flags |= members[i].picture->width != members[0].picture->width ? OWN_WIDTHS : 0;
        width = members[i].picture->width > width ? members[i].picture->width : width;
    }
    convert_append_number(stored, members[0].code, 2);
    convert_append_number(stored, members[count - 1].code, 2);
    convert_append_number(stored, (uint32_t)count, 2);
    convert_append_number(stored, (uint32_t)width, 1);
    convert_append_number(stored, flags, 1);
    convert_append_number(stored, (uint32_t)(bodies_start + bodies->size), 4);
    for (size_t i = 0; flags & LISTED && i < count; i++) {
        convert_append_number(bodies, members[i].code, 2);
    }
    for (size_t i = 0; i < count; i++) {
        if (flags & OWN_WIDTHS) {
            convert_append_number(bodies, (uint32_t)members[i].picture->width, 1);
        }
        convert_pack(members[i].picture, (convert_layout_t){0}, bodies);
    }
}

static size_t list_entries(const convert_font_t *font, convert_codes_t codes, entry_t *entries,
                           convert_log_t *log)
{
    convert_characters_t taken = {0};
    convert_characters_t uncoded = {0};
    size_t count = 0;
    for (size_t i = 0; i < font->glyphs.count; i++) {
        const convert_cell_t *const glyph = &font->glyphs.items[i];
        const uint16_t code = convert_code_of(codes, glyph->character);
        if (!code) {
            convert_characters_add(&uncoded, glyph->character);
        } else if (!convert_characters_has(&taken, code)) {
            convert_characters_add(&taken, code);
            entries[count++] = (entry_t){&glyph->picture, code, (glyph->picture.width + 7) / 8, 0};
        }
    }
    convert_characters_warn(&uncoded,
                            codes == CONVERT_UNICODE ? "left out, being above U+FFFF"
                            : codes == CONVERT_GB    ? "left out, having no GBK code"
                                                     : "left out, having no BIG5 code",
                            log);
    convert_characters_free(&taken);
    convert_characters_free(&uncoded);
    qsort(entries, count, sizeof *entries, compare_entries);
    return count;
}

bool convert_encode_font(const convert_font_t *font, convert_codes_t codes,
                         convert_buffer_t *stored, convert_log_t *log)
{
    entry_t *const entries = convert_allocate(2 * font->glyphs.count, sizeof *entries);
    entry_t *const members = entries + font->glyphs.count;
    const size_t count = list_entries(font, codes, entries, log);
    const size_t groups = assign_groups(entries, count);
    const int32_t widest = convert_cells_extent(&font->glyphs).width;
    bool is_ascii = true;
    for (size_t i = 0; i < count; i++) {
        is_ascii = is_ascii && entries[i].code < 0x80;
    }
    const uint8_t header[HEADER_SIZE] = {'F',
                                         1,
                                         (uint8_t)(is_ascii ? CONVERT_ASCII : codes),
                                         (uint8_t)font->height,
                                         (uint8_t)font->ascent,
                                         (uint8_t)(widest < font->height ? widest : font->height),
                                         (uint8_t)groups,
                                         0};
    convert_buffer_t bodies = {0};
    convert_append(stored, header, sizeof header);
    for (size_t group = 1; group <= groups; group++) {
        size_t size = 0;
        for (size_t i = 0; i < count; i++) {
            if (entries[i].group == group) {
                members[size++] = entries[i];
            }
        }
        append_group(members, size, HEADER_SIZE + groups * GROUP_SIZE, stored, &bodies);
    }
    convert_append(stored, bodies.bytes, bodies.size);
    convert_buffer_free(&bodies);
    free(entries);
    return count > 0 || CONVERT_FAIL(log, "none of the characters has a code in the font");
}

typedef struct {
    uint32_t lowest;
    size_t count;
    uint8_t width;
    uint8_t flags;
    uint64_t list;
    uint64_t glyphs;
    size_t glyph_size;
} group_t;

static group_t read_group(const uint8_t *stored, size_t index)
{
    const uint8_t *const at = stored + HEADER_SIZE + index * GROUP_SIZE;
    group_t group = {.lowest = convert_read_number(at, 2),
                     .count = convert_read_number(at + 4, 2),
                     .width = at[6],
                     .flags = at[7],
                     .list = convert_read_number(at + 8, 4)};
    group.glyphs = group.list + (group.flags & LISTED ? 2 * group.count : 0);
    group.glyph_size = convert_packed_size(CONVERT_ROWS, group.width, stored[3]) +
                       (group.flags & OWN_WIDTHS ? 1 : 0);
    return group;
}

bool convert_is_stored_font(const uint8_t *stored, size_t size)
{
    if (size < HEADER_SIZE || stored[0] != 'F' || stored[1] != 1 || stored[2] > CONVERT_BIG5 ||
        stored[3] == 0 || stored[6] == 0 || size < HEADER_SIZE + (size_t)stored[6] * GROUP_SIZE) {
        return false;
    }
    uint64_t total = 0;
    for (size_t i = 0; i < stored[6]; i++) {
        const group_t group = read_group(stored, i);
        total += group.count * group.glyph_size;
        if (group.width == 0 || group.count == 0 || total > size ||
            group.glyphs + group.count * group.glyph_size > size) {
            return false;
        }
    }
    return true;
}

static uint32_t code_at(const uint8_t *stored, const group_t *group, size_t index)
{
    return group->flags & LISTED ? convert_read_number(stored + group->list + 2 * index, 2)
                                 : group->lowest + (uint32_t)index;
}

static convert_picture_t glyph_at(const uint8_t *stored, const group_t *group, size_t index)
{
    const uint8_t *const at = stored + group->glyphs + index * group->glyph_size;
    const size_t skipped = group->flags & OWN_WIDTHS ? 1 : 0;
    convert_picture_t glyph = convert_unpack(at + skipped, group->glyph_size - skipped,
                                             (convert_layout_t){0}, group->width, stored[3]);
    if (skipped && at[0] > 0 && at[0] < group->width) {
        convert_reframe(&glyph, (convert_box_t){0, 0, at[0], glyph.height});
    }
    return glyph;
}

bool convert_find_stored_glyph(const uint8_t *stored, uint32_t code, convert_picture_t *glyph)
{
    for (size_t i = 0; i < stored[6]; i++) {
        const group_t group = read_group(stored, i);
        for (size_t low = 0, high = group.count; low < high;) {
            const size_t middle = (low + high) / 2;
            const uint32_t found = code_at(stored, &group, middle);
            if (found == code) {
                *glyph = glyph_at(stored, &group, middle);
                return true;
            }
            low = found < code ? middle + 1 : low;
            high = found < code ? high : middle;
        }
    }
    return false;
}

void convert_decode_font(const uint8_t *stored, convert_font_t *font)
{
    *font = (convert_font_t){.height = stored[3], .ascent = stored[4]};
    for (size_t i = 0; i < stored[6]; i++) {
        const group_t group = read_group(stored, i);
        for (size_t index = 0; index < group.count; index++) {
            const uint32_t character =
                convert_character_of((convert_codes_t)stored[2], code_at(stored, &group, index));
            convert_cells_add(&font->glyphs,
                              (convert_cell_t){glyph_at(stored, &group, index), character, 0});
        }
    }
}
