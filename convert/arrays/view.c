#include "convert/arrays/view.h"

#include <stdlib.h>
#include <string.h>

#include "convert/arrays/guess.h"
#include "convert/font/stored.h"

enum {
    GROUPS_LOOKED_AT = 8,
    LAYOUTS = 8
};

static bool is_made_of(const convert_part_t *part, convert_box_t size, unsigned layouts)
{
    for (convert_scan_t scan = CONVERT_ROWS; scan <= CONVERT_STRIPS; scan++) {
        if (layouts & CONVERT_LAYOUTS_WITH_SCAN(scan) &&
            part->size % convert_packed_size(scan, size.width, size.height) == 0) {
            return true;
        }
    }
    return false;
}

static void impose_size(convert_clues_t *clues, convert_box_t size, size_t total)
{
    bool all_fit = true;
    for (size_t i = 0; i < clues->part_count; i++) {
        all_fit = all_fit && is_made_of(&clues->parts[i], size, clues->layouts);
        clues->parts[i].width = size.width;
        clues->parts[i].height = size.height;
    }
    if (!all_fit) {
        clues->part_count = 1;
        clues->parts[0] = (convert_part_t){0, total, size.width, size.height, 0, false};
    }
}

static void drop_stale_sizes(const convert_array_t *array, convert_clues_t *clues,
                             convert_log_t *log)
{
    bool is_said = false;
    for (size_t i = 0; i < clues->part_count; i++) {
        convert_part_t *const part = &clues->parts[i];
        if (part->width &&
            !is_made_of(part, (convert_box_t){0, 0, part->width, part->height}, clues->layouts)) {
            if (!is_said) {
                convert_say(log, CONVERT_NOTE,
                            "%s: a comment says %dx%d, which does not fit its %zu bytes; the "
                            "comment may be stale",
                            array->name, part->width, part->height, part->size);
            }
            is_said = true;
            *part = (convert_part_t){.offset = part->offset, .size = part->size};
        }
    }
}

static int compare_kinds(const convert_part_t *a, const convert_part_t *b)
{
    if (a->size != b->size) {
        return a->size > b->size ? -1 : 1;
    }
    return a->width != b->width ? a->width - b->width : a->height - b->height;
}

static int compare_offsets(const void *left, const void *right)
{
    const convert_part_t *const a = left;
    const convert_part_t *const b = right;
    return (a->offset > b->offset) - (a->offset < b->offset);
}

static int compare_parts(const void *left, const void *right)
{
    const int kinds = compare_kinds(left, right);
    return kinds ? kinds : compare_offsets(left, right);
}

/* Gives every part a size, and returns the one layout that suits them all best. */
static convert_layout_t settle(const convert_array_t *array, convert_clues_t *clues)
{
    convert_part_t *const parts = clues->parts;
    convert_guess_t *const guesses = convert_allocate(clues->part_count, LAYOUTS * sizeof *guesses);
    double totals[LAYOUTS] = {0};
    qsort(parts, clues->part_count, sizeof *parts, compare_parts);
    for (size_t first = 0, end = 0, groups = 0; first < clues->part_count; first = end, groups++) {
        while (end < clues->part_count && compare_kinds(&parts[first], &parts[end]) == 0) {
            end++;
        }
        convert_guess_t *const best = guesses + first * LAYOUTS;
        convert_guess(&(convert_group_t){array->bytes.bytes, parts + first, end - first, clues,
                                         groups < GROUPS_LOOKED_AT},
                      clues->layouts, best);
        for (size_t layout = 0; layout < LAYOUTS; layout++) {
            totals[layout] += best[layout].cost;
        }
        for (size_t i = first + 1; i < end; i++) {
            memcpy(guesses + i * LAYOUTS, best, LAYOUTS * sizeof *best);
        }
    }
    size_t winner = 0;
    for (size_t layout = 1; layout < LAYOUTS; layout++) {
        winner = totals[layout] < totals[winner] ? layout : winner;
    }
    for (size_t i = 0; i < clues->part_count; i++) {
        parts[i].width = guesses[i * LAYOUTS + winner].width;
        parts[i].height = guesses[i * LAYOUTS + winner].height;
    }
    free(guesses);
    qsort(parts, clues->part_count, sizeof *parts, compare_offsets);
    return (convert_layout_t){(convert_scan_t)(winner / 2), winner % 2};
}

static void cut_cells(const convert_array_t *array, const convert_clues_t *clues,
                      convert_view_t *view, convert_log_t *log)
{
    size_t lacking = 0;
    for (const convert_part_t *part = clues->parts; part < clues->parts + clues->part_count;
         part++) {
        const size_t size = convert_packed_size(view->layout.scan, part->width, part->height);
        for (size_t start = 0; start < part->size; start += size) {
            convert_picture_t picture =
                convert_unpack(array->bytes.bytes + part->offset + start, part->size - start,
                               view->layout, part->width, part->height);
            convert_mirror(&picture, clues->is_right_to_left, clues->is_bottom_to_top);
            if (clues->is_inverted) {
                convert_invert(&picture);
            }
            convert_cells_add(
                &view->cells,
                (convert_cell_t){picture, size >= part->size ? part->character : 0, 0});
        }
        lacking += (size - part->size % size) % size;
    }
    if (lacking > 0) {
        convert_say(log, CONVERT_WARNING,
                    "%s is %zu bytes short for that size; they are drawn as 0", array->name,
                    lacking);
    }
}

bool convert_view_array(const convert_array_t *array, const char *banner,
                        const convert_view_request_t *request, convert_view_t *view,
                        convert_log_t *log)
{
    *view = (convert_view_t){0};
    if (!request->size.width && convert_is_stored_font(array->bytes.bytes, array->bytes.size)) {
        convert_font_t font;
        convert_decode_font(array->bytes.bytes, &font);
        *view =
            (convert_view_t){.cells = font.glyphs, .is_library_font = true, .ascent = font.ascent};
        return true;
    }
    convert_clues_t clues;
    convert_read_clues(array, banner, &clues);
    /* Of a file that the converter made, only the labelled arrays are pictures. */
    const bool is_table = banner && !clues.parts[0].is_labelled;
    if (clues.colour_bits) {
        convert_say(log, CONVERT_NOTE, "%s has %u bits a pixel; only black and white is drawn",
                    array->name, clues.colour_bits);
    } else if (!is_table) {
        const unsigned both = clues.layouts & request->layouts;
        clues.layouts = both ? both : request->layouts;
        clues.is_inverted = clues.is_inverted || request->is_inverted;
        if (request->size.width) {
            impose_size(&clues, request->size, array->bytes.size);
        } else {
            drop_stale_sizes(array, &clues, log);
        }
        for (size_t i = 0; i < clues.part_count; i++) {
            view->is_size_guessed = view->is_size_guessed || !clues.parts[i].width;
        }
        view->is_layout_guessed = clues.layouts & (clues.layouts - 1);
        view->layout = settle(array, &clues);
        cut_cells(array, &clues, view, log);
    }
    free(clues.parts);
    return view->cells.count > 0;
}
