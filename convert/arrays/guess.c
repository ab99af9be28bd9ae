#include "convert/arrays/guess.h"

#include <math.h>
#include <stdlib.h>

#include "convert/arrays/likeness.h"

enum {
    SAMPLE_BYTES = 2048,
    CONTEXTS = 256,
    LARGEST_GUESSED_SIDE = 1024,
    LARGEST_GLYPH = 64,
    FINALISTS = 32,
    GLYPHS_COMPARED = 12
};

typedef struct {
    const convert_group_t *group;
    unsigned layouts;
    size_t size;  /* of one part */
    size_t first; /* the sample, counted through the parts as if they were joined */
    size_t end;
    uint8_t background; /* 00H or FFH */
    convert_guess_t *guesses;
    size_t count;
} search_t;

/* A cell with its bytes lying across. Columns and pages are rows and strips turned on their side,
 * so one measurement serves two layouts. */
typedef struct {
    size_t across; /* in bytes */
    size_t lines;
    bool is_strips;
    bool lsb_first;
} grid_t;

static uint8_t byte_at(const search_t *search, size_t index)
{
    const convert_group_t *const group = search->group;
    return group->bytes[group->parts[index / search->size].offset + index % search->size];
}

static uint32_t reversed(uint32_t byte)
{
    byte = (byte & 0x0F) << 4 | byte >> 4;
    byte = (byte & 0x33) << 2 | (byte >> 2 & 0x33);
    return (byte & 0x55) << 1 | (byte >> 1 & 0x55);
}

/* The byte at (column, line) between its two neighbours, as 24 dots. */
static uint32_t dots_around(const search_t *search, const grid_t *grid, const uint8_t *cell,
                            size_t available, size_t column, size_t line)
{
    uint32_t dots = 0;
    for (size_t x = column - 1; x != column + 2; x++) {
        const size_t index = grid->is_strips ? x * grid->lines + line : line * grid->across + x;
        const bool is_inside = x < grid->across && line < grid->lines && index < available;
        const uint32_t byte = is_inside ? cell[index] ^ search->background : 0;
        dots = dots << 8 | (grid->lsb_first ? reversed(byte) : byte);
    }
    return dots;
}

/* The bits that an adaptive coder would need, predicting each dot from those before it. */
static double compressed_bits(const search_t *search, const grid_t *grid)
{
    const convert_group_t *const group = search->group;
    const size_t cell_size = grid->across * grid->lines;
    uint32_t counts[CONTEXTS][2] = {{0}};
    for (size_t at = search->first; at < search->end; at++) {
        const size_t index = at % search->size % cell_size;
        const size_t start = at % search->size - index;
        const uint8_t *const cell = group->bytes + group->parts[at / search->size].offset + start;
        const size_t column = grid->is_strips ? index / grid->lines : index % grid->across;
        const size_t line = grid->is_strips ? index % grid->lines : index / grid->across;
        uint32_t rows[3];
        for (size_t up = 0; up < 3; up++) {
            rows[up] = dots_around(search, grid, cell, search->size - start, column, line - up);
        }
        for (uint32_t bit = 15; bit >= 8; bit--) {
            const uint32_t context = (rows[0] >> (bit + 1) & 3) | (rows[1] >> (bit - 1) & 7) << 2 |
                                     (rows[2] >> bit & 1) << 5;
            counts[context][rows[0] >> bit & 1]++;
        }
    }
    double nats = 0;
    for (size_t i = 0; i < CONTEXTS; i++) {
        if (counts[i][0] || counts[i][1]) {
            nats += lgamma(counts[i][0] + counts[i][1] + 1.0) + 2 * lgamma(0.5) -
                    lgamma(counts[i][0] + 0.5) - lgamma(counts[i][1] + 0.5);
        }
    }
    return nats / log(2);
}

static bool is_usual_size(int32_t width, int32_t height, bool is_vertical)
{
    static const int32_t sizes[][2] = {
        {5, 7},   {6, 8},    {8, 8},    {6, 12},   {8, 12},    {12, 12},  {8, 16},   {16, 16},
        {12, 24}, {24, 24},  {16, 32},  {32, 32},  {24, 48},   {48, 48},  {32, 64},  {64, 64},
        {84, 48}, {128, 32}, {128, 64}, {192, 64}, {160, 128}, {240, 64}, {240, 128}};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        const int32_t across = is_vertical ? sizes[i][0] : (sizes[i][0] + 7) / 8 * 8;
        const int32_t down = is_vertical ? (sizes[i][1] + 7) / 8 * 8 : sizes[i][1];
        if (width == across && height == down) {
            return true;
        }
    }
    return false;
}

static bool has_likely_size(const convert_clues_t *clues, const convert_guess_t *guess)
{
    const convert_box_t size = clues->likely_size;
    return convert_is_vertical(guess->layout.scan)
               ? guess->width == size.width && guess->height / 8 == (size.height + 7) / 8
               : guess->height == size.height && guess->width / 8 == (size.width + 7) / 8;
}

/* How unusual a reading is, in steps. A step costs a few bits and a share of the total, since a
 * coder grows too sure of itself over a long array. */
static double oddness(const search_t *search, const convert_guess_t *guess)
{
    static const double by_layout[] = {0, 1.5, 1.5, 2.5, 1.5, 0, 2, 2.5};
    const convert_clues_t *const clues = search->group->clues;
    const convert_part_t *const part = search->group->parts;
    const unsigned layout = 2 * guess->layout.scan + guess->layout.lsb_first;
    const size_t size = convert_packed_size(guess->layout.scan, guess->width, guess->height);
    double steps = by_layout[layout] + (clues->likely_layouts >> layout & 1 ? 0 : 4);
    if (part->width) {
        return steps + (size == search->size ? 0 : 4);
    }
    const double aspect = log2((double)guess->width / guess->height);
    steps += is_usual_size(guess->width, guess->height, convert_is_vertical(guess->layout.scan))
                 ? 0
                 : 3 + (aspect > 0 ? aspect : -2 * aspect);
    steps += guess->width == 128 && guess->height == 64 ? -5 : guess->height > 64 ? 1 : 0;
    steps += size < 16 ? 1 : 0;
    steps += search->size % size ? 4 : 0;
    steps += part->is_labelled && size != search->size ? 8 : 0;
    steps += clues->likely_size.width && !has_likely_size(clues, guess) ? 4 : 0;
    if (clues->votes > 0 && !part->is_labelled && size != clues->likely_bytes) {
        /* People also set apart each line of 16 bytes, or each page of a screen. */
        const bool is_line = clues->likely_bytes == 16 || clues->likely_bytes == 128;
        steps += is_line && size % clues->likely_bytes == 0 ? clues->votes : 6 * clues->votes;
    }
    return steps;
}

static void add_guess(search_t *search, convert_guess_t guess)
{
    guess.cost += oddness(search, &guess) * (3 + 0.01 * guess.cost);
    search->guesses = convert_grow(search->guesses, search->count, sizeof guess);
    search->guesses[search->count++] = guess;
}

/* `upright` and `sideways` are the sizes as rows or strips and as columns or pages; either may
 * be zeros. */
static void try_grid(search_t *search, grid_t grid, convert_box_t upright, convert_box_t sideways)
{
    for (unsigned variant = 0; variant < 4; variant++) {
        grid.is_strips = variant & 2;
        grid.lsb_first = variant & 1;
        const convert_scan_t scans[] = {grid.is_strips ? CONVERT_STRIPS : CONVERT_ROWS,
                                        grid.is_strips ? CONVERT_PAGES : CONVERT_COLUMNS};
        const convert_box_t sizes[] = {upright, sideways};
        double bits = -1;
        for (size_t i = 0; i < 2; i++) {
            if (sizes[i].width && search->layouts >> (2 * scans[i] + grid.lsb_first) & 1) {
                bits = bits < 0 ? compressed_bits(search, &grid) : bits;
                add_guess(search,
                          (convert_guess_t){
                              {scans[i], grid.lsb_first}, sizes[i].width, sizes[i].height, bits});
            }
        }
    }
}

static void try_free_grid(search_t *search, size_t across, size_t lines)
{
    const int32_t dots = (int32_t)across * 8;
    try_grid(search, (grid_t){across, lines, false, false},
             (convert_box_t){0, 0, dots, (int32_t)lines},
             (convert_box_t){0, 0, (int32_t)lines, dots});
}

static void try_stated_size(search_t *search)
{
    const convert_part_t *const part = search->group->parts;
    const convert_box_t size = {0, 0, part->width, part->height};
    const size_t width = (size_t)part->width;
    const size_t height = (size_t)part->height;
    try_grid(search, (grid_t){(width + 7) / 8, height, false, false}, size, (convert_box_t){0});
    try_grid(search, (grid_t){(height + 7) / 8, width, false, false}, (convert_box_t){0}, size);
}

static void try_every_size(search_t *search)
{
    const size_t size = search->size;
    for (size_t across = 1; across <= LARGEST_GUESSED_SIDE / 8 && across <= size; across++) {
        for (size_t lines = 1; lines <= LARGEST_GUESSED_SIDE && lines <= size / across; lines++) {
            const bool is_whole = across * lines == size;
            const bool is_cell = lines >= 5 && lines <= 4 * 8 * across && 8 * across <= 4 * lines;
            if (is_whole || (is_cell && size % (across * lines) == 0)) {
                try_free_grid(search, across, lines);
            }
        }
    }
    /* Published arrays often have a few bytes too many or too few. */
    static const size_t grids[][2] = {{1, 8}, {1, 16}, {2, 8}, {2, 16}, {16, 64}, {8, 128}};
    for (size_t i = 0; i < sizeof grids / sizeof *grids; i++) {
        const size_t cell_size = grids[i][0] * grids[i][1];
        if (size % cell_size != 0 && (i == 0 || 2 * size > cell_size)) {
            try_free_grid(search, grids[i][0], grids[i][1]);
        }
    }
}

/* What cell `index` of `count` would be in the usual ASCII table or set of digits, or 0. */
static uint32_t character_by_place(size_t index, size_t count)
{
    const size_t code = count == 128 || count == 256                  ? index
                        : count == 64 || (count >= 91 && count <= 96) ? index + ' '
                        : count >= 10 && count <= 16 && index < 10    ? index + '0'
                                                                      : 0;
    return code > ' ' && code <= '~' ? (uint32_t)code : 0;
}

/* How much more like writing a cell looks than chance would make it. Among thousands of glyphs
 * anything finds a fair match, so a match with the expected one counts for more. */
static double merit_of(const convert_picture_t *picture, uint32_t label, uint32_t by_place)
{
    const uint32_t expected = label ? label : by_place;
    const double any = fmax(0, convert_likeness(picture, 0) - 0.45);
    return expected ? fmax(any, convert_likeness(picture, expected) - 0.2) : any;
}

/* The mean over some cells spread through the group; blank ones say nothing. */
static double mean_merit(const search_t *search, const convert_guess_t *guess)
{
    const convert_group_t *const group = search->group;
    const size_t size = convert_packed_size(guess->layout.scan, guess->width, guess->height);
    const size_t per_part = search->size > size ? search->size / size : 1;
    const size_t cells = per_part * group->count;
    const size_t wanted = cells < GLYPHS_COMPARED ? cells : GLYPHS_COMPARED;
    double sum = 0;
    double compared = 0;
    for (size_t i = 0; i < wanted; i++) {
        const size_t cell = (2 * i + 1) * cells / (2 * wanted);
        const convert_part_t *const part = &group->parts[cell / per_part];
        const size_t start = cell % per_part * size;
        convert_picture_t picture =
            convert_unpack(group->bytes + part->offset + start, part->size - start, guess->layout,
                           guess->width, guess->height);
        if (search->background) {
            convert_invert(&picture);
        }
        if (convert_ink_box(&picture).width > 0) {
            sum += merit_of(&picture, per_part == 1 ? part->character : 0,
                            character_by_place(cell, cells));
            compared++;
        }
        convert_picture_free(&picture);
    }
    return compared > 0 ? sum / compared : 0;
}

static int compare_costs(const void *left, const void *right)
{
    const convert_guess_t *const a = left;
    const convert_guess_t *const b = right;
    if (a->cost != b->cost) {
        return a->cost < b->cost ? -1 : 1;
    }
    return a->width != b->width     ? b->width - a->width
           : a->height != b->height ? b->height - a->height
                                    : (int)(2 * a->layout.scan + a->layout.lsb_first) -
                                          (int)(2 * b->layout.scan + b->layout.lsb_first);
}

static int compare_merits(const void *left, const void *right)
{
    const double difference = *(const double *)right - *(const double *)left;
    return (difference > 0) - (difference < 0);
}

static void look_at_finalists(search_t *search)
{
    const size_t count = search->count < FINALISTS ? search->count : FINALISTS;
    double merits[FINALISTS];
    double ranked[FINALISTS + 1] = {0};
    size_t glyphs = 0;
    for (size_t i = 0; i < count; i++) {
        const convert_guess_t *const guess = &search->guesses[i];
        const bool is_glyph = guess->width <= LARGEST_GLYPH && guess->height <= LARGEST_GLYPH;
        merits[i] = is_glyph ? (ranked[glyphs++] = mean_merit(search, guess)) : -1;
    }
    /* A picture is no worse for not being a glyph: it gets what the luckier wrong readings get. */
    qsort(ranked, glyphs, sizeof *ranked, compare_merits);
    for (size_t i = 0; i < count; i++) {
        search->guesses[i].cost *= 1 - 0.7 * (merits[i] < 0 ? ranked[glyphs / 8] : merits[i]);
    }
}

static void choose_sample(search_t *search)
{
    const size_t total = search->size * search->group->count;
    size_t ones = 0;
    search->first = total > SAMPLE_BYTES ? (total - SAMPLE_BYTES) / 2 : 0;
    search->end = total > SAMPLE_BYTES ? search->first + SAMPLE_BYTES : total;
    for (size_t at = search->first; at < search->end; at++) {
        ones += (size_t)__builtin_popcount(byte_at(search, at));
    }
    search->background = ones > 5 * (search->end - search->first) ? 0xFF : 0;
}

void convert_guess(const convert_group_t *group, unsigned layouts, convert_guess_t *best)
{
    search_t search = {.group = group, .layouts = layouts, .size = group->parts[0].size};
    choose_sample(&search);
    if (group->parts[0].width) {
        try_stated_size(&search);
    } else {
        try_every_size(&search);
    }
    if (group->is_worth_a_look && search.count > 1) {
        qsort(search.guesses, search.count, sizeof *search.guesses, compare_costs);
        look_at_finalists(&search);
    }
    for (size_t layout = 0; layout < 8; layout++) {
        best[layout] = (convert_guess_t){.cost = HUGE_VAL};
    }
    for (size_t i = 0; i < search.count; i++) {
        const convert_guess_t *const guess = &search.guesses[i];
        convert_guess_t *const place = &best[2 * guess->layout.scan + guess->layout.lsb_first];
        *place = guess->cost < place->cost ? *guess : *place;
    }
    free(search.guesses);
}
