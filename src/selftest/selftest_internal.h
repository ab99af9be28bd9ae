/* The self-test has two stages. A round trip by the datasheet's rules decides whether the module
 * passes. Only if it fails does a probe look for the cause. */
#ifndef LCD12864_SELFTEST_INTERNAL_H
#define LCD12864_SELFTEST_INTERNAL_H

#include "../common/internal.h"

#define DATA_LINES 8
/* Each line alone high, then each alone low. */
#define TRIP_BYTES (2 * DATA_LINES)

/* Clears the result. Not LCD12864_OK if the module cannot be read. */
lcd12864_status_t lcd12864_selftest_begin(lcd12864_t *lcd, lcd12864_selftest_t *result)
    LCD12864_STACKED;
/* Fills TRIP_BYTES with the bytes of the round trip, and tells whether they were there already. */
uint8_t lcd12864_selftest_fill(uint8_t *bytes) LCD12864_STACKED;
/* Sends a byte without asking the busy flag, which a fault may have broken. */
void lcd12864_selftest_send(lcd12864_t *lcd, uint8_t kind, uint8_t byte) LCD12864_STACKED;
/* Adds what is wrong with a chip's data lines to the result. 0 if the chip does not answer. */
uint8_t lcd12864_selftest_probe(lcd12864_t *lcd, uint8_t chip, lcd12864_selftest_t *result)
    LCD12864_STACKED;

#endif
