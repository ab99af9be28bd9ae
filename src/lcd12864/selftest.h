/* Checks of the module and its wiring, to run on the board. Call them straight after the driver's
 * init, even if that timed out. docs/hardware.md says how to read the results. */
#ifndef LCD12864_SELFTEST_H
#define LCD12864_SELFTEST_H

#include "display.h"

#define LCD12864_SELFTEST_PASSED 0
#define LCD12864_SELFTEST_WRITE_ONLY 1 /* nothing was tested: R/W is not wired */
#define LCD12864_SELFTEST_NO_MODULE 2  /* nothing answers */
#define LCD12864_SELFTEST_LEFT_DEAD 3  /* KS0108: that half does not answer */
#define LCD12864_SELFTEST_RIGHT_DEAD 4
#define LCD12864_SELFTEST_DATA_LINES 5 /* the masks name them */
#define LCD12864_SELFTEST_MISMATCH 6   /* bytes come back wrong, but no data line is to blame */

/* In the masks, DB0 is bit 0. An open line is usually stuck high. */
typedef struct {
    uint8_t verdict;
    uint8_t stuck_high;
    uint8_t stuck_low;
    uint8_t shorted; /* to another line in this mask */
} lcd12864_selftest_t;

/* Room for any result. */
#define LCD12864_SELFTEST_TEXT_SIZE 56

LCD12864_BEGIN_C

/* Writes to the module's RAM and reads it back. LCD12864_OK if it passed, and the picture is then
 * as it was. Otherwise LCD12864_ERROR_WRITE_ONLY, or LCD12864_ERROR_IO for every other verdict,
 * after which the module needs a new init. */
lcd12864_status_t lcd12864_st7920_selftest(lcd12864_t *lcd, lcd12864_selftest_t *result)
    LCD12864_STACKED;
lcd12864_status_t lcd12864_ks0108_selftest(lcd12864_t *lcd, lcd12864_selftest_t *result)
    LCD12864_STACKED;

/* Writes the result to `text` in ASCII, such as "DB3 stuck low", and returns `text`. */
char *lcd12864_selftest_text(char *text, const lcd12864_selftest_t *result) LCD12864_STACKED;

/* Fills the screen with a pattern that has a border, numbers each line and labels left and right.
 * It needs no R/W. On a KS0108 it also reaches the working half of a module whose other is dead. */
lcd12864_status_t lcd12864_st7920_test_pattern(lcd12864_t *lcd) LCD12864_STACKED;
lcd12864_status_t lcd12864_ks0108_test_pattern(lcd12864_t *lcd) LCD12864_STACKED;

LCD12864_END_C

#endif
