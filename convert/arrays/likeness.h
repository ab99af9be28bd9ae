/* How much a picture looks like a character. A glyph that is mirrored or on its side is as tidy
 * as an upright one, so only this can tell them apart. */
#ifndef CONVERT_ARRAYS_LIKENESS_H
#define CONVERT_ARRAYS_LIKENESS_H

#include "convert/picture/picture.h"

/* From 0 to 1, against the built-in glyph of `character` or, if that is 0, the closest of the
 * letters, digits and common Chinese characters. */
double convert_likeness(const convert_picture_t *picture, uint32_t character);

#endif
