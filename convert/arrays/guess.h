/* Works out size and layout from the bytes: the right reading is the one that compresses best,
 * looks most like writing, and is most usual. */
#ifndef CONVERT_ARRAYS_GUESS_H
#define CONVERT_ARRAYS_GUESS_H

#include "convert/arrays/clues.h"

/* Parts of an array that have the same number of bytes and the same stated size. */
typedef struct {
    const uint8_t *bytes; /* of the whole array */
    const convert_part_t *parts;
    size_t count;
    const convert_clues_t *clues;
    bool is_worth_a_look; /* compare with real glyphs, which is the slow step */
} convert_group_t;

typedef struct {
    convert_layout_t layout;
    int32_t width;
    int32_t height;
    double cost; /* in bits; HUGE_VAL where the layout cannot be */
} convert_guess_t;

/* The best reading in each layout of the set `layouts`, by 2 * scan + lsb_first. */
void convert_guess(const convert_group_t *group, unsigned layouts, convert_guess_t *best);

#endif
