/* Decimal numbers with units, read exactly and whatever the locale. */
#ifndef SIM_CAPTURE_QUANTITY_H
#define SIM_CAPTURE_QUANTITY_H

#include <stdbool.h>
#include <stdint.h>

/* About 31 years. Sums of a few such values still fit in 63 bits. */
#define QUANTITY_LIMIT INT64_C(1000000000000000000)

/* Reads "-1.25e-3" at *text, times 10^exponent and rounded, and moves *text past it. False if
 * there is no number or it is beyond QUANTITY_LIMIT. */
bool quantity_read(const char **text, int exponent, int64_t *value);

/* These take the whole text: "18.5us", "2 s", "5min" or "0"; "11.0592MHz" or "11059200". */
bool quantity_time(const char *text, uint64_t *time_ns);
bool quantity_frequency(const char *text, uint64_t *hertz);

typedef struct {
    char text[32];
} quantity_text_t;

/* Such as "11.0592MHz" and "18.5us": the functions above read them back exactly. */
quantity_text_t quantity_frequency_text(uint64_t hertz);
quantity_text_t quantity_time_text(uint64_t time_ns);

#endif
